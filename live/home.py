from aether.console.home import panel
from aether.console.requests import ConsoleRequest
from live.models import Webhook


@panel("live/paused_webhooks.html", permission="live.view_webhook", position=5)
def paused_webhooks(request: ConsoleRequest) -> dict[str, object]:
    webhooks = Webhook.objects.select_related("subscription").order_by("created_on")
    return {"webhooks": [webhook for webhook in webhooks if webhook.is_paused]}
