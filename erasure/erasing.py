"""Erases a person, or an event's attendees. Run it in their account."""

import logging
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from django.db import models
from django.utils import timezone

from aether.db.compacting import drop_freed_bytes
from aether.db.transactions import atomic_with_retry
from aether.declarations.personal_data import Erased, cleaners, declarations
from aether.tenancy.anonymity import AUTHOR
from aether.tenancy.changes import Change, announce, erasing_records
from aether.tenancy.deletion import Model
from aether.tenancy.models import Record
from aether.tenancy.references import batches
from erasure.footprint import Footprint, Ids, type_name
from erasure.past import Past
from events.models import Event, EventBadge, EventPerson
from tenants.audit import redact_columns, redact_until
from users.models import User

logger = logging.getLogger(__name__)

ERASED_TEXT = "(erased)"
NOT_COMPACTED = (
    "The records are erased, but the SQLite file was busy and may hold remains of them. "
    "Erase again to clear those."
)
ATTENDEES_AT_ONCE = 500

Authorise = Callable[[Footprint], None]  # raises Forbidden


@dataclass
class Outcome:
    """Records by type, without journals and anonymous ones."""

    erased: Counter[str] = field(default_factory=Counter)
    kept: Counter[str] = field(default_factory=Counter)  # now tied to nobody
    warnings: list[str] = field(default_factory=list)

    def add(self, found: Footprint) -> "Outcome":
        self.erased.update(found.counts(found.removed, found.emptied))
        self.kept.update(found.counts(found.kept))
        return self


def footprint_of(somebody: Record, *, lock: bool = False) -> Footprint:
    found = Footprint(Past(), lock=lock)
    return found.trace(found.same_person(type(somebody), somebody.pk))


def users_of(somebody: Record) -> set[str]:
    return Footprint(Past(read=False)).same_person(type(somebody), somebody.pk)[User]


def erase(somebody: Record, authorise: Authorise, *, dry_run: bool = False) -> Outcome:
    """`somebody` may be unsaved, and stand for a record that was deleted or erased before."""

    def run() -> Outcome:
        found = footprint_of(somebody, lock=not dry_run)
        stored = type(somebody).objects.filter(pk=somebody.pk)
        if somebody.pk not in found.past.deleted and not stored.exists():
            return Outcome()  # erased before
        authorise(found)
        outcome = Outcome().add(found)
        if not dry_run:
            announce([Change("erase", somebody, {}, outcome.erased)])
            _tell_of_records(found, somebody)
            _carry_out(found, somebody.account_id)
        return outcome

    return run() if dry_run else compacted(atomic_with_retry(run)())


def attendees_footprint(event: Event) -> Footprint:
    past = Past()
    return Footprint(past).trace(_attendees(event, past))


def erase_attendees(
    event: Event,
    authorise: Authorise,
    *,
    dry_run: bool = False,
    progress: Callable[[int], object] = lambda _: None,
) -> Outcome:
    """`progress` is told how many attendees each step has erased."""
    everyone = attendees_footprint(event)
    authorise(everyone)
    if dry_run:
        return Outcome().add(everyone)
    outcome = Outcome()
    for count in erase_attendees_in_steps(event, authorise, outcome):
        progress(count)
    return compacted(outcome)


def erase_attendees_in_steps(
    event: Event, authorise: Authorise, outcome: Outcome, *, resumes: bool = False
) -> Iterator[int]:
    """Each step is one transaction, so the rest of the account is never held up for long."""
    past = Past()
    attendees = _attendees(event, past)
    total = sum(len(ids - past.deleted.keys()) for ids in attendees.values())

    @atomic_with_retry
    def step(model: Model, ids: list[str], *, is_first: bool) -> Footprint:
        found = Footprint(past, lock=True).trace({model: ids})
        authorise(found)
        if is_first:
            announce([Change("erase", event, {}, {"attendees": total})])
        _carry_out(found, event.account_id, event.pk)
        return found

    for model, ids in attendees.items():
        for batch in batches(sorted(ids), ATTENDEES_AT_ONCE):
            outcome.add(step(model, batch, is_first=not resumes))
            resumes = True
            yield len(set(batch) - past.deleted.keys())


