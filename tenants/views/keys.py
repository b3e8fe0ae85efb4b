from typing import Any

from django.http import HttpRequest, HttpResponse
from rest_framework import serializers

from aether.access import escalation
from aether.access.capabilities import grants_of
from aether.api.envelope import envelope, json_response
from aether.api.views import ApiView
from aether.errors import BadInput, Forbidden, NotFound
from aether.json_encoding import to_json
from aether.operations import fields
from tenants.access import MANAGE_API_KEYS
from tenants.keys import MAX_LIFETIME_DAYS, expiry_after, issue_key, key_scope
from tenants.models import ApiKey
from tenants.models.keys import MAX_REQUESTS_PER_MINUTE


def _names() -> serializers.ListField:
    return serializers.ListField(
        child=fields.Text(), required=False, allow_null=True, max_length=500
    )


class NewKeySerializer(serializers.Serializer[Any]):
    name = fields.Text(max_length=255)
    permissions = _names()
    capabilities = _names()
    expiresInDays = fields.Integer(
        required=False, allow_null=True, min_value=1, max_value=MAX_LIFETIME_DAYS
    )
    requestsPerMinute = fields.Integer(
        required=False, allow_null=True, min_value=1, max_value=MAX_REQUESTS_PER_MINUTE
    )
    browser = fields.Flag(required=False, allow_null=True)
    for_type = serializers.ChoiceField(["event", "event_exhibit"], required=False, allow_null=True)
    for_id = fields.Id(required=False, allow_null=True)

    def to_internal_value(self, data: Any) -> Any:
        # A mistyped expiry or scope must not make a stronger key than was meant.
        if unknown := sorted(data.keys() - self.fields.keys()):
            raise BadInput.at(unknown[0], "Unknown column.")
        if data.get("for_type") == "event" and not data.get("for_id"):
            raise BadInput.at("for_type", "A door key also takes the event's ID, as for_id.")
        return super().to_internal_value(data)


class ApiKeysView(ApiView):
    rights = {"GET": MANAGE_API_KEYS, "POST": MANAGE_API_KEYS}
    reply_holds_secret = True

    def get(self, request: HttpRequest) -> HttpResponse:
        keys = ApiKey.objects.filter(account=self.account_id(), revoked_on=None)
        return success_reply([_described(key) for key in keys.order_by("created_on", "id")])

    def post(self, request: HttpRequest) -> HttpResponse:
        caller, asked = self.caller, self.body(NewKeySerializer)
        escalation.require_more_than_passcode(caller, "an API key")
        permissions, capabilities = asked.get("permissions") or [], asked.get("capabilities") or []
        escalation.require_key_holding(caller, grants_of(tuple(permissions), tuple(capabilities)))
        browser = bool(asked.get("browser"))
        key, secret = issue_key(
            asked["name"],
            account_id=self.account_id(),
            permissions=permissions,
            capabilities=capabilities,
            browser=browser,
            expires_on=escalation.expiry_of_new_key(
                caller, expiry_after(asked.get("expiresInDays"))
            ),
            requests_per_minute=escalation.rate_of_new_key(caller, asked.get("requestsPerMinute")),
            for_type=asked.get("for_type"),
            for_id=asked.get("for_id"),
            **({} if browser else escalation.limits_of_new_server_key(caller)),
        )
        return success_reply({**_described(key), "key": secret})


class ApiKeyView(ApiView):
    rights = {"DELETE": MANAGE_API_KEYS}

    def delete(self, request: HttpRequest, key_id: str) -> HttpResponse:
        if key := ApiKey.objects.filter(account=self.account_id(), pk=key_id).first():
            key.revoke()
            return success_reply(True)
        with key_scope(None):
            if ApiKey.objects.filter(pk=key_id).exists():
                raise Forbidden("This API key belongs to another account.")
        raise NotFound("No API key has this ID.")


def _described(key: ApiKey) -> dict[str, Any]:
    plain = ("id", "name", "prefix", "permissions", "capabilities", "browser", "for_type", "for_id")
    return {
        **{name: getattr(key, name) for name in plain},
        "createdAt": key.created_on,
        "expiresAt": key.expires_on,
        "lastUsedAt": key.last_used_on,
        "requestsPerMinute": key.requests_per_minute,
    }


def success_reply(data: Any) -> HttpResponse:
    """These routes' clients read `success` at the top level."""
    return json_response(to_json({"success": True, **envelope(data)}))
