"""Reads a table's registrants. Nothing here touches the database."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from itertools import islice

from aether.errors import BadInput
from aether.spreadsheets.rows import MAX_ROWS, Note, too_many_rows
from events.registrants.cells import clean, quoted
from events.registrants.headers import key_of
from events.registrants.mapping import Column, map_columns
from events.registrants.registrant import BadRow, NotComing, Registrant, RowReader
from events.registrants.table import Table

_MOST_TICKETS = 200
_MOST_HEADERS_NAMED = 40

Progress = Callable[[int], object]  # is told how many are done


@dataclass(frozen=True)
class Survey:
    """What a first pass over the whole table shows, in little memory."""

    table: Table
    columns: list[Column]
    row_count: int

    @property
    def has_email(self) -> bool:
        return any(column.target == "email" for column in self.columns)

    def corrected(self, targets: Mapping[int, str]) -> "Survey":
        """With the columns at these positions read as something else."""
        columns = [replace(c, target=targets.get(c.position, c.target)) for c in self.columns]
        return replace(self, columns=columns)


@dataclass
class Reading:
    registrants: dict[str, Registrant] = field(default_factory=dict)  # by email address
    not_coming: dict[str, int] = field(default_factory=dict)  # the row, by email address
    skipped: list[Note] = field(default_factory=list)
    warnings: list[Note] = field(default_factory=list)
    rows_remaining: int = 0

    def add(self, registrant: Registrant) -> None:
        earlier = self.registrants.setdefault(registrant.email, registrant)
        if earlier is registrant:
            return
        first, second = earlier.name, registrant.name
        if first and second and key_of(first) != key_of(second):
            # Perhaps two people, of whom neither must get the other's details or consent.
            self.registrants[registrant.email] = registrant
            if earlier.consent is False and registrant.consent is None:
                registrant.consent = False  # or one person, whose refusal must not get lost
            reason = (
                f"Two names on {registrant.email}: {quoted(second)} here replaces"
                f" {quoted(first)} of row {earlier.row}."
            )
            self.warnings.append(Note(registrant.row, reason))
        else:
            earlier.add(registrant)


def survey_table(table: Table) -> Survey:
    positions = [c.position for c in map_columns(table.header) if c.target == "ticket"]
    tickets: set[str] = set()
    count = 0
    for count, row in enumerate(table.data_rows(), 1):
        if count > MAX_ROWS:
            raise too_many_rows()
        for position in positions:
            if position < len(row.cells) and len(tickets) < _MOST_TICKETS:
                tickets.add(row.cells[position][:255])
    return Survey(table, map_columns(table.header, {clean(name) for name in tickets}), count)


def read_registrants(
    survey: Survey, begin_at: int = 0, end_at: int = MAX_ROWS, progress: Progress | None = None
) -> Reading:
    table = survey.table
    if not survey.has_email:
        raise _no_email_column(table)
    reader = RowReader(survey.columns, is_text=table.sheet.is_text)
    reading = Reading(warnings=[*table.doubts], rows_remaining=max(0, survey.row_count - end_at))
    for count, row in enumerate(islice(table.data_rows(), begin_at, end_at)):
        try:
            registrant, warnings = reader.read(row)
        except BadRow as bad:
            reading.skipped.append(Note(row.number, str(bad)))
            if isinstance(bad, NotComing):
                reading.not_coming[bad.email] = row.number
        else:
            reading.warnings += [Note(row.number, reason) for reason in warnings]
            reading.add(registrant)
        if progress and count % 500 == 0:
            progress(count)
    return reading


def _no_email_column(table: Table) -> BadInput:
    found = [quoted(name) for name in table.header if name]
    listed = ", ".join(found[:_MOST_HEADERS_NAMED]) or "none"
    message = (
        'No column of email addresses, such as "Registrant email" or "Email", was found.'
        f" The headers in row {table.header_row} are {listed}"
        f"{' and more' if len(found) > _MOST_HEADERS_NAMED else ''}."
    )
    return BadInput(message, details={"file": message})
