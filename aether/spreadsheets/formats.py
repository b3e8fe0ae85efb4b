"""Writes any table as CSV or XLSX: `CSV.write(file, header, rows)`."""

import codecs
import csv
import re
from collections.abc import Callable, Iterable, Sequence
from typing import IO, NamedTuple

from aether.spreadsheets.cells import Cell, as_text
from aether.spreadsheets.xlsx import write_xlsx

# Apostrophes count too, so that removing one from each such cell gives the data back.
_RUNS_AS_FORMULA = re.compile(r"'*(?:[\t\r]|\s*[-+=@\uff0b\uff0d\uff1d\uff20])")


class Format(NamedTuple):
    extension: str
    content_type: str
    write: Callable[[IO[bytes], Sequence[str], Iterable[Sequence[Cell]]], None]


def _write_csv(file: IO[bytes], header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> None:
    # Without a byte-order mark Excel would not read it as UTF-8.
    writer = csv.writer(codecs.getwriter("utf-8-sig")(file))
    writer.writerow(map(_csv_cell, header))
    writer.writerows(map(_csv_cell, row) for row in rows)


def _csv_cell(value: Cell) -> str:
    if isinstance(value, str) and _RUNS_AS_FORMULA.match(value):
        return f"'{value}"
    return as_text(value)


CSV = Format("csv", "text/csv", _write_csv)


def xlsx_format(title: str) -> Format:
    """`title` says what the rows are, in the plural, and names the sheet: "Leads"."""

    def write(file: IO[bytes], header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> None:
        write_xlsx(file, header, rows, title)

    return Format(
        "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", write
    )