def count_attendees(event: Event) -> int:
    walk_ins = EventBadge.objects.filter(event=event, event_person=None)
    return EventPerson.objects.filter(event=event).count() + walk_ins.count()


def compacted(outcome: Outcome) -> Outcome:
    if not drop_freed_bytes():
        logger.warning(NOT_COMPACTED)
        outcome.warnings.append(NOT_COMPACTED)
    return outcome


def _attendees(event: Event, past: Past) -> Ids:
    """Its registrants, and its badges that have none."""
    registrants = EventPerson.objects.filter(event=event).values_list("pk", flat=True)
    walk_ins = EventBadge.objects.filter(event=event, event_person=None).values_list(
        "pk", flat=True
    )
    deleted = past.referring(EventBadge, "event_id", [event.pk])
    return {
        EventPerson: {*registrants, *past.referring(EventPerson, "event_id", [event.pk])},
        EventBadge: {
            *walk_ins,
            *(pk for pk in deleted if "event_person_id" not in past.deleted[pk]),
        },
    }


def _tell_of_records(found: Footprint, somebody: Record) -> None:
    """So that whoever mirrors the account drops them too. Anonymous posts are never named."""
    untold = {somebody.pk}.union(*found.anonymous.values())
    cleared = [(model, ids) for (model, _), ids in found.cleared.items()]
    changed = [*found.emptied.items(), *found.kept.items(), *cleared]
    for action, groups in (("update", changed), ("delete", found.removed.items())):
        for model, ids in groups:
            erasing_records.send(
                model, account_id=somebody.account_id, action=action, ids=ids - untold
            )


def _carry_out(found: Footprint, account_id: str, event_id: str | None = None) -> None:
    """Nothing here is announced: the trail would take a new copy of all that goes."""
    by_type: dict[str, set[str]] = defaultdict(set)
    for model, ids in (*found.removed.items(), *found.emptied.items(), *found.kept.items()):
        by_type[type_name(model)] |= ids
    unlinked = frozenset().union(*found.kept.values())
    erased = Erased(account_id, dict(by_type), frozenset(found.addresses()), event_id, unlinked)
    for clean in cleaners():
        clean(erased)
    for departure in found.past.departures_from(erased.ids - unlinked):
        redact_until(departure.record_id, departure.left_on)
    _unlink(found)
    for model, ids in reversed(found.removed.items()):
        for batch in batches(ids):
            model.objects.filter(pk__in=batch).delete()


def _unlink(found: Footprint) -> None:
    now = {"updated_on": timezone.now()}
    for model, ids in found.anonymous.items():
        _update(model, ids, {AUTHOR: None})  # a new time would tie them to this erasure
    for model, ids in found.emptied.items():
        _update(model, ids, _blank_values(model) | now)
    for model, ids in found.kept.items():
        emptied = declarations()[model].emptied
        _update(model, ids, dict.fromkeys(emptied) | now)
        redact_columns(ids, emptied)
    for (model, column), ids in found.cleared.items():
        is_pointer = model.pointer and model.pointer.id_field == column
        columns = model.pointer[1:] if model.pointer and is_pointer else (column,)
        _update(model, ids, dict.fromkeys(columns) | now)
        redact_columns(ids, columns)


def _update(model: Model, ids: set[str], values: dict[str, object]) -> None:
    for batch in batches(ids):
        model.objects.filter(pk__in=batch).update(**values)


def _blank_values(model: Model) -> dict[str, object]:
    values: dict[str, object] = {}
    for column in model._meta.concrete_fields:
        if column.null and column.editable:
            values[column.attname] = None
        elif column.editable and isinstance(column, models.CharField | models.TextField):
            values[column.attname] = ERASED_TEXT
        elif column.name == "public":
            values[column.attname] = False
    return values
