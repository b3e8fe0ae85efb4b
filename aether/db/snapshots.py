from collections.abc import Iterator
from contextlib import contextmanager

from django.db import connection

_BEGIN = {
    "mysql": (
        "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ",
        "START TRANSACTION WITH CONSISTENT SNAPSHOT, READ ONLY",
    ),
    "sqlite": ("BEGIN DEFERRED",),
}


@contextmanager
def snapshot() -> Iterator[None]:
    """Every read in the block sees one moment, and no writer waits for it.

    `atomic` would do neither: MariaDB runs at READ COMMITTED, and SQLite takes the write lock.
    """
    if connection.in_atomic_block:
        yield
        return
    with connection.cursor() as cursor:
        for statement in _BEGIN[connection.vendor]:
            cursor.execute(statement)
    try:
        yield
    finally:
        connection.connection.rollback()
