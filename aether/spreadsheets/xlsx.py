"""Writes rows as a workbook in which text stays text."""

import re
import zipfile
from collections.abc import Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import IO, Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

from aether.errors import BadInput
from aether.spreadsheets.cells import Cell, as_text

_MOST_COLUMNS = 16_384
_MOST_ROWS = 1_048_576
_LONGEST_TEXT = 32_767
_LONGEST_NAME = 31
_NOT_IN_A_NAME = re.compile(r"[\0-\x1f\\/?*:\[\]']")
_CUT = "… [cut here; the CSV export has all of it]"
# What XML cannot hold is written as _x0007_, so text that already looks like that is escaped too.
_NEEDS_ESCAPE = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")
_IS_PLAIN = re.compile(r"[^\W_][^\0-\x1f_\ufffe\uffff]{0,1000}").fullmatch


def write_xlsx(
    file: IO[bytes], header: Sequence[str], rows: Iterable[Sequence[Cell]], title: str
) -> None:
    if len(header) > _MOST_COLUMNS:
        raise _too_large(title, f"{_MOST_COLUMNS:,} columns")
    workbook = Workbook(write_only=True)
    sheet = workbook.create_sheet(_sheet_name(title))
    sheet.freeze_panes = "A2"
    headings = [_text_cell(sheet, name) for name in header]
    for number, heading in enumerate(headings, 1):
        heading.font = Font(name="Calibri", size=11, bold=True)
        sheet.column_dimensions[get_column_letter(number)].width = 30
    with _Archive(file, "w", zipfile.ZIP_DEFLATED) as archive:
        try:
            sheet.append(headings)
            for number, row in enumerate(rows, 2):
                if number > _MOST_ROWS:
                    raise _too_large(title, f"{_MOST_ROWS:,} rows")
                sheet.append([_cell(sheet, value) for value in row])
        finally:
            # Also after a failure: only saving removes openpyxl's temporary copy of the rows.
            ExcelWriter(workbook, archive).save()


def _sheet_name(title: str) -> str:
    return _NOT_IN_A_NAME.sub(" ", title)[:_LONGEST_NAME].strip() or "Sheet"


def _cell(sheet: Any, value: Cell) -> Any:
    if isinstance(value, str):
        if _IS_PLAIN(value):  # most text, for which a cell of our own only costs time
            return value
        return _text_cell(sheet, value) if value else None
    if isinstance(value, int | float) and float(f"{value:.15g}") != value:
        return as_text(value)  # Excel keeps 15 digits of a number
    return value


def _text_cell(sheet: Any, text: str) -> Any:
    text = _NEEDS_ESCAPE.sub(lambda found: f"_x{ord(found[0]):04X}_", text)
    units = text.encode("utf-16-le")  # Excel counts an emoji twice
    if len(units) > 2 * _LONGEST_TEXT:
        text = units[: 2 * (_LONGEST_TEXT - len(_CUT))].decode("utf-16-le", "ignore") + _CUT
    cell: Any = WriteOnlyCell(sheet, text)
    cell.data_type = "s"  # openpyxl takes "=A1" for a formula and "#N/A" for an error
    if text.startswith(("=", "+", "-", "@")):
        cell.quotePrefix = True  # it then stays text when somebody edits the cell
    return cell


def _too_large(title: str, limit: str) -> BadInput:
    return BadInput(f"These {title.lower()} exceed Excel's limit of {limit}. Export them as CSV.")


class _Archive(zipfile.ZipFile):
    def write(self, filename: Any, arcname: Any = None, *args: Any, **options: Any) -> None:
        """Adds the sheet, whose bare carriage returns XML would read as line feeds."""
        with Path(filename).open("rb") as sheet, self.open(arcname, "w") as part:
            for chunk in iter(partial(sheet.read, 1 << 20), b""):
                part.write(chunk.replace(b"\r", b"&#13;"))
