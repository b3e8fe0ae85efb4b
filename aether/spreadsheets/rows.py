"""What all file formats are read into, and the limits on them."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from aether.errors import TooLarge

MAX_BYTES = 100 * 1024 * 1024
MAX_ROWS = 500_000
MAX_ROW_CHARACTERS = 2_000_000
MAX_SHEETS = 100
MAX_COLUMNS = 16_384  # as in Excel
# Counts empty rows too, of which a spreadsheet may save a million, each with two line ends.
LAST_ROW_NUMBER = 2 * 1_048_576


class Row(NamedTuple):
    number: int  # from 1, as a spreadsheet counts them
    cells: list[str]
    fault: str | None = None  # why the cells could not be told apart


class HiddenRow(Row):
    """A row that a filter or a person has hidden."""

    __slots__ = ()


class Note(NamedTuple):
    row: int
    reason: str


@dataclass(frozen=True)
class Sheet:
    """One way to read a file: a sheet of a workbook, or text split at one separator."""

    description: str
    rows: Callable[[], Iterator[Row]]  # from the top each time, without the empty ones
    is_text: bool
    name: str = ""  # in its workbook
    # Whether over MAX_ROWS stand under a row, if that can be told faster than by reading them.
    is_overlong_under: Callable[[int], bool] | None = None


def within_limits(rows: Iterable[Row]) -> Iterator[Row]:
    """The rows that are not empty."""
    unpacked = 0  # as CSV: many cells can repeat one long text
    for count, row in enumerate(rows):
        size = len(row.cells) + sum(map(len, row.cells))
        unpacked += size
        if max(count, row.number) > LAST_ROW_NUMBER:
            raise too_many_rows()
        if size > MAX_ROW_CHARACTERS:
            raise row_too_long(f"Row {row.number}")
        if unpacked > MAX_BYTES:
            raise too_many_bytes()
        if any(map(str.strip, row.cells)):
            yield row


def too_many_bytes() -> TooLarge:
    return TooLarge("The file exceeds the import limit of 100 MB, unpacked size included.")


def too_many_rows() -> TooLarge:
    return TooLarge(f"The file exceeds the import limit of {MAX_ROWS:,} rows.")


def row_too_long(place: str) -> TooLarge:
    return TooLarge(
        f"{place} exceeds the import limit of {MAX_ROW_CHARACTERS:,} characters"
        f" or {MAX_COLUMNS:,} columns in a row."
    )
