"""The old /user routes, which put passwords in URLs. Off unless AETHER_LEGACY_ROUTES is on."""

import logging
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from aether.access import policy
from aether.api.envelope import reply
from aether.api.views import ApiView, unknown_route
from aether.db.conditions import all_of, equal
from aether.declarations.resources import registry
from aether.declarations.rules import Verb
from aether.errors import AetherError, BadInput, NotFound
from aether.operations import rows
from aether.operations.search import SearchParser
from users import access
from users.models.logins import fold_username
from users.views import logins

logger = logging.getLogger(__name__)

_DEPRECATION = {"Deprecation": "true"}


class LegacyView(ApiView):
    schema = None

    def dispatch(self, request: Any, *args: Any, **kwargs: Any) -> Any:
        if not settings.AETHER_LEGACY_ROUTES:
            return unknown_route(request)
        route = request.resolver_match.route
        logger.warning("Deprecated route /%s used: request=%s", route, request.id)
        try:
            response = super().dispatch(request, *args, **kwargs)
        except AetherError as error:
            error.headers |= _DEPRECATION
            raise
        response["Deprecation"] = _DEPRECATION["Deprecation"]
        return response


class AuthenticateView(LegacyView, logins.AuthenticateView):
    rights = {"GET": access.AUTHENTICATE}
    http_method_names = ["get"]

    def get(self, request: HttpRequest) -> HttpResponse:
        return self.authenticate(self.query(logins.CredentialsSerializer))


class VerifyPasswordView(LegacyView, logins.VerifyPasswordView):
    pass


class ChangePasswordView(LegacyView, logins.ChangePasswordView):
    rights = {"PATCH": access.USE_OWN_PASSWORD}
    http_method_names = ["patch"]
    patch = logins.ChangePasswordView.post


class NewAuthKeyView(LegacyView, logins.NewAuthKeyView):
    pass


class LoginMailView(LegacyView, logins.LoginMailView):
    pass


class LookupView(LegacyView):
    rights = {"GET": access.LOOK_UP_USER}
    by: tuple[str, ...] = ("user_id", "username", "email")

    def get(self, request: HttpRequest) -> HttpResponse:
        resource = registry["user"]
        readable = policy.require(self.caller, resource, Verb.READ)
        layout = resource.layout(self.caller)
        parser = SearchParser(resource, layout)
        wanted = [
            equal("username_key", fold_username(value))
            if name == "username"
            else parser.comparison(name, "eq", value)
            for name in self.by
            if (value := request.GET.get(name))
        ]
        if not wanted:
            raise BadInput.at(self.by[0], f"Give {' or '.join(self.by)}.")
        order = rows.oldest_first(layout)
        if found := rows.select(layout, all_of(readable, *wanted), order=order):
            return reply(found[0])
        raise NotFound("No such user.")
