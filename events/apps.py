from django.apps import AppConfig

from aether.tenancy.changes import records_changed


class EventsConfig(AppConfig):
    name = "events"
    capability_family = "document"

    def ready(self) -> None:
        from events import consent, personal_data

        records_changed.connect(consent.follow_changes)
        records_changed.connect(personal_data.welcome_back)
