"""Tells the triggers the current scope, and gives their refusals an exception of their own."""

import logging
from collections.abc import Callable
from typing import Any

from django.db import DatabaseError
from django.db.backends.base.base import BaseDatabaseWrapper

from aether.tenancy.guards.triggers import (
    MARIADB_SCOPE_VARIABLE,
    MESSAGE_PREFIX,
    SQLITE_SCOPE_FUNCTION,
)
from aether.tenancy.scope import ScopeError, current_scope

logger = logging.getLogger("aether.guards")

_NO_ACCOUNT = "(read-only)"
_NEVER_WRITE = ("SELECT", "SAVEPOINT", "RELEASE", "ROLLBACK")


class GuardRefusal(RuntimeError):
    """A programming error: the database refused a write that would have crossed accounts.

    It is no DatabaseError, so that nothing takes it for a duplicate or for an outage.
    """


def watch_connection(connection: BaseDatabaseWrapper, **_: object) -> None:
    if connection.vendor == "sqlite":
        connection.connection.create_function(SQLITE_SCOPE_FUNCTION, 1, _writable_account)
        # Else REPLACE removes the row in its way without running the DELETE trigger.
        connection.connection.execute("PRAGMA recursive_triggers = ON")
    # The list outlives a reconnection. Ours goes first: `execute_wrapper` pops the last.
    others = [each for each in connection.execute_wrappers if not isinstance(each, _Watcher)]
    connection.execute_wrappers[:] = [_Watcher(connection), *others]


class _Watcher:
    def __init__(self, connection: BaseDatabaseWrapper) -> None:
        self._connection = connection
        self._has_variable = connection.vendor == "mysql"
        self._told: str | None = None

    def __call__(
        self, execute: Callable[..., object], sql: str, params: Any, many: bool, context: Any
    ) -> object:
        if self._has_variable and not str(sql).startswith(_NEVER_WRITE):
            self._tell_scope()
        try:
            return execute(sql, params, many, context)
        except DatabaseError as error:
            message = str(error.args[-1]) if error.args else ""
            if not message.startswith(MESSAGE_PREFIX):
                raise
            logger.error("%s (scope: %s)", message, _writable_account() or "every account")
            raise GuardRefusal(message.removeprefix(MESSAGE_PREFIX)) from error

    def _tell_scope(self) -> None:
        account = _writable_account()
        if account != self._told:
            with self._connection.wrap_database_errors, self._connection.connection.cursor() as raw:
                raw.execute(f"SET {MARIADB_SCOPE_VARIABLE} = %s", [account])
            self._told = account


def _writable_account(*_: object) -> str | None:
    """None stands for every account. Migrations and `flush` write with no scope at all."""
    try:
        scope = current_scope()
    except ScopeError:
        return None
    if not scope.writable:
        return _NO_ACCOUNT
    return None if scope.account_ids is None else scope.account_ids[0]
