"""Middleware that every request passes, and that must therefore cost little."""

from collections.abc import Callable

from corsheaders import middleware as cors
from django.http import HttpRequest, HttpResponseBase

from aether.db.time_limits import request_limits


class TimeLimitMiddleware:
    """A streamed body is made after this has returned, and so has no limit."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self._get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        with request_limits():
            return self._get_response(request)


class CorsMiddleware(cors.CorsMiddleware):
    def add_response_headers(
        self, request: HttpRequest, response: HttpResponseBase
    ) -> HttpResponseBase:
        """The library parses every header of a request, only to learn that it has no origin."""
        if "HTTP_ORIGIN" in request.META or "Vary" in response.headers:
            return super().add_response_headers(request, response)
        if getattr(request, "_cors_enabled", True):
            response.headers["Vary"] = "origin"
        return response
