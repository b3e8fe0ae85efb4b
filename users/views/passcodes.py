from typing import Any

from django.http import HttpRequest, HttpResponse
from rest_framework import serializers

from aether.api.envelope import reply
from aether.api.views import ApiView
from aether.operations import fields
from tenants.access import HANDSHAKE
from users import passcode_logins
from users.views.legacy import LegacyView


class PasscodeSerializer(serializers.Serializer[Any]):
    site_id = fields.Text(allow_blank=True)
    passcode = fields.Text(allow_blank=True)


class AuthenticatePasscodeView(ApiView):
    rights = {"POST": HANDSHAKE}
    writes = ()

    def comes_before_login(self) -> bool:
        return True

    def post(self, request: HttpRequest) -> HttpResponse:
        asked = self.body(PasscodeSerializer)
        login = passcode_logins.log_in(self.caller.key, asked["site_id"], asked["passcode"])
        return reply(login._asdict())


class LegacyPasscodeView(LegacyView, AuthenticatePasscodeView):
    pass
