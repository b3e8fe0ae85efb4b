"""Reads the cells of an XLSX file as the text that was typed.

openpyxl's reader builds trees of a file's XML, so a file well inside the size limit can cost it
gigabytes. This one streams, and takes only number formats and dates from openpyxl.
"""

import posixpath
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import islice
from typing import IO
from urllib.parse import unquote
from xml.parsers.expat import ExpatError

from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.utils.cell import column_index_from_string
from openpyxl.utils.escape import unescape

from aether.errors import BadInput
from aether.spreadsheets import open_document, rows
from aether.spreadsheets.archive import beyond_limit, open_archive, tags
from aether.spreadsheets.number_formats import show_number
from aether.spreadsheets.rows import MAX_ROW_CHARACTERS, MAX_SHEETS, HiddenRow, Row, Sheet

_MOST_STRINGS = 2_000_000  # more than 100 MB of cells can refer to
_MOST_SETTINGS = 1_000_000  # tags in a part that holds no cells
_EAST_ASIAN_DATES = dict.fromkeys([*range(27, 37), *range(50, 59)], "yyyy-mm-dd")


def workbook_sheets(file: IO[bytes]) -> list[Sheet]:
    """The visible sheets of an XLSX or ODS file, in their order."""
    with _readable():
        archive = open_archive(file)
        if open_document.CONTENT in archive.namelist():
            return open_document.open_document_sheets(archive)
        workbook = _Workbook(archive)
    return [
        Sheet(f'Excel workbook, sheet "{name}"', partial(workbook.rows, part), False, name)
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
        message = (
            "Is a ZIP archive, but no readable XLSX or ODS file. Save it again as XLSX or CSV."
        )
        raise BadInput.at("file", message) from None


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        # Part names are the same in any case, and some writers put backslashes in them.
        self._parts = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
        self._from_1904 = False
        self._row_counts: dict[str, int] = {}
        self.sheets: dict[str, str] = {}
        main = dict(self._related("").values())["officeDocument"]
        related = self._related(main)
        for name, attributes in self._settings(main):
            if name == "workbookPr" and attributes.get("date1904") in ("1", "true"):
                self._from_1904 = True
            elif name == "sheet" and attributes.get("state", "visible") == "visible":
                [link] = [value for key, value in attributes.items() if key.endswith(":id")]
                self.sheets[related[link][1]] = attributes["name"][:100]
        if len(self.sheets) > MAX_SHEETS:
            raise beyond_limit(f"{MAX_SHEETS} sheets")
        parts = {kind: part for kind, part in related.values() if part in self._parts}
        self._formats = self._read_formats(parts["styles"]) if "styles" in parts else {}
        strings = self._read_strings(parts["sharedStrings"]) if "sharedStrings" in parts else ()
        self._strings = list(islice(strings, _MOST_STRINGS))
        if len(self._strings) == _MOST_STRINGS:
            raise beyond_limit(f"{_MOST_STRINGS:,} different texts")

    def rows(self, part: str) -> Iterator[Row]:
        count = 0
        with _readable():
            for row in rows.within_limits(self._all_rows(part)):
                yield row
                # A million empty rows may follow, which need reading only once.
                if (count := count + 1) == self._row_counts.get(part):
                    return
        self._row_counts[part] = count

    def _all_rows(self, part: str) -> Iterator[Row]:
        """The size that a sheet claims is ignored: only the cells that it holds count."""
        number = column = 0
        cell: dict[str, str] = {}
        cells: list[str] = []
        kind = Row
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
                kind = HiddenRow if attributes.get("hidden") in ("1", "true") else Row
            elif name == "row":
                yield kind(number, cells)

    def _with_whole_text(
        self, part: str, holder: str
    ) -> Iterator[tuple[str, dict[str, str] | None, str]]:
        """The tags of rows and holders; a holder ends with its value or all its runs of text."""
        value, runs, phonetic = "", "", False
        for name, attributes, text in tags(self._archive, self._parts[part]):
            if name == "v":
                value = text if attributes is None else ""
            elif name == "t":
                runs += "" if phonetic or attributes is not None else text
                if len(runs) > MAX_ROW_CHARACTERS:
                    raise rows.row_too_long("A cell")
            elif name in (holder, "row"):
                yield name, attributes, runs or value  # some writers give both
                value = runs = ""
            elif name == "rPh":
                phonetic = attributes is not None

    def _shown(self, value: str, cell: dict[str, str]) -> str:
        match cell.get("t", "n"):
            case "s":
                return self._strings[int(value)]
            case "n":
                code = self._formats.get(cell.get("s", "0"), "")
                return show_number(value, code, counts_from_1904=self._from_1904)
            case "b":
                return "TRUE" if value in ("1", "true") else "FALSE"
            case _:
                return _plain(value)

    def _read_strings(self, part: str) -> Iterator[str]:
        for _, attributes, text in self._with_whole_text(part, "si"):
            if attributes is None:
                yield _plain(text)

    def _read_formats(self, part: str) -> dict[str, str]:
        """By style number, the codes of the number formats."""
        codes = {str(n): code for n, code in (_EAST_ASIAN_DATES | BUILTIN_FORMATS).items() if n}
        styles: list[str] | None = None
        for name, attributes in self._settings(part):
            if name == "cellXfs":
                styles = []
            elif name == "numFmt" and styles is None:
                codes[attributes["numFmtId"]] = attributes["formatCode"][:255]
            elif name == "xf" and styles is not None:
                styles.append(attributes.get("numFmtId", "0"))
        return {str(n): codes[number] for n, number in enumerate(styles or ()) if number in codes}

    def _related(self, part: str) -> dict[str, tuple[str, str]]:
        """By ID, the kind and name of each part that this one links to."""
        folder, filename = posixpath.split(part)
        return {
            link["Id"]: (
                posixpath.basename(link["Type"]),
                _part_name(folder, link["Target"]),
            )
            for name, link in self._settings(posixpath.join(folder, "_rels", f"{filename}.rels"))
            if name == "Relationship"
        }

    def _settings(self, part: str) -> Iterator[tuple[str, dict[str, str]]]:
        for count, (name, attributes, _) in enumerate(tags(self._archive, self._parts[part])):
            if count > _MOST_SETTINGS:
                raise beyond_limit(f"{_MOST_SETTINGS:,} XML tags outside its sheets")
            if attributes is not None:
                yield name, attributes


def _part_name(folder: str, target: str) -> str:
    path = posixpath.join(folder, unquote(target).replace("\\", "/"))
    return posixpath.normpath(path).lstrip("/").lower()


def _plain(text: str) -> str:
    return unescape(text).replace("\r\n", "\n").replace("\r", "\n")
