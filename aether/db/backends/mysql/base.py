import random
import re
import socket
import time
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from django.db import NotSupportedError
from django.db.backends.mysql import base
from MySQLdb import OperationalError

from aether.db.alarms import Alarm
from aether.db.backends.mysql.statements import KeptStatements
from aether.db.locks import row_lock_patience
from aether.db.time_limits import QueryTooSlow, current_limits, is_plain_read
from aether.long_work import ROWS_AT_ONCE, give_way

_LOCK_WAIT_TIMEOUT = 1205
_STATEMENT_TIMEOUT = 1969
_CANNOT_CONNECT = 2002
_LOST = 2013
_NO_TLS = 2026

_PING_SECONDS = 2
_TRUSTED_SECONDS = 0.25
_GRACE_SECONDS = 3  # for the server to say that it has ended a read
_REST_SECONDS = 1
_TURN_SECONDS = 0.2
_LOCKS_ONE_ROW = re.compile(r"\.`id` (= %s|IN \(%s\)).* FOR UPDATE$")
_ENCRYPTED_MODES = ("REQUIRED", "VERIFY_CA", "VERIFY_IDENTITY")

Execute = Callable[[str, Any], Any]


class _NoAnswer(OperationalError):
    pass


class _Cursor(base.CursorWrapper):
    def __init__(self, database: "DatabaseWrapper") -> None:
        super().__init__(database.connection.cursor())
        self._database = database

    def execute(self, query: Any, args: Any = None) -> Any:
        read_seconds, silence_seconds = current_limits()
        if read_seconds and is_plain_read(query):
            return self._database.read_within(read_seconds, super().execute, query, args)
        if silence_seconds and query.endswith(" FOR UPDATE") and _LOCKS_ONE_ROW.search(query):
            return self._lock_in_turns(query, args)
        return self._database.answer_within(silence_seconds, super().execute, query, args)

    def executemany(self, query: Any, args: Any) -> Any:
        seconds = current_limits().silence_seconds
        return self._database.answer_within(seconds, super().executemany, query, args)

    def _lock_in_turns(self, query: str, args: Any) -> Any:
        """InnoDB queues everyone behind a waiting writer. An edit of an event that waits for an
        import would so hold up each scan, which only refers to the event, unless it steps aside.
        """
        started = time.monotonic()
        while True:
            try:
                return self._database.run_for(_TURN_SECONDS, super().execute, query, args)
            except TimeoutError:
                if time.monotonic() - started > row_lock_patience():
                    raise OperationalError(_LOCK_WAIT_TIMEOUT, "Lock wait timeout") from None
            time.sleep(random.uniform(0, _TURN_SECONDS))


