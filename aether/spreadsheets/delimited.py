"""Reads text with separators. A quotation mark that is never closed costs one row."""

import csv
import io
import re
from collections import deque
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain, islice
from typing import IO, Self

from aether.errors import BadInput
from aether.spreadsheets import rows
from aether.spreadsheets.encoding import ENCODINGS
from aether.spreadsheets.rows import MAX_ROW_CHARACTERS, Row, Sheet

_SEPARATORS = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars"}
_DECLARED = re.compile(r'"?sep=([^"\w\n])', re.IGNORECASE)
_MOST_READ_AGAIN = 5 * MAX_ROW_CHARACTERS
_BLOCK_CHARACTERS = 16_384

csv.field_size_limit(max(csv.field_size_limit(), MAX_ROW_CHARACTERS))


def text_sheets(file: IO[bytes], encoding: str) -> list[Sheet]:
    """The text under each separator that it may have. Only the header can tell which it is."""
    declared = _DECLARED.match(next(_blocks(file, encoding), [""])[0])
    return [
        Sheet(
            f"{ENCODINGS[encoding]} text, separated by {_SEPARATORS.get(mark, repr(mark))}",
            partial(_rows, file, encoding, mark),
            is_text=True,
            is_overlong_under=partial(_is_overlong_under, file, encoding, mark),
        )
        for mark in dict.fromkeys([*(declared.groups() if declared else ()), *_SEPARATORS])
    ]


def _rows(file: IO[bytes], encoding: str, separator: str) -> Iterator[Row]:
    for number, cells in enumerate(_cells(file, encoding, separator), 1):
        if number == rows.LAST_ROW_NUMBER:
            raise rows.too_many_rows()
        if cells is None:
            yield Row(number, [], "A quotation mark is never closed.")
        elif len(cells) > rows.MAX_COLUMNS:
            raise rows.row_too_long(f"Row {number}")
        elif any(map(str.strip, cells)):
            yield Row(number, cells)


def _is_overlong_under(file: IO[bytes], encoding: str, separator: str, header_row: int) -> bool:
    file.seek(0)
    chunks = iter(partial(file.read, 1 << 16), b"")
    if sum(max(chunk.count(b"\n"), chunk.count(b"\r")) for chunk in chunks) < rows.MAX_ROWS:
        return False
    under = islice(_cells(file, encoding, separator), header_row, rows.LAST_ROW_NUMBER)
    filled = filter(str.strip, map("".join, filter(None, under)))
    return any(islice(filled, rows.MAX_ROWS, None))


def _cells(file: IO[bytes], encoding: str, separator: str) -> Iterator[list[str] | None]:
    """Of each row. None stands for one whose quotation mark is never closed."""
    return chain.from_iterable(_split_blocks(_Feed(_blocks(file, encoding)), separator))


def _split_blocks(feed: "_Feed", separator: str) -> Iterator[Sequence[list[str] | None]]:
    """Splits a block's lines in one go, and row by row only if that fails."""
    split = partial(csv.reader, delimiter=separator, skipinitialspace=True)
    reader = split(feed, strict=True)
    while feed.waiting or feed.refill():
        try:
            block = list(split(feed.waiting, strict=True))
        except csv.Error:
            pass  # a bad quote, or a cell that goes on in the next block
        else:
            feed.waiting.clear()
            yield block
            continue
        refills = feed.refills
        while feed.waiting and feed.refills == refills:
            feed.start_row()
            try:
                yield [next(reader)]
            except csv.Error:
                line = feed.keep_first_line()
                # Spreadsheets accept text after a closing quote.
                yield [None if line.count('"') % 2 else next(split([line]))]


def _blocks(file: IO[bytes], encoding: str) -> Iterator[list[str]]:
    """Whole lines, some hundred at a time."""
    file.seek(0)
    # Bytes that do not decode become lone surrogates, for which only their row is skipped.
    text = io.TextIOWrapper(file, encoding, errors="surrogateescape")
    count = 0
    try:
        while block := text.read(_BLOCK_CHARACTERS):
            lines = io.StringIO(block).readlines()
            count += len(lines)
            if not block.endswith("\n"):
                lines[-1] += text.readline(MAX_ROW_CHARACTERS)
            if len(lines[-1]) >= MAX_ROW_CHARACTERS:
                raise rows.row_too_long(f"Line {count}")
            # A byte-order mark, and the end mark of DOS.
            yield [line.strip("\ufeff\x1a") for line in lines]
    except UnicodeError:
        raise BadInput.at("file", f"Is cut short or is not {ENCODINGS[encoding]} text.") from None
    finally:
        if not file.closed:
            text.detach()  # or it would close the file


class _Feed:
    """Hands lines to the CSV reader, and takes back those that an open quote swallowed."""

    def __init__(self, blocks: Iterator[list[str]]) -> None:
        self._blocks = blocks
        self.waiting: deque[str] = deque()
        self.refills = 0
        self._row: list[str] = []
        self._row_size = self._read_again = 0

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> str:
        if not (self.waiting or self.refill()):
            raise StopIteration
        line = self.waiting.popleft()
        self._row.append(line)
        self._row_size += len(line)
        if self._row_size > MAX_ROW_CHARACTERS:
            raise csv.Error
        return line

    def refill(self) -> bool:
        self.waiting.extend(next(self._blocks, ()))
        self.refills += 1
        return bool(self.waiting)

    def start_row(self) -> None:
        self._row.clear()
        self._row_size = 0

    def keep_first_line(self) -> str:
        first, *rest = self._row
        self.waiting.extendleft(reversed(rest))
        self._read_again += self._row_size - len(first)
        if self._read_again > _MOST_READ_AGAIN:
            raise BadInput.at("file", "Has too many quotation marks that are never closed.")
        return first
