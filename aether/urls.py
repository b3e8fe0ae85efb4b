from django.urls import include, path
from django.views.generic import TemplateView

from aether import health
from aether.discovery import app_modules

urlpatterns = [
    path("", include("aether.api.urls")),
    *(path("", include(module)) for module in app_modules("urls")),
    path("health", health.view),
    path("", include("aether.console.urls")),
    path("", TemplateView.as_view(template_name="index.html")),
]
