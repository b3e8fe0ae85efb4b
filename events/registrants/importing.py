"""Saves the registrants that were read: in batches, in one transaction, one import at a time.

Scans go on meanwhile: the event's row is never locked for writing, and stored badges only at the
very end.
"""

import hashlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from typing import Any

from django.db import IntegrityError, connection

from aether.db.instances import new_instance
from aether.db.locks import row_lock_patience, waiting_lock
from aether.db.page_cache import room_for_indexes
from aether.db.transactions import atomic_with_retry
from aether.errors import Conflict, NotFound, TooManyRequests
from aether.long_work import taking_turns
from aether.spreadsheets.rows import Note
from aether.tenancy.changes import Change, announce
from aether.tenancy.models import Record
from aether.tenancy.references import batches
from events.attendees.fixes import without_fixed
from events.models import Event, EventBadge, EventPerson, EventPersonProfile
from events.registrants.badge_rules import BadgeRules
from events.registrants.late_edits import LateBadgeEdits
from events.registrants.placing import place
from events.registrants.reading import Progress, Reading
from events.registrants.records import Edit, Records, rows_before
from events.registrants.registrant import Registrant
from events.registrants.safeguards import Safeguards

_TRIES = 3
_MOST_IN_FILE_ORDER = 50_000

Describe = Callable[[Records], Any]


@dataclass
class Report:
    skipped: list[Note]
    warnings: list[Note]
    rows_remaining: int
    counts: dict[str, int] = field(
        default_factory=lambda: {"created": 0, "updated": 0, "unchanged": 0}
    )
    described: list[Any] = field(default_factory=list)
    columns: list[dict[str, Any]] = field(default_factory=list)

    def summary(self) -> dict[str, Any]:
        return {
            **self.counts,
            "rows_remaining": self.rows_remaining,
            "skipped": [note._asdict() for note in self.skipped],
            "warnings": [note._asdict() for note in self.warnings],
            "columns": self.columns,
        }

    def in_words(self) -> str:
        counts = {**self.counts, "skipped": len(self.skipped)}
        return ", ".join(f"{count:,} {name}" for name, count in counts.items())


def import_registrants(
    event: Event,
    reading: Reading,
    *,
    dry_run: bool = False,
    describe: Describe | None = None,
    progress: Progress | None = None,
) -> Report:
    """Run in the event's account. Records are dropped batch by batch, so the report keeps what
    `describe` makes of each, unless that is None.
    """

    def run() -> Report:
        return _Import(event, dry_run).run(reading, describe, progress)

    if dry_run:
        return run()
    with _only_import_into(event):
        for _ in range(_TRIES - 1):
            # Someone in the file was registered meanwhile, or a record that it names was deleted.
            with suppress(IntegrityError):
                return atomic_with_retry(run)()
        return atomic_with_retry(run)()


