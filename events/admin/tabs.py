"""The console inside one event: its tabs, and the pages and lists under each."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum
from functools import wraps
from typing import Any, TypeVar

from django.contrib import admin
from django.contrib.admin.utils import unquote
from django.db.models import Model
from django.http import Http404, HttpResponseBase, QueryDict
from django.urls import reverse
from django.utils import timezone
from django.utils.text import capfirst

from aether.console.frames import Frame, Link, frame_keys, framer, zone_finders
from aether.console.pages import page
from aether.console.requests import ConsoleRequest
from aether.console.time_zone import zone_named
from aether.tenancy.ids import is_id
from aether.tenancy.references import foreign_keys
from events.models import Event

View = TypeVar("View", bound=Callable[..., HttpResponseBase])

IN_EVENT = "event__id__exact"

frame_keys.append("event")


class Tab(Enum):
    OVERVIEW = "Overview"
    ATTENDEES = "Attendees"
    PROGRAMME = "Programme"
    BADGES = "Badges"
    CHECK_IN = "Check-in"
    EXHIBITORS = "Exhibitors"
    FILES = "Files"
    SETTINGS = "Settings"


@dataclass(frozen=True)
class _Entry:
    key: str | type[Model]  # a page's name, or a list's model
    tab: Tab
    title: str | None
    position: int
    url: Callable[[Event], str]
    is_open_to: Callable[[ConsoleRequest], bool]


_entries: list[_Entry] = []


def event_page(
    route: str,
    name: str,
    *,
    tab: Tab,
    permission: str | Sequence[str],
    title: str | None = None,
    position: int = 100,
) -> Callable[[View], View]:
    """Serve `view(request, event, **route_arguments)` at /admin/event/<event_id>/<route>.

    It is `admin:<name>`, takes every permission named, and runs in the event's time zone. With a
    `title` it is linked under its tab, and the tab opens the link with the lowest `position`.
    """
    needed = [permission] if isinstance(permission, str) else list(permission)

    def add(view: View) -> View:
        @wraps(view)
        def serve(request: ConsoleRequest, event_id: str, **arguments: str) -> HttpResponseBase:
            event = _find_event(event_id)
            if event is None:
                raise Http404
            enter_event(request, event, name)
            return view(request, event, **arguments)

        def url(event: Event) -> str:
            return reverse(f"admin:{name}", args=[event.pk])

        page(f"event/<event_id>/{route}", name, permission=needed)(serve)
        _entries.append(_Entry(name, tab, title, position, url, lambda r: r.user.has_perms(needed)))
        return view

    return add


def event_list(
    model: type[Model], *, tab: Tab, title: str | None = None, position: int = 100
) -> None:
    """Link a model's list, narrowed to the event, under a tab. Its forms open under that tab too.

    The event's own form is linked in place of its list. A second call replaces the first.
    """

    def url(event: Event) -> str:
        return list_url(model, event)

    def is_open_to(request: ConsoleRequest) -> bool:
        return admin.site.get_model_admin(model).has_view_permission(request)

    title = title or str(capfirst(model._meta.verbose_name_plural))
    _entries[:] = [entry for entry in _entries if entry.key is not model]
    _entries.append(_Entry(model, tab, title, position, url, is_open_to))


def list_url(model: type[Model], event: Event) -> str:
    if model is Event:
        return reverse("admin:events_event_change", args=[event.pk])
    changelist = reverse(f"admin:{model._meta.app_label}_{model._meta.model_name}_changelist")
    return f"{changelist}?{IN_EVENT}={event.pk}"


def open_url(request: ConsoleRequest, event: Event, *wanted: str | type[Model]) -> str | None:
    """That of the first of these pages and lists which this member of staff may open."""
    entries = (entry for key in wanted for entry in _entries if entry.key == key)
    return next((entry.url(event) for entry in entries if entry.is_open_to(request)), None)


def enter_event(request: ConsoleRequest, event: Event, under: str | type[Model]) -> None:
    """Give the rest of this request the event's tabs and zone, as on that page or model's list."""
    if event.timezone:
        timezone.activate(zone_named(event.timezone))  # the middleware restores the last one
    current = next((entry.tab for entry in _entries if entry.key == under), None)
    by_tab: dict[Tab, list[Link]] = {tab: [] for tab in Tab}
    for entry in sorted(_entries, key=lambda entry: entry.position):
        if entry.title and entry.is_open_to(request):
            by_tab[entry.tab].append(Link(entry.title, entry.url(event), entry.key == under))
    tabs = [Link(tab.value, links[0].url, tab is current) for tab, links in by_tab.items() if links]
    request.frame = Frame(
        event,
        url=tabs[0].url if tabs else "",
        tabs=tabs,
        pages=by_tab[current] if current else [],
        list_filters={IN_EVENT: event.pk} if hasattr(under, "event") else {},
    )


@framer
def _frame_lists_and_forms(
    request: ConsoleRequest, model: type[Model], object_id: str | None
) -> None:
    if model is not Event and not hasattr(model, "event"):
        return
    model_admin = admin.site.get_model_admin(model)
    if not (model_admin.has_view_permission(request) or model_admin.has_add_permission(request)):
        return  # the refusal would name the event
    if object_id is not None:
        event = _event_of(model, unquote(object_id))
    else:
        event = _chosen_event(request, model)
    if event:
        enter_event(request, event, model)


def _zones_of(model: type[Model], rows: Sequence[Any]) -> dict[str, str]:
    if model is Event:
        return {event.pk: event.timezone for event in rows if event.timezone}
    if not hasattr(model, "event"):
        return {}
    events = Event.objects.filter(pk__in={row.event_id for row in rows})
    zones = dict(events.values_list("pk", "timezone"))
    return {row.pk: zone for row in rows if (zone := zones.get(row.event_id))}


zone_finders.append(_zones_of)


def _chosen_event(request: ConsoleRequest, model: type[Model]) -> Event | None:
    """By the references on an add form, else by those that the list is filtered on."""
    keys = [key for key in foreign_keys(model) if _is_in_event(key.related_model)]
    keys.sort(key=lambda key: key.related_model is not Event)
    came_from = QueryDict(request.GET.get("_changelist_filters"))
    is_form = request.path.endswith("/add/")
    sources = [(request.POST if is_form else QueryDict(), ""), (request.GET, "")]
    for source, suffix in (*sources, (request.GET, "__id__exact"), (came_from, "__id__exact")):
        for key in keys:
            if event := _event_of(key.related_model, source.get(key.name + suffix)):
                return event
    return None


def _is_in_event(model: type[Model]) -> bool:
    return model is Event or hasattr(model, "event")


def _event_of(model: type[Model], record_id: str | None) -> Event | None:
    if model is Event or not is_id(record_id):
        return _find_event(record_id)
    return _find_event(
        model._default_manager.filter(pk=record_id).values_list("event", flat=True).first()
    )


def _find_event(event_id: str | None) -> Event | None:
    return Event.objects.filter(pk=event_id).first() if is_id(event_id) else None
