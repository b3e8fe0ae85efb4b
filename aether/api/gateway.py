from collections.abc import Callable
from functools import lru_cache

from django.http import HttpRequest, HttpResponseBase
from django.urls import Resolver404, get_resolver

from aether.api.failures import exception_handler
from aether.api.views import unknown_route

_PAGE_PREFIXES = ("/admin/", "/scan/", "/static/")
_PAGES = ("/admin", "/scan", "/", "/v3/docs", "/v3/docs/", "/favicon.ico")


def is_page(path: str) -> bool:
    return path.startswith(_PAGE_PREFIXES) or path in _PAGES


class ApiGatewayMiddleware:
    """Answers API requests here, so that they skip the console's middleware listed after it.

    API routes are declared without a trailing slash, and answer with or without one.
    """

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self._get_page = get_response
        self._resolver = get_resolver()
        self._resolve_again = lru_cache(maxsize=256)(self._resolver.resolve)

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        if is_page(request.path_info):
            return self._get_page(request)
        try:
            response = self._answer(request)
        except Exception as error:
            response = exception_handler(error, {"request": request})
        # A shared cache cannot tell callers apart by their key header.
        response.headers.setdefault("Cache-Control", "private, no-cache")
        return response

    def _answer(self, request: HttpRequest) -> HttpResponseBase:
        path = request.path_info.removesuffix("/")
        # Searches and lookups come to the same few paths again and again.
        is_common = len(path) < 200 and (path.endswith("/search") or path.startswith("/v3/lookup/"))
        try:
            match = self._resolve_again(path) if is_common else self._resolver.resolve(path)
        except Resolver404:
            return unknown_route(request)
        request.resolver_match = match
        return match.func(request, **match.kwargs)
