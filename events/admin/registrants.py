"""Importing registrants: choose a file, check its columns and the preview, confirm."""

from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpResponseBase
from django.shortcuts import redirect
from unfold import widgets

from aether.console.fields import RecordIdField
from aether.console.pages import MenuEntry, page, render_page
from aether.console.requests import ConsoleRequest
from aether.errors import AetherError, BadInput, TooLarge
from events.admin.import_choices import MappingForm
from events.admin.tabs import Tab, enter_event, event_page, list_url
from events.models import Event, EventPerson, PendingImport
from events.registrants import pending as uploads
from events.registrants.choices import remember_choices
from events.registrants.importing import import_registrants
from events.registrants.preview import MOST_SHOWN, preview_import
from events.registrants.reading import survey_table
from events.registrants.table import open_table

TITLE = "Import registrants"
_PERMISSIONS = [
    f"events.{verb}_{model}"
    for model in ("eventbadge", "eventperson", "eventpersonprofile")
    for verb in ("add", "change")
]


class UploadForm(forms.Form):
    event = RecordIdField(Event.objects.all())
    file = forms.FileField(
        max_length=255,
        widget=widgets.UnfoldAdminFileFieldWidget,
        help_text="CSV, XLSX, XLS or ODS, from any ticketing or form tool. Up to 100 MB.",
    )

    def clean_file(self) -> Any:
        upload = self.cleaned_data["file"]
        try:
            survey_table(open_table(upload.file))
        except AetherError as error:
            raise forms.ValidationError(error.details.get("file", error.detail)) from None
        return upload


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
    form = _upload_form(request)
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
    form = _upload_form(request)
    del form.fields["event"]
    return _take_file(request, form, event)


def _upload_form(request: ConsoleRequest) -> UploadForm:
    return UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()


def _take_file(
    request: ConsoleRequest, form: UploadForm, event: Event | None = None
) -> HttpResponseBase:
    if not form.is_valid():
        return render_page(request, "events/import_upload.html", TITLE, {"form": form})
    event = event or Event.objects.get(pk=form.cleaned_data["event"])
    upload = form.cleaned_data["file"]
    uploads.discard_expired_uploads()  # also where no worker sweeps
    pending = uploads.keep_upload(event, request.user.pk, upload.name, upload.file)
    return redirect("admin:preview_import", pending.pk)


@page("events/import/<pending_id>/", "preview_import", permission=_PERMISSIONS[0])
def check_and_confirm(request: ConsoleRequest, pending_id: str) -> HttpResponseBase:
    _require_permissions(request)
    pending = uploads.find_upload(pending_id, request.user.pk)
    event = pending.event
    enter_event(request, event, "import_attendees")
    if "cancel" in request.POST:
        pending.delete()
        return redirect("admin:import_attendees", event.pk)
    with uploads.open_upload(pending) as file:
        try:
            form = MappingForm(file, request.POST, event)
        except (BadInput, TooLarge) as error:  # as when the chosen encoding cannot read it
            messages.error(request, error.detail)
            form = MappingForm(file, {}, event)
    # Only what has been previewed is imported.
    if form.reading and request.POST.get("confirm") == form.fingerprint:
        return _confirm(request, pending, form)
    context = {
        "pending": pending,
        "survey": form.survey,
        "form": form,
        "columns": form.rows(),
        "preview": form.reading and preview_import(event, form.reading),
        "most_shown": MOST_SHOWN,
    }
    return render_page(request, "events/import_preview.html", TITLE, context)


def _confirm(
    request: ConsoleRequest, pending: PendingImport, form: MappingForm
) -> HttpResponseBase:
    assert form.reading
    report = import_registrants(pending.event, form.reading)
    if form.has_choices:
        remember_choices(pending.event, form.survey)
    pending.delete()
    messages.success(request, f"Imported {pending.filename}: {report.in_words()}.")
    return redirect(list_url(EventPerson, pending.event))


def _require_permissions(request: ConsoleRequest) -> None:
    if not request.user.has_perms(_PERMISSIONS):
        raise PermissionDenied
