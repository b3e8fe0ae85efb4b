"""Named locks that end with their process, however it ends."""

import fcntl
import os
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from django.conf import settings
from django.db import DatabaseError, InterfaceError, connection

from aether.errors import TooManyRequests


@contextmanager
def try_lock(digest: str) -> Iterator[bool]:
    """Yields, without waiting, whether the lock named by this hex digest was free."""
    with (_mariadb_lock if connection.vendor == "mysql" else _file_lock)(digest) as held:
        yield held


@contextmanager
def waiting_lock(digest: str, seconds: float) -> Iterator[None]:
    deadline = time.monotonic() + seconds
    while True:
        with try_lock(digest) as held:
            if held:
                yield
                return
        if time.monotonic() >= deadline:
            raise TooManyRequests("Too many tries at once.", headers={"Retry-After": "1"})
        time.sleep(0.01)


def row_lock_patience() -> int:
    """The seconds for which MariaDB lets this connection wait for a row."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT @@innodb_lock_wait_timeout")
        return cursor.fetchone()[0]


@contextmanager
def waiting_at_most(seconds: float) -> Iterator[None]:
    """A write in the block that meets another's lock for longer raises OperationalError."""
    if connection.vendor == "mysql":
        read, write = "SELECT @@innodb_lock_wait_timeout", "SET innodb_lock_wait_timeout = {}"
        patience = round(seconds)
    else:
        read, write = "PRAGMA busy_timeout", "PRAGMA busy_timeout = {}"
        patience = round(seconds * 1000)
    with connection.cursor() as cursor:
        cursor.execute(read)
        [usual] = cursor.fetchone()
        cursor.execute(write.format(patience))
        try:
            yield
        finally:
            # The driver's own cursor: Django's refuses to run in a transaction that has failed.
            with connection.wrap_database_errors:
                cursor.cursor.execute(write.format(usual))


@contextmanager
def _mariadb_lock(name: str) -> Iterator[bool]:
    with connection.cursor() as cursor:
        cursor.execute("SELECT GET_LOCK(%s, 0)", [name])
        held = cursor.fetchone()[0] == 1
    try:
        yield held
    finally:
        if held:  # a lost connection has released it already
            with suppress(DatabaseError, InterfaceError), connection.cursor() as cursor:
                cursor.execute("SELECT RELEASE_LOCK(%s)", [name])


@contextmanager
def _file_lock(name: str) -> Iterator[bool]:
    """SQLite's users share a machine."""
    path = Path(settings.AETHER_DATA_DIR, "locks", name)
    path.parent.mkdir(exist_ok=True)
    with path.open("w") as file:
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            held = path.stat().st_ino == os.fstat(file.fileno()).st_ino
        except (BlockingIOError, FileNotFoundError):
            held = False  # or its holder has only just removed it
        try:
            yield held
        finally:
            if held:
                path.unlink()
