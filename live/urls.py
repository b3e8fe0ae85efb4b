from django.urls import path

from live.feed.views import ChangesView
from live.webhooks.views import WebhooksView, WebhookView

urlpatterns = [
    path("v3/changes", ChangesView.as_view()),
    path("api/settings/webhooks", WebhooksView.as_view()),
    path("api/settings/webhooks/<webhook_id>", WebhookView.as_view()),
]
