import time
from collections.abc import Callable
from sqlite3 import OperationalError
from typing import Any

from django.db.backends.sqlite3 import base

from aether.db.alarms import Alarm
from aether.db.text_keys.querying import without_missing_keys
from aether.db.time_limits import QueryTooSlow, current_limits, is_plain_read


class _Cursor(base.SQLiteCursorWrapper):
    """SQLite works as rows are fetched, so a read's time is the sum over all its calls."""

    _limit: float | None = None
    _spent = 0.0

    def execute(self, query: str, params: Any = None) -> Any:
        self._limit = current_limits().read_seconds if is_plain_read(query) else None
        self._spent = 0.0
        return self._timed(super().execute, without_missing_keys(query, self.connection), params)

    def fetchone(self) -> Any:
        return self._timed(super().fetchone)

    def fetchmany(self, size: int | None = 1) -> Any:
        return self._timed(super().fetchmany, size)

    def fetchall(self) -> Any:
        return self._timed(super().fetchall)

    def _timed(self, call: Callable[..., Any], *arguments: Any) -> Any:
        if self._limit is None:
            return call(*arguments)
        started = time.monotonic()
        alarm = Alarm(self._limit - self._spent, self.connection.interrupt)
        try:
            with alarm:
                result = call(*arguments)
        except OperationalError:
            if not alarm.has_rung:
                raise
        self._spent += time.monotonic() - started
        if alarm.has_rung or self._spent > self._limit:
            self.close()  # an interruption lasts for as long as a statement is open
            raise QueryTooSlow(self._limit)
        return result


class DatabaseWrapper(base.DatabaseWrapper):
    def create_cursor(self, name: str | None = None) -> Any:
        return self.connection.cursor(factory=_Cursor)
