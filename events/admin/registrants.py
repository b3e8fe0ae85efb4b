"""Importing registrants: choose a file, check its columns and the preview, confirm."""

from typing import IO

from django.core.exceptions import PermissionDenied
from django.http import HttpResponseBase
from django.shortcuts import redirect

from aether.console.fields import RecordIdField
from aether.console.pages import MenuEntry, page, render_page
from aether.console.requests import ConsoleRequest
from events.admin import import_steps as steps
from events.admin.import_choices import MappingForm
from events.admin.tabs import Tab, enter_event, event_page, list_url
from events.models import Event, EventPerson
from events.registrants import pending as uploads
from events.registrants.choices import remember_choices
from events.registrants.importing import import_registrants
from events.registrants.preview import MOST_SHOWN, preview_import
from events.registrants.reading import Survey, survey_table
from events.registrants.table import open_table

TITLE = "Import attendees"
_PERMISSIONS = [
    f"events.{verb}_{model}"
    for model in ("eventbadge", "eventperson", "eventpersonprofile")
    for verb in ("add", "change")
]


class UploadForm(steps.FileForm):
    event = RecordIdField(Event.objects.all())
    field_order = ("event", "file")
    file_hint = "CSV, XLSX, XLS or ODS, from any ticketing or form tool. Up to 100 MB."

    def survey(self, file: IO[bytes]) -> Survey:
        return survey_table(open_table(file))


@page(
    "events/import/",
    "import_registrants",
    permission=_PERMISSIONS[0],
    menu=MenuEntry(TITLE, "events", icon="upload_file", position=25),
)
def choose_file(request: ConsoleRequest) -> HttpResponseBase:
    _require_permissions(request)
    events = list(Event.objects.values_list("pk", flat=True)[:2])
    only_event = events[0] if len(events) == 1 else None
    form = UploadForm.of(request)
    form.initial = {"event": request.GET.get("event", only_event)}
    return _take_file(request, form)


@event_page(
    "attendees/import/",
    "import_attendees",
    tab=Tab.ATTENDEES,
    permission=_PERMISSIONS,
    title="Import",
    position=20,
)
def choose_file_for_event(request: ConsoleRequest, event: Event) -> HttpResponseBase:
    form = UploadForm.of(request, event)
    del form.fields["event"]
    return _take_file(request, form)


def _take_file(request: ConsoleRequest, form: steps.FileForm) -> HttpResponseBase:
    if form.is_valid():
        return redirect("admin:preview_import", form.keep(request).pk)
    return steps.ask_for_file(request, TITLE, form)


@page("events/import/<pending_id>/", "preview_import", permission=_PERMISSIONS[0])
def check_and_confirm(request: ConsoleRequest, pending_id: str) -> HttpResponseBase:
    _require_permissions(request)
    pending = uploads.find_upload(pending_id, request.user.pk)
    event = pending.event
    enter_event(request, event, "import_attendees")
    if "cancel" in request.POST:
        pending.delete()
        return redirect("admin:import_attendees", event.pk)
    form = steps.read_choices(request, pending, MappingForm)
    if form.reading and steps.is_confirmed(request, form):
        report = import_registrants(event, form.reading)
        if form.has_choices:
            remember_choices(event, form.survey)
        steps.finish(request, pending, report.in_words())
        return redirect(list_url(EventPerson, event))
    context = {
        "pending": pending,
        "form": form,
        "is_ready": bool(form.reading),
        "preview": form.reading and preview_import(event, form.reading),
        "most_shown": MOST_SHOWN,
    }
    return render_page(request, "events/import_preview.html", TITLE, context)


def _require_permissions(request: ConsoleRequest) -> None:
    if not request.user.has_perms(_PERMISSIONS):
        raise PermissionDenied
