"""The Check-in tab: arrivals as they happen, undoing one, and a new code for a lost badge."""

from datetime import timedelta

from django.contrib import admin, messages
from django.db.models import Count, QuerySet
from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils import timezone
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_POST

from aether.console.pages import render_page
from aether.console.records import RecordAdmin
from aether.console.requests import ConsoleRequest
from events.admin.tabs import Tab, event_list, event_page, list_url
from events.check_in.admitting import undo
from events.check_in.door_list import counts
from events.models import Event, EventBadge, EventCheckIn
from events.models.check_ins import Direction
from events.scanning.codes import reissue

_LATEST = 25
_RECENT = timedelta(minutes=15)

event_list(EventCheckIn, tab=Tab.CHECK_IN, title="All check-ins", position=30)


@admin.register(EventCheckIn)
class EventCheckInAdmin(RecordAdmin):
    menu_icon = "door_open"
    menu_position = 35
    empty_text = "Each badge that passes a door is listed here. Make a door link to begin."
    list_display = ("event_badge", "scanned_on", "direction", "door", "device", "conflict_reason")
    list_filter = ("event", "event_session", "direction", "conflict")
    field_groups = {None: ("event_badge", "event_session", "direction", "scanned_on", "device")}
    help_texts = {"event_session": "Left empty, it is the main door."}

    def get_queryset(self, request: ConsoleRequest) -> QuerySet[EventCheckIn]:
        return super().get_queryset(request).prefetch_related("event_session")

    @admin.display(description="Door")
    def door(self, record: EventCheckIn) -> str:
        return str(record.event_session or "Main door")


@event_page(
    "check-in/",
    "arrivals",
    tab=Tab.CHECK_IN,
    permission="events.view_eventcheckin",
    title="Arrivals",
    position=10,
)
def arrivals(request: ConsoleRequest, event: Event) -> HttpResponseBase:
    passages = EventCheckIn.objects.filter(event=event, enable=True)
    entries = passages.filter(direction=Direction.IN)
    by_session = (
        entries.exclude(event_session=None)
        .values("event_session", "event_session__name")
        .annotate(people=Count("event_badge", distinct=True))
        .order_by("event_session__start_datetime", "event_session__name")
    )
    context = {
        "event": event,
        "counts": counts(event),
        "to_come": EventBadge.objects.filter(event=event, enable=True, checked_in_on=None).count(),
        "recent": entries.filter(
            event_session=None, scanned_on__gte=timezone.now() - _RECENT
        ).count(),
        "conflicts": passages.filter(conflict=True).count(),
        "conflicts_url": f"{list_url(EventCheckIn, event)}&conflict__exact=1",
        "by_session": by_session,
        "latest": passages.order_by("-created_on").prefetch_related("event_badge", "event_session")[
            :_LATEST
        ],
    }
    return render_page(request, "events/arrivals.html", "Arrivals", context)


@event_page(
    "check-in/<check_in_id>/undo/",
    "undo_check_in",
    tab=Tab.CHECK_IN,
    permission="events.delete_eventcheckin",
)
@require_POST
def undo_check_in(request: ConsoleRequest, event: Event, check_in_id: str) -> HttpResponseBase:
    if record := EventCheckIn.objects.filter(event=event, pk=check_in_id).first():
        undo(record)
        messages.success(request, "The check-in is undone.")
    else:
        messages.info(request, "That check-in was already undone.")
    return redirect(_next(request) or reverse("admin:arrivals", args=[event.pk]))


@event_page(
    "badges/<badge_id>/reissue/",
    "reissue_badge",
    tab=Tab.BADGES,
    permission="events.change_eventbadge",
)
def reissue_badge(request: ConsoleRequest, event: Event, badge_id: str) -> HttpResponseBase:
    badge = get_object_or_404(EventBadge, event=event, pk=badge_id)
    back = _next(request) or reverse("admin:events_eventbadge_change", args=[badge.pk])
    if request.method != "POST":
        context = {"badge": badge, "back": back}
        return render_page(request, "events/reissue.html", "Replace a lost badge", context)
    reissue(badge)
    messages.success(request, "The badge has a new code. Print it again.")
    return redirect(back)


def _next(request: ConsoleRequest) -> str | None:
    url = request.POST.get("next") or request.GET.get("next") or ""
    return url if url.startswith("/") and url_has_allowed_host_and_scheme(url, None) else None
