"""Reads an OpenDocument spreadsheet (.ods), as a stream. Its cells hold the text that they show."""

import re
import zipfile
from collections.abc import Iterator

from aether.spreadsheets import rows
from aether.spreadsheets.archive import Tag, tags
from aether.spreadsheets.number_formats import show_number
from aether.spreadsheets.rows import MAX_ROW_CHARACTERS, HiddenRow, Row, Sheet
from aether.spreadsheets.spool import spooled_sheets

CONTENT = "content.xml"

_CELLS = ("table-cell", "covered-table-cell")
_NOT_CELL_TEXT = ("annotation", "frame", "custom-shape", "ruby-text")
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}
_SHORTENED = re.compile(r"|#+|[\d.,]+E\+\d+")
_DURATION = re.compile(r"PT(\d\d)H(\d\d)M(\d\d)S")


def open_document_sheets(archive: zipfile.ZipFile) -> list[Sheet]:
    return spooled_sheets("OpenDocument spreadsheet", _content(tags(archive, CONTENT)))


def _content(stream: Iterator[Tag]) -> Iterator[str | Row]:
    hidden_styles, style = set(), ""
    for name, attributes, _ in stream:
        if attributes is None:
            continue
        settings = _without_prefixes(attributes)
        if name == "style":
            style = settings.get("name", "")
        elif name == "table-properties" and settings.get("display") == "false":
            hidden_styles.add(style[:100])
            if len(hidden_styles) > rows.MAX_COLUMNS:
                raise ValueError("no spreadsheet hides so many sheets")
        elif name == "table" and settings.get("style-name") not in hidden_styles:
            yield settings.get("name", "")
            yield from _rows(stream)


def _rows(stream: Iterator[Tag]) -> Iterator[Row]:
    number = 0
    for name, attributes, _ in stream:
        if name == "table" and attributes is None:
            return
        if name == "table-row" and attributes is not None:
            settings = _without_prefixes(attributes)
            kind = Row if settings.get("visibility", "visible") == "visible" else HiddenRow
            times = max(1, int(settings.get("number-rows-repeated", 1)))
            if cells := _cells(stream, number + 1):
                yield from (kind(number + 1 + offset, cells) for offset in range(times))
            number += times


def _cells(stream: Iterator[Tag], number: int) -> list[str]:
    cells: list[str] = []
    column = size = 0
    for name, attributes, _ in stream:
        if name == "table-row":
            break
        if name in _CELLS and attributes is not None:
            settings = _without_prefixes(attributes)
            times = max(1, int(settings.get("number-columns-repeated", 1)))
            if text := _shown(_text(stream), settings):
                size += len(text) * times
                if column + times > rows.MAX_COLUMNS or size > MAX_ROW_CHARACTERS:
                    raise rows.row_too_long(f"Row {number}")
                cells += [""] * (column - len(cells)) + [text] * times
            column += times
    return cells


def _text(stream: Iterator[Tag]) -> str:
    pieces: list[str] = []
    size = passing_over = 0
    in_paragraph = False
    for name, attributes, text in stream:
        if name in _NOT_CELL_TEXT:
            passing_over += -1 if attributes is None else 1
        elif name in _CELLS and not passing_over:
            break
        elif not passing_over:
            piece = text if in_paragraph else ""
            if name == "p":
                in_paragraph = attributes is not None
                piece += "" if in_paragraph else "\n"
            elif name in _SPACES and attributes is not None:
                times = int(_without_prefixes(attributes).get("c", 1))
                piece += _SPACES[name] * min(times, MAX_ROW_CHARACTERS)
            if piece:
                pieces.append(piece)
            if (size := size + len(piece)) > MAX_ROW_CHARACTERS:
                raise rows.row_too_long("A cell")
    return "".join(pieces).removesuffix("\n")


def _shown(text: str, cell: dict[str, str]) -> str:
    """Dates, times and truth values as the other formats give them, whatever the language."""
    if "date-value" in cell:
        return cell["date-value"].replace("T", " ").removesuffix(" 00:00:00")
    if time := _DURATION.fullmatch(cell.get("time-value", "")):
        return ":".join(time.groups())
    if "boolean-value" in cell:
        return cell["boolean-value"].upper()
    if "value" in cell and _SHORTENED.fullmatch(text):
        return show_number(cell["value"], "")
    return text or cell.get("string-value", "")


def _without_prefixes(attributes: dict[str, str]) -> dict[str, str]:
    return {name.rpartition(":")[2]: value for name, value in attributes.items()}
