"""Reads a request's body, within the limits."""

import re
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from django.http import HttpRequest

from aether.db.storable import JSON_STRING, TooManyValues, decode_json, json_fault
from aether.errors import BadInput, TooLarge
from aether.serving.sizes import MAX_BODY_BYTES, UNKNOWN_LENGTH, too_large
from aether.serving.visit import expect_body, is_trial

MAX_NESTING = 30

_TOKENS = re.compile(rf"{JSON_STRING}|[\[\]{{}}]", re.DOTALL)


class CappedBody:
    """An upload's bytes, refused as soon as they are announced or seen to exceed `limit`."""

    def __init__(self, request: HttpRequest, limit: int, refusal: Callable[[], TooLarge]) -> None:
        self.request = request
        self._room = limit
        self._refusal = refusal
        if _announced_length(request) > limit:
            raise refusal()
        expect_body(limit)

    def read(self, size: int) -> bytes:
        chunk = self.request.read(size)
        self._room -= len(chunk)
        if self._room < 0:
            raise self._refusal()
        return chunk


def read_body(request: HttpRequest) -> bytes:
    if _announced_length(request) <= MAX_BODY_BYTES:
        body = request.read(MAX_BODY_BYTES + 1)
        if len(body) <= MAX_BODY_BYTES:
            return body
    raise too_large(MAX_BODY_BYTES)


def discard_body(request: HttpRequest) -> None:
    """A WSGI server drops a connection whose body went unread, and the refusal can go with it."""
    announced = request.META.get("CONTENT_LENGTH") or "0"
    if announced.isdecimal() and int(announced) <= 2 * MAX_BODY_BYTES and not is_trial():
        with suppress(OSError):
            while request.read(256 * 1024):
                pass


def parse_body(body: bytes) -> Any:
    """An empty body counts as `{}`. The content type is not looked at: scripts often omit it."""
    try:
        text = body.decode().removeprefix("\ufeff")
        value = decode_json(text) if text.strip() else {}
    except TooManyValues as error:
        raise BadInput.at("body", str(error)) from None
    except ValueError as error:
        cause = "it is not UTF-8" if isinstance(error, UnicodeError) else error
        raise BadInput.at("body", f"Is not valid JSON: {cause}.") from None
    except RecursionError:
        message = f"Exceeds the nesting limit of {MAX_NESTING} levels."
        raise BadInput.at(_too_deep_field(text), message) from None
    if fault := json_fault(value, MAX_NESTING):
        raise BadInput.at(_field_at(value, fault[0]), fault[1])
    return value


def _announced_length(request: HttpRequest) -> int:
    """Zero if there is none, as for a chunked body."""
    announced = request.META.get("CONTENT_LENGTH") or ""
    return int(announced) if announced.isdecimal() and announced != UNKNOWN_LENGTH else 0


def _field_at(value: Any, path: list[str | int]) -> str:
    """The field that a path falls in: a search condition's, a bulk item's, or a top-level one."""
    node = value
    for step in path:
        if step == "value" and isinstance(node.get("field"), str):
            return node["field"]
        node = node[step]
    in_bulk_item = len(path) > 2 and path[0] in ("create", "update")
    return ".".join(map(str, path[: 3 if in_bulk_item else 1])) or "body"


def _too_deep_field(text: str) -> str:
    depth, field = 0, "body"
    for token in map(re.Match.group, _TOKENS.finditer(text)):
        if token[0] != '"':
            depth += 1 if token in "[{" else -1
        elif depth == 1:
            field = token[1:-1]
        if depth > MAX_NESTING:
            break
    return field
