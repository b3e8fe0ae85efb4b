"""Reads text with separators. A quotation mark that is never closed costs one row."""

import csv
import io
import re
from collections import deque
from collections.abc import Iterator
from functools import partial
from typing import IO, Self

from aether.errors import BadInput
from aether.spreadsheets import rows
from aether.spreadsheets.encoding import ENCODINGS
from aether.spreadsheets.rows import MAX_ROW_CHARACTERS, Row, Sheet

_SEPARATORS = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars"}
_DECLARED = re.compile(r'"?sep=([^"\w\n])', re.IGNORECASE)
_MOST_READ_AGAIN = 5 * MAX_ROW_CHARACTERS

csv.field_size_limit(max(csv.field_size_limit(), MAX_ROW_CHARACTERS))


def text_sheets(file: IO[bytes], encoding: str) -> list[Sheet]:
    """The text under each separator that it may have. Only the header can tell which it is."""
    declared = _DECLARED.match(next(_lines(file, encoding), ""))
    return [
        Sheet(
            f"{ENCODINGS[encoding]} text, separated by {_SEPARATORS.get(mark, repr(mark))}",
            partial(_rows, file, encoding, mark),
            is_text=True,
        )
        for mark in dict.fromkeys([*(declared.groups() if declared else ()), *_SEPARATORS])
    ]


def _rows(file: IO[bytes], encoding: str, separator: str) -> Iterator[Row]:
    feed = _Feed(_lines(file, encoding))
    split = partial(csv.reader, delimiter=separator, skipinitialspace=True)
    reader = split(feed, strict=True)
    for number in range(1, rows.LAST_ROW_NUMBER):
        feed.start_row()
        try:
            cells = next(reader, None)
        except csv.Error:
            line = feed.keep_first_line()
            if line.count('"') % 2:
                yield Row(number, [], "A quotation mark is never closed.")
                continue
            cells = next(split([line]))  # text after a closing quote, which spreadsheets accept
        if cells is None:
            return
        if len(cells) > rows.MAX_COLUMNS:
            raise rows.row_too_long(f"Row {number}")
        if any(map(str.strip, cells)):
            yield Row(number, cells)
    raise rows.too_many_rows()


def _lines(file: IO[bytes], encoding: str) -> Iterator[str]:
    file.seek(0)
    # Bytes that do not decode become lone surrogates, for which only their row is skipped.
    text = io.TextIOWrapper(file, encoding, errors="surrogateescape")
    try:
        for number, line in enumerate(iter(partial(text.readline, MAX_ROW_CHARACTERS), ""), 1):
            if len(line) == MAX_ROW_CHARACTERS:
                raise rows.row_too_long(f"Line {number}")
            yield line.strip("\ufeff\x1a")  # a byte-order mark, and the end mark of DOS
    except UnicodeError:
        raise BadInput.at("file", f"Is cut short or is not {ENCODINGS[encoding]} text.") from None
    finally:
        if not file.closed:
            text.detach()  # or it would close the file


class _Feed:
    """Hands lines to the CSV reader, and takes back those that an open quote swallowed."""

    def __init__(self, lines: Iterator[str]) -> None:
        self._lines = lines
        self._taken_back: deque[str] = deque()
        self._row: list[str] = []
        self._row_size = self._read_again = 0

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> str:
        line = self._taken_back.popleft() if self._taken_back else next(self._lines)
        self._row.append(line)
        self._row_size += len(line)
        if self._row_size > MAX_ROW_CHARACTERS:
            raise csv.Error
        return line

    def start_row(self) -> None:
        self._row.clear()
        self._row_size = 0

    def keep_first_line(self) -> str:
        first, *rest = self._row
        self._taken_back.extendleft(reversed(rest))
        self._read_again += self._row_size - len(first)
        if self._read_again > _MOST_READ_AGAIN:
            raise BadInput.at("file", "Has too many quotation marks that are never closed.")
        return first
