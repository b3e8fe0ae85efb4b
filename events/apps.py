from django.apps import AppConfig


class EventsConfig(AppConfig):
    name = "events"
    capability_family = "document"
