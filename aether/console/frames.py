"""A record that staff work inside, such as an event: its name, its tabs and its time zone."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from django.db.models import Model

if TYPE_CHECKING:
    from aether.console.requests import ConsoleRequest


class Link(NamedTuple):
    title: str
    url: str
    is_current: bool = False


@dataclass(frozen=True)
class Frame:
    record: Model
    url: str
    tabs: Sequence[Link]
    pages: Sequence[Link]  # those of the current tab
    # What keeps the current model's list inside the record.
    list_filters: Mapping[str, str] = field(default_factory=dict)


# Given a model's list or form, and the ID in its URL if any, a framer may set `request.frame`.
Framer = Callable[["ConsoleRequest", type[Model], str | None], None]

framers: list[Framer] = []


def framer(function: Framer) -> Framer:
    framers.append(function)
    return function
