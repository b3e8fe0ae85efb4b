"""Finds the table of registrants in a file: its format, separator or sheet, and header row."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import IO, NamedTuple

from aether.errors import BadInput
from aether.spreadsheets.opening import open_sheets
from aether.spreadsheets.rows import Note, Row, Sheet
from events.registrants import headers
from events.registrants.cells import clean
from events.registrants.headers import key_of
from events.registrants.mapping import known_fields, names_attendees_email

_MOST_ROWS_ABOVE = 1_000  # a webinar's hosts and panelists come first
_MOST_TITLE_ROWS = 50
_LONGEST_HEADER = 500
_SECTIONS = {
    **dict.fromkeys(map(key_of, headers.OWN_SECTIONS), True),
    **dict.fromkeys(map(key_of, headers.OTHER_SECTIONS), False),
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
    sheets, doubts = open_sheets(file, encoding)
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
