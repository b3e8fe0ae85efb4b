"""The page that an event opens on: what is left to set up, and how it is going."""

from collections import Counter
from collections.abc import Iterator
from datetime import datetime
from typing import NamedTuple

from django.http import HttpResponse
from django.utils import timezone

from aether.console.charts import bar_chart
from aether.console.pages import render_page
from aether.console.requests import ConsoleRequest
from events import models, overview
from events.admin.tabs import Tab, event_page, list_url, open_url
from tenants.models import ApiKey

_MOST_LISTED = 8


class Step(NamedTuple):
    title: str
    hint: str
    is_done: bool
    url: str | None  # None for staff who may not go there


@event_page(
    "", "event_dashboard", tab=Tab.OVERVIEW, permission="events.view_event", title="Overview"
)
def dashboard(request: ConsoleRequest, event: models.Event) -> HttpResponse:
    may = request.user.has_perm
    context: dict[str, object] = {"event": event, "venue": _venue(event)}
    total = overview.BadgeCounts()
    if may("events.view_eventbadge"):
        by_type, total = overview.badges_by_type(event)
        context |= {
            "total": total,
            "by_type": list(by_type.items())[:_MOST_LISTED],
            "more_types": max(0, len(by_type) - _MOST_LISTED),
            "attendees_url": open_url(request, event, models.EventPerson, models.EventBadge),
            "arrivals": _arrivals(event, total),
        }
    if may("events.view_eventexhibittracking"):
        context |= _leads(event)
    if may("events.view_eventpresentation") and may("events.view_eventfile"):
        bare = overview.talks_without_slides(event)
        context["talks"] = {
            "all": event.presentations.filter(enable=True).count(),
            "bare": bare.count(),
            "first": bare[:_MOST_LISTED],
        }
    is_over = event.end_datetime and event.end_datetime < timezone.now()
    if may("events.change_event") and not (total.arrived or (is_over and total.registered)):
        steps = [step for step in _steps(request, event, total) if step.url]
        context["steps"] = [] if all(step.is_done for step in steps) else steps
    return render_page(request, "events/dashboard.html", event.name, context)


def _steps(
    request: ConsoleRequest, event: models.Event, badges: overview.BadgeCounts
) -> Iterator[Step]:
    details = open_url(request, event, models.Event)
    yield Step(
        "Set the dates and the time zone",
        "Every time in this event is shown and typed in that zone.",
        bool(event.timezone and event.start_datetime and event.end_datetime),
        details,
    )
    yield Step(
        "Enter the venue",
        "Its address, and whom attendees can ask.",
        bool(event.location_address_json),
        details,
    )
    yield Step(
        "Import your attendees",
        "From your registration system's spreadsheet. Each gets a badge.",
        bool(badges.registered),
        open_url(request, event, "import_attendees", models.EventPerson),
    )
    yield Step(
        "Import the programme",
        "Sessions, rooms, talks and speakers, from one spreadsheet.",
        event.sessions.exists(),
        open_url(request, event, "import_programme", models.EventSession),
    )
    yield Step(
        "Add exhibitors, if you have any",
        "Each can then scan badges to collect leads.",
        event.exhibits.exists(),
        open_url(request, event, models.EventExhibit),
    )
    yield Step(
        "Print the badges",
        "On label sheets or a badge printer.",
        bool(badges.printed),
        open_url(request, event, "print_badges", models.EventBadge),
    )
    yield Step(
        "Open the door",
        "A link turns any phone into a scanner for checking people in.",
        ApiKey.objects.filter(for_type="event", for_id=event.pk, revoked_on=None).exists(),
        open_url(request, event, "door_links"),
    )


def _venue(event: models.Event) -> str:
    address = event.location_address_json
    parts = [address.get(key) for key in ("name", "city")] if isinstance(address, dict) else []
    return ", ".join(part for part in parts if part and isinstance(part, str))


def _arrivals(event: models.Event, total: overview.BadgeCounts) -> dict[str, object]:
    hours = overview.arrivals_by_hour(event) if total.arrived else {}
    labels = Counter(_hour(start) for start in hours)
    # The hour in which the clocks go back comes twice.
    bars = [(_hour(start, labels[_hour(start)] > 1), count) for start, count in hours.items()]
    return bar_chart("Arrivals by hour", bars, "x", "Arrivals", "Nobody has checked in yet.")


def _hour(start: datetime, with_zone: bool = False) -> str:
    return timezone.localtime(start).strftime("%a %H:%M %Z" if with_zone else "%a %H:%M")


def _leads(event: models.Event) -> dict[str, object]:
    counts = overview.leads_by_exhibit(event)
    bars = counts[:_MOST_LISTED]
    return {
        "lead_count": sum(count for _, count in counts),
        "leads_url": list_url(models.EventExhibitTracking, event),
        "leads": bar_chart(
            "Leads by exhibit", bars, "y", "Leads", "No leads have been scanned yet."
        ),
    }
