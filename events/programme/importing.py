"""Creates and updates a programme from a file's rows. It deletes nothing, and an empty cell
leaves what is stored.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, TypeVar

from aether.db.transactions import atomic_with_retry
from aether.spreadsheets.columns import describe_columns
from aether.spreadsheets.rows import Note
from aether.spreadsheets.text import clean
from aether.tenancy.changes import Change, announce
from aether.tenancy.models import Record
from aether.tenancy.references import batches
from events.models import Event, EventLocation, EventPresentation, EventPresenter, EventSession
from events.models.event import Scheduled
from events.programme.columns import Survey
from events.programme.outline import Outline, Session, Talk, name_key
from events.programme.reading import Line, Reading
from events.programme.speakers import Speaker
from events.programme.stored import StoredProgramme, grouped
from events.programme.timing import Span, zone_of
from users import erased_addresses

R = TypeVar("R", bound=Record)

KINDS: dict[type[Record], str] = {
    EventLocation: "rooms",
    EventSession: "sessions",
    EventPresentation: "talks",
    EventPresenter: "speakers",
}
OUTCOMES = ("created", "updated", "unchanged")


@dataclass
class Entry:
    """One record that the file names."""

    row: int
    record: Record
    is_new: bool
    before: dict[str, Any] = field(default_factory=dict)  # by column, what the file replaces

    @property
    def outcome(self) -> str:
        return "created" if self.is_new else "updated" if self.before else "unchanged"


@dataclass
class Report:
    entries: list[Entry]
    skipped: list[Note]
    warnings: list[Note]
    talks_not_in_file: int

    @property
    def counts(self) -> dict[str, dict[str, int]]:
        counts = {kind: dict.fromkeys(OUTCOMES, 0) for kind in KINDS.values()}
        for entry in self.entries:
            counts[KINDS[type(entry.record)]][entry.outcome] += 1
        return counts

    def summary(self, survey: Survey) -> dict[str, Any]:
        outcomes = [entry.outcome for entry in self.entries]
        return {
            **{outcome: outcomes.count(outcome) for outcome in OUTCOMES},
            "talks_not_in_file": self.talks_not_in_file,
            "skipped": [note._asdict() for note in self.skipped],
            "warnings": [note._asdict() for note in self.warnings],
            "columns": describe_columns(survey.table, survey.fields.values()),
        }

    def in_words(self) -> str:
        parts = [
            f"{count:,} {kind[:-1] if count == 1 else kind} {verb}"
            for outcome, verb in (("created", "added"), ("updated", "changed"))
            for kind, counts in self.counts.items()
            if (count := counts[outcome])
        ] or ["nothing changed"]
        if count := len(self.skipped):
            parts.append(f"{count:,} {'row' if count == 1 else 'rows'} skipped")
        return ", ".join(parts)


def import_programme(event: Event, reading: Reading, *, dry_run: bool = False) -> Report:
    """Run in the event's account. All of it is saved, or nothing."""
    return _Planner(event, reading).report() if dry_run else _import(event, reading)


@atomic_with_retry
def _import(event: Event, reading: Reading) -> Report:
    Event.objects.select_for_update().filter(pk=event.pk).exists()  # one import at a time
    report = _Planner(event, reading).report()
    for model in KINDS:
        entries = [entry for entry in report.entries if type(entry.record) is model]
        for batch in batches(entry.record for entry in entries if entry.is_new):
            model.objects.bulk_create(batch)
            announce([Change("create", record, {}, record.column_values()) for record in batch])
        for entry in entries:
            if entry.before:
                entry.record.save(update_fields=list(entry.before))
    return report


