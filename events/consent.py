"""A refusal of tracking, on a registrant or on any badge of theirs, is stored on all their badges.

So whatever reads a badge need ask only that badge. A refusal is lifted where it was made.
"""

from collections.abc import Collection, Sequence
from datetime import datetime

from django.core.exceptions import ValidationError
from django.db.models import Q, QuerySet

from aether.tenancy.changes import Change
from aether.tenancy.references import batches
from events.models import EventBadge, EventPerson

_CONSENT = "allow_tracking"
_REGISTRANT = "event_person_id"


def follow_changes(changes: Sequence[Change], **_: object) -> None:
    for change in changes:
        record = change.record
        if isinstance(record, EventPerson) and change.action == "update":
            if _refuses_or_relents(change):
                _set_all(record.badges.all(), record.allow_tracking)
        elif isinstance(record, EventBadge) and change.action in ("create", "update"):
            _follow_badge(record, change)


def spread_refusals(badges: QuerySet[EventBadge]) -> None:
    """After writes in bulk, which announce nothing."""
    refusing = EventBadge.objects.filter(allow_tracking=False).exclude(event_person=None)
    covered = Q(event_person__allow_tracking=False) | Q(
        event_person__in=refusing.values(_REGISTRANT)
    )
    missed = badges.filter(covered).exclude(allow_tracking=False)
    for ids in batches(list(missed.values_list("pk", flat=True))):
        EventBadge.objects.filter(pk__in=ids).update(allow_tracking=False)


def lift_refusals(registrant_ids: Collection[str], made_before: datetime) -> None:
    for ids in batches(registrant_ids):
        badges = EventBadge.objects.filter(event_person__in=ids, updated_on__lt=made_before)
        badges.filter(allow_tracking=False).update(allow_tracking=True)


def _follow_badge(badge: EventBadge, change: Change) -> None:
    if change.before.get(_REGISTRANT) and badge.leads.exists():
        message = "Exhibitors have scanned this badge. It must stay with its attendee."
        raise ValidationError({_REGISTRANT: message})
    joins = _REGISTRANT in change.after
    if badge.event_person_id is None or not (joins or _refuses_or_relents(change)):
        return
    siblings = EventBadge.objects.filter(event_person=badge.event_person_id).exclude(pk=badge.pk)
    refuses = EventPerson.objects.filter(pk=badge.event_person_id, allow_tracking=False).exists
    if badge.allow_tracking is False:
        _set_all(siblings, False)
    elif joins:
        if refuses() or siblings.filter(allow_tracking=False).exists():
            badge.allow_tracking = False
            badge.save(update_fields=[_CONSENT])
    elif refuses():
        raise ValidationError({_CONSENT: "The attendee refuses tracking. Change it there."})
    else:
        _set_all(siblings, badge.allow_tracking)


def _refuses_or_relents(change: Change) -> bool:
    sides = change.before.get(_CONSENT), change.after.get(_CONSENT)
    return any(side is False for side in sides)


def _set_all(badges: QuerySet[EventBadge], allowed: bool | None) -> None:
    """Refuse on all of them, or lift the refusals among them."""
    differing = badges.exclude if allowed is False else badges.filter
    for badge in differing(allow_tracking=False):
        badge.allow_tracking = allowed
        badge.save(update_fields=[_CONSENT])
