"""Finds the table in a file: its format, separator or sheet, and header row."""

import hashlib
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, dropwhile, pairwise, takewhile, zip_longest
from typing import IO, NamedTuple

from aether.errors import BadInput
from aether.long_work import taking_turns
from aether.spreadsheets.header_rows import (
    Candidate,
    Line,
    Subject,
    candidates_in,
    header_text,
    top_lines,
)
from aether.spreadsheets.opening import open_sheets
from aether.spreadsheets.rows import Note, Row, Sheet, too_many_rows
from aether.spreadsheets.text import key_of, quoted

_MOST_ON_A_COVER = 5  # rows of data


@dataclass
class Table:
    sheet: Sheet
    header_row: int  # 0 if it has none
    header: list[str]
    doubts: list[Note] = field(default_factory=list)
    subject: Subject | None = None
    sheet_names: list[str] = field(default_factory=list)  # all of a workbook's

    def data_rows(self) -> Iterator[Row]:
        """The rows of a later table in the sheet come with a `fault`, which says so."""
        rows = dropwhile(lambda row: row.number <= self.header_row, taking_turns(self.sheet.rows()))
        return rows if self.subject is None else self._own_rows(rows, self.subject)

    @property
    def digest(self) -> str:
        return digest_of(self.header)

    def _own_rows(self, rows: Iterator[Row], subject: Subject) -> Iterator[Row]:
        fault: str | None = None
        has_begun, last, own = False, self.header_row, self.digest
        after_title = False
        for row, following in pairwise(chain(rows, [Row(0, [])])):
            cells, number = row.cells, row.number
            is_apart, after_title, last = after_title or number > last + 1, False, number
            # Most rows can be neither a header nor a title, and need no search for a key.
            if has_begun and not (is_apart or fault):
                is_wide = len(cells) > 1 and cells[0].strip() and cells[1].strip()
                if is_wide or len(following.cells) < 2:
                    yield row
                    continue
            if row.fault or any(map(subject.is_key, cells)):
                has_begun = True
                yield row._replace(fault=fault) if fault else row
                continue
            cells = [header_text(cell) for cell in row.cells if cell.strip()]
            if len(cells) == 1 and _could_head(following, subject):
                after_title = True
                standing = subject.standing(cells[0])
                if standing < 0:
                    fault = f"The row stands under {quoted(cells[0])} in row {row.number}."
                elif fault and digest_of(following.cells) == own:
                    fault = None
                if standing:
                    continue
            elif has_begun and is_apart and not fault and len(subject.fields_in(cells)) > 1:
                if digest_of(cells) != own and not any(map(str.isdecimal, cells)):
                    fault = f"The row belongs to another table, whose header is row {row.number}."
            if not fault:
                yield row


class _Found(NamedTuple):
    sheet: Sheet
    header: Candidate
    unread: list[int]  # rows of data above the header
    is_expected: bool


def digest_of(header: Iterable[str]) -> str:
    """The same for the same headers in any order, case and spelling of accents."""
    keys = sorted(filter(None, (key_of(header_text(cell)) for cell in header)))
    return hashlib.sha256("\n".join(keys).encode()).hexdigest()


def find_table(
    file: IO[bytes],
    subject: Subject,
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    header_row: int | None = None,
    expected: Collection[str] = (),
) -> Table:
    """The file must stay open while the table is in use.

    `sheet` and `header_row` overrule the search. So does a row whose digest is `expected`.
    """
    sheets, doubts = open_sheets(file, encoding)
    names = [each.name for each in sheets if each.name]
    wanted = _named(sheets, sheet) if sheet else sheets
    found = [best for each in wanted if (best := _search(each, subject, header_row, expected))]
    if not found and header_row:
        raise BadInput.at("header_row", f"Row {header_row} is empty, or past the end of the file.")
    if not any(each.header.data_rows or key_of("".join(each.header.cells)) for each in found):
        raise BadInput.at("file", "Is empty, or holds no table with a header.")
    if sheets[0].is_text:
        best = max(found, key=lambda each: (each.is_expected, each.header.rank))
    else:
        best = _best_sheet(found, subject)
        doubts += [
            Note(
                other.header.row, f"Not imported, as only one sheet is: {other.sheet.description}."
            )
            for other in found
            if other is not best and other.header.data_rows
        ]
    if best.sheet.is_overlong_under and best.sheet.is_overlong_under(best.header.row):
        raise too_many_rows()
    if best.unread and header_row is None and not best.is_expected:
        reason = (
            f"Row {best.header.row} was taken for the header, so this row was not read"
            f" ({len(best.unread):,} like it in all)."
        )
        doubts.append(Note(best.unread[0], reason))
    header = _header_of(best.sheet, best.header.row, subject)
    if not best.sheet.is_text:  # a workbook leaves out empty cells at the end of a row
        header += [""] * (best.header.reach - len(header))
    return Table(best.sheet, best.header.row, header, doubts, subject, names)


