from django.urls import path

from tenants.views.data_store import DataStoreByCodeView

urlpatterns = [
    path("v3/data_store/code/<path:code>", DataStoreByCodeView.as_view()),
]
