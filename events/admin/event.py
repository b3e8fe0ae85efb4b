"""An event's own list and form, and the lists under its tabs."""

from typing import Any

from django.contrib import admin, messages
from django.db.models import Model
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils import timezone

from aether.console.filters import DaysFilter
from aether.console.parts import ObjectField, ObjectListField, PartsField
from aether.console.records import RecordAdmin
from aether.console.requests import ConsoleRequest
from aether.console.rows import ChangeList
from aether.console.time_zone import account_time_zone, zone_named, zone_names
from events import models
from events.admin.tabs import Tab, event_list

event_list(models.EventPerson, tab=Tab.ATTENDEES, position=10)
event_list(models.EventSession, tab=Tab.PROGRAMME, position=20)
event_list(models.EventPresentation, tab=Tab.PROGRAMME, position=30)
event_list(models.EventPresenter, tab=Tab.PROGRAMME, position=40)
event_list(models.EventLocation, tab=Tab.PROGRAMME, position=50)
event_list(models.EventBadge, tab=Tab.BADGES, title="All badges", position=20)
event_list(models.EventBadgeTemplate, tab=Tab.BADGES, title="Templates", position=30)
event_list(models.EventExhibit, tab=Tab.EXHIBITORS, position=10)
event_list(models.EventExhibitTracking, tab=Tab.EXHIBITORS, position=20)
event_list(models.EventFile, tab=Tab.FILES, title="Files", position=10)
event_list(models.Event, tab=Tab.SETTINGS, title="Details", position=10)
event_list(models.EventDevice, tab=Tab.SETTINGS, position=50)

_WHEN = ("start_datetime", "end_datetime")
_VENUE = {
    "name": "Name",
    "line_1": "Street",
    "line_2": "Second line",
    "city": "City",
    "state_province": "State or province",
    "postal_code": "Postal code",
    "country": "Country",
}
_CONTACT = {"full_name": "Name", "role": "Role", "email": "Email", "phone": "Phone"}


def dashboard_url(event: Model) -> str:
    return reverse("admin:event_dashboard", args=[event.pk])


class _EventList(ChangeList):
    def url_for_result(self, result: Model) -> str:
        return dashboard_url(result)


@admin.register(models.Event)
class EventAdmin(RecordAdmin):
    menu_icon = "event"
    menu_position = 1
    menu_is_main = True
    empty_text = "An event is a conference or a meeting, with its attendees, programme and badges."
    list_display = ("name", "code", *_WHEN, "status", "enable")
    list_filter = (("start_datetime", DaysFilter), "enable", "hide")
    field_groups = {
        None: ("name", "description"),
        "When": ("timezone", *_WHEN),
        "Where, and whom to ask": ("location_address_json", "contact_li_json"),
        "For your website and apps": ("code", "status"),
    }
    help_texts = {
        "timezone": "Where it takes place. All its times are shown and typed in this zone.",
        **dict.fromkeys(_WHEN, "In the time zone above."),
    }
    shows_related_lists = False  # its tabs do

    def get_parts_fields(self, record: models.Event) -> dict[str, PartsField]:
        fields: dict[str, PartsField] = {}
        if ObjectField.takes(venue := record.location_address_json):
            fields["location_address_json"] = ObjectField(venue, _VENUE, label="Venue")
        if ObjectListField.takes(contacts := record.contact_li_json):
            hint = "Save to get more rows. Empty a row to remove it."
            fields["contact_li_json"] = ObjectListField(
                contacts, _CONTACT, label="Contacts", help_text=hint
            )
        return fields

    def get_changelist(self, request: ConsoleRequest, **kwargs: Any) -> type[ChangeList]:
        return _EventList if request.user.has_perm("events.view_event") else ChangeList

    def get_changeform_initial_data(self, request: ConsoleRequest) -> dict[str, Any]:
        zone = account_time_zone().key
        return {} if zone == "UTC" else {"timezone": zone}

    def changeform_view(self, request: ConsoleRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        chosen = request.POST.get("timezone")
        if chosen in zone_names():
            timezone.activate(zone_named(chosen))
        elif chosen == "":
            timezone.activate(account_time_zone())
        return super().changeform_view(request, *args, **kwargs)

    def save_model(
        self, request: ConsoleRequest, obj: models.Event, form: Any, change: bool
    ) -> None:
        super().save_model(request, obj, form, change)
        if change and "timezone" in form.changed_data and obj.sessions.exists():
            messages.warning(
                request,
                "The sessions and talks keep their moments, so the clock may now read "
                "differently for them. Check the programme.",
            )

    def response_post_save_add(self, request: ConsoleRequest, obj: models.Event) -> HttpResponse:
        may_see = request.user.has_perm("events.view_event")
        return redirect(dashboard_url(obj) if may_see else "admin:index")

    response_post_save_change = response_post_save_add
