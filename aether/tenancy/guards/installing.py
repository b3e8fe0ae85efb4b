"""Keeps the database's triggers in step with the models."""

from collections.abc import Sequence
from contextlib import suppress

from django.db import DatabaseError, connections, transaction
from django.db.backends.base.base import BaseDatabaseWrapper

from aether.db.readiness import is_migrated
from aether.tenancy.guards.triggers import NAME_PREFIX, Trigger, wanted_triggers

# By MariaDB's error number.
_CURES = {
    1142: "the database user lacks the TRIGGER privilege. Grant it",
    1419: "MariaDB keeps a binary log (error 1419). Set log_bin_trust_function_creators=1 there",
}
_CREATE = {"mysql": "CREATE OR REPLACE TRIGGER", "sqlite": "CREATE TRIGGER IF NOT EXISTS"}
# Each trigger's name, and whether it runs with the rights of the present user.
_LISTINGS = {
    "mysql": "SELECT trigger_name, definer = CURRENT_USER() FROM information_schema.triggers"
    " WHERE event_object_schema = DATABASE()",
    "sqlite": "SELECT name, 1 FROM sqlite_master WHERE type = 'trigger'",
}


class TriggersNotAllowed(Exception):
    """Its text gives the cause, and then the cure."""


def install_guards(connection: BaseDatabaseWrapper) -> None:
    """Make the missing triggers and drop outdated ones. One query if there is nothing to do."""
    stored, wanted = _stored(connection), wanted_triggers(connection.vendor)
    # A trigger fails every write once its maker's login is gone, so take over those of others.
    to_make = [trigger for trigger in wanted if not stored.get(trigger.name)]
    outdated = stored.keys() - {trigger.name for trigger in wanted}
    if (to_make or outdated) and is_migrated(connection):
        create = _CREATE[connection.vendor]
        making = [f"{create} `{each.name}` {each.definition}" for each in to_make]
        _run(connection, [*making, *map(_dropping, outdated)])


def drop_guards(connection: BaseDatabaseWrapper) -> None:
    _run(connection, [_dropping(name) for name in _stored(connection)])


def missing_guards(connection: BaseDatabaseWrapper) -> list[Trigger]:
    """Of the tables that exist."""
    stored, tables = _stored(connection), set(connection.introspection.table_names())
    return [
        trigger
        for trigger in wanted_triggers(connection.vendor)
        if trigger.table in tables and trigger.name not in stored
    ]


def before_migrations(using: str, plan: Sequence[object] = (), **_: object) -> None:
    """SQLite rebuilds a table to alter it, which loses its triggers or fails on those of others."""
    if plan:
        with suppress(TriggersNotAllowed):
            drop_guards(connections[using])


def after_migrations(using: str, **_: object) -> None:
    with suppress(TriggersNotAllowed):  # `setup` and `check --deploy` report it
        install_guards(connections[using])


def _stored(connection: BaseDatabaseWrapper) -> dict[str, bool]:
    with connection.cursor() as cursor:
        cursor.execute(_LISTINGS[connection.vendor])
        return {name: bool(own) for name, own in cursor.fetchall() if name.startswith(NAME_PREFIX)}


def _dropping(name: str) -> str:
    return f"DROP TRIGGER IF EXISTS `{name}`"


def _run(connection: BaseDatabaseWrapper, statements: Sequence[str]) -> None:
    try:
        with transaction.atomic(connection.alias, savepoint=False), connection.cursor() as cursor:
            for statement in statements:
                cursor.execute(statement)
    except DatabaseError as error:
        if error.args and error.args[0] in _CURES:
            raise TriggersNotAllowed(_CURES[error.args[0]]) from error
        raise
