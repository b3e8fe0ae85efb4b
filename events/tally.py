"""The counts of badges and leads on the console's home page."""

from datetime import MINYEAR, date, datetime, time, timedelta
from itertools import pairwise
from typing import NamedTuple

from django.core.cache import cache
from django.db.models import Count, Max
from django.utils import timezone

from aether.tenancy.references import batches
from events.models import Event, EventExhibitTracking

_DAYS = 14
# Counting reads every row, so a large account's figures may be a minute old.
_LARGE = 20_000
_KEPT_SECONDS = 60


class Tally(NamedTuple):
    badges_by_event: dict[str, int]
    leads_by_exhibit: dict[str, int]
    leads_by_day: dict[date, int]


def tally(account_id: str) -> Tally:
    """Call it in that account's scope. Days are those of the current time zone."""
    key = f"tally:{account_id}:{timezone.get_current_timezone_name()}"
    if kept := cache.get(key):
        return Tally(*kept)
    badges = dict(Event.objects.values_list("pk").annotate(Count("badges")))
    by_exhibit = EventExhibitTracking.objects.values_list("event_exhibit")
    rows = by_exhibit.annotate(Count("pk"), at=Max("scanned_on"))
    leads = {exhibit_id: count for exhibit_id, count, _ in rows}
    last_scans = {exhibit_id: moment for exhibit_id, _, moment in rows if moment}
    # A scanner's clock may be ahead. That is rare, so it is not tested on every row above.
    now = timezone.now()
    for ahead in batches([pk for pk, moment in last_scans.items() if moment > now]):
        past = by_exhibit.filter(event_exhibit__in=ahead, scanned_on__lte=now)
        last_scans = {pk: moment for pk, moment in last_scans.items() if pk not in ahead}
        last_scans.update(past.annotate(Max("scanned_on")))
    counted = Tally(badges, leads, _leads_by_day(last_scans, sum(leads.values())))
    if sum(badges.values()) + sum(leads.values()) > _LARGE:
        cache.set(key, tuple(counted), _KEPT_SECONDS)
    return counted


def _leads_by_day(last_scans: dict[str, datetime], total: int) -> dict[date, int]:
    """The two weeks up to the last scan. Midnights are found here: MariaDB knows no zones."""
    last_scan = max(last_scans.values(), default=None)
    if last_scan is None or last_scan.year == MINYEAR:  # no day comes before that year
        return {}
    last_day, zone = timezone.localdate(last_scan), timezone.get_current_timezone()
    days = [last_day + timedelta(days=offset) for offset in range(1 - _DAYS, 2)]
    midnights = [datetime.combine(day, time.min, zone) for day in days]
    counts = dict.fromkeys(days[:-1], 0)
    for day, (start, end) in reversed(list(zip(days, pairwise(midnights), strict=False))):
        if sum(counts.values()) == total:
            break
        # With its exhibits named, a day is a few ranges of one index.
        for exhibits in batches([pk for pk, moment in last_scans.items() if moment >= start]):
            counts[day] += EventExhibitTracking.objects.filter(
                event_exhibit__in=exhibits, scanned_on__gte=start, scanned_on__lt=end
            ).count()
    return counts
