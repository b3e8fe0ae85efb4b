"""Reads the cells of an XLSX file as the text that was typed.

openpyxl's reader builds trees of a file's XML, so a file well inside the size limit can cost it
gigabytes. This one streams, and takes only number formats and dates from openpyxl.
"""

import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime, time
from decimal import Decimal
from functools import partial
from itertools import islice
from typing import IO
from xml.parsers.expat import ExpatError

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.cell import column_index_from_string
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel
from openpyxl.utils.escape import unescape

from aether.errors import BadInput
from aether.spreadsheets import rows
from aether.spreadsheets.archive import beyond_limit, open_archive, tags
from aether.spreadsheets.rows import MAX_ROW_CHARACTERS, Row, Sheet

_MOST_SHEETS = 100
_MOST_STRINGS = 2_000_000  # more than 100 MB of cells can refer to
_MOST_SETTINGS = 1_000_000  # tags in a part that holds no cells
_DATE = "date"
_DIGIT_PATTERN = re.compile(r"[-+() ]*0[-+() 0]*")  # as 00000 for a ZIP code


def workbook_sheets(file: IO[bytes]) -> list[Sheet]:
    """The visible sheets, in their order."""
    with _readable():
        workbook = _Workbook(open_archive(file))
    return [
        Sheet(f'Excel workbook, sheet "{name}"', partial(workbook.rows, part), is_text=False)
        for part, name in workbook.sheets.items()
    ]


