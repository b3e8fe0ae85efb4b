from collections.abc import Callable
from functools import cache

from django.conf import settings
from django.utils.module_loading import import_string
from rest_framework.authentication import BaseAuthentication
from rest_framework.request import Request

from aether.access.caller import Caller, Member
from aether.access.tokens import TokenEnded


class KeyAndTokenAuthentication(BaseAuthentication):
    """`request.auth` is the `Caller`. `request.user` is its logged-in member, if it has one."""

    def authenticate(self, request: Request) -> tuple[Member | None, Caller]:
        view = (request.parser_context or {})["view"]
        action, http_request = view.declared_action, request._request
        try:
            caller = identify()(http_request, token_alone=bool(action and action.token_alone))
        except TokenEnded:
            if not view.comes_before_login():
                raise
            caller = identify()(http_request, ignore_token=True)
        http_request.caller = caller  # type: ignore[attr-defined]  # for the request log
        return caller.user, caller


@cache
def identify() -> Callable[..., Caller]:
    """Keys and users live in apps, so a setting names the function that reads them."""
    return import_string(settings.AETHER_IDENTIFY_CALLER)
