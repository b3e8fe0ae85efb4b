from django.urls import include, path
from django.views.generic import TemplateView

from aether import health
from aether.api import urls as crud_urls
from aether.discovery import app_modules
from aether.openapi.views import document

_reference = TemplateView.as_view(template_name="api_reference.html")

handler500 = "aether.console.outages.server_error_page"

urlpatterns = [
    *crud_urls.urlpatterns,  # not included, which would resolve the busiest routes in two steps
    *(path("", include(module)) for module in app_modules("urls")),
    path("health", health.view),
    path("v3/openapi.json", document),
    path("v3/docs", _reference),
    path("v3/docs/", _reference),
    path("", include("aether.console.urls")),
    path("", TemplateView.as_view(template_name="index.html")),
]