class _Import:
    def __init__(self, event: Event, dry_run: bool) -> None:
        self._dry_run = dry_run
        self._event = event if dry_run else _current(event)
        # On SQLite the transaction keeps every other writer out anyway.
        self._late_edits = LateBadgeEdits() if connection.vendor == "mysql" else None
        self._rules = BadgeRules(self._event)
        self._safeguards = Safeguards(self._event, dry_run)
        # Asked once: a query for each batch's addresses slows down as the table grows.
        self._people = _ids_by_address(EventPerson.objects.filter(event=event))
        self._loose_badges = _ids_by_address(
            EventBadge.objects.filter(event=event, event_person=None)
        )

    def run(self, reading: Reading, describe: Describe | None, progress: Progress | None) -> Report:
        reading = place(reading, self._event, self._people, self._loose_badges)
        reading = without_fixed(self._event, reading, self._people)
        reading = self._safeguards.admit(reading, self._people, self._loose_badges)
        warnings = [*reading.doubts, *reading.warnings, *self._no_longer_coming(reading)]
        report = Report(reading.skipped, warnings, reading.rows_remaining, columns=reading.columns)
        described = {}
        for registrants in batches(taking_turns(self._in_saving_order(reading))):
            batch = self._find(registrants)
            for records in batch:
                records.fill(self._rules)
            self._safeguards.notice(batch)
            self._save(batch)
            for records in batch:
                report.counts[records.outcome] += 1
                warnings += [Note(records.registrant.row, text) for text in records.warnings]
                if describe and (description := describe(records)) is not None:
                    described[records.registrant.row] = description
            if progress:
                progress(sum(report.counts.values()))
        report.described = [described[row] for row in sorted(described)]
        warnings.sort(key=lambda note: note.row)
        if not self._dry_run and (report.counts["created"] or report.counts["updated"]):
            counts = {**report.counts, "skipped": len(report.skipped)}
            announce([Change("import", self._event, {}, counts)])
        if self._late_edits:
            self._late_edits.save()
        self._safeguards.finish()
        return report

    def _in_saving_order(self, reading: Reading) -> Iterable[Registrant]:
        """The file's order, until the indexes on addresses would outgrow the database's cache."""
        if self._dry_run or len(reading.registrants) <= _MOST_IN_FILE_ORDER:
            return reading.registrants.values()
        return (reading.registrants[email] for email in sorted(reading.registrants))

    def _no_longer_coming(self, reading: Reading) -> list[Note]:
        return [
            Note(row, f"{email} is no longer coming, but stays registered from before.")
            for email, row in reading.not_coming.items()
            if email in self._people and email not in reading.registrants
        ]

    def _find(self, registrants: list[Registrant]) -> list[Records]:
        keys = [registrant.key for registrant in registrants]
        person_ids = [self._people[key] for key in keys if key in self._people]
        loose_ids = [self._loose_badges[key] for key in keys if key in self._loose_badges]
        people = self._oldest_by(EventPerson, "id", person_ids)
        profiles = self._oldest_by(EventPersonProfile, "event_person_id", person_ids)
        badges = self._oldest_by(EventBadge, "event_person_id", person_ids)
        loose_badges = self._oldest_by(EventBadge, "id", loose_ids)
        batch = []
        for key, registrant in zip(keys, registrants, strict=True):
            known = people.get(self._people.get(key))
            person = known or new_instance(EventPerson, event=self._event, external_id=key)
            profile = profiles.get(person.pk)
            profile = profile or new_instance(EventPersonProfile, event_person=person)
            badge = badges.get(person.pk) or loose_badges.get(self._loose_badges.get(key))
            badge = badge or new_instance(
                EventBadge,
                event=self._event,
                event_person=person,
                event_badge_template=self._rules.template,
                external_id=key,
            )
            batch.append(Records(registrant, person, profile, badge, is_new=known is None))
        return batch

    def _oldest_by(self, model: type[Record], column: str, ids: list[str]) -> dict[str | None, Any]:
        if not ids:
            return {}
        locks = not self._dry_run and model is not EventBadge
        records = model.objects.select_for_update() if locks else model.objects.all()
        # Sorted here, so that the database is not tempted by an index on the time.
        found = sorted(records.filter(**{f"{column}__in": ids}), key=_age, reverse=True)
        return {getattr(record, column): record for record in found}

    def _save(self, batch: list[Records]) -> None:
        for part in ("person", "profile", "badge"):
            records = [getattr(each, part) for each in batch]
            model = type(records[0])
            wanted = (getattr(each, part) for each in batch if each.is_new or part in each.added)
            new = [record for record in wanted if record._state.adding]
            edits = [edit for each in batch for edit in each.edits if type(edit.record) is model]
            if self._dry_run:
                self._rehearse(new, edits)
                continue
            model.objects.bulk_create(new)
            if self._late_edits and model is EventBadge:
                self._late_edits.add(edits)
            elif edits:
                changed = {edit.record.pk: edit.record for edit in edits}
                model.objects.bulk_update(changed.values(), {edit.name for edit in edits})

    def _rehearse(self, new: list[Record], edits: list[Edit]) -> None:
        """Fill in what saving would."""
        for record in new:
            record.account_id = self._event.account_id
            record.apply_rules(None)
        for record, row in rows_before(edits).items():
            if isinstance(record, EventBadge):  # it may name a person who is not saved
                row["event_person_id"] = record.event_person_id
            record.apply_rules(row)


@contextmanager
def _only_import_into(event: Event) -> Iterator[None]:
    with ExitStack() as held:
        if connection.vendor == "mysql":
            digest = hashlib.sha256(f"import into {event.pk}".encode()).hexdigest()
            try:
                held.enter_context(waiting_lock(digest, row_lock_patience()))
            except TooManyRequests:
                message = "Another import into this event is still running."
                raise Conflict(message, headers={"Retry-After": "30"}) from None
        else:
            held.enter_context(room_for_indexes())
        yield


def _current(event: Event) -> Event:
    current = Event.objects.filter(pk=event.pk).first()
    if current is None:
        raise NotFound("This event no longer exists.")
    return current


def _ids_by_address(records: Any) -> dict[str, str]:
    """An `external_id` typed with capitals counts too, unless the plain one exists beside it."""
    pairs: Iterable[tuple[str, str]] = records.exclude(external_id=None).values_list(
        "external_id", "id"
    )
    found: dict[str, str] = {}
    for external_id, record_id in sorted(pairs):
        address = external_id.strip().lower()
        if address == external_id or address not in found:
            found[address] = record_id
    return found


def _age(record: Record) -> tuple[Any, str]:
    return record.created_on, record.pk
