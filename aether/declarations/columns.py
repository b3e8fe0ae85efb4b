"""A type's fields as the API shows them, and how database rows become records."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from enum import StrEnum
from functools import cached_property
from itertools import compress
from operator import itemgetter
from typing import Any

import orjson
from django.db import models
from django.db.models.functions import Left

from aether.db.fields import ExactCharField
from aether.long_work import in_pieces

Row = dict[str, Any]

# MariaDB sorts by the start of long text only. Saying so in the query keeps SQLite, and
# cursors, in the same order.
SORTED_CHARACTERS = 255


class Kind(StrEnum):
    ID = "id"
    TEXT = "string"
    FLAG = "boolean"
    INTEGER = "integer"
    MOMENT = "datetime"
    JSON = "json"

    @classmethod
    def of(cls, field: Any) -> "Kind":
        for field_class, kind in _KINDS:
            if isinstance(field, field_class):
                return kind
        raise TypeError(f"The API has no kind for {type(field).__name__}.")


_KINDS: Any = (
    (models.ForeignKey, Kind.ID),
    (models.CharField | models.TextField, Kind.TEXT),
    (models.BooleanField, Kind.FLAG),
    (models.IntegerField, Kind.INTEGER),
    (models.DateTimeField, Kind.MOMENT),
    (models.JSONField, Kind.JSON),
)


@dataclass(frozen=True, eq=False)
class Column:
    name: str
    kind: Kind
    expression: Any
    field: Any  # the model field that stores it, or that a joined value is typed by
    aliases: tuple[str, ...] = ()
    required: bool = False
    read_only: bool = False
    write_only: bool = False
    nullable: bool = True
    searchable: bool = True
    present: Callable[[Any], Any] | None = None  # applied on the way out, never to null

    @cached_property
    def loose(self) -> bool:
        return self.kind is Kind.TEXT and not isinstance(self.field, ExactCharField)

    @cached_property
    def sort_key(self) -> "Column":
        if self.kind is Kind.TEXT and (self.field.max_length or 2**32) > SORTED_CHARACTERS:
            return replace(self, expression=Left(self.expression, SORTED_CHARACTERS))
        return self


def _moment(value: str | datetime) -> datetime:
    return datetime.fromisoformat(value) if isinstance(value, str) else value


# What the drivers give differs by database, and between columns and expressions.
_DECODERS: dict[Kind, Callable[[Any], Any]] = {
    Kind.FLAG: bool,
    Kind.INTEGER: int,
    Kind.JSON: orjson.loads,
}


class Layout:
    """The columns that one kind of caller sees. Times in its records are naive, in UTC."""

    def __init__(self, model: Any, columns: Iterable[Column]) -> None:
        self.model = model
        self.columns = [column for column in columns if not column.write_only]
        self.by_name = {
            name: column for column in self.columns for name in (column.name, *column.aliases)
        }
        self._names = [name for name in self.by_name if name != "id_random"]
        positions = [self.columns.index(self.by_name[name]) for name in self._names]
        # With one position more, it gives a tuple even for a single column. zip drops the last.
        self._arrange = itemgetter(*positions, *positions[:1])
        # Every row brings its account for the second check, shown or not.
        self.selected = [column.expression for column in self.columns]
        if (account := models.F(model.account_column)) not in self.selected:
            self.selected.append(account)
        self.account_position = self.selected.index(account)
        self._conversions = [
            (position, convert)
            for position, column in enumerate(self.columns)
            for convert in (_decoder(column), column.present)
            if convert
        ]
        # Their values can be changed in place, so each record needs its own.
        self._never_shared = {
            position
            for position, column in enumerate(self.columns)
            if column.kind is Kind.JSON or column.present
        }

    def records(self, rows: Sequence[Sequence[Any]]) -> list[Row]:
        if len(rows) < 2:
            return list(map(self._record, rows))
        return [record for piece in in_pieces(rows) for record in self._records(piece)]

    def _records(self, rows: Sequence[Sequence[Any]]) -> list[Row]:
        # Column by column, so that only the columns that vary are converted and set for each row.
        cells: list[Sequence[Any]] = list(zip(*rows, strict=True))
        # Most columns are null or the same throughout, and a copy of the first record has those.
        varies = [
            (column[0] is not None and position in self._never_shared)
            or column[0] != column[-1]
            or column.count(column[0]) < len(rows)
            for position, column in enumerate(cells)
        ]
        for position, convert in self._conversions:
            if varies[position]:
                cells[position] = [None if c is None else convert(c) for c in cells[position]]
        shown, first = self._arrange(varies), self._record(rows[0])
        records = [first.copy() for _ in rows]
        for name, column in compress(zip(self._names, self._arrange(cells), strict=False), shown):
            for record, cell in zip(records, column, strict=True):
                record[name] = cell
        return records

    def _record(self, row: Sequence[Any]) -> Row:
        cells = list(row)
        for position, convert in self._conversions:
            if cells[position] is not None:
                cells[position] = convert(cells[position])
        return dict(zip(self._names, self._arrange(cells), strict=False))


def _decoder(column: Column) -> Callable[[Any], Any] | None:
    if column.kind is Kind.MOMENT and not isinstance(column.expression, models.F):
        return _moment
    return _DECODERS.get(column.kind)
