"""Breaks off a database call that takes too long, from one watching thread.

The drivers' own means do not serve: mysqlclient's timeout is fixed when it connects, and SQLite's
progress handler would fight for the interpreter's lock thousands of times in one scan.
"""

import os
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Self

_TICK_SECONDS = 0.1

_lock = threading.Lock()
_set: dict[int, "Alarm"] = {}  # by thread, which is in one call at a time
_watcher: threading.Thread | None = None


class Alarm:
    """Calls `break_off` if the block lasts over `seconds`, and never once the block has ended."""

    __slots__ = ("_break_off", "_due", "has_rung")

    def __init__(self, seconds: float, break_off: Callable[[], object]) -> None:
        self._due, self._break_off = time.monotonic() + seconds, break_off
        self.has_rung = False

    def __enter__(self) -> Self:
        global _watcher
        with _lock:
            _set[threading.get_ident()] = self
            if _watcher is None:
                _watcher = threading.Thread(target=_watch, name="database-alarms", daemon=True)
                _watcher.start()
        return self

    def __exit__(self, *_: object) -> None:
        with _lock:
            _set.pop(threading.get_ident(), None)

    def ring_if_due(self) -> None:
        if time.monotonic() >= self._due:
            self.has_rung = True
            with suppress(Exception):  # the connection has closed by itself
                self._break_off()


def stop_if_rung() -> None:
    """For slow SQL functions: SQLite itself notices an interruption only between rows."""
    if (alarm := _set.get(threading.get_ident())) and alarm.has_rung:
        raise TimeoutError


def _forget_watcher() -> None:
    global _watcher
    _watcher = None


os.register_at_fork(after_in_child=_forget_watcher)  # a fork leaves threads behind


def _watch() -> None:
    pause = threading.Event()
    while not pause.wait(_TICK_SECONDS):
        with _lock:
            for alarm in _set.values():
                alarm.ring_if_due()
