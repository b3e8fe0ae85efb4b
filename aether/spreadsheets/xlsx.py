"""Writes rows as a workbook in which text stays text, a row at a time.

The sheet's XML is written here: openpyxl makes an object of every cell, which is most of a large
export's time.
"""

import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from itertools import chain, islice, product
from string import ascii_uppercase
from typing import IO

from aether.errors import BadInput
from aether.spreadsheets import xlsx_parts
from aether.spreadsheets.cells import Cell, as_text
from aether.spreadsheets.xlsx_parts import Style

_MOST_COLUMNS = 16_384
_MOST_ROWS = 1_048_576
_MOST_BYTES = 2_000_000_000  # unpacked; a larger part takes ZIP64, which not every reader opens
_LONGEST_TEXT = 32_767
_LONGEST_NAME = 31
_ROWS_AT_ONCE = 100
_DAY_ZERO = datetime.fromisoformat("1899-12-30")
_NOT_IN_A_NAME = re.compile(r"[\0-\x1f\\/?*:\[\]']")
_CUT = "… [cut here; the CSV export has all of it]"
# What XML cannot hold is written as _x0007_, so text that already looks like that is escaped too.
_NEEDS_ESCAPE = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")
_IS_PLAIN = re.compile(r"[^\W_][^\0-\x1f_&<>\ufffe\uffff]{0,1000}").fullmatch
_TEXT, _END_OF_TEXT = 't="inlineStr"><is><t xml:space="preserve">', "</t></is></c>"


def write_xlsx(
    file: IO[bytes], header: Sequence[str], rows: Iterable[Sequence[Cell]], title: str
) -> None:
    if len(header) > _MOST_COLUMNS:
        raise _too_large(title, f"{_MOST_COLUMNS:,} columns")
    name = _NOT_IN_A_NAME.sub(" ", title)[:_LONGEST_NAME].strip() or "Sheet"
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for path, content in xlsx_parts.around_the_sheet(_escaped(name)).items():
            archive.writestr(path, content)
        with archive.open(xlsx_parts.SHEET, "w") as sheet:
            lines, size = _sheet_lines(header, rows, title), 0
            while chunk := "".join(islice(lines, _ROWS_AT_ONCE)).encode():
                if (size := size + len(chunk)) > _MOST_BYTES:
                    raise _too_large(title, "2 GB")
                sheet.write(chunk)


def _sheet_lines(
    header: Sequence[str], rows: Iterable[Sequence[Cell]], title: str
) -> Iterator[str]:
    letters = chain.from_iterable(product(ascii_uppercase, repeat=size) for size in (1, 2, 3))
    openings = [f'<c r="{"".join(each)}' for each in islice(letters, len(header))]
    yield xlsx_parts.sheet_opening(len(header))
    headings = (
        f'{opening}1" s="{Style.HEADING}" {_text(text, is_styled=True)}'
        for opening, text in zip(openings, header, strict=True)
        if text
    )
    yield f'<row r="1">{"".join(headings)}</row>'
    for number, row in enumerate(rows, 2):
        if number > _MOST_ROWS:
            raise _too_large(title, f"{_MOST_ROWS:,} rows")
        place = f'{number}" '
        cells = [
            f"{opening}{place}{_TEXT}{value}{_END_OF_TEXT}"
            if type(value) is str and _IS_PLAIN(value)
            else f"{opening}{place}{_cell(value)}"
            for opening, value in zip(openings, row, strict=False)
            if value is not None and value != ""
        ]
        yield f'<row r="{number}">{"".join(cells)}</row>'
    yield xlsx_parts.SHEET_CLOSING


def _cell(value: Cell) -> str:
    """The rest of a cell's element, after its place."""
    if isinstance(value, bool):
        return f't="b"><v>{value:d}</v></c>'
    if isinstance(value, datetime) and 1900 < value.year < 9999:
        days = (value.replace(tzinfo=None, microsecond=0) - _DAY_ZERO).total_seconds() / 86_400
        return f's="{Style.MOMENT}"><v>{days!r}</v></c>'
    # Excel keeps 15 digits of a number.
    if isinstance(value, int | float) and abs(value) < 1e300:
        if float(f"{value:.15g}") == value:
            return f"><v>{value!r}</v></c>"
    return _text(as_text(value))


def _text(text: str, *, is_styled: bool = False) -> str:
    text = _NEEDS_ESCAPE.sub(lambda found: f"_x{ord(found[0]):04X}_", text)
    units = text.encode("utf-16-le")  # Excel counts an emoji twice
    if len(units) > 2 * _LONGEST_TEXT:
        text = units[: 2 * (_LONGEST_TEXT - len(_CUT))].decode("utf-16-le", "ignore") + _CUT
    is_like_a_formula = text.startswith(("=", "+", "-", "@")) and not is_styled
    style = f's="{Style.QUOTED}" ' if is_like_a_formula else ""
    return f"{style}{_TEXT}{_escaped(text)}{_END_OF_TEXT}"


def _escaped(text: str) -> str:
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return text.replace('"', "&quot;").replace("\r", "&#13;")  # bare, XML reads it as a line feed


def _too_large(title: str, limit: str) -> BadInput:
    return BadInput(f"These {title.lower()} exceed Excel's limit of {limit}. Export them as CSV.")
