"""A link is a key for one door or exhibit, in the fragment of the phone page's address."""

from datetime import datetime, timedelta

from django.utils import timezone

from events.access import DOOR_CAPABILITIES, EXHIBIT_CAPABILITIES
from events.models import Event, EventExhibit
from tenants.keys import issue_key
from tenants.models import ApiKey

PAGE = "/scan/"

# How long after the event a phone can still send what waits, and an exhibitor download.
DOOR_GRACE = timedelta(days=1)
EXHIBIT_GRACE = timedelta(days=14)
_ASSUMED_LENGTH = timedelta(days=7)  # of an event with no end


def issue_link(
    station: Event | EventExhibit, name: str, expires_on: datetime | None
) -> tuple[ApiKey, str]:
    """The key, and the link's path. Like any key's secret, that is not kept anywhere."""
    key, secret = issue_key(
        name,
        capabilities=list(
            DOOR_CAPABILITIES if isinstance(station, Event) else EXHIBIT_CAPABILITIES
        ),
        for_type=station.obj_type,
        for_id=station.pk,
        expires_on=expires_on,
    )
    return key, f"{PAGE}#key={secret}"


def expiry_for(station: Event | EventExhibit) -> datetime:
    event, grace = (
        (station, DOOR_GRACE) if isinstance(station, Event) else (station.event, EXHIBIT_GRACE)
    )
    now = timezone.now()
    latest = now + timedelta(days=36_000)  # adding to the year 9999 would overflow
    start = min(max(event.start_datetime or now, now), latest)
    return min(max(event.end_datetime or start + _ASSUMED_LENGTH, now), latest) + grace
