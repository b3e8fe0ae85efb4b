"""Reads a table's registrants. Nothing here touches the database."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any

from aether.errors import BadInput
from aether.spreadsheets.columns import (
    Samples,
    describe_columns,
    headers_found,
    listed,
    rows_in_words,
)
from aether.spreadsheets.rows import MAX_ROWS, Note
from aether.spreadsheets.tables import Table
from aether.spreadsheets.text import clean, key_of, quoted
from events.registrants.footers import possible_footers
from events.registrants.headers import NAME_FIELDS, VOCABULARY
from events.registrants.mapping import ANSWER, Column, map_columns
from events.registrants.names import is_another_name
from events.registrants.registrant import BadRow, NotComing, Registrant, RowReader
from events.registrants.remarks import Remarks
from events.registrants.sections import Sections
from events.registrants.statuses import Status, Statuses

_MOST_TICKETS = 200

Progress = Callable[[int], object]  # is told how many are done


@dataclass(frozen=True)
class Survey:
    """What a first pass over the whole table shows, and what a person has said about it."""

    table: Table
    columns: list[Column]
    row_count: int
    samples: Samples = field(default_factory=lambda: Samples(0))
    tickets: frozenset[str] = frozenset()
    chosen_columns: Mapping[int, str] = field(default_factory=dict)
    chosen_statuses: Mapping[str, bool] = field(default_factory=dict)  # by `status_key`
    sections: Sections = field(default_factory=Sections)

    @property
    def has_email(self) -> bool:
        return any(column.target == "email" for column in self.columns)

    def corrected(self, targets: Mapping[int, str]) -> "Survey":
        """With the columns at these positions read as something else."""
        columns = [replace(c, target=targets.get(c.position, c.target)) for c in self.columns]
        return replace(self, columns=columns)

    def choosing(self, columns: Mapping[int, str], statuses: Mapping[str, bool]) -> "Survey":
        """Unlike in `corrected`, the other columns give way to those that are chosen."""
        mapped = map_columns(self.table.header, self.tickets, self.samples.values, columns)
        return replace(self, columns=mapped, chosen_columns=columns, chosen_statuses=statuses)


@dataclass
class Reading:
    registrants: dict[str, Registrant] = field(default_factory=dict)  # by `Registrant.key`
    not_coming: dict[str, int] = field(default_factory=dict)  # the row, by each key it may have
    skipped: list[Note] = field(default_factory=list)
    warnings: list[Note] = field(default_factory=list)
    rows_remaining: int = 0
    doubts: list[Note] = field(default_factory=list)  # about the table as a whole
    columns: list[dict[str, Any]] = field(default_factory=list)
    statuses: list[Status] = field(default_factory=list)
    # The keys of those who share an address, by that and their name.
    sharers: dict[tuple[str, str], str] = field(default_factory=dict)

    def add(self, registrant: Registrant) -> None:
        first = self.registrants.setdefault(registrant.email, registrant)
        if first is registrant:
            return
        registrant.own_key = self._key_beside(first, registrant)
        earlier = self.registrants.setdefault(registrant.key, registrant)
        if earlier is registrant:
            if not registrant.identifier:
                self._warn(
                    registrant,
                    f"{quoted(registrant.name or '')} has no address but the order's, as in row"
                    f" {first.row}, and was taken for another person.",
                )
        elif not _have_two_names(earlier, registrant):
            self._merge(earlier, registrant)
        elif registrant.has_display_name:
            self._merge_visits(earlier, registrant)
        else:
            self._replace(earlier, registrant)

    def _key_beside(self, first: Registrant, later: Registrant) -> str | None:
        """A key of their own, for someone who is not the first person on the address."""
        if first.record_id and later.record_id:
            return None if first.record_id == later.record_id else later.second_key
        if not _have_two_names(first, later):
            return None
        known_as = later.email, key_of(later.name or "")
        if first.identifier and later.identifier:
            is_another = first.identifier != later.identifier
        else:
            is_shared = first.has_orders_address or later.has_orders_address
            is_another = is_shared and is_another_name(first.name, later.name)
        if is_another:
            self.sharers.setdefault(known_as, later.second_key)
        return self.sharers.get(known_as)

    def _merge(self, earlier: Registrant, later: Registrant) -> None:
        first, second = earlier.values.get("ticket"), later.values.get("ticket")
        if first and second and key_of(first) != key_of(second):
            self._warn(
                later,
                f"{later.email} has a second ticket, {quoted(second)}. The badge keeps"
                f" {quoted(first)} of row {earlier.row}.",
            )
            del later.values["ticket"]
        # The first ticket's IDs stay too, or the next import would not know its holder.
        if earlier.ticket_id:
            later.answers.pop(earlier.ticket_id[0], None)
        if "external_registration_id" in earlier.values and first != second:
            later.values.pop("external_registration_id", None)
        earlier.add(later)

    def _merge_visits(self, earlier: Registrant, later: Registrant) -> None:
        """Someone joined a meeting twice. The name with more words stays, or else the first."""
        kept, other = sorted((earlier, later), key=lambda r: -len((r.name or "").split()))
        if is_another_name(kept.name, other.name):
            self._warn(
                later,
                f"Two names on {later.email}: {quoted(kept.name or '')} of row {kept.row} was"
                f" taken, and not {quoted(other.name or '')} of row {other.row}.",
            )
        for part in ("given_name", "family_name"):
            other.values.pop(part, None)
        self._merge(earlier, later)

    def _replace(self, earlier: Registrant, later: Registrant) -> None:
        """Perhaps two people, of whom neither must get the other's details or consent."""
        self.registrants[later.key] = later
        if earlier.consent is False and later.consent is None:
            later.consent = False  # or one person, whose refusal must not get lost
        self._warn(
            later,
            f"Two names on {later.email}: {quoted(later.name or '')} here replaces"
            f" {quoted(earlier.name or '')} of row {earlier.row}.",
        )

    def _warn(self, registrant: Registrant, reason: str) -> None:
        self.warnings.append(Note(registrant.row, reason))