class DatabaseWrapper(base.DatabaseWrapper):
    # For all threads: after one has waited for the server in vain, the others need not.
    _resting_until = 0.0
    _answered_at = 0.0
    _is_in_atomic = False

    def read_directly(self, query: str, args: Sequence[object]) -> Sequence[Any] | None:
        """A request's rows, without the cost of Django's three layers of cursor.

        None if the query needs a cursor after all: to connect, to be logged or to be refused.
        """
        seconds = current_limits().read_seconds
        is_watched = self.queries_logged or len(self.execute_wrappers) > 1  # the guards have one
        if not seconds or is_watched or self.needs_rollback or not is_plain_read(query):
            return None
        self.close_if_health_check_failed()
        if self.connection is None or self.closed_in_transaction:
            return None
        with self.wrap_database_errors:
            return self.read_within(seconds, self._fetch, query, args)

    def _fetch(self, query: str, args: Sequence[object]) -> Sequence[Any]:
        self._statements.send(query, args)
        result, rows = self.connection.store_result(), []
        while len(piece := result.fetch_row(ROWS_AT_ONCE)) == ROWS_AT_ONCE:
            rows += piece
            give_way()
        return [*rows, *piece] if rows else piece

    def read_within(self, seconds: float, execute: Execute, query: str, args: Any) -> Any:
        try:
            return self.run_for(seconds, execute, query, args)
        except (TimeoutError, _NoAnswer):  # the server looks at the clock only between rows
            raise QueryTooSlow(seconds) from None

    def run_for(self, seconds: float, execute: Execute, query: str, args: Any) -> Any:
        limited = f"SET STATEMENT max_statement_time={seconds} FOR {query}"
        try:
            result = self.answer_within(seconds + _GRACE_SECONDS, execute, limited, args)
        except OperationalError as error:
            if error.args[0] == _STATEMENT_TIMEOUT:
                raise TimeoutError from None
            raise
        self._answered_at = time.monotonic()
        return result

    def close_if_health_check_failed(self) -> None:
        """A server that answered a moment ago has not restarted since, and needs no ping."""
        if not self.health_check_done:
            self.health_check_done = time.monotonic() - self._answered_at < _TRUSTED_SECONDS
            super().close_if_health_check_failed()

    def answer_within(self, seconds: float | None, call: Callable[..., Any], *args: Any) -> Any:
        if seconds is None:
            return call(*args)
        with Alarm(seconds, partial(_hang_up, self._descriptor)) as alarm:
            try:
                return call(*args)
            except OperationalError:
                if alarm.has_rung:
                    raise _NoAnswer(_LOST, f"No answer in {seconds:g} s") from None
                raise

    def create_cursor(self, name: str | None = None) -> Any:
        return _Cursor(self)

    def is_usable(self) -> bool:
        return self.answer_within(_PING_SECONDS, super().is_usable)

    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        started = time.monotonic()
        if current_limits().silence_seconds and started < DatabaseWrapper._resting_until:
            raise OperationalError(_CANNOT_CONNECT, "No answer a moment ago")
        try:
            connection = super().get_new_connection(conn_params)
        except OperationalError:
            if time.monotonic() - started > _REST_SECONDS:
                DatabaseWrapper._resting_until = time.monotonic() + _REST_SECONDS
            raise
        self._descriptor = connection.fileno()  # in mid-call, the driver answers no other thread
        self._statements = KeptStatements(connection)
        if conn_params.get("ssl_mode") in _ENCRYPTED_MODES:
            _require_tls(connection)
        return connection

    def check_database_version_supported(self) -> None:
        if not self.mysql_is_mariadb:
            version = self.mysql_server_info
            raise NotSupportedError(f"DATABASE_URL names MySQL {version}. Aether needs MariaDB.")
        super().check_database_version_supported()

    def init_connection_state(self) -> None:
        super().init_connection_state()
        with self.cursor() as cursor:
            # A connection is idle, in mid-request or mid-job, while a file is moved or converted.
            cursor.execute("SET wait_timeout = GREATEST(@@wait_timeout, 28800)")

    def _start_transaction_under_autocommit(self) -> None:
        """Django's hook for the outermost `atomic`, which turns autocommit on again at its end."""
        self._set_autocommit(False)
        self._is_in_atomic = True

    def _commit(self) -> None:
        if self.connection is not None and self._is_in_atomic:
            self._set_autocommit(True)  # which commits, and so saves a round trip
        elif self.connection is not None:
            self._call_driver(self.connection.commit)

    def _rollback(self) -> None:
        if self.connection is not None:
            self._call_driver(self.connection.rollback)

    def _set_autocommit(self, autocommit: bool) -> None:
        self._is_in_atomic = False
        if self.connection.get_autocommit() != autocommit:
            self._call_driver(self.connection.autocommit, autocommit)

    def _call_driver(self, call: Callable[..., Any], *args: Any) -> None:
        with self.wrap_database_errors:
            self.answer_within(current_limits().silence_seconds, call, *args)


def _hang_up(descriptor: int) -> None:
    borrowed = socket.socket(fileno=descriptor)
    try:
        borrowed.shutdown(socket.SHUT_RDWR)
    finally:
        borrowed.detach()


def _require_tls(connection: Any) -> None:
    """MariaDB's client library carries on unencrypted when the server offers no TLS."""
    with connection.cursor() as cursor:
        cursor.execute("SHOW SESSION STATUS LIKE 'Ssl_cipher'")
        _, cipher = cursor.fetchone()
    if not cipher:
        connection.close()
        raise OperationalError(_NO_TLS, "DATABASE_URL asks for TLS, and the server offers none.")
