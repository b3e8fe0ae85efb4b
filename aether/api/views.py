"""The base of every API view: the rights that a route declares, the scope, safe retries."""

import hashlib
import re
from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from typing import Any, ClassVar, TypeVar, cast

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseBase, QueryDict
from django.utils.functional import cached_property
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from aether.access.actions import Action
from aether.access.caller import Caller
from aether.api.bodies import parse_body, read_body
from aether.api.idempotency import Handler, Repeatable
from aether.api.listing import USUAL_OPTIONS
from aether.errors import BadInput, Forbidden, MethodNotAllowed, NotFound
from aether.operations.validation import validated
from aether.serving.visit import hold_reply
from aether.tenancy.changes import Actor, acting_as

MAX_DELAY_MS = 5_000
# Taken for absent, these would import, send or delete for good what was meant as a trial.
_NEVER_EMPTY = ("dry_run", "method", "test")
# The same few come again and again, and hold nobody's data.
_USUAL_QUERY = re.compile(rf"(?:(?:{'|'.join(USUAL_OPTIONS)})=[!-%'-~]{{0,99}}(?:&|$)){{0,5}}")
_usual_parameters = lru_cache(maxsize=256)(QueryDict)

R = TypeVar("R", bound=HttpResponseBase)


class ApiView(APIView):
    """Handlers get Django's own request and return `reply(...)` or a `Response`.

    DRF's hooks do the work around them: see `REST_FRAMEWORK` in the settings.
    """

    rights: ClassVar[Mapping[str, Action]] = {}  # by HTTP method
    # For Idempotency-Key: the methods that write, and whether a reply may be stored.
    writes: ClassVar[tuple[str, ...]] = ("POST", "PUT", "PATCH", "DELETE")
    reply_holds_secret: ClassVar[bool] = False
    caller: Caller
    request: Any

    @cached_property
    def method(self) -> str:
        return "GET" if self.request.method == "HEAD" else self.request.method

    @property
    def declared_action(self) -> Action | None:
        return self.rights.get(self.method)

    @property
    def default_response_headers(self) -> dict[str, str]:
        return {}  # only a 405 says what is allowed

    def comes_before_login(self) -> bool:
        """Whether a token that has ended is passed over, since this request leads to a new one."""
        return False

    def perform_authentication(self, request: Request) -> None:
        self.caller = cast(Caller, request.auth)

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        """After DRF's checks, puts the handler that `dispatch` will call inside the scope."""
        self.request = request._request
        super().initial(request, *args, **kwargs)
        if settings.AETHER_ALLOW_DELAY:
            _simulate_latency(self.request)
        handler = getattr(self, self.method.lower())
        setattr(self, self.request.method.lower(), partial(self._handle, handler))

    def handlers_request(self, request: Request) -> HttpRequest:
        return request._request

    def handle_exception(self, exc: Exception) -> Response:
        """Subclasses wrap `dispatch` and count on errors passing through it, as a transaction
        does. The gateway then gives them to the exception handler."""
        raise exc

    def rendered(self, response: R) -> R:
        """With its bytes made now, so that they can be stored in the write's transaction."""
        if isinstance(response, Response) and not response.is_rendered:
            response.accepted_renderer = renderer = self.get_renderers()[0]
            response.accepted_media_type = renderer.media_type
            response.renderer_context = {"view": self}  # type: ignore[attr-defined]
            response.render()
            response.data = None  # DRF's reference cycles would keep a large page for long
        return response

    def _handle(
        self, handler: Callable[..., HttpResponse], request: Request, /, **kwargs: str
    ) -> HttpResponse:
        def handle() -> HttpResponse:
            return self.rendered(handler(self.handlers_request(request), **kwargs))

        actor = Actor("api", self.caller.label, getattr(self.request, "id", None))
        with self.caller.scope(), acting_as(actor):
            if "HTTP_IDEMPOTENCY_KEY" not in self.request.META or self.method not in self.writes:
                return handle()
            digest, secret = self.request_digest(), self.reply_holds_secret
            return self.run_once(
                Repeatable(self.request, self.caller, digest, holds_secret=secret), handle
            )

    def request_digest(self) -> bytes:
        """Tells a repeat from another request. Views that take uploads override it."""
        return hashlib.sha256(self.raw_body).digest()

    def run_once(self, request: Repeatable, handle: Handler) -> HttpResponse:
        return request.run(handle)

    def refusal(self, method: str) -> Exception:
        name = method.lower()
        if name != "options" and name in self.http_method_names and hasattr(self, name):
            return Forbidden("This route declares no rights, so it is closed.")
        allowed = ", ".join(self.rights)
        return MethodNotAllowed(f"This route takes {allowed}.", headers={"Allow": allowed})

    @cached_property
    def parameters(self) -> QueryDict:
        """`request.GET`, which is slow to make even when it is empty."""
        text = self.request.META.get("QUERY_STRING", "")
        return _usual_parameters(text) if _USUAL_QUERY.fullmatch(text) else self.request.GET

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
        sent = {n: text for n, text in self.parameters.items() if text or n in _NEVER_EMPTY}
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


def _simulate_latency(request: HttpRequest) -> None:
    text = request.GET.get("delay_ms") or request.META.get("HTTP_X_DELAY_MS") or "0"
    if not (text.isascii() and text.isdecimal() and len(text) < 20):
        raise BadInput.at("delay_ms", "Must be a whole number of milliseconds.")
    hold_reply(min(int(text), MAX_DELAY_MS) / 1000)