def _have_two_names(one: Registrant, other: Registrant) -> bool:
    return bool(one.name and other.name and key_of(one.name) != key_of(other.name))


def survey_table(table: Table) -> Survey:
    fields = enumerate(map(VOCABULARY.field_of, table.header))
    positions = [position for position, name in fields if name in ("ticket", "kind")]
    samples, sections = Samples(len(table.header)), Sections()
    tickets: set[str] = set()
    for row in table.data_rows():
        samples.add(row)
        sections.add(row)
        for position in positions:
            if position < len(row.cells) and len(tickets) < _MOST_TICKETS:
                tickets.add(row.cells[position][:255])
    held = frozenset(map(clean, tickets))
    columns = map_columns(table.header, held, samples.values)
    return Survey(table, columns, samples.row_count, samples, held, sections=sections)


def read_registrants(
    survey: Survey, begin_at: int = 0, end_at: int = MAX_ROWS, progress: Progress | None = None
) -> Reading:
    table = survey.table
    if not survey.has_email:
        raise _no_email_column(survey)
    statuses = Statuses(survey.chosen_statuses)
    remarks = Remarks(survey.chosen_columns)
    reader = RowReader(
        survey.columns,
        is_text=table.sheet.is_text,
        statuses=statuses,
        sections=survey.sections,
        remarks=remarks,
    )
    reading = Reading(warnings=[*table.doubts], rows_remaining=max(0, survey.row_count - end_at))
    for count, row in enumerate(islice(table.data_rows(), begin_at, end_at)):
        try:
            registrant, warnings = reader.read(row)
        except BadRow as bad:
            reading.skipped.append(Note(row.number, str(bad)))
            if isinstance(bad, NotComing):
                reading.not_coming[bad.email] = row.number
                reading.not_coming[bad.second_key or bad.email] = row.number
        else:
            for reason in warnings:
                reading.warnings.append(Note(row.number, reason))
            reading.add(registrant)
        if progress and count % 500 == 0:
            progress(count)
    reading.columns = describe_columns(table, (column.target for column in survey.columns))
    reading.statuses = list(statuses.seen.values())
    reading.doubts = [
        *(Note(table.header_row, column.doubt) for column in survey.columns if column.doubt),
        *_missing_names(survey, reading),
        *survey.samples.doubts(),
        *statuses.doubts(),
        *remarks.doubts(),
        *possible_footers(reading.registrants, survey.sections),
    ]
    return reading


def _missing_names(survey: Survey, reading: Reading) -> list[Note]:
    nameless = [each.row for each in reading.registrants.values() if not each.name]
    targets = {column.target for column in survey.columns} & NAME_FIELDS
    others = listed(column.header for column in survey.columns if column.target == ANSWER)
    advice = f"Headers that were not understood: {others}."
    if nameless and (not targets or len(nameless) == len(reading.registrants) > 1):
        return [Note(survey.table.header_row, f"No name column was found. {advice}")]
    if nameless:
        return [Note(nameless[0], f"No name was found in {rows_in_words(len(nameless))}.")]
    if reading.registrants and targets in ({"given_name"}, {"family_name"}):
        lacking = "family" if "given_name" in targets else "given"
        return [Note(survey.table.header_row, f"No column of {lacking} names was found. {advice}")]
    people = [each for each in reading.registrants.values() if not each.record_id]
    for part in ("given", "family") if len(people) > 1 and "full_name" not in targets else ():
        if not any(f"{part}_name" in each.values for each in people):
            return [Note(survey.table.header_row, f"The column of {part} names is empty.")]
    return []


def _no_email_column(survey: Survey) -> BadInput:
    message = (
        'No column of email addresses, such as "Registrant email" or "Email", was found.'
        f" {headers_found(survey.table)}"
    )
    for column in survey.columns:
        if VOCABULARY.field_of(column.header) == "email":
            message += (
                f" To use {quoted(column.header)} all the same, choose it as the email column."
            )
            break
    return BadInput(message, details={"file": message})
