from django.apps import AppConfig


class ContentConfig(AppConfig):
    name = "content"
    capability_family = "document"
