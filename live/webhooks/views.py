from typing import Any

from django.http import HttpRequest, HttpResponse
from rest_framework import serializers

from aether.api.views import ApiView
from aether.errors import BadInput
from aether.operations import fields
from live import access
from live.models import Webhook
from live.models.webhooks import MAX_URL_LENGTH
from live.webhooks import managing
from tenants.access import MANAGE_API_KEYS
from tenants.views.keys import success_reply


class NewWebhookSerializer(serializers.Serializer[Any]):
    url = fields.Text(max_length=MAX_URL_LENGTH)
    types = serializers.ListField(
        child=fields.Text(),
        required=False,
        allow_null=True,
        max_length=200,
        help_text="By default, all that you may read now.",
    )

    def to_internal_value(self, data: Any) -> Any:
        # A mistyped `types` would post everything, and a `secret` would seem to be the one used.
        if unknown := sorted(data.keys() - self.fields.keys()):
            raise BadInput.at(unknown[0], "Unknown column.")
        return super().to_internal_value(data)


class WebhooksView(ApiView):
    rights = {"GET": MANAGE_API_KEYS, "POST": MANAGE_API_KEYS}
    reply_holds_secret = True

    def get(self, request: HttpRequest) -> HttpResponse:
        webhooks = Webhook.objects.filter(account=self.account_id()).select_related("subscription")
        return success_reply([_described(each) for each in webhooks.order_by("created_on", "id")])

    def post(self, request: HttpRequest) -> HttpResponse:
        account_id, asked = self.account_id(), self.body(NewWebhookSerializer)
        types = access.webhook_types(self.caller, asked.get("types") or ())
        webhook = managing.create_webhook(account_id, asked["url"], types)
        return success_reply({**_described(webhook), "secret": webhook.secret})


class WebhookView(ApiView):
    rights = {"DELETE": MANAGE_API_KEYS}

    def delete(self, request: HttpRequest, webhook_id: str) -> HttpResponse:
        self.account_id()
        managing.delete_webhook(managing.find_webhook(webhook_id))
        return success_reply(True)


def _described(webhook: Webhook) -> dict[str, object]:
    return {
        "id": webhook.pk,
        "url": webhook.url,
        "types": webhook.types,
        "paused": webhook.is_paused,
        "createdAt": webhook.created_on,
    }
