from django.apps import AppConfig
from django.db.backends.signals import connection_created
from django.utils.module_loading import autodiscover_modules

from aether.db.collation import install_sqlite_functions
from aether.db.driver import parse_times_in_c


class KernelConfig(AppConfig):
    name = "aether"

    def ready(self) -> None:
        connection_created.connect(install_sqlite_functions)
        connection_created.connect(parse_times_in_c)
        autodiscover_modules("resources")
