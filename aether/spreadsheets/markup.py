"""Reads what many web tools call an .xls file: an HTML table, or Excel 2003's XML."""

import io
import re
from collections.abc import Iterator
from functools import partial
from html.parser import HTMLParser
from typing import IO

from aether.errors import BadInput
from aether.spreadsheets import rows
from aether.spreadsheets.rows import MAX_ROW_CHARACTERS, HiddenRow, Row, Sheet
from aether.spreadsheets.spool import spooled_sheets

_START = re.compile(
    r"[\s\ufeff]*<(\?xml|!doctype|!--|html|head|meta|body|style|table)\b(?![@.])", re.I
)


def is_markup(file: IO[bytes], encoding: str) -> bool:
    file.seek(0)
    return _START.match(file.read(1024).decode(encoding, "ignore")) is not None


def markup_sheets(file: IO[bytes], encoding: str) -> list[Sheet]:
    return spooled_sheets("Web page or XML", _content(file, encoding))


def _content(file: IO[bytes], encoding: str) -> Iterator[str | Row]:
    file.seek(0)
    text, parser = io.TextIOWrapper(file, encoding), _Tables()
    try:
        for chunk in iter(partial(text.read, 1 << 16), ""):
            parser.feed(chunk)
            if max(len(parser.rawdata), parser.row_size) > MAX_ROW_CHARACTERS:
                raise rows.row_too_long("A row")
            yield from parser.found
            parser.found.clear()
    except (ValueError, AssertionError):
        raise BadInput.at("file", "Is HTML or XML that cannot be read. Save it as CSV.") from None
    finally:
        text.detach()  # or it would close the file


class _Tables(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.found: list[str | Row] = []
        self.row_size = self._tables = self._number = self._span = 0
        self._name = ""
        self._cells: list[str] = []
        self._is_hidden = self._in_cell = self._is_xml = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        settings = {name.rpartition(":")[2]: value or "" for name, value in attrs}
        match tag.rpartition(":")[2]:
            case "worksheet":
                self._name, self._is_xml = settings.get("name", ""), True
            case "table":
                self._end_row()
                self._tables, self._number = self._tables + 1, 0
                self.found.append(self._name or f"Table {self._tables}")
            case "tr" | "row":
                self._end_row()
                self._number = int(settings.get("index") or self._number + 1)
                self._is_hidden = settings.get("hidden", "0") != "0"
            case "td" | "th" | "cell":
                column = int(settings.get("index") or len(self._cells) + self._span + 1)
                if column > rows.MAX_COLUMNS:
                    raise rows.row_too_long(f"Row {self._number}")
                self._cells += [""] * max(1, column - len(self._cells))
                self._span = int(
                    settings.get("mergeacross") or int(settings.get("colspan") or 1) - 1
                )
                self._in_cell = True
            case "br" if self._in_cell:
                self._add("\n")
            case "comment" | "script" | "style":
                self._in_cell = False

    def handle_endtag(self, tag: str) -> None:
        name = tag.rpartition(":")[2]
        if name in ("td", "th", "cell"):
            self._in_cell = False
        elif name in ("tr", "row", "table"):
            self._end_row()

    def handle_data(self, data: str) -> None:
        if self._in_cell:
            self._add(data if self._is_xml else re.sub(r"[ \t\n]+", " ", data))

    def unknown_decl(self, data: str) -> None:
        if data.startswith("CDATA["):
            self.handle_data(data.removeprefix("CDATA["))

    def _add(self, text: str) -> None:
        self._cells[-1] += text
        self.row_size += len(text)

    def _end_row(self) -> None:
        if self._cells and self._tables:
            self.found.append((HiddenRow if self._is_hidden else Row)(self._number, self._cells))
        self._cells, self._in_cell, self._span, self.row_size = [], False, 0, 0
