from corsheaders.signals import check_request_enabled
from django.apps import AppConfig

from aether.tenancy.changes import records_changed


class TenantsConfig(AppConfig):
    name = "tenants"
    verbose_name = "Account"

    def ready(self) -> None:
        from tenants import audit, cors

        check_request_enabled.connect(cors.allow_site_domains)
        records_changed.connect(audit.write_entries)