@contextmanager
def _readable() -> Iterator[None]:
    try:
        yield
    except (
        *(zipfile.BadZipFile, zlib.error, ExpatError, EOFError, OSError),
        *(LookupError, ValueError, ArithmeticError, RuntimeError),
    ):
        message = "Is a ZIP archive, but no readable XLSX workbook. Save it again as XLSX or CSV."
        raise BadInput.at("file", message) from None


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._epoch = WINDOWS_EPOCH
        self.sheets: dict[str, str] = {}
        main = dict(self._related("").values())["officeDocument"]
        related = self._related(main)
        for name, attributes in self._settings(main):
            if name == "workbookPr" and attributes.get("date1904") in ("1", "true"):
                self._epoch = MAC_EPOCH
            elif name == "sheet" and attributes.get("state", "visible") == "visible":
                [link] = [value for key, value in attributes.items() if key.endswith(":id")]
                self.sheets[related[link][1]] = attributes["name"][:100]
        if len(self.sheets) > _MOST_SHEETS:
            raise beyond_limit(f"{_MOST_SHEETS} sheets")
        parts = dict(related.values())
        self._formats = self._read_formats(parts["styles"]) if "styles" in parts else {}
        strings = self._read_strings(parts["sharedStrings"]) if "sharedStrings" in parts else ()
        self._strings = list(islice(strings, _MOST_STRINGS))
        if len(self._strings) == _MOST_STRINGS:
            raise beyond_limit(f"{_MOST_STRINGS:,} different texts")

    def rows(self, part: str) -> Iterator[Row]:
        unpacked = 0  # as CSV: many cells can repeat one long shared string
        with _readable():
            for count, row in enumerate(self._all_rows(part)):
                size = len(row.cells) + sum(map(len, row.cells))
                unpacked += size
                if max(count, row.number) > rows.LAST_ROW_NUMBER:
                    raise rows.too_many_rows()
                if size > MAX_ROW_CHARACTERS:
                    raise rows.row_too_long(f"Row {row.number}")
                if unpacked > rows.MAX_BYTES:
                    raise rows.too_many_bytes()
                if any(map(str.strip, row.cells)):
                    yield row

    def _all_rows(self, part: str) -> Iterator[Row]:
        """The size that a sheet claims is ignored: only the cells that it holds count."""
        number = column = 0
        cell: dict[str, str] = {}
        cells: list[str] = []
        for name, attributes, text in self._with_whole_text(part, "c"):
            if name == "c" and attributes is not None:
                cell = attributes
                letters = cell.get("r", "").rstrip("0123456789")
                column = column_index_from_string(letters) if letters else column + 1
                if column > rows.MAX_COLUMNS:
                    raise rows.row_too_long(f"Row {number}")
            elif name == "c" and text:
                cells += [""] * (column - len(cells))
                cells[column - 1] = self._shown(text, cell)
            elif name == "row" and attributes is not None:
                number, column, cells = int(attributes.get("r", number + 1)), 0, []
            elif name == "row":
                yield Row(number, cells)

    def _with_whole_text(
        self, part: str, holder: str
    ) -> Iterator[tuple[str, dict[str, str] | None, str]]:
        """The tags of rows and holders; a holder ends with its value or all its runs of text."""
        value, phonetic = "", False
        for name, attributes, text in tags(self._archive, part):
            if name in ("v", "t"):
                value += "" if phonetic else text
                if len(value) > MAX_ROW_CHARACTERS:
                    raise rows.row_too_long("A cell")
            elif name in (holder, "row"):
                yield name, attributes, value
                value = ""
            elif name == "rPh":
                phonetic = attributes is not None

    def _shown(self, value: str, cell: dict[str, str]) -> str:
        match cell.get("t", "n"):
            case "s":
                return self._strings[int(value)]
            case "n":
                return self._number(value, self._formats.get(cell.get("s", "0")))
            case "b":
                return "TRUE" if value in ("1", "true") else "FALSE"
            case _:
                return _plain(value)

    def _number(self, value: str, number_format: str | None) -> str:
        if number_format == _DATE:
            with suppress(ValueError, OverflowError):
                moment = from_excel(float(value), self._epoch)
                is_day = isinstance(moment, datetime) and moment.time() == time.min
                return str(moment).removesuffix(" 00:00:00" if is_day else "")
        digits = value if value.isdecimal() else format(Decimal(f"{float(value):.15g}"), "f")
        if number_format and digits.isdecimal() and len(digits) <= number_format.count("0"):
            padded = iter(digits.zfill(number_format.count("0")))
            return "".join(next(padded) if mark == "0" else mark for mark in number_format)
        return digits

    def _read_strings(self, part: str) -> Iterator[str]:
        for _, attributes, text in self._with_whole_text(part, "si"):
            if attributes is None:
                yield _plain(text)

    def _read_formats(self, part: str) -> dict[str, str]:
        """By style number, the formats that change what a number says."""
        codes = {str(number): code for number, code in BUILTIN_FORMATS.items()}
        styles: list[str] | None = None
        for name, attributes in self._settings(part):
            if name == "cellXfs":
                styles = []
            elif name == "numFmt" and styles is None:
                codes[attributes["numFmtId"]] = attributes["formatCode"][:255]
            elif name == "xf" and styles is not None:
                styles.append(attributes.get("numFmtId", "0"))
        kinds = {number: _kind_of(codes.get(number, "")) for number in set(styles or ())}
        return {str(n): kind for n, number in enumerate(styles or ()) if (kind := kinds[number])}

    def _related(self, part: str) -> dict[str, tuple[str, str]]:
        """By ID, the kind and name of each part that this one links to."""
        folder, filename = posixpath.split(part)
        return {
            link["Id"]: (
                posixpath.basename(link["Type"]),
                posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/"),
            )
            for name, link in self._settings(posixpath.join(folder, "_rels", f"{filename}.rels"))
            if name == "Relationship"
        }

    def _settings(self, part: str) -> Iterator[tuple[str, dict[str, str]]]:
        for count, (name, attributes, _) in enumerate(tags(self._archive, part)):
            if count > _MOST_SETTINGS:
                raise beyond_limit(f"{_MOST_SETTINGS:,} XML tags outside its sheets")
            if attributes is not None:
                yield name, attributes


def _kind_of(format_code: str) -> str | None:
    pattern = re.sub(r'[\\"]', "", format_code)
    if _DIGIT_PATTERN.fullmatch(pattern):
        return pattern
    return _DATE if is_date_format(format_code) else None


def _plain(text: str) -> str:
    return unescape(text).replace("\r\n", "\n").replace("\r", "\n")
