"""Finds the badge that was scanned, and gives a badge a new code."""

from datetime import datetime, timedelta
from typing import NamedTuple

from django.db import connection
from django.utils import timezone

from aether.db.params import Param
from aether.db.transactions import atomic_with_retry
from aether.errors import NotFound
from aether.tenancy.ids import is_id
from aether.tenancy.prepared import PreparedQuery, load_instance
from events.models import EventBadge, RevokedScanCode, scan_codes

FAST_CLOCK = "scanned_on lay in the future, so the server's time was recorded."
_CLOCK_TOLERANCE = timedelta(minutes=1)

_BY_CODE = PreparedQuery(
    lambda: EventBadge.objects.filter(event=Param("event"), scan_code=Param("code")).values_list(
        "id"
    )
)
_BY_REVOKED_CODE = PreparedQuery(
    lambda: RevokedScanCode.objects.filter(
        event_badge__event=Param("event"), scan_code=Param("code")
    ).values_list("event_badge")
)
# On SQLite the transaction keeps every other writer out anyway.
_LOCK = PreparedQuery(
    lambda: EventBadge.objects.filter(pk=Param("id")).values_list("event"),
    " FOR UPDATE" if connection.vendor == "mysql" else "",
)


class Scanned(NamedTuple):
    badge: EventBadge
    is_revoked: bool = False  # it was named by a code that it no longer has


def lock_scanned(event_id: str, text: str) -> Scanned | None:
    """The event's badge with this code, earlier code or ID, locked until the transaction ends.

    Only that row is locked, so scans pass an import into the event.
    """
    code = scan_codes.as_stored(text)
    if len(code) == scan_codes.LENGTH:
        for query in (_BY_CODE, _BY_REVOKED_CODE):
            if found := query.first(event=event_id, code=code):
                badge = lock_badge(event_id, found[0])
                return Scanned(badge, is_revoked=badge.scan_code != code) if badge else None
    badge = lock_badge(event_id, text.strip())
    return Scanned(badge) if badge else None


def lock_badge(event_id: str, badge_id: str) -> EventBadge | None:
    found = _LOCK.first(id=badge_id) if is_id(badge_id) else None
    return load_instance(EventBadge, badge_id) if found and found[0] == event_id else None


@atomic_with_retry
def reissue(badge: EventBadge) -> EventBadge:
    """The badge with a new code. Its former code scans as revoked from now on."""
    current = lock_badge(badge.event_id, badge.pk)
    if current is None:
        raise NotFound("This badge no longer exists.")
    RevokedScanCode.objects.create(event_badge=current, scan_code=current.scan_code)
    current.record(scan_code=scan_codes.new_scan_code())
    return current


def time_of_scan(claimed: datetime | None) -> tuple[datetime, str | None]:
    """With a warning, if any. A phone's wrong clock must not cost a scan, or outrank later ones."""
    now = timezone.now()
    if claimed is None or claimed <= now:
        return claimed or now, None
    return now, FAST_CLOCK if claimed - now > _CLOCK_TOLERANCE else None
