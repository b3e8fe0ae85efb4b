"""Finds the table of registrants in a file: its format, separator or sheet, and header row."""

import io
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import IO, NamedTuple

from aether.errors import BadInput
from events.registrants import headers
from events.registrants.cells import clean
from events.registrants.headers import key_of
from events.registrants.mapping import known_fields, names_attendees_email
from events.registrants.sheets.delimited import text_sheets
from events.registrants.sheets.encoding import detect_encoding
from events.registrants.sheets.rows import MAX_BYTES, Note, Row, Sheet, too_many_bytes

_MOST_ROWS_ABOVE = 1_000  # a webinar's hosts and panelists come first
_MOST_TITLE_ROWS = 50
_LONGEST_HEADER = 500
_SECTIONS = {
    **dict.fromkeys(map(key_of, headers.OWN_SECTIONS), True),
    **dict.fromkeys(map(key_of, headers.OTHER_SECTIONS), False),
}
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old Excel file (.xls), or a workbook with a password",
    b"%PDF": "a PDF",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\x1f\x8b": "a gzip archive",
}


@dataclass
class Table:
    sheet: Sheet
    header_row: int
    header: list[str]
    doubts: list[Note] = field(default_factory=list)

    def data_rows(self) -> Iterator[Row]:
        for row in _outside_other_sections(self.sheet.rows()):
            if row.number > self.header_row:
                yield row


class _Likeness(NamedTuple):
    """How much a row looks like the header."""

    names_email: bool
    fields: int
    width: int


def open_table(file: IO[bytes], encoding: str | None = None) -> Table:
    """The file must stay open while the table is in use."""
    sheets, doubts = _sheets(file, encoding)
    found = [candidate for sheet in sheets if (candidate := _find_header(sheet))]
    if not any(key_of(name) for _, table in found for name in table.header):
        raise BadInput.at("file", "Is empty, or holds no table with a header.")
    with_email = [table for likeness, table in found if likeness.names_email]
    if with_email and not sheets[0].is_text:
        # pretix puts a sheet of buyers before that of the attendees.
        table, *others = sorted(with_email, key=lambda t: not names_attendees_email(t.header))
        doubts += [
            Note(
                other.header_row, f"Not imported, as only one sheet is: {other.sheet.description}."
            )
            for other in others
        ]
    else:
        table = max(found, key=lambda candidate: candidate[0])[1]
    table.doubts = doubts
    return table


def _sheets(file: IO[bytes], named_encoding: str | None) -> tuple[list[Sheet], list[Note]]:
    if file.seek(0, io.SEEK_END) > MAX_BYTES:
        raise too_many_bytes()
    file.seek(0)
    start = file.read(4)
    if start in (b"PK\3\4", b"PK\5\6"):
        from events.registrants.sheets.workbook import workbook_sheets  # loads openpyxl

        return workbook_sheets(file), []
    for signature, kind in _OTHER_FORMATS.items():
        if start.startswith(signature):
            raise BadInput.at("file", f"Is {kind}. Save the list as CSV or XLSX.")
    encoding = detect_encoding(file, named_encoding)
    return text_sheets(file, encoding.name), [encoding.doubt] if encoding.doubt else []


def _find_header(sheet: Sheet) -> tuple[_Likeness, Table] | None:
    best: tuple[_Likeness, Table] | None = None
    top = _outside_other_sections(islice(sheet.rows(), _MOST_ROWS_ABOVE))
    for row in islice(top, _MOST_TITLE_ROWS):
        cells = [_header_text(cell) for cell in row.cells]
        fields = known_fields(cells)
        # Only a row that names no field competes by width, so that a title line loses.
        width = 0 if fields or any("@" in cell for cell in cells) else sum(map(bool, cells))
        likeness = _Likeness("email" in fields, len(fields), width)
        if best is None or likeness > best[0]:
            best = likeness, Table(sheet, row.number, cells)
    return best


def _outside_other_sections(rows: Iterator[Row]) -> Iterator[Row]:
    wanted = True
    for row in rows:
        filled = list(islice(filter(str.strip, row.cells), 2))
        if len(filled) == 1 and key_of(filled[0]) in _SECTIONS:
            wanted = _SECTIONS[key_of(filled[0])]
        elif wanted:
            yield row


def _header_text(cell: str) -> str:
    text = " ".join(clean(cell[:_LONGEST_HEADER]).replace("\0", "").split())
    return text.encode(errors="replace").decode()
