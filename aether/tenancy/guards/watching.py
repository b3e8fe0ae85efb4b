"""Tells the triggers the current scope, and gives their refusals an exception of their own."""

import logging
from collections.abc import Callable
from contextvars import ContextVar
from typing import Any

from django.db import DatabaseError
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.utils import CursorWrapper

from aether.tenancy.guards.triggers import (
    MARIADB_CHECKED_VARIABLE,
    MARIADB_SCOPE_VARIABLE,
    MESSAGE_PREFIX,
    SQLITE_SCOPE_FUNCTION,
)
from aether.tenancy.scope import ScopeError, current_scope

logger = logging.getLogger("aether.guards")

keys_are_checked = ContextVar("aether_keys_are_checked", default=False)  # see `bulk`

_NO_ACCOUNT = "(read-only)"
_NEVER_WRITE = ("SELECT", "SAVEPOINT", "RELEASE", "ROLLBACK")


class GuardRefusal(RuntimeError):
    """A programming error: the database refused a write that would have crossed accounts.

    It is no DatabaseError, so that nothing takes it for a duplicate or for an outage.
    """


def refusal(message: str) -> GuardRefusal:
    logger.error("Refused: %s (scope: %s)", message, _writable_account() or "every account")
    return GuardRefusal(message)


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
        self._has_variable = connection.vendor == "mysql"
        self._told: tuple[str | None, bool] = (None, False)

    def __call__(
        self, execute: Callable[..., object], sql: str, params: Any, many: bool, context: Any
    ) -> object:
        if self._has_variable and not str(sql).startswith(_NEVER_WRITE):
            self._tell_scope(context["cursor"])
        try:
            return execute(sql, params, many, context)
        except DatabaseError as error:
            message = str(error.args[-1]) if error.args else ""
            if not message.startswith(MESSAGE_PREFIX):
                raise
            raise refusal(message.removeprefix(MESSAGE_PREFIX)) from error

    def _tell_scope(self, cursor: CursorWrapper) -> None:
        state = (_writable_account(), keys_are_checked.get())
        if state != self._told:
            # The backend's own cursor: it keeps any time limit, and does not come back here.
            with cursor.db.wrap_database_errors:
                cursor.cursor.execute(
                    f"SET {MARIADB_SCOPE_VARIABLE} = %s, {MARIADB_CHECKED_VARIABLE} = %s", state
                )
            self._told = state


def _writable_account(*_: object) -> str | None:
    """None stands for every account. Migrations and `flush` write with no scope at all."""
    try:
        scope = current_scope()
    except ScopeError:
        return None
    if not scope.writable:
        return _NO_ACCOUNT
    return None if scope.account_ids is None else scope.account_ids[0]
