"""Makes the keys' columns, indexes and triggers. A migration cannot: to alter a table SQLite
builds it anew from the model, which loses them."""

import hashlib
from collections.abc import Iterator, Sequence

from django.db import connections, transaction
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.utils import CursorWrapper

from aether.db.collation import loose_key
from aether.db.readiness import is_migrated
from aether.db.text_keys.declaring import (
    LONGEST_ON_MARIADB,
    SEARCH_INDEX,
    SEARCH_KEY,
    SORT_KEY,
    TextKeys,
    keyed_tables,
)
from aether.db.text_search import respelled_sql
from aether.errors import Unavailable

# As for the guards, we override a built-in function. In other programs it gives 0 or 1.
_SQLITE_FUNCTION = "sqlite_compileoption_used"


def install_keys(connection: BaseDatabaseWrapper) -> None:
    if (outdated := _outdated_tables(connection)) and is_migrated(connection):
        making = _on_sqlite if connection.vendor == "sqlite" else _on_mariadb
        for table in outdated:
            drop_keys(connection, table)
            _run(connection, list(making(table, keyed_tables()[table])))
        refresh_keys(connection)
    if connection.vendor == "sqlite":
        for table, keys in keyed_tables().items():
            _describe_indexes(connection, table, keys)


def require_keys(connection: BaseDatabaseWrapper) -> None:
    """Without them a search fails, and with those of another release it can miss rows."""
    if outdated := _outdated_tables(connection):
        raise Unavailable(
            f"The search keys of {', '.join(outdated)} are missing or outdated: run `aether setup`."
        )


def refresh_keys(connection: BaseDatabaseWrapper) -> None:
    """Makes the keys of rows that other programs have written to an SQLite file."""
    if connection.vendor != "sqlite":
        return
    with connection.cursor() as cursor:
        for table, keys in keyed_tables().items():
            lacking = f"{SEARCH_KEY} IS NULL"
            cursor.execute(f"SELECT 1 FROM {table} WHERE {lacking} LIMIT 1")
            if cursor.fetchall():
                cursor.execute(f"{_sqlite_update(table, keys)} WHERE {lacking}")


def drop_keys(connection: BaseDatabaseWrapper, table: str) -> None:
    if not _has_keys(connection, table):
        return
    if connection.vendor != "sqlite":
        dropping = f"DROP INDEX IF EXISTS {SEARCH_INDEX.format(table)}, DROP COLUMN {SEARCH_KEY}"
        _run(connection, [f"ALTER TABLE {table} {dropping}"])
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT type, name, sql FROM sqlite_master WHERE tbl_name = %s", [table])
        found = [row for row in cursor.fetchall() if row[0] != "table"]
    ours = (SEARCH_KEY, SORT_KEY.format(""))
    users = [(kind, name) for kind, name, sql in found if any(key in (sql or "") for key in ours)]
    columns = [name for name in _columns(connection, table) if name.endswith(ours)]
    _run(connection, [f"DROP {kind} {name}" for kind, name in users])
    _run(connection, [f"ALTER TABLE {table} DROP COLUMN {name}" for name in columns])


def before_migrations(using: str, plan: Sequence[tuple[object, bool]] = (), **_: object) -> None:
    """Outdated keys may be made from a column that is about to go. So may any, in going back."""
    connection, goes_back = connections[using], any(is_backwards for _, is_backwards in plan)
    if plan:
        for table in keyed_tables() if goes_back else _outdated_tables(connection):
            drop_keys(connection, table)


def after_migrations(using: str, **_: object) -> None:
    install_keys(connections[using])


def install_sqlite_function(connection: BaseDatabaseWrapper, **_: object) -> None:
    if connection.vendor == "sqlite":
        connection.connection.create_function(_SQLITE_FUNCTION, 1, loose_key)


def _outdated_tables(connection: BaseDatabaseWrapper) -> list[str]:
    """Those whose keys are missing, incomplete, or not as this release would make them."""
    is_current = _is_current_on_sqlite if connection.vendor == "sqlite" else _is_current_on_mariadb
    with connection.cursor() as cursor:
        return [t for t, keys in keyed_tables().items() if not is_current(cursor, t, keys)]


def _is_current_on_sqlite(cursor: CursorWrapper, table: str, keys: TextKeys) -> bool:
    cursor.execute("SELECT sql FROM sqlite_master WHERE tbl_name = %s", [table])
    stored = {sql for [sql] in cursor.fetchall()}
    return all(sql in stored for sql in _on_sqlite(table, keys) if sql.startswith("CREATE"))


def _is_current_on_mariadb(cursor: CursorWrapper, table: str, keys: TextKeys) -> bool:
    cursor.execute(
        "SELECT index_comment FROM information_schema.statistics WHERE table_schema = DATABASE()"
        " AND table_name = %s AND index_name = %s AND column_name = %s",
        [table, SEARCH_INDEX.format(table), SEARCH_KEY],
    )
    return cursor.fetchone() == (_digest(_mariadb_additions(table, keys)),)


