from django.apps import AppConfig

from aether.tenancy.changes import erasing_records, records_changed


class LiveConfig(AppConfig):
    name = "live"

    def ready(self) -> None:
        from live.feed.recording import record_changes, record_erased

        records_changed.connect(record_changes)
        erasing_records.connect(record_erased)
