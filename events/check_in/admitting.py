"""Decides whether a badge may pass a door, and records it. Run in the event's account."""

from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from enum import StrEnum
from typing import NamedTuple

from django.db import IntegrityError

from aether.db.params import Param
from aether.db.transactions import atomic_with_retry
from aether.tenancy.changes import Change, announce
from aether.tenancy.prepared import PreparedQuery, load_instance
from events.check_in.door_refs import badge_id_of
from events.models import Event, EventBadge, EventCheckIn, EventSession
from events.models.check_ins import Direction
from events.scanning.codes import Scanned, lock_badge, lock_scanned, time_of_scan

_BY_NONCE = PreparedQuery(
    lambda: EventCheckIn.objects.filter(event=Param("event"), nonce=Param("nonce")).values_list(
        "id"
    )
)
_OF_BADGE = PreparedQuery(
    lambda: EventCheckIn.objects.filter(event_badge=Param("id"), enable=True).values_list(
        "event_session", "scanned_on", "created_on", "direction", "device"
    )
)


class Result(StrEnum):
    OK = "ok"
    ALREADY_IN = "already_in"
    REVOKED = "revoked"
    DISABLED = "disabled"
    UNKNOWN = "unknown"


class Passage(NamedTuple):
    scanned_on: datetime
    created_on: datetime
    direction: str
    device: str | None


@dataclass(frozen=True)
class Admission:
    result: Result
    badge: EventBadge | None = None
    check_in: EventCheckIn | None = None  # what was recorded, if the result is `ok`
    earlier_entry: Passage | None = None  # at the same door
    warning: str | None = None


def check_in(
    event: Event,
    *,
    badge_id: str | None = None,
    scan_code: str | None = None,
    door_ref: str | None = None,
    session: EventSession | None = None,
    direction: str = Direction.IN.value,
    scanned_on: datetime | None = None,
    device: str | None = None,
    nonce: str | None = None,
    offline: bool = False,
) -> Admission:
    """Name the badge in one of the three ways. A refusal is a result, not an error.

    An `offline` scan was let through already, so it is recorded even so, as a conflict.
    """

    @atomic_with_retry
    def attempt() -> Admission:
        if scan_code is not None:
            scanned = lock_scanned(event.pk, scan_code)
        else:
            badge = lock_badge(event.pk, badge_id or badge_id_of(event, door_ref or "") or "")
            scanned = Scanned(badge) if badge else None
        if nonce and (first := _BY_NONCE.first(event=event.pk, nonce=nonce)):
            if recorded := load_instance(EventCheckIn, first[0]):
                return _first_answer(recorded, scanned_on)
        if scanned is None:
            return Admission(Result.UNKNOWN)
        moment, warning = time_of_scan(scanned_on)
        record = EventCheckIn(
            event=event,
            event_badge=scanned.badge,
            event_session=session,
            direction=direction,
            scanned_on=moment,
            device=device,
            nonce=nonce,
        )
        history = _history(record)
        refusal = _refusal(scanned, record, history)
        if refusal and not offline:
            return Admission(refusal, scanned.badge, None, _latest_entry(history), warning)
        record.conflict, record.conflict_reason = bool(refusal), refusal and refusal.value
        _save(record)
        return Admission(Result.OK, scanned.badge, record, _latest_entry(history), warning)

    with suppress(IntegrityError):  # the nonce came for another badge at the same moment
        return attempt()
    return attempt()


@atomic_with_retry
def undo(record: EventCheckIn) -> None:
    """As if it had not happened, except in the audit trail."""
    lock_badge(record.event_id, record.event_badge_id)
    record.delete()


def _history(record: EventCheckIn) -> list[Passage]:
    """The badge's passages through the record's door, oldest first."""
    return sorted(
        Passage(scanned_on.replace(tzinfo=UTC), created_on.replace(tzinfo=UTC), *rest)
        for session_id, scanned_on, created_on, *rest in _OF_BADGE.rows(
            {"id": record.event_badge_id}
        )
        if session_id == record.event_session_id
    )


def _refusal(scanned: Scanned, record: EventCheckIn, history: list[Passage]) -> Result | None:
    if scanned.is_revoked:
        return Result.REVOKED
    if not scanned.badge.enable:
        return Result.DISABLED
    # A scan can arrive late, so it is judged by its neighbours in time, not by the last one.
    place = sum(passage.scanned_on <= record.scanned_on for passage in history)
    neighbours = history[max(place - 1, 0) : place + 1]
    if record.direction == Direction.IN and _latest_entry(neighbours):
        return Result.ALREADY_IN
    return None


def _latest_entry(history: list[Passage]) -> Passage | None:
    return next((each for each in reversed(history) if each.direction == Direction.IN), None)


def _save(record: EventCheckIn) -> None:
    """What the model's `save` does, less the lock and the look-ups that are already made."""
    EventCheckIn.objects.bulk_create([record])
    announce([Change("create", record, {}, record.column_values())])
    if record.direction == Direction.IN and record.event_session_id is None:
        badge = record.event_badge
        badge.record(checked_in_on=min(record.scanned_on, badge.checked_in_on or record.scanned_on))


def _first_answer(record: EventCheckIn, claimed: datetime | None) -> Admission:
    before = [each for each in _history(record) if each.created_on < record.created_on]
    warning = time_of_scan(claimed)[1]
    return Admission(Result.OK, record.event_badge, record, _latest_entry(before), warning)
