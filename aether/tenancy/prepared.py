"""Queries whose SQL is built once: building it costs more than running it.

The SQL comes from the scoped manager like any other, with placeholders where the scope's
accounts go. Each run binds the accounts of the scope that it runs in.
"""

from collections.abc import Callable, Mapping, Sequence
from datetime import datetime
from functools import cache
from typing import Any

from django.core.exceptions import EmptyResultSet
from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import QuerySet

from aether.db.instances import stored_instance
from aether.db.params import Param, Slot
from aether.tenancy.scope import Scope, current_scope


class PreparedQuery:
    """`build` returns a `values_list` queryset. Rows come back as the driver gives them."""

    def __init__(self, build: Callable[[], QuerySet[Any, Any]], suffix: str = "") -> None:
        self._build = build
        self._suffix = suffix
        self._statements: dict[int | None, tuple[str, Sequence[Any]] | None] = {}

    def rows(self, values: Mapping[Any, Any], *suffix_values: int) -> Sequence[Sequence[Any]]:
        accounts = current_scope().account_ids
        count = None if accounts is None else len(accounts)
        if count not in self._statements:
            self._statements[count] = self._compile(count)
        statement = self._statements[count]
        if statement is None:
            return ()
        sql, template = statement
        connection = connections[DEFAULT_DB_ALIAS]
        params = []
        for param in template:
            if type(param) is Slot:
                param = values[param.name]
                if isinstance(param, datetime):
                    param = connection.ops.adapt_datetimefield_value(param)
            elif type(param) is _AccountSlot:
                param = accounts[int(param)]  # type: ignore[index]
            params.append(param)
        params += suffix_values
        if (read := getattr(connection, "read_directly", None)) and (
            rows := read(sql, params)
        ) is not None:
            return rows
        with connection.cursor() as cursor:
            cursor.execute(sql, params)
            return cursor.fetchall()

    def first(self, **values: Any) -> Sequence[Any] | None:
        rows = self.rows(values)
        return rows[0] if rows else None

    def _compile(self, count: int | None) -> tuple[str, Sequence[Any]] | None:
        slots = None if count is None else tuple(_AccountSlot(n) for n in range(count))
        with Scope(slots, writable=False):
            try:
                sql, template = self._build().query.get_compiler(DEFAULT_DB_ALIAS).as_sql()
            except EmptyResultSet:
                return None
        return sql + self._suffix, template


class _AccountSlot(str):
    """The position of an account in the scope."""

    __slots__ = ()


def load_instance(model: Any, record_id: str) -> Any:
    """As `model.objects.filter(pk=record_id).first()`."""
    query, converters = _loader(model)
    if (row := query.first(id=record_id)) is None:
        return None
    cells, connection = list(row), connections[DEFAULT_DB_ALIAS]
    for position, convert, column in converters:
        cells[position] = convert(cells[position], column, connection)
    record = stored_instance(model, cells)
    current_scope().require_readable([getattr(record, model.account_column)])
    return record


@cache
def _loader(model: Any) -> tuple[PreparedQuery, list[Any]]:
    connection, fields = connections[DEFAULT_DB_ALIAS], model._meta.concrete_fields
    names = [field.attname for field in fields]
    converters = [
        (position, convert, column)
        for position, column in enumerate(field.cached_col for field in fields)
        for convert in connection.ops.get_db_converters(column)
        + column.get_db_converters(connection)
    ]
    query = PreparedQuery(lambda: model.objects.filter(pk=Param("id")).values_list(*names))
    return query, converters
