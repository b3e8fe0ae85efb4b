from collections.abc import Iterator
from contextlib import contextmanager

from django.db import connection

_KILOBYTES = 64 * 1024


@contextmanager
def room_for_indexes() -> Iterator[None]:
    """For a large write on SQLite, whose usual 2 MB of cache would send it to disk for each row."""
    connection.ensure_connection()
    driver = connection.connection  # Django's cursor refuses to run in a failed transaction
    [usual] = driver.execute("PRAGMA cache_size").fetchone()
    driver.execute(f"PRAGMA cache_size = -{_KILOBYTES}")
    try:
        yield
    finally:
        if connection.connection is driver:
            driver.execute(f"PRAGMA cache_size = {usual}")
