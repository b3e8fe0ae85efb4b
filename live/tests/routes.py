from live.models import Webhook
from tenants.tests.routes import KEY_MANAGERS
from tests.matrix.rows import ANY_KEY, READERS, Route, from_level

WEBHOOKS = "/api/settings/webhooks"
NOWHERE = {"url": "http://127.0.0.1:1/"}


def delete_webhook(api, t):
    with t.scope():
        webhook = Webhook.objects.create(**NOWHERE, types=["event"], secret="")
    return api.delete(f"{WEBHOOKS}/{webhook.pk}")


ROUTES = [
    Route("GET", WEBHOOKS[1:], lambda api, t: api.get(WEBHOOKS), *KEY_MANAGERS),
    Route(
        "POST",
        WEBHOOKS[1:],
        lambda api, t: api.post(WEBHOOKS, NOWHERE),
        *KEY_MANAGERS,
        ("private_urls",),
    ),
    Route("DELETE", f"{WEBHOOKS[1:]}/<webhook_id>", delete_webhook, *KEY_MANAGERS),
    Route(
        "GET", "v3/changes", lambda api, t: api.get("/v3/changes"), ANY_KEY - {"guest", "bypass"}
    ),
    Route(
        "GET",
        "v3/changes",
        lambda api, t: api.get("/v3/changes", types="event"),
        {*READERS, *from_level("trusted")} - {"bypass"},
    ),
]
