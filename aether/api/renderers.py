from collections.abc import Iterable, Mapping
from typing import Any

import orjson
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request

from aether.api.envelope import envelope
from aether.json_encoding import to_json
from aether.long_work import ROWS_AT_ONCE, in_pieces


class EnvelopeRenderer(BaseRenderer):
    """Writes a response's data inside the API's envelope, with orjson."""

    media_type = "application/json"
    format = "json"
    charset = None

    def render(
        self,
        data: object,
        accepted_media_type: str | None = None,
        renderer_context: Mapping[str, Any] | None = None,
    ) -> bytes:
        response = (renderer_context or {})["response"]
        body = envelope(data, response.status_code, **getattr(response, "meta", {}))
        if isinstance(data, list) and len(data) > ROWS_AT_ONCE:
            body["data"] = [orjson.Fragment(to_json(piece)[1:-1]) for piece in in_pieces(data)]
        return to_json(body)


class PlainRenderer(EnvelopeRenderer):
    """For routes whose clients expect a shape of their own."""

    def render(
        self,
        data: object,
        accepted_media_type: str | None = None,
        renderer_context: Mapping[str, Any] | None = None,
    ) -> bytes:
        return to_json(data)


class AlwaysJson(DefaultContentNegotiation):
    """Existing clients send any Accept header, and `format` is a parameter of some actions."""

    def select_renderer(
        self, request: Request, renderers: Iterable[BaseRenderer], format_suffix: str | None = None
    ) -> tuple[BaseRenderer, str]:
        renderer = next(iter(renderers))
        return renderer, renderer.media_type
