"""Keeps on disk the rows of a format that can only be read in one go."""

import tempfile
import weakref
from collections.abc import Iterable, Iterator
from functools import partial

import orjson

from aether.spreadsheets.archive import beyond_limit
from aether.spreadsheets.rows import MAX_SHEETS, HiddenRow, Row, Sheet, within_limits

_Span = list[int]  # where a sheet's rows begin and end


def spooled_sheets(kind: str, content: Iterable[str | Row]) -> list[Sheet]:
    """`content` is the name of each sheet, followed by its rows."""
    spool = _Spool()
    spans: list[tuple[str, _Span]] = []

    def rows() -> Iterator[Row]:
        for item in content:
            if isinstance(item, Row):
                yield item
            elif len(spans) == MAX_SHEETS:
                raise beyond_limit(f"{MAX_SHEETS} sheets")
            else:
                spans.append((item[:100], [spool.size, spool.size]))

    for row in within_limits(rows()):
        spans[-1][1][1] = spool.add(row)
    return [
        Sheet(f'{kind}, sheet "{name}"', partial(spool.rows, *span), is_text=False, name=name)
        for name, span in spans
    ]


class _Spool:
    def __init__(self) -> None:
        self._file = tempfile.TemporaryFile()  # noqa: SIM115
        weakref.finalize(self, self._file.close)
        self.size = 0

    def add(self, row: Row) -> int:
        line = orjson.dumps([row.number, row.cells, type(row) is HiddenRow])
        self.size += self._file.write(line + b"\n")
        return self.size

    def rows(self, start: int, end: int) -> Iterator[Row]:
        while start < end:
            self._file.seek(start)  # another reader may have moved on
            line = self._file.readline()
            start += len(line)
            number, cells, is_hidden = orjson.loads(line)
            yield (HiddenRow if is_hidden else Row)(number, cells)
