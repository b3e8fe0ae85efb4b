import json
from collections import Counter
from typing import Any

from django.db.models import F
from django.utils.text import Truncator

from aether.console.home import panel
from events.models import Event, EventBadge, EventExhibit, EventExhibitTracking
from events.tally import Tally, tally

_EXHIBITS = 8
_EVENTS = 6
_VIEW_LEADS = "events.view_eventexhibittracking"


@panel("console/home/figure.html", permission="events.view_event", position=10)
def events(request: Any) -> dict[str, Any]:
    return {"model": Event._meta, "count": Event.objects.count()}


@panel("console/home/figure.html", permission="events.view_eventbadge", position=11)
def badges(request: Any) -> dict[str, Any]:
    return {"model": EventBadge._meta, "count": sum(_tally(request).badges_by_event.values())}


@panel("console/home/figure.html", permission=_VIEW_LEADS, position=12)
def leads(request: Any) -> dict[str, Any]:
    count = sum(_tally(request).leads_by_exhibit.values())
    return {"model": EventExhibitTracking._meta, "count": count}


@panel("console/home/chart.html", permission=_VIEW_LEADS, position=30)
def leads_by_exhibit(request: Any) -> dict[str, Any]:
    counts = dict(Counter(_tally(request).leads_by_exhibit).most_common(_EXHIBITS))
    names = dict(EventExhibit.objects.filter(pk__in=counts).values_list("pk", "name"))
    bars = [(names[pk], count) for pk, count in counts.items() if pk in names]
    return _chart("Leads by exhibit", bars, axis="y")


@panel("console/home/chart.html", permission=_VIEW_LEADS, position=40)
def leads_by_day(request: Any) -> dict[str, Any]:
    bars = [(f"{day.day} {day:%b}", count) for day, count in _tally(request).leads_by_day.items()]
    return _chart("Leads by day", bars, axis="x")


@panel("console/home/events.html", permission="events.view_event", position=50)
def latest_events(request: Any) -> dict[str, Any]:
    latest = list(Event.objects.order_by(F("start_datetime").desc(nulls_last=True))[:_EVENTS])
    counted = _tally(request)
    leads: Counter[str] = Counter()
    for pk, event_id in EventExhibit.objects.filter(event__in=latest).values_list("pk", "event"):
        leads[event_id] += counted.leads_by_exhibit.get(pk, 0)
    return {"rows": [(e, counted.badges_by_event.get(e.pk, 0), leads[e.pk]) for e in latest]}


def _tally(request: Any) -> Tally:
    if not hasattr(request, "tally"):
        request.tally = tally(request.account_id)
    return request.tally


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
