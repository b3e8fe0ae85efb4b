"""The files that leads are exported as."""

from collections.abc import Iterable, Sequence
from typing import IO

from aether.api.envelope import envelope
from aether.json_encoding import to_json
from aether.spreadsheets.cells import Cell
from aether.spreadsheets.formats import CSV, Format, xlsx_format


def _write_json(file: IO[bytes], header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> None:
    """The API's envelope, a row at a time."""
    file.write(b'{"data":[')
    count = 0
    for count, row in enumerate(rows, 1):
        file.write(b"," * (count > 1) + to_json(dict(zip(header, row, strict=True))))
    file.write(b'],"meta":%b}' % to_json(envelope([], data_list_count=count)["meta"]))


XLSX = xlsx_format("Leads")
JSON = Format("json", "application/json", _write_json)

SPREADSHEETS = {"csv": CSV, "xlsx": XLSX}
FORMATS = {**SPREADSHEETS, "json": JSON}

write_xlsx = XLSX.write
