"""Headings inside a list, such as "Waiting list", which are a status for the rows under them."""

from bisect import bisect_left
from dataclasses import dataclass, field

from aether.spreadsheets.rows import Row
from aether.spreadsheets.text import clean
from events.registrants.statuses import is_not_coming, is_only_a_status

_LONGEST_HEADING = 40
LONGEST_FOOTER = 2  # rows


@dataclass
class Sections:
    _starts: list[int] = field(default_factory=list)
    _statuses: list[str | None] = field(default_factory=list)
    last_row: int = 0
    _blocks: list[int] = field(default_factory=list)  # the first rows of the first three

    def add(self, row: Row) -> None:
        """Takes each row of the table in turn."""
        number, cells, fault = row
        is_apart, self.last_row = number > self.last_row + 1, number
        if (is_apart or not self._blocks) and len(self._blocks) < 3:
            self._blocks.append(number)
        if fault or not cells or "@" in cells[0] or any(cells[1:]):
            return
        text = clean(cells[0])
        if not text or len(text) > _LONGEST_HEADING:
            return
        is_status = is_only_a_status(text)
        # Several words in the midst of a section are rather somebody with no address.
        if is_status or is_apart or text.endswith(":") or " " not in text:
            self._starts.append(number)
            self._statuses.append(text.rstrip(" :") if is_status and is_not_coming(text) else None)

    @property
    def tail(self) -> range:
        """The rows of a short block under an otherwise unbroken list, as a footer would be."""
        if len(self._blocks) != 2:
            return range(0)
        top, start = self._blocks
        rows = range(start, self.last_row + 1)
        return rows if len(rows) <= LONGEST_FOOTER < start - top - 1 else range(0)

    def status_at(self, number: int) -> str | None:
        index = bisect_left(self._starts, number)
        return self._statuses[index - 1] if index else None