def _on_mariadb(table: str, keys: TextKeys) -> Iterator[str]:
    """MariaDB rewrites the expression as it stores it, so a digest says what was asked for."""
    additions = _mariadb_additions(table, keys)
    yield f"ALTER TABLE {table} {additions} COMMENT '{_digest(additions)}'"


def _mariadb_additions(table: str, keys: TextKeys) -> str:
    joined = f"CONCAT_WS('', {', '.join(keys.searched)})"
    key = f"WEIGHT_STRING({respelled_sql(joined)})"
    return (
        f"ADD COLUMN {SEARCH_KEY} VARBINARY({LONGEST_ON_MARIADB})"
        f" AS (LEFT({key}, {LONGEST_ON_MARIADB})) STORED INVISIBLE,"
        f" ADD INDEX {SEARCH_INDEX.format(table)} ({keys.within}, created_on, id, {SEARCH_KEY})"
    )


def _digest(sql: str) -> str:
    return hashlib.sha256(sql.encode()).hexdigest()[:16]


def _on_sqlite(table: str, keys: TextKeys) -> Iterator[str]:
    yield f"ALTER TABLE {table} ADD COLUMN {SEARCH_KEY} BLOB"
    index = SEARCH_INDEX.format(table)
    yield f"CREATE INDEX {index} ON {table} ({keys.within}, created_on, id, {SEARCH_KEY})"
    yield f"CREATE INDEX {table}_without_keys ON {table} ({SEARCH_KEY}) WHERE {SEARCH_KEY} IS NULL"
    for key in map(SORT_KEY.format, keys.sorted_by):
        yield f"ALTER TABLE {table} ADD COLUMN {key} BLOB"
        yield f"CREATE INDEX {table}_by_{key} ON {table} ({keys.within}, {key}, id)"
    sources = dict.fromkeys((*keys.searched, *keys.sorted_by))
    differs = " OR ".join(f"NEW.{name} IS NOT OLD.{name}" for name in sources)
    update = f"BEGIN {_sqlite_update(table, keys)} WHERE rowid = NEW.rowid; END"
    # Keys that another program brings along may be those of a row that it copied.
    lacks_keys = f"NEW.{SEARCH_KEY} IS NULL OR typeof({_SQLITE_FUNCTION}('')) <> 'blob'"
    yield f"CREATE TRIGGER {table}_keys_insert AFTER INSERT ON {table} WHEN {lacks_keys} {update}"
    yield (
        f"CREATE TRIGGER {table}_keys_update AFTER UPDATE OF {', '.join(sources)} ON {table}"
        f" WHEN {differs} {update}"
    )


def _describe_indexes(connection: BaseDatabaseWrapper, table: str, keys: TextKeys) -> None:
    """Without statistics SQLite expects ten rows in an event, and would rather read all of them in
    order than sort the one that another index finds. `ANALYZE` may replace these."""
    with connection.cursor() as cursor:
        cursor.execute("ANALYZE sqlite_master")  # makes the table of statistics
        cursor.execute(
            "SELECT list.name, group_concat(part.name)"
            " FROM pragma_index_list(%s) list, pragma_index_info(list.name) part"
            " WHERE NOT partial AND list.name NOT IN (SELECT ifnull(idx, '') FROM sqlite_stat1)"
            " GROUP BY list.name",
            [table],
        )
        for index, columns in cursor.fetchall():
            shared = (keys.within, "account_id")
            sharing = ["20000" if name in shared else "1" for name in columns.split(",")]
            row = [table, index, " ".join(["100000", *sharing])]
            cursor.execute("INSERT INTO sqlite_stat1 VALUES (%s, %s, %s)", row)
        cursor.execute("ANALYZE sqlite_master")  # and reads it


def _sqlite_update(table: str, keys: TextKeys) -> str:
    joined = respelled_sql(" || ".join(f"ifnull({name}, '')" for name in keys.searched))
    values = {SORT_KEY.format(name): f"{_SQLITE_FUNCTION}({name})" for name in keys.sorted_by}
    values[SEARCH_KEY] = f"nullif(nullif({_SQLITE_FUNCTION}({joined}), 0), 1)"
    return f"UPDATE {table} SET {', '.join(f'{name} = {sql}' for name, sql in values.items())}"


def _has_keys(connection: BaseDatabaseWrapper, table: str) -> bool:
    return SEARCH_KEY in _columns(connection, table)


def _columns(connection: BaseDatabaseWrapper, table: str) -> list[str]:
    listing = {
        "sqlite": "SELECT name FROM pragma_table_info(%s)",
        "mysql": "SELECT column_name FROM information_schema.columns"
        " WHERE table_schema = DATABASE() AND table_name = %s",
    }
    with connection.cursor() as cursor:
        cursor.execute(listing[connection.vendor], [table])
        return [name for [name] in cursor.fetchall()]


def _run(connection: BaseDatabaseWrapper, statements: Sequence[str]) -> None:
    with transaction.atomic(connection.alias, savepoint=False), connection.cursor() as cursor:
        for statement in statements:
            cursor.execute(statement)
