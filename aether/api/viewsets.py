"""The base of the API's viewsets, and the router that lays them out."""

from collections.abc import Callable, Mapping
from typing import Any, ClassVar

from django.http import HttpRequest, HttpResponseBase
from rest_framework import routers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView
from rest_framework.viewsets import ViewSetMixin

from aether.access.actions import Action
from aether.api.views import ApiView


class Reply(Response):
    """A response with more to say in the envelope's `meta`."""

    charset = "utf-8"  # or Django works it out, four times

    def __init__(self, data: object, /, **meta: object) -> None:
        super().__init__(data)
        self.meta = meta


class ApiViewSet(ViewSetMixin, ApiView):
    """Actions get DRF's request and return a `Response`. One that declares no rights is closed."""

    action_rights: ClassVar[Mapping[str, Action]] = {}  # by the action's name
    lookup_field = "obj_id"

    @classmethod
    def as_view(cls, actions: Any = None, **options: Any) -> Callable[..., Any]:  # type: ignore[override]
        """Each route gets a class whose `rights` go by HTTP method, as every view's do."""
        declared = {m.upper(): cls.action_rights.get(name) for m, name in actions.items()}
        rights = {method: action for method, action in declared.items() if action}
        routed: Any = type(cls.__name__, (cls,), {"rights": rights, "__module__": cls.__module__})
        view: Any = super(ApiViewSet, routed).as_view(actions, **options)
        view.view_class = routed
        return view

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        """Undoes DRF's reference cycles, which only the garbage collector could free."""
        response = super().dispatch(request, *args, **kwargs)
        if getattr(response, "is_rendered", False):
            vars(response).pop("renderer_context", None)
            self._parser_context.clear()
            vars(self).clear()
        return response

    def get_parser_context(self, http_request: HttpRequest) -> dict[str, Any]:
        self._parser_context = super().get_parser_context(http_request)
        return self._parser_context

    def handlers_request(self, request: Request) -> HttpRequest:
        return request

    def handle_exception(self, exc: Exception) -> Response:
        return APIView.handle_exception(self, exc)


class Router(routers.SimpleRouter):
    """Routes have no trailing slash: the gateway takes it off.

    `only` keeps some of a viewset's extra actions and leaves out the others.
    """

    def __init__(self, only: tuple[str, ...] | None = None) -> None:
        super().__init__(trailing_slash=False, use_regex_path=False)
        self._only = only

    def get_routes(self, viewset: Any) -> list[routers.Route]:
        extra = {action.__name__ for action in viewset.get_extra_actions()}
        left_out = set() if self._only is None else extra.difference(self._only)
        return [r for r in super().get_routes(viewset) if left_out.isdisjoint(r.mapping.values())]

    def get_lookup_regex(self, viewset: Any, lookup_prefix: str = "") -> str:
        return f"<{viewset.lookup_field}>"