class _Planner:
    """Sets the file's values on instances, stored or new, and saves none."""

    def __init__(self, event: Event, reading: Reading) -> None:
        self._event, self._reading = event, reading
        self._stored = StoredProgramme(event)
        self._rooms = {name_key(room.name): room for room in reversed(self._stored.rooms.values())}
        self._entries: dict[str, Entry] = {}
        self._warnings = list(reading.warnings)
        addresses = {one.email for line in reading.lines for one in line.speakers if one.email}
        self._erased = erased_addresses.erased_among(event.account_id, event.pk, addresses)

    def report(self) -> Report:
        outline = Outline(self._reading.lines, self._stored, zone_of(self._event))
        spans = {s.pk: _span_of(self._stored.talks_in(s)) for s in self._stored.sessions.values()}
        filled = [self._fill_session(session) for session in outline.sessions]
        new = (e.record for e in self._entries.values() if e.is_new)
        talks = [*self._stored.talks.values(), *(r for r in new if type(r) is EventPresentation)]
        by_session = grouped(talks, lambda talk: talk.event_session_id)
        for record, given in filled:
            before, now = spans.get(record.pk, Span()), _span_of(by_session.get(record.pk, ()))
            fitted = _fitted(record, before, now)
            self._set_span(record, Span(given.start or fitted.start, given.end or fitted.end))
        return Report(
            sorted(self._entries.values(), key=lambda entry: entry.row),
            self._reading.skipped,
            sorted(self._warnings),
            len(self._stored.talks.keys() - self._entries.keys()),
        )

    def _fill_session(self, session: Session) -> tuple[EventSession, Span]:
        """The record, and the times that the file gives for it."""
        first = session.lines[0]
        record = self._enter(first, session.record or EventSession(event=self._event))
        self._set(record, "name", first.session)
        if session.room:
            room = self._stored.room_of(record)
            if room is None or name_key(room.name) != name_key(session.room):
                new = EventLocation(event=self._event, name=session.room)
                room = self._rooms.setdefault(name_key(session.room), new)
            self._set(record, "event_location_id", self._enter(first, room).pk)
        for talk in session.talks:
            self._fill_talk(talk, record)
        if first.title:
            return record, first.session_span
        self._set(record, "description", first.description)
        return record, first.span if any(first.span) else first.session_span

    def _fill_talk(self, talk: Talk, session: EventSession) -> None:
        first = talk.lines[0]
        record = self._enter(first, talk.record or EventPresentation(event=self._event))
        self._set(record, "event_session_id", session.pk)
        self._set(record, "name", first.title)
        self._set(
            record, "description", next((x.description for x in talk.lines if x.description), "")
        )
        self._set_span(record, first.span)
        known = list(self._stored.speakers_of(record))
        for line in talk.lines:
            if line.span.start and (line.title, line.span) != (first.title, first.span):
                reason = f"The talk's title and times were taken from row {first.row}, not here."
                self._warnings.append(Note(line.row, reason))
            for speaker in line.speakers:
                self._fill_speaker(line, speaker, record, known)

    def _fill_speaker(
        self, line: Line, speaker: Speaker, talk: EventPresentation, known: list[EventPresenter]
    ) -> None:
        record = _among(known, line, speaker)
        if record is None:
            if speaker.email in self._erased:
                reason = "The speaker was left out: this person's data has been erased."
                self._warnings.append(Note(line.row, reason))
                return
            record = EventPresenter(event=self._event, event_presentation_id=talk.pk)
            record.sort = max((other.sort or 0 for other in known), default=0) + 1
            known.append(record)
        self._enter(line, record)
        # The stored parts know better where the given name ends.
        if speaker.name and speaker.name != clean(record.full_name or ""):
            self._set(record, "given_name", speaker.given_name or None, clears=True)
            self._set(record, "family_name", speaker.family_name or None, clears=True)
            record.full_name = speaker.name  # until it is saved
        if name_key(speaker.email) != name_key(record.email):
            self._set(record, "email", speaker.email)
        self._set(record, "affiliations", speaker.affiliations)

    def _enter(self, line: Line, record: R) -> R:
        self._entries.setdefault(record.pk, Entry(line.row, record, record._state.adding))
        return record

    def _set_span(self, record: Scheduled, span: Span) -> None:
        start, end = record.start_datetime, record.end_datetime
        self._set(record, "start_datetime", span.start)
        if span.start and not span.end and end:  # it keeps its length
            end = end + (record.start_datetime - start) if start else max(end, span.start)
        self._set(record, "end_datetime", span.end or end)
        if record.start_datetime and record.end_datetime:
            self._set(record, "end_datetime", max(record.start_datetime, record.end_datetime))

    def _set(self, record: Record, column: str, value: object, *, clears: bool = False) -> None:
        held = getattr(record, column)
        if (value or clears) and value != held and value != _as_a_file_gives(held):
            entry = self._entries[record.pk]
            if not entry.is_new:
                entry.before.setdefault(column, held)
            setattr(record, column, value)


def _as_a_file_gives(value: object) -> object:
    if isinstance(value, datetime):
        return value.replace(microsecond=0)
    return clean(value) if isinstance(value, str) else value


def _among(known: list[EventPresenter], line: Line, speaker: Speaker) -> EventPresenter | None:
    """By ID, by name, or by an address; two speakers may well give one office's."""
    name, email = name_key(speaker.name), name_key(speaker.email)
    found = [one for one in known if one.pk == line.record_id]
    found += [one for one in known if name and name_key(one.full_name) == name]
    same_address = [one for one in known if email and name_key(one.email) == email]
    found += [one for one in same_address if not name or not one._state.adding]
    return next(iter(found), None)


def _span_of(talks: Iterable[EventPresentation]) -> Span:
    spans = [(talk.start_datetime, talk.end_datetime) for talk in talks]
    starts = [start for start, _ in spans if start]
    ends = [end or start for start, end in spans if end or start]
    has_end = any(end for _, end in spans)
    return Span(min(starts, default=None), max(ends) if has_end else None)


def _fitted(session: EventSession, before: Span, now: Span) -> Span:
    """Its times follow its talks. Any that were set by hand around them stay, while they fit."""
    if now == before:
        return Span()
    start, end = session.start_datetime, session.end_datetime
    has_moved = bool(now.start and end and now.start >= end) or bool(
        now.end and start and now.end <= start
    )
    if has_moved or start in (None, before.start) or (now.start and now.start < start):
        start = now.start
    if has_moved or end in (None, before.end) or (now.end and now.end > end):
        end = now.end
    return Span(start, end)
