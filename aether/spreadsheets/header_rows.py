"""Finds a sheet's header row by its shape: words, with rows of data under them.

Data is told by a key, such as an email address. What the headers say only adds to that.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from aether.spreadsheets.rows import Row
from aether.spreadsheets.text import clean, holds_address
from aether.spreadsheets.vocabulary import Vocabulary

_MOST_ROWS = 1_000  # a webinar's hosts and panelists come first
_MOST_CANDIDATES = 50
_MOST_CELLS = 1_000
_LONGEST_HEADER = 500
_FIELD_WEIGHT = 2  # a header that is understood counts as two rows of data
_DATE_OR_TIME = re.compile(r"\s*\d{1,4}[-/.:h\u5e74\u6708\u6642]\d")
_FIGURE = re.compile(r"[-+\d\s.,:/()]+")


def is_date_time_or_address(cell: str) -> bool:
    return _DATE_OR_TIME.match(cell) is not None or holds_address(cell)


@dataclass(frozen=True)
class Subject:
    """The kind of table that is looked for."""

    vocabulary: Vocabulary
    # Whether a cell is one that rows of data have and a header has not.
    is_key: Callable[[str], bool] = is_date_time_or_address
    # Fields of which any one tells the wanted table from others with keys.
    telling: frozenset[str] = frozenset()

    def keys_in(self, row: Row) -> frozenset[int]:
        return frozenset(at for at, cell in enumerate(row.cells) if cell and self.is_key(cell))

    def fields_in(self, cells: Iterable[str]) -> set[str]:
        return set(filter(None, map(self.vocabulary.field_of, filter(None, cells))))

    def standing(self, title: str) -> int:
        """1 for a title such as "Attendees", -1 for one such as "Host details", else 0."""
        meaning = self.vocabulary.meaning(title)
        if not meaning.is_understood:
            return 0
        return -1 if "aside" in meaning.marks else int("main" in meaning.marks)


class Line(NamedTuple):
    """What is kept of a row near the top."""

    number: int
    keys: frozenset[int]
    width: int  # filled cells
    cells: list[str]  # only of a row that could be a header


class Candidate(NamedTuple):
    row: int  # 0: the table has no header
    cells: list[str]
    data_rows: int
    fields: int
    standing: int = 0
    is_named: bool = False  # a field is named over the keys
    is_whole: bool = True  # it has a word over the keys, and no figures
    is_telling: bool = False
    reach: int = 0  # how many columns it takes to cover the keys

    @property
    def weight(self) -> int:
        return self.data_rows + _FIELD_WEIGHT * (self.fields + self.is_named + 2 * self.is_telling)

    @property
    def rank(self) -> tuple[int, ...]:
        width = sum(map(bool, self.cells))
        return bool(self.data_rows), self.standing >= 0, self.weight, self.is_whole, width


def header_text(cell: str) -> str:
    text = " ".join(clean(cell[:_LONGEST_HEADER]).replace("\0", "").split())
    return text.encode(errors="replace").decode()


def top_lines(rows: Iterator[Row], subject: Subject) -> list[Line]:
    lines, candidates = [], 0
    for row in islice(rows, _MOST_ROWS):
        keys, cells = subject.keys_in(row), []
        if not keys and candidates < _MOST_CANDIDATES:
            candidates += 1
            cells = [header_text(cell) for cell in row.cells[:_MOST_CELLS]]
        lines.append(Line(row.number, keys, sum(map(bool, map(str.strip, row.cells))), cells))
    return lines


def candidates_in(lines: Sequence[Line], subject: Subject) -> list[Candidate]:
    """Each row that could be the header, from the top."""
    fields = [len(subject.fields_in(line.cells)) for line in lines]
    found = []
    for index, line in enumerate(lines):
        if not any(line.cells):
            continue
        body = list(_body(lines, fields, index))
        # The keys of this table stand where those of its first row do.
        counts = {at: sum(at in each.keys for each in body) for at in body[0].keys} if body else {}
        over = [line.cells[at] for at in counts if at < len(line.cells) and line.cells[at]]
        above = lines[index - 1] if index else None
        candidate = Candidate(
            row=line.number,
            cells=line.cells,
            data_rows=max(counts.values(), default=0),
            fields=fields[index],
            standing=subject.standing("".join(above.cells)) if above and above.width == 1 else 0,
            is_named=bool(subject.fields_in(over)),
            is_whole=bool(over) and not any(map(_FIGURE.fullmatch, line.cells)),
            is_telling=bool(subject.telling & subject.fields_in(line.cells)),
            reach=max(counts, default=-1) + 1,
        )
        if not body or candidate.is_named or _has_shape(candidate, line, above, body[0]):
            found.append(candidate)
    if not any(each.data_rows for each in found) and any(line.keys for line in lines):
        found.append(Candidate(0, [], sum(bool(line.keys) for line in lines), fields=0))
    return found


def _body(lines: Sequence[Line], fields: Sequence[int], index: int) -> Iterator[Line]:
    """The rows of data under a line, as far as the header of another table."""
    for at in range(index + 1, len(lines)):
        line, above = lines[at], lines[at - 1]
        if line.keys:
            yield line
        elif fields[at] > 1 and line.cells != lines[index].cells:
            is_apart = above.width == 1 or above.number < line.number - 1
            if is_apart or (fields[at] > fields[index] and not above.keys):
                return


def _has_shape(candidate: Candidate, line: Line, above: Line | None, first: Line) -> bool:
    """Tells a header in no known language from a title, and from a row that lacks its key."""
    if above and above.keys & first.keys:
        stands_out = above.number < line.number - 1 or line.width > above.width + 1
        if not (stands_out and candidate.is_whole):
            return False
    if candidate.fields > 1:
        return True
    is_close = line.width > 1 and first.number == line.number + 1 and line.width >= first.width - 1
    return 2 * line.width > first.width and (candidate.is_whole or is_close)
