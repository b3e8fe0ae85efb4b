from django.apps import AppConfig

from aether.tenancy.changes import records_changed


class LiveConfig(AppConfig):
    name = "live"

    def ready(self) -> None:
        from live.feed.recording import record_changes

        records_changed.connect(record_changes)
