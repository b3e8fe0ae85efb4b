"""Inserts records in a fraction of the time that Django takes to build the SQL for them."""

from collections.abc import Collection, Sequence
from datetime import UTC, datetime
from functools import cache, lru_cache
from operator import attrgetter
from types import NoneType
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections, models, transaction
from django.db.models.constants import OnConflict

from aether.db.text_keys.making import sqlite_key_columns

# Values that these fields hand to the driver unchanged.
_PLAIN: Any = (
    (models.CharField | models.TextField | models.ForeignKey, {str, NoneType}),
    (models.BooleanField, {bool, NoneType}),
    (models.IntegerField, {int, NoneType}),
)
_ONLY_NULL = {NoneType}
_ONLY_TIMES = {datetime}
_ZONE = attrgetter("tzinfo")


def insert_records(records: Sequence[Any], overwrite: Collection[str] = ()) -> None:
    """It checks nothing, so only the scoping manager, an archive's import and a restore call it.

    With `overwrite`, those fields of stored rows are replaced. The MariaDB driver packs the rows
    into statements by size, so no batch can exceed the server's packet limit.
    """
    if not records:
        return
    connection, model = connections[DEFAULT_DB_ALIAS], records[0]._meta.model
    replaced = tuple(model._meta.get_field(name).column for name in overwrite)
    fields, read_row = _fields_of(model)
    columns = {}
    by_field = zip(*map(read_row, records), strict=True)
    for (field, plain_types), values in zip(fields, by_field, strict=True):
        types = set(map(type, values))
        if types == _ONLY_NULL and field.null and field.column not in replaced:
            continue
        if types == _ONLY_TIMES and set(map(_ZONE, values)) == {UTC}:
            values = tuple([str(value)[:-6] for value in values])  # without "+00:00"
        elif not types <= plain_types:
            values = tuple([field.get_db_prep_save(value, connection) for value in values])
        columns[field.column] = values
    if connection.vendor == "sqlite" and not overwrite:
        columns |= sqlite_key_columns(records)
    sql = _statement(model, tuple(columns), replaced)
    rows = list(zip(*columns.values(), strict=True))
    with transaction.atomic(savepoint=False), connection.cursor() as cursor:
        if len(rows) == 1:
            cursor.execute(sql, rows[0])
        else:
            cursor.executemany(sql, rows)
    for record in records:
        record._state.adding, record._state.db = False, DEFAULT_DB_ALIAS


@cache
def _fields_of(model: type[models.Model]) -> tuple[list[tuple[Any, set[type]]], attrgetter]:
    fields = model._meta.concrete_fields
    plain: list[set[type]] = [
        next((types for kind, types in _PLAIN if isinstance(f, kind)), set()) for f in fields
    ]
    return list(zip(fields, plain, strict=True)), attrgetter(*(f.attname for f in fields))


@lru_cache(maxsize=256)
def _statement(
    model: type[models.Model], columns: tuple[str, ...], replaced: tuple[str, ...]
) -> str:
    meta: Any = model._meta
    operations: Any = connections[DEFAULT_DB_ALIAS].ops
    on_conflict = operations.on_conflict_suffix_sql(
        meta.concrete_fields, OnConflict.UPDATE if replaced else None, replaced, [meta.pk.column]
    )
    return (
        f"INSERT INTO {operations.quote_name(meta.db_table)}"
        f" ({', '.join(map(operations.quote_name, columns))})"
        f" VALUES ({', '.join(['%s'] * len(columns))}) {on_conflict}"
    )
