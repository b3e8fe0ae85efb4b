from django.apps import apps
from django.contrib import admin
from django.contrib.admin.apps import AdminConfig
from django.utils.module_loading import autodiscover_modules


class ConsoleConfig(AdminConfig):
    default_site = "aether.console.site.ConsoleSite"

    def ready(self) -> None:
        from aether.console.records import RecordAdmin
        from aether.console.rows import render_once
        from aether.declarations.resources import registry

        super().ready()
        render_once()
        autodiscover_modules("home")
        for device in "otp_totp.TOTPDevice", "otp_static.StaticDevice":
            admin.site.unregister(apps.get_model(device))  # it would show the secrets
        for resource in registry.all():
            if not admin.site.is_registered(resource.model):
                admin.site.register(resource.model, RecordAdmin)
