from django.urls import path

from tenants.views.data_store import DataStoreByCodeView
from tenants.views.email import SendEmailView
from tenants.views.keys import ApiKeysView, ApiKeyView

urlpatterns = [
    path("v3/data_store/code/<path:code>", DataStoreByCodeView.as_view()),
    path("v3/action/email/send", SendEmailView.as_view()),
    path("api/settings/api-keys", ApiKeysView.as_view()),
    path("api/settings/api-keys/<key_id>", ApiKeyView.as_view()),
]
