from django.apps import AppConfig
from django.db.backends.signals import connection_created
from django.utils.module_loading import autodiscover_modules

from aether.db.collation import install_sqlite_functions


class KernelConfig(AppConfig):
    name = "aether"

    def ready(self) -> None:
        connection_created.connect(install_sqlite_functions)
        autodiscover_modules("resources")
