"""Who is expected and who is inside. Nothing here may read an address or a phone number."""

from collections import defaultdict
from datetime import datetime, timedelta
from typing import Any, NamedTuple

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone

from events.check_in.door_refs import digest, door_ref
from events.models import Event, EventBadge, EventCheckIn, EventSession, RevokedScanCode
from events.models.check_ins import Direction

SHOWN_AT_THE_DOOR = ("full_name", "badge_type", "affiliations")
# A change is stamped before it is committed, so each reply overlaps the one before.
_OVERLAP = timedelta(seconds=30)


class Counts(NamedTuple):
    badges: int
    expected: int  # the enabled ones
    inside: int


def entries_without_exit(event: Event, session: EventSession | None) -> QuerySet[EventCheckIn]:
    at_door = EventCheckIn.objects.filter(event=event, event_session=session, enable=True)
    later = Q(scanned_on__gt=OuterRef("scanned_on")) | Q(
        scanned_on=OuterRef("scanned_on"), created_on__gt=OuterRef("created_on")
    )
    exits = at_door.filter(direction=Direction.OUT)
    entries = at_door.filter(direction=Direction.IN)
    if not exits.exists():  # most doors never scan anyone out
        return entries
    return entries.exclude(Exists(exits.filter(later, event_badge=OuterRef("event_badge"))))


def counts(event: Event, session: EventSession | None = None) -> Counts:
    badges = EventBadge.objects.filter(event=event)
    inside = entries_without_exit(event, session).values("event_badge").distinct()
    return Counts(badges.count(), badges.filter(enable=True).count(), inside.count())


def door_list(
    event: Event, session: EventSession | None = None, since: datetime | None = None
) -> dict[str, Any]:
    """With `since`, only the badges that changed. A reader whose own totals then differ from the
    counts has missed a deletion, and asks for the whole list.
    """
    next_since = timezone.now() - _OVERLAP
    badges = EventBadge.objects.filter(event=event)
    entries = entries_without_exit(event, session)
    revoked = RevokedScanCode.objects.filter(event_badge__event=event)
    if since:
        passed = EventCheckIn.objects.filter(event=event, created_on__gte=since)
        badges = badges.filter(Q(updated_on__gte=since) | Q(pk__in=passed.values("event_badge")))
        entries = entries.filter(event_badge__in=badges)
    inside_since = dict(entries.order_by("scanned_on").values_list("event_badge", "scanned_on"))
    revoked_hashes = defaultdict(list)
    for badge_id, code in revoked.values_list("event_badge", "scan_code"):
        revoked_hashes[badge_id].append(digest(code))
    overrides = [f"{name}_override" for name in SHOWN_AT_THE_DOOR]
    rows = badges.values("id", "created_on", "scan_code", "enable", *SHOWN_AT_THE_DOOR, *overrides)
    return {
        "badge_li": [
            {
                "door_ref": door_ref(row["id"], row["created_on"]),
                **{name: row[f"{name}_override"] or row[name] for name in SHOWN_AT_THE_DOOR},
                "enable": row["enable"],
                "inside_since": inside_since.get(row["id"]),
                "code_hash": digest(row["scan_code"]),
                "revoked_hash_li": revoked_hashes.get(row["id"], ()),
            }
            for row in rows
        ],
        "counts": counts(event, session)._asdict(),
        "next_since": next_since,
    }
