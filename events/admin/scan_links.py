"""Making and revoking the links that phones open, for doors and for exhibits.

A link is an API key, but it takes only the permissions to do by hand what the link does.
"""

from collections.abc import Iterator, Sequence
from ipaddress import ip_address
from urllib.parse import urlsplit

import segno
from django import forms
from django.contrib import messages
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpResponseBase, QueryDict
from django.shortcuts import get_object_or_404, redirect
from unfold import widgets

from aether.console.pages import render_page
from aether.console.requests import ConsoleRequest
from events.admin.tabs import Tab, event_page
from events.models import Event, EventExhibit
from events.phone import decoder
from events.scanning.links import expiry_for, issue_link
from tenants.admin.key_screens import status_of
from tenants.models import ApiKey

Station = Event | EventExhibit

MAKES_EXHIBIT_LINKS = [
    "events.change_eventexhibit",
    "events.add_eventexhibittracking",
    "events.change_eventexhibittracking",
]


class DoorLinkForm(forms.Form):
    name = forms.CharField(
        max_length=255,
        widget=widgets.UnfoldAdminTextInputWidget,
        help_text="Who gets it, such as “North entrance”. Several phones can share one link.",
    )


class ExhibitLinkForm(forms.Form):
    exhibit = forms.ModelChoiceField(
        EventExhibit.objects.none(),
        widget=widgets.UnfoldAdminSelectWidget,
        help_text="Making its first link switches on the exhibit's “leads API access”.",
    )

    def clean_exhibit(self) -> EventExhibit:
        exhibit = self.cleaned_data["exhibit"]
        keys = _keys([exhibit])
        if not exhibit.leads_api_access and any(status_of(key) == "Active" for key in keys):
            raise forms.ValidationError(
                "Its leads API access is off, which pauses its earlier links. Switch that on "
                "first, or revoke them."
            )
        return exhibit


@event_page(
    "check-in/links/",
    "door_links",
    tab=Tab.CHECK_IN,
    permission=["events.add_eventcheckin", "events.view_eventbadge", "events.change_event"],
    title="Door links",
    position=20,
)
def door_links(request: ConsoleRequest, event: Event) -> HttpResponseBase:
    form = DoorLinkForm(_submitted(request))
    if form.is_valid():
        return _make(request, event, form.cleaned_data["name"])
    about = (
        "A door link lets a phone check people in, with no login and no app. It shows names, "
        "badge types and organizations, and never an address."
    )
    return _manage(request, [event], form, "Door links", about)


@event_page(
    "exhibitors/links/",
    "exhibit_links",
    tab=Tab.EXHIBITORS,
    permission=MAKES_EXHIBIT_LINKS,
    title="Scanner links",
    position=30,
)
def exhibit_links(request: ConsoleRequest, event: Event) -> HttpResponseBase:
    exhibits = EventExhibit.objects.filter(event=event).order_by("name")
    form = ExhibitLinkForm(_submitted(request), initial={"exhibit": request.GET.get("exhibit")})
    form.fields["exhibit"].queryset = exhibits.filter(enable=True)  # type: ignore[attr-defined]
    if form.is_valid():
        exhibit = form.cleaned_data["exhibit"]
        with transaction.atomic():
            exhibit.leads_api_access = True
            exhibit.save(update_fields=["leads_api_access"])
            return _make(request, exhibit, exhibit.name)
    about = (
        "An exhibit's link lets its staff scan badges, answer their questions and download their "
        "own leads, with no login and no app."
    )
    return _manage(request, list(exhibits), form, "Scanner links", about)


def _submitted(request: ConsoleRequest) -> QueryDict | None:
    return request.POST if request.method == "POST" and "revoke" not in request.POST else None


def _keys(stations: Sequence[Station]) -> QuerySet[ApiKey]:
    keys = ApiKey.objects.filter(for_id__in=[station.pk for station in stations])
    return keys.order_by("-created_on")


def _manage(
    request: ConsoleRequest, stations: Sequence[Station], form: forms.Form, title: str, about: str
) -> HttpResponseBase:
    if "revoke" in request.POST:
        key = get_object_or_404(_keys(stations), pk=request.POST["revoke"])
        key.revoke()
        messages.success(request, f"The link “{key.name}” is revoked.")
        return redirect(request.path)
    links = [(key, status_of(key)) for key in _keys(stations)]
    context = {"form": form, "about": about, "links": links}
    return render_page(request, "events/scan_links.html", title, context)


def _make(request: ConsoleRequest, station: Station, name: str) -> HttpResponseBase:
    """No redirect: the secret is in this one response, and never in a session or a message."""
    key, path = issue_link(station, name, expiry_for(station))
    url = request.build_absolute_uri(path)
    qr = segno.make(url, error="m").svg_inline(omitsize=True, light="white", title="The link")
    context = {"key": key, "url": url, "qr": qr, "warnings": list(_warnings(url))}
    return render_page(request, "events/scan_link.html", f"Link for {name}", context)


def _warnings(url: str) -> Iterator[str]:
    parts = urlsplit(url)
    if _is_loopback(parts.hostname or ""):
        yield (
            "This address works only on this computer. For a phone, open the console by the "
            "server's own name, over HTTPS, and make the link there."
        )
    elif parts.scheme != "https":
        yield "Without HTTPS a phone has no camera and cannot reload offline. Typed codes work."
    if not decoder.is_installed():
        yield decoder.MISSING


def _is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return f".{host}".endswith(".localhost")
