"""Paging by position: a cursor holds the last row's sort values, so depth costs nothing."""

import base64
import zlib
from typing import Any

import orjson

from aether.db.conditions import EVERYTHING, NOTHING, Condition, Is, all_of, any_of
from aether.declarations.columns import SORTED_CHARACTERS, Kind, Row
from aether.errors import BadInput
from aether.json_encoding import to_json
from aether.operations.rows import Order, SortKey
from aether.operations.search import parse_value


def cursor_after(record: Row, order: Order) -> str:
    values = _sort_values(record, order)
    return base64.urlsafe_b64encode(to_json([_signature(order), *values])).decode().rstrip("=")


def rows_after(cursor: str, order: Order) -> Condition:
    """A forged cursor is only another filter on fields that the caller may sort by."""
    return _after(_values(cursor, order), order)


def rows_after_record(record: Row, order: Order) -> Condition:
    return _after(_sort_values(record, order), order)


def _after(values: list[Any], order: Order) -> Condition:
    pairs = list(zip(order, values, strict=True))
    ties = [_same(*pair) for pair in pairs]
    later = any_of(*(all_of(*ties[:n], _beyond(*pair)) for n, pair in enumerate(pairs)))
    return all_of(_index_bound(*pairs[0]), later)


def _values(cursor: str, order: Order) -> list[Any]:
    try:
        signature, *values = orjson.loads(base64.urlsafe_b64decode(cursor + "=="))
        if signature == _signature(order):
            return [
                None if value is None else parse_value(key.column, "cursor", value)
                for key, value in zip(order, values, strict=True)
            ]
    except (TypeError, ValueError):
        pass
    raise BadInput.at("cursor", "Is not a next_cursor of a list in this order.")


def _signature(order: Order) -> int:
    return zlib.crc32(to_json([(key.column.name, key.descending) for key in order]))


def _sort_values(record: Row, order: Order) -> list[Any]:
    return [_sort_value(key, record[key.column.name]) for key in order]


def _sort_value(key: SortKey, value: Any) -> Any:
    return value[:SORTED_CHARACTERS] if value and key.column.kind is Kind.TEXT else value


def _same(key: SortKey, value: Any) -> Condition:
    return Is(key.column.sort_key, "is_null" if value is None else "eq", value)


def _beyond(key: SortKey, value: Any) -> Condition:
    """Nulls sort lowest."""
    column = key.column.sort_key
    if not key.descending:
        return Is(column, "is_not_null" if value is None else "gt", value)
    if value is None:
        return NOTHING
    return any_of(Is(column, "lt", value), Is(column, "is_null") if column.nullable else NOTHING)


def _index_bound(key: SortKey, value: Any) -> Condition:
    """Implied by the rest, but it shows the database where to start in the index."""
    if value is None or (key.descending and key.column.nullable):
        return EVERYTHING
    return Is(key.column.sort_key, "lte" if key.descending else "gte", value)
