from django.apps import AppConfig
from django.core import checks
from django.core.checks.registry import registry
from django.core.checks.security.base import check_sts_preload
from django.db.backends.signals import connection_created
from django.db.models.signals import post_migrate, pre_migrate
from django.utils.module_loading import autodiscover_modules

from aether.db.collation import install_sqlite_functions
from aether.db.driver import parse_times_in_c
from aether.db.text_keys import installing as text_keys
from aether.tenancy.guards.installing import after_migrations, before_migrations
from aether.tenancy.guards.reporting import check_guards
from aether.tenancy.guards.watching import watch_connection


class KernelConfig(AppConfig):
    name = "aether"

    def ready(self) -> None:
        connection_created.connect(install_sqlite_functions)
        connection_created.connect(parse_times_in_c)
        connection_created.connect(watch_connection)
        connection_created.connect(text_keys.install_sqlite_function)
        pre_migrate.connect(text_keys.before_migrations, sender=self)
        post_migrate.connect(text_keys.after_migrations, sender=self)
        pre_migrate.connect(before_migrations, sender=self)
        post_migrate.connect(after_migrations, sender=self)
        checks.register(check_guards, checks.Tags.security, deploy=True)
        # The preload list itself advises against asking for it by default.
        registry.deployment_checks.discard(check_sts_preload)
        autodiscover_modules("resources")
