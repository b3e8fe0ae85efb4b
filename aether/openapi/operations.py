from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from aether.openapi.shapes import Schema


@dataclass(frozen=True)
class Operation:
    """One method of one route. Each app lists its own as `OPERATIONS`, in its `openapi` module."""

    method: str
    route: str  # as in urls.py
    name: str
    summary: str
    tag: str
    reply: Schema | None = None  # of a 200 with JSON
    query: Sequence[Any] = ()  # serializers, or drf-spectacular's parameters
    body: Any = None  # a serializer or a schema
    form: Any = None  # likewise, as multipart
    # By status, or by status and content type, as drf-spectacular takes them.
    other_replies: Mapping[Any, Schema | None] = field(default_factory=dict)
    headers: Sequence[str] = ()
    keyless: bool = False
