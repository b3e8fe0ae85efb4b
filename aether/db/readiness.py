"""Checks, before serving or running a command, that the database can be used."""

from django.db import connection
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.migrations.executor import MigrationExecutor

from aether.errors import Unavailable


def require_unicode_database() -> None:
    """A MariaDB server with no configuration file makes latin1 databases."""
    if connection.vendor != "mysql":
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT @@character_set_database")
        [charset] = cursor.fetchone()
    if charset != "utf8mb4":
        raise Unavailable(
            f"DATABASE_URL names a database with the character set {charset}: "
            f"run ALTER DATABASE {connection.settings_dict['NAME']} CHARACTER SET utf8mb4."
        )


def is_migrated(database: BaseDatabaseWrapper) -> bool:
    """After a partial migration, the models name tables and columns that are not there."""
    executor = MigrationExecutor(database)
    return not executor.migration_plan(executor.loader.graph.leaf_nodes())


def require_ready_database() -> None:
    from aether.db.text_keys.installing import require_keys  # which imports this module

    require_unicode_database()
    if not is_migrated(connection):
        raise Unavailable("The database is not set up for this release: run `aether setup`.")
    require_keys(connection)
