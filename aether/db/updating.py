"""Updates many rows of a MariaDB table in one statement, so that they are locked only briefly."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any, NamedTuple

from django.db import DEFAULT_DB_ALIAS, connections

_STAGED = "aether_staged_updates"


class RowUpdate(NamedTuple):
    seen_updated_on: datetime
    new_updated_on: datetime
    values: Mapping[str, Any]  # by column


def update_untouched(model: Any, updates: Mapping[str, RowUpdate]) -> list[str]:
    """Update the rows whose `updated_on` is still as it was seen, and return the others' IDs.

    It checks nothing: the IDs come from a scoped read, and the values have met the model's rules.
    """
    if not updates:
        return []
    connection = connections[DEFAULT_DB_ALIAS]
    quote, moment = connection.ops.quote_name, connection.ops.adapt_datetimefield_value
    table = quote(model._meta.db_table)
    names = sorted({name for update in updates.values() for name in update.values})
    fields = [model._meta.get_field(name) for name in names]
    definitions, assignments = [], []
    for number, field in enumerate(fields):
        column = f"stored.{quote(field.column)}"
        definitions.append(f"value_{number} {field.db_type(connection)}, has_{number} BOOL")
        assignments.append(f"{column} = IF(has_{number}, value_{number}, {column})")
    rows = []
    for row_id, (seen, stamp, values) in sorted(updates.items()):
        row: list[Any] = [row_id, moment(seen), moment(stamp)]
        for name, field in zip(names, fields, strict=True):
            row += field.get_db_prep_save(values.get(name), connection), name in values
        rows.append(row)
    key = model._meta.pk.db_parameters(connection)
    with connection.cursor() as cursor:
        # A temporary table is this connection's own, and making it commits nothing.
        cursor.execute(
            f"CREATE OR REPLACE TEMPORARY TABLE {_STAGED} (id {key['type']} COLLATE"
            f" {key['collation']} PRIMARY KEY, seen DATETIME(6), stamp DATETIME(6),"
            f" {', '.join(definitions)})"
        )
        places = ", ".join(["%s"] * len(rows[0]))
        cursor.executemany(f"INSERT INTO {_STAGED} VALUES ({places})", rows)
        joined = f"{_STAGED} staged STRAIGHT_JOIN {table} stored ON stored.id = staged.id"
        cursor.execute(
            f"UPDATE {joined} SET {', '.join(assignments)}, stored.updated_on = stamp"
            " WHERE stored.updated_on = seen"
        )
        touched = []
        if cursor.rowcount < len(rows):
            cursor.execute(f"SELECT staged.id FROM {joined} WHERE stored.updated_on <> stamp")
            touched = [row_id for [row_id] in cursor.fetchall()]
        cursor.execute(f"DROP TEMPORARY TABLE {_STAGED}")
    return touched
