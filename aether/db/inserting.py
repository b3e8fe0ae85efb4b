"""Inserts many records in a fraction of the time that Django takes to build the SQL for them."""

from collections.abc import Collection, Sequence
from operator import attrgetter
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections, models, transaction
from django.db.models.constants import OnConflict

# Values that these fields hand to the driver unchanged.
_PLAIN: Any = (
    (models.CharField | models.TextField | models.ForeignKey, {str}),
    (models.BooleanField, {bool}),
    (models.IntegerField, {int}),
)


def insert_records(records: Sequence[Any], overwrite: Collection[str] = ()) -> None:
    """It checks nothing, so only the scoping manager, an archive's import and a restore call it.

    With `overwrite`, those fields of stored rows are replaced. The MariaDB driver packs the rows
    into statements by size, so no batch can exceed the server's packet limit.
    """
    if not records:
        return
    connection = connections[DEFAULT_DB_ALIAS]
    meta, quote = records[0]._meta, connection.ops.quote_name
    replaced = [meta.get_field(name).column for name in overwrite]
    columns = {}
    for field in meta.concrete_fields:
        values = list(map(attrgetter(field.attname), records))
        types = set(map(type, values)) - {type(None)}
        if not types and field.null and field.column not in replaced:
            continue
        if not any(isinstance(field, kind) and types <= plain for kind, plain in _PLAIN):
            values = [field.get_db_prep_save(value, connection) for value in values]
        columns[field.column] = values
    on_conflict = connection.ops.on_conflict_suffix_sql(
        meta.concrete_fields, OnConflict.UPDATE if overwrite else None, replaced, [meta.pk.column]
    )
    sql = (
        f"INSERT INTO {quote(meta.db_table)} ({', '.join(map(quote, columns))})"
        f" VALUES ({', '.join(['%s'] * len(columns))}) {on_conflict}"
    )
    with transaction.atomic(savepoint=False), connection.cursor() as cursor:
        cursor.executemany(sql, list(zip(*columns.values(), strict=True)))
    for record in records:
        record._state.adding, record._state.db = False, DEFAULT_DB_ALIAS
