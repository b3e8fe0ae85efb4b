from collections import Counter
from typing import Any

from django.db.models import F

from aether.console.charts import bar_chart
from aether.console.frames import show_in_own_zones
from aether.console.home import panel
from aether.console.requests import ConsoleRequest
from events.models import Event, EventBadge, EventExhibit, EventExhibitTracking
from events.tally import Tally, tally

_EXHIBITS = 8
_EVENTS = 6
_NO_LEADS = "No leads have been scanned yet."
_VIEW_LEADS = "events.view_eventexhibittracking"


@panel("console/home/figure.html", permission="events.view_event", position=10)
def events(request: ConsoleRequest) -> dict[str, Any]:
    return {"model": Event._meta, "count": Event.objects.count()}


@panel("console/home/figure.html", permission="events.view_eventbadge", position=11)
def badges(request: ConsoleRequest) -> dict[str, Any]:
    return {"model": EventBadge._meta, "count": sum(_tally(request).badges_by_event.values())}


@panel("console/home/figure.html", permission=_VIEW_LEADS, position=12)
def leads(request: ConsoleRequest) -> dict[str, Any]:
    count = sum(_tally(request).leads_by_exhibit.values())
    return {"model": EventExhibitTracking._meta, "count": count}


@panel("console/home/chart.html", permission=_VIEW_LEADS, position=30)
def leads_by_exhibit(request: ConsoleRequest) -> dict[str, Any]:
    counts = dict(Counter(_tally(request).leads_by_exhibit).most_common(_EXHIBITS))
    names = dict(EventExhibit.objects.filter(pk__in=counts).values_list("pk", "name"))
    bars = [(names[pk], count) for pk, count in counts.items() if pk in names]
    return bar_chart("Leads by exhibit", bars, "y", "Leads", _NO_LEADS)


@panel("console/home/chart.html", permission=_VIEW_LEADS, position=40)
def leads_by_day(request: ConsoleRequest) -> dict[str, Any]:
    bars = [(f"{day.day} {day:%b}", count) for day, count in _tally(request).leads_by_day.items()]
    return bar_chart("Leads by day", bars, "x", "Leads", _NO_LEADS)


@panel("console/home/events.html", permission="events.view_event", position=20)
def latest_events(request: ConsoleRequest) -> dict[str, Any]:
    latest = list(Event.objects.order_by(F("start_datetime").desc(nulls_last=True))[:_EVENTS])
    show_in_own_zones(Event, latest, ["start_datetime"])
    counted = _tally(request)
    leads: Counter[str] = Counter()
    for pk, event_id in EventExhibit.objects.filter(event__in=latest).values_list("pk", "event"):
        leads[event_id] += counted.leads_by_exhibit.get(pk, 0)
    return {"rows": [(e, counted.badges_by_event.get(e.pk, 0), leads[e.pk]) for e in latest]}


def _tally(request: ConsoleRequest) -> Tally:
    if "tally" not in vars(request):
        vars(request)["tally"] = tally(request.account_id)
    return vars(request)["tally"]
