"""What a door's phone holds in place of codes and IDs.

A badge's ID scans like its code, so a list of either would let a lost phone make badges, or
collect every attendee's address at an exhibit.
"""

import hashlib
import re
from datetime import UTC, datetime, timedelta

from events.models import Event, EventBadge

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_TICK = timedelta(microseconds=1)
_REF = re.compile(r"(\d{1,17})\.([0-9a-f]{20})", re.ASCII)


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:20]


def door_ref(badge_id: str, created_on: datetime) -> str:
    """Names a badge to the check-in route only. The time is what an index finds it by."""
    return f"{(created_on.replace(tzinfo=UTC) - _EPOCH) // _TICK}.{digest(badge_id)}"


def badge_id_of(event: Event, ref: str) -> str | None:
    if not (parts := _REF.fullmatch(ref)):
        return None
    badges = EventBadge.objects.filter(event=event, created_on=_EPOCH + int(parts[1]) * _TICK)
    return next((pk for pk in badges.values_list("pk", flat=True) if digest(pk) == parts[2]), None)
