from django.apps import AppConfig
from django.db.models.signals import post_delete

from aether import broker, health
from aether.tenancy.changes import records_changed


class HostedFilesConfig(AppConfig):
    name = "hosted_files"
    verbose_name = "Files"
    capability_family = "asset"

    def ready(self) -> None:
        from hosted_files import concealing
        from hosted_files.models import HostedFile
        from hosted_files.storage import lifetime
        from hosted_files.storage.backend import backend

        records_changed.connect(concealing.follow_changes)
        post_delete.connect(lifetime.note_deleted_record, sender=HostedFile)
        health.add_probe("storage", lambda: backend().check())
        health.add_probe("broker", broker.check)
