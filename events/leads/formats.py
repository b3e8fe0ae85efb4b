"""The files that leads are exported as."""

import codecs
import csv
import re
from collections.abc import Callable, Iterable, Sequence
from typing import IO, NamedTuple

from aether.api.envelope import envelope
from aether.json_encoding import to_json
from events.leads.answers import Cell, as_text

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


def _write_xlsx(file: IO[bytes], header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> None:
    from events.leads.xlsx import write_xlsx  # openpyxl would slow every process's start

    write_xlsx(file, header, rows)


def _write_json(file: IO[bytes], header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> None:
    """The API's envelope, a row at a time."""
    file.write(b'{"data":[')
    count = 0
    for count, row in enumerate(rows, 1):
        file.write(b"," * (count > 1) + to_json(dict(zip(header, row, strict=True))))
    file.write(b'],"meta":%b}' % to_json(envelope([], data_list_count=count)["meta"]))


CSV = Format("csv", "text/csv", _write_csv)
XLSX = Format(
    "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", _write_xlsx
)
JSON = Format("json", "application/json", _write_json)

SPREADSHEETS = {"csv": CSV, "xlsx": XLSX}
FORMATS = {**SPREADSHEETS, "json": JSON}
