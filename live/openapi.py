from aether.openapi.operations import Operation
from aether.openapi.shapes import (
    FLAG,
    ID,
    MOMENT,
    TEXT,
    TRUE,
    enveloped,
    extended,
    list_of,
    object_of,
    ref,
)
from live.feed.views import ChangesSerializer
from live.webhooks.views import NewWebhookSerializer
from tenants.openapi import with_success

_WEBHOOKS = "api/settings/webhooks"
_WEBHOOK = object_of(
    {"id": ID, "url": TEXT, "types": list_of(TEXT), "paused": FLAG, "createdAt": MOMENT}
)

SCHEMAS = {
    "Change": object_of(
        {"cursor": TEXT, "action": TEXT, "obj_type": TEXT, "obj_id": ID, "occurred_on": MOMENT}
    ),
    "Webhook": _WEBHOOK,
}
OPERATIONS = [
    Operation(
        "GET",
        "v3/changes",
        "list_changes",
        "What has changed since a cursor, in order",
        "changes",
        reply=enveloped(list_of(ref("change")), next_cursor=TEXT),
        query=(ChangesSerializer,),
    ),
    Operation(
        "GET",
        _WEBHOOKS,
        "list_webhooks",
        "List the webhooks",
        "changes",
        with_success(list_of(ref("webhook"))),
    ),
    Operation(
        "POST",
        _WEBHOOKS,
        "create_webhook",
        "Create a webhook, whose secret is shown once",
        "changes",
        reply=with_success(extended(_WEBHOOK, {"secret": TEXT})),
        body=NewWebhookSerializer,
        headers=("Idempotency-Key",),
    ),
    Operation(
        "DELETE",
        f"{_WEBHOOKS}/<webhook_id>",
        "delete_webhook",
        "Delete a webhook",
        "changes",
        with_success(TRUE),
    ),
]
