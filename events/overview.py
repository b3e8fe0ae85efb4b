"""The figures on an event's dashboard. Disabled badges and talks do not count."""

from collections import Counter
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from django.db.models import (
    CharField,
    Count,
    Exists,
    Func,
    IntegerField,
    OuterRef,
    Q,
    QuerySet,
    Subquery,
)
from django.db.models.functions import Cast, Substr
from django.utils import timezone

from events.models import Event, EventExhibitTracking, EventFile, EventPresentation, EventPresenter

_MOST_HOURS = 48
_HOUR = timedelta(hours=1)
_TO_THE_MINUTE = len("2030-01-31 09:00")


@dataclass
class BadgeCounts:
    registered: int = 0
    printed: int = 0
    arrived: int = 0

    def add(self, registered: int, printed: int, arrived: int) -> None:
        self.registered += registered
        self.printed += printed
        self.arrived += arrived


def badges_by_type(event: Event) -> tuple[dict[str, BadgeCounts], BadgeCounts]:
    """By the type that is printed, the largest first; and in all."""
    rows = (
        event.badges.filter(enable=True)
        .values_list("badge_type_override", "badge_type")
        .annotate(
            Count("pk"),
            printed=Count("pk", filter=Q(print_count__gt=0)),
            came=Count("checked_in_on"),
        )
    )
    by_type: dict[str, BadgeCounts] = {}
    total = BadgeCounts()
    for override, badge_type, *counts in rows:
        by_type.setdefault(override or badge_type or "", BadgeCounts()).add(*counts)
        total.add(*counts)
    return dict(sorted(by_type.items(), key=lambda pair: -pair[1].registered)), total


def arrivals_by_hour(event: Event) -> dict[datetime, int]:
    """First entries, by the start in UTC of each local hour. A day's quiet hours are included.

    The database counts by the minute: it knows no zones, and not all of them differ by hours.
    """
    minute = Substr(Cast("checked_in_on", CharField()), 1, _TO_THE_MINUTE)
    arrived = event.badges.filter(enable=True, checked_in_on__isnull=False)
    counts: Counter[datetime] = Counter()
    for text, count in arrived.values_list(minute).annotate(Count("pk")):
        moment = datetime.fromisoformat(text).replace(tzinfo=UTC)
        counts[moment - timedelta(minutes=timezone.localtime(moment).minute)] += count
    hours: list[datetime] = []
    for hour in sorted(counts):
        if hours and timezone.localdate(hours[-1]) == timezone.localdate(hour):
            while hours[-1] + _HOUR < hour:
                hours.append(hours[-1] + _HOUR)
        hours.append(hour)
    return {hour: counts[hour] for hour in hours[-_MOST_HOURS:]}


def leads_by_exhibit(event: Event) -> list[tuple[str, int]]:
    """Names and counts of those with any, the largest first.

    Counted for each exhibit, which takes MariaDB half as long as grouping all the leads.
    """
    leads = EventExhibitTracking.objects.filter(event_exhibit=OuterRef("pk"))
    count = leads.values(count=Func(template="COUNT(*)", output_field=IntegerField()))
    rows = event.exhibits.order_by("pk").values_list("name", Subquery(count))
    return sorted((row for row in rows if row[1]), key=lambda row: -row[1])


def talks_without_slides(event: Event) -> QuerySet[EventPresentation]:
    """Those with no file, of their own or of a speaker's."""
    files = EventFile.objects.filter(event=event, enable=True)
    speakers = EventPresenter.objects.filter(
        event_presentation=OuterRef("pk"),
        pk__in=files.filter(for_type="event_presenter").values("for_id"),
    )
    own = files.filter(for_type="event_presentation", for_id=OuterRef("pk"))
    talks = event.presentations.filter(~Exists(own), ~Exists(speakers), enable=True)
    return talks.order_by("start_datetime", "created_on")
