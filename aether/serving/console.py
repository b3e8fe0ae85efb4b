from collections.abc import Callable

from django.http import HttpRequest, HttpResponseBase, HttpResponseForbidden

from aether.serving.sizes import is_upload_route, largest_upload
from aether.serving.visit import claim_share, expect_body, is_trial


class ConsoleEdgeMiddleware:
    """Tells the edge whose page this is, and admits a large body only from staff."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self._get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        if account_id := getattr(request, "account_id", None):
            claim_share(account_id)
        if is_trial():
            if not request.user.is_authenticated:
                return HttpResponseForbidden("Log in first.", content_type="text/plain")
            if not is_upload_route(request.path_info):
                expect_body(largest_upload())
        return self._get_response(request)
