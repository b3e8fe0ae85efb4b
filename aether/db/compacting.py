from django.db import OperationalError, connection

_PATIENCE_MS = 5_000  # for readers, during which no writer gets on


def drop_freed_bytes() -> bool:
    """SQLite leaves deleted rows in its file and its write-ahead log. False if it was too busy.

    `secure_delete` would not do: it misses the copies that earlier moves of a row left in pages.
    """
    if connection.vendor != "sqlite" or connection.in_atomic_block:
        return True
    with connection.cursor() as cursor:
        [usual] = cursor.execute("PRAGMA busy_timeout").fetchone()
        try:
            cursor.execute("VACUUM")
            cursor.execute(f"PRAGMA busy_timeout = {_PATIENCE_MS}")
            return not cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()[0]
        except OperationalError:
            return False
        finally:
            cursor.execute(f"PRAGMA busy_timeout = {usual}")
