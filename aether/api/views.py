"""The base of every API view: identify the caller, check the route's rights, enter the scope."""

import hashlib
import time
from collections.abc import Callable, Mapping
from functools import cache, cached_property, partial
from typing import Any, ClassVar

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.utils.module_loading import import_string
from rest_framework import serializers
from rest_framework.views import APIView

from aether.access.actions import Action, require_action
from aether.access.caller import Caller
from aether.api.bodies import parse_body, read_body
from aether.api.idempotency import Handler, Repeatable
from aether.errors import BadInput, Forbidden, MethodNotAllowed, NotFound
from aether.operations.validation import validated
from aether.tenancy.changes import Actor, acting_as

MAX_DELAY_MS = 5_000
# Taken for absent, these would import, send or delete for good what was meant as a trial.
_NEVER_EMPTY = ("dry_run", "method", "test")


class ApiView(APIView):
    """Handlers get Django's own request and return `reply(...)`; errors are raised.

    DRF's request wrapper and content negotiation are skipped: the API speaks only JSON.
    """

    rights: ClassVar[Mapping[str, Action]] = {}  # by HTTP method
    # For Idempotency-Key: the methods that write, and whether a reply may be stored.
    writes: ClassVar[tuple[str, ...]] = ("POST", "PATCH", "DELETE")
    reply_holds_secret: ClassVar[bool] = False
    caller: Caller
    request: Any

    def dispatch(self, request: Any, *args: Any, **kwargs: Any) -> Any:
        method = "GET" if request.method == "HEAD" else request.method
        action = self.rights.get(method)
        self.caller = _identify()(request, token_alone=bool(action and action.token_alone))
        request.caller = self.caller  # for the request log
        if action is None:
            raise self.refusal(method)
        require_action(self.caller, action)
        if settings.AETHER_ALLOW_DELAY:
            _simulate_latency(request)
        actor = Actor("api", self.caller.label, getattr(request, "id", None))
        handle = partial(getattr(self, method.lower()), request, **kwargs)
        with self.caller.scope(), acting_as(actor):
            if "HTTP_IDEMPOTENCY_KEY" not in request.META or method not in self.writes:
                return handle()
            digest, secret = self.request_digest(), self.reply_holds_secret
            return self.run_once(
                Repeatable(request, self.caller, digest, holds_secret=secret), handle
            )

    def request_digest(self) -> bytes:
        """Tells a repeat from another request. Views that take uploads override it."""
        return hashlib.sha256(self.raw_body).digest()

    def run_once(self, request: Repeatable, handle: Handler) -> HttpResponse:
        return request.run(handle)

    def refusal(self, method: str) -> Exception:
        name = method.lower()
        if name != "options" and name in self.http_method_names and hasattr(type(self), name):
            return Forbidden("This route declares no rights, so it is closed.")
        allowed = ", ".join(self.rights)
        return MethodNotAllowed(f"This route takes {allowed}.", headers={"Allow": allowed})

    @cached_property
    def raw_body(self) -> bytes:
        return read_body(self.request)

    @cached_property
    def json(self) -> Any:
        return parse_body(self.raw_body)

    def body(self, serializer_class: type[serializers.Serializer[Any]]) -> dict[str, Any]:
        return validated(serializer_class, self.json)

    def query(self, serializer_class: type[serializers.Serializer[Any]]) -> dict[str, Any]:
        # Frontends send a parameter that they have no value for as empty text.
        sent = {n: text for n, text in self.request.GET.items() if text or n in _NEVER_EMPTY}
        return validated(serializer_class, sent)

    def account_id(self) -> str:
        """For actions that work in one account, which bypass alone does not name."""
        if self.caller.account_id is None:
            raise Forbidden("Account context required: send x-account-id.")
        return self.caller.account_id


class UnknownRouteView(ApiView):
    def refusal(self, method: str) -> Exception:
        return NotFound("No such route.")


def unknown_route(request: HttpRequest) -> HttpResponseBase:
    return UnknownRouteView.as_view()(request)


@cache
def _identify() -> Callable[..., Caller]:
    return import_string(settings.AETHER_IDENTIFY_CALLER)


def _simulate_latency(request: HttpRequest) -> None:
    text = request.GET.get("delay_ms") or request.META.get("HTTP_X_DELAY_MS") or "0"
    if not (text.isascii() and text.isdecimal() and len(text) < 20):
        raise BadInput.at("delay_ms", "Must be a whole number of milliseconds.")
    time.sleep(min(int(text), MAX_DELAY_MS) / 1000)