def _named(sheets: list[Sheet], name: str) -> list[Sheet]:
    named = [each for each in sheets if each.name == name]
    if named := named or [each for each in sheets if each.name.casefold() == name.casefold()]:
        return named
    names = ", ".join(quoted(each.name) for each in sheets if each.name)
    raise BadInput.at("sheet", f"Must be one of {names}." if names else "This file has no sheets.")


def _search(
    sheet: Sheet, subject: Subject, header_row: int | None, expected: Collection[str]
) -> _Found | None:
    if header_row is not None:
        return _as_told(sheet, subject, header_row)
    lines = top_lines(sheet.rows(), subject)
    for line in lines:
        if expected and any(line.cells) and digest_of(line.cells) in expected:
            told = _as_told(sheet, subject, line.number)
            return told and told._replace(is_expected=True)
    candidates = candidates_in(lines, subject)
    if not candidates:
        return None
    best = max(candidates, key=lambda each: each.rank)
    # Of two rows that are alike in all else, the one with a gap under it is a title.
    numbers = {line.number for line in lines}
    best = next((c for c in candidates if c.rank == best.rank and c.row + 1 in numbers), best)
    return _Found(sheet, best, _unread(lines, candidates, best.row), is_expected=False)


def _as_told(sheet: Sheet, subject: Subject, number: int) -> _Found | None:
    rows = (row for row in sheet.rows() if row.number >= number)
    first = next(rows, None) if number else Row(0, [])
    if first is None or first.number != number:
        return None
    cells = [header_text(cell) for cell in first.cells]
    count = sum(bool(line.keys) for line in top_lines(rows, subject))
    return _Found(sheet, Candidate(number, cells, count, len(subject.fields_in(cells))), [], False)


def _unread(lines: Sequence[Line], candidates: Sequence[Candidate], header_row: int) -> list[int]:
    standings = {each.row: each.standing for each in candidates}
    standing, unread = 0, []
    for line in takewhile(lambda line: line.number < header_row, lines):
        standing = standings.get(line.number, standing)
        if line.keys and standing >= 0:
            unread.append(line.number)
    return unread


def _best_sheet(found: list[_Found], subject: Subject) -> _Found:
    """The first, unless its name or headers speak for another, or it is a mere cover."""

    def claim(each: _Found) -> tuple[int, ...]:
        meanings = map(subject.vocabulary.meaning, each.header.cells)
        says_main = any(meaning.field and "main" in meaning.marks for meaning in meanings)
        standing = subject.standing(each.sheet.name)
        return each.is_expected, bool(each.header.data_rows), standing, says_main

    strongest = max(map(claim, found))
    rivals = [each for each in found if claim(each) == strongest]
    if rivals[0].header.data_rows > _MOST_ON_A_COVER:
        return rivals[0]
    return max(rivals, key=lambda each: each.header.rank)


def _header_of(sheet: Sheet, number: int, subject: Subject) -> list[str]:
    if not number:
        width = max((len(row.cells) for row in sheet.rows()), default=0)
        return [f"Column {position + 1}" for position in range(width)]
    above = header = Row(0, [])
    for row in takewhile(lambda row: row.number <= number, sheet.rows()):
        above, header = header, row
    cells = [header_text(cell) for cell in header.cells]
    upper = [header_text(cell) for cell in above.cells]
    if above.number != number - 1 or not _could_head(above, subject):
        return cells
    meanings = [subject.vocabulary.meaning(text) for text in upper if text]
    if all(each.marks and each.is_understood and not each.mentions for each in meanings):
        # "Buyer" and "Attendee", each over several columns
        group, named = "", []
        for cell, text in zip_longest(cells, upper, fillvalue=""):
            group = text or group
            named.append(cell and f"{group} {cell}".strip())
        return named
    if len(upper) >= len(cells) and not all(cells):
        # Surveys put the questions in one row, and the parts of some questions in the next.
        return [low or high for low, high in zip_longest(cells, upper, fillvalue="")]
    return cells


def _could_head(row: Row, subject: Subject) -> bool:
    return sum(map(bool, map(str.strip, row.cells))) > 1 and not subject.keys_in(row)
