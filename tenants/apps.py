from corsheaders.signals import check_request_enabled
from django.apps import AppConfig

from aether.tenancy.changes import records_changed


class TenantsConfig(AppConfig):
    name = "tenants"
    verbose_name = "Account"

    def ready(self) -> None:
        from aether import stored_replies
        from tenants import audit, concealing, cors
        from tenants.recently_deleted import keeping

        check_request_enabled.connect(cors.allow_site_domains)
        records_changed.connect(audit.write_entries)
        records_changed.connect(concealing.follow_changes)
        records_changed.connect(keeping.follow_changes)
        records_changed.connect(stored_replies.follow_changes)
