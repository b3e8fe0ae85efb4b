import json
from datetime import MINYEAR, datetime, time, timedelta
from itertools import pairwise
from typing import Any

from django.db.models import Count, F, Max, Q
from django.utils import timezone
from django.utils.text import Truncator

from aether.console.home import panel
from events.models import Event, EventBadge, EventExhibit, EventExhibitTracking

_DAYS = 14
_EXHIBITS = 8
_EVENTS = 6
_VIEW_LEADS = "events.view_eventexhibittracking"


def _figure(model: Any, position: int) -> None:
    meta = model._meta
    permission = f"events.view_{meta.model_name}"

    @panel("console/home/figure.html", permission=permission, position=position)
    def count(request: Any) -> dict[str, Any]:
        return {"model": meta, "count": model.objects.count()}


_figure(Event, 10)
_figure(EventBadge, 11)
_figure(EventExhibitTracking, 12)


@panel("console/home/chart.html", permission=_VIEW_LEADS, position=30)
def leads_by_exhibit(request: Any) -> dict[str, Any]:
    leads = EventExhibitTracking.objects.values_list("event_exhibit").annotate(count=Count("*"))
    counts = dict(leads.order_by("-count", "event_exhibit")[:_EXHIBITS])
    names = dict(EventExhibit.objects.filter(pk__in=counts).values_list("pk", "name"))
    bars = [(names[pk], count) for pk, count in counts.items() if pk in names]
    return _chart("Leads by exhibit", bars, axis="y")


@panel("console/home/chart.html", permission=_VIEW_LEADS, position=40)
def leads_by_day(request: Any) -> dict[str, Any]:
    """The two weeks up to the latest lead. Midnights are found here: MariaDB knows no zones."""
    leads = EventExhibitTracking.objects.filter(scanned_on__lte=timezone.now())
    latest = leads.aggregate(latest=Max("scanned_on"))["latest"]
    if latest is None or latest.year == MINYEAR:  # no day comes before that year
        return _chart("Leads by day", [], axis="x")
    last_day, zone = timezone.localdate(latest), timezone.get_current_timezone()
    days = [last_day + timedelta(days=offset) for offset in range(1 - _DAYS, 2)]
    midnights = [datetime.combine(day, time.min, zone) for day in days]
    counts = leads.filter(scanned_on__gte=midnights[0]).aggregate(
        **{
            f"day{number}": Count("pk", filter=Q(scanned_on__gte=start, scanned_on__lt=end))
            for number, (start, end) in enumerate(pairwise(midnights))
        }
    )
    bars = [(f"{day.day} {day:%b}", counts[f"day{n}"]) for n, day in enumerate(days[:-1])]
    return _chart("Leads by day", bars, axis="x")


@panel("console/home/events.html", permission="events.view_event", position=50)
def latest_events(request: Any) -> dict[str, Any]:
    events = list(Event.objects.order_by(F("start_datetime").desc(nulls_last=True))[:_EVENTS])
    badges, leads = (
        dict(model.objects.filter(event__in=events).values_list("event").annotate(Count("pk")))
        for model in (EventBadge, EventExhibitTracking)
    )
    return {"rows": [(event, badges.get(event.pk, 0), leads.get(event.pk, 0)) for event in events]}


def _chart(title: str, bars: list[tuple[str, int]], axis: str) -> dict[str, Any]:
    series = {
        "label": "Leads",
        "data": [count for _, count in bars],
        "backgroundColor": "var(--color-primary-500)",
        "borderRadius": 3,
        "maxBarThickness": 28,
    }
    data = {"labels": [Truncator(label).chars(24) for label, _ in bars], "datasets": [series]}
    counted = "y" if axis == "x" else "x"
    options = {
        "indexAxis": axis,
        "animation": False,
        "maintainAspectRatio": False,
        "plugins": {"legend": {"display": False}},
        "scales": {axis: {"grid": {"display": False}}, counted: {"ticks": {"precision": 0}}},
    }
    return {
        "heading": title,
        "bars": bars,
        "data": json.dumps(data),
        "options": json.dumps(options),
    }
