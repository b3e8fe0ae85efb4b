"""Importing registrants: choose a file, check its columns and the preview, confirm."""

import hashlib
from typing import IO, Any

from django import forms
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpResponseBase
from django.shortcuts import redirect
from django.urls import reverse
from unfold import widgets

from aether.console.fields import RecordIdField
from aether.console.pages import MenuEntry, page, render_page
from aether.errors import AetherError, BadInput, TooLarge
from aether.spreadsheets.encoding import ENCODINGS
from events.models import Event, PendingImport
from events.registrants import pending as uploads
from events.registrants.importing import import_registrants
from events.registrants.mapping import TARGETS
from events.registrants.preview import MOST_SHOWN, first_values, preview_import
from events.registrants.reading import Survey, read_registrants, survey_table
from events.registrants.table import open_table

TITLE = "Import registrants"
_PERMISSIONS = [
    f"events.{verb}_{model}"
    for model in ("eventbadge", "eventperson", "eventpersonprofile")
    for verb in ("add", "change")
]
_MOST_COLUMNS_SHOWN = 900  # Django takes 1,000 fields in a form


class UploadForm(forms.Form):
    event = RecordIdField(Event.objects.all())
    file = forms.FileField(
        max_length=255,
        widget=widgets.UnfoldAdminFileFieldWidget,
        help_text="CSV or XLSX, as it came from Zoom, Eventbrite, Luma or pretix. Up to 100 MB.",
    )

    def clean_file(self) -> Any:
        upload = self.cleaned_data["file"]
        try:
            survey_table(open_table(upload.file))
        except AetherError as error:
            raise forms.ValidationError(error.details.get("file", error.detail)) from None
        return upload


class MappingForm(forms.Form):
    """A choice of field for each column. Until it is sent, it holds what was recognised."""

    def __init__(self, file: IO[bytes], sent: Any) -> None:
        encoding = sent.get("encoding") if sent.get("encoding") in ENCODINGS else None
        self._survey = survey = survey_table(open_table(file, encoding))
        self._columns = survey.columns[:_MOST_COLUMNS_SHOWN]
        values = {f"column_{column.position}": column.target for column in self._columns}
        super().__init__({name: sent.get(name, found) for name, found in values.items()})
        for name, column in zip(values, self._columns, strict=True):
            label = {"aria-label": f"Read {column.header or 'this column'} as"}
            self.fields[name] = forms.ChoiceField(
                choices=TARGETS, widget=widgets.UnfoldAdminSelectWidget(label)
            )
        if survey.table.sheet.is_text:
            self.data = {**self.data, "encoding": encoding}
            self.fields["encoding"] = forms.ChoiceField(
                choices={"": "Detect it", **ENCODINGS},
                required=False,
                widget=widgets.UnfoldAdminSelectWidget,
                help_text="Change this if accents look wrong.",
            )
        if not self.is_valid():
            raise BadInput("A column was given a meaning that is not on the list.")

    @property
    def survey(self) -> Survey:
        chosen = {c.position: self.cleaned_data[f"column_{c.position}"] for c in self._columns}
        return self._survey.corrected(chosen)

    @property
    def fingerprint(self) -> str:
        return hashlib.sha256(repr(self.cleaned_data).encode()).hexdigest()

    def rows(self) -> list[tuple[str, str, Any]]:
        examples = first_values(self._survey)
        return [
            (column.header, examples.get(column.position, ""), self[f"column_{column.position}"])
            for column in self._columns
            if column.header or column.position in examples
        ]


@page(
    "events/import/",
    "import_registrants",
    permission=_PERMISSIONS[0],
    menu=MenuEntry(TITLE, "events", icon="upload_file", position=25),
)
def choose_file(request: Any) -> HttpResponseBase:
    _require_permissions(request)
    if request.method != "POST":
        events = list(Event.objects.values_list("pk", flat=True)[:2])
        only_event = events[0] if len(events) == 1 else None
        form = UploadForm(initial={"event": request.GET.get("event", only_event)})
    elif (form := UploadForm(request.POST, request.FILES)).is_valid():
        event, upload = Event.objects.get(pk=form.cleaned_data["event"]), form.cleaned_data["file"]
        uploads.discard_expired_uploads()  # also where no worker sweeps
        pending = uploads.keep_upload(event, request.user.pk, upload.name, upload.file)
        return redirect("admin:preview_import", pending.pk)
    return render_page(request, "events/import_upload.html", TITLE, {"form": form})


@page("events/import/<pending_id>/", "preview_import", permission=_PERMISSIONS[0])
def check_and_confirm(request: Any, pending_id: str) -> HttpResponseBase:
    _require_permissions(request)
    pending = uploads.find_upload(pending_id, request.user.pk)
    if "cancel" in request.POST:
        pending.delete()
        return redirect("admin:import_registrants")
    with uploads.open_upload(pending) as file:
        try:
            form = MappingForm(file, request.POST)
        except (BadInput, TooLarge) as error:  # as when the chosen encoding cannot read it
            messages.error(request, error.detail)
            form = MappingForm(file, {})
        survey = form.survey
        # Only what has been previewed is imported.
        if survey.has_email and request.POST.get("confirm") == form.fingerprint:
            return _confirm(request, pending, survey)
        context = {"pending": pending, "survey": survey, "form": form, "columns": form.rows()}
        if survey.has_email:
            context["preview"] = preview_import(pending.event, read_registrants(survey))
    context["most_shown"] = MOST_SHOWN
    return render_page(request, "events/import_preview.html", TITLE, context)


def _confirm(request: Any, pending: PendingImport, survey: Survey) -> HttpResponseBase:
    report = import_registrants(pending.event, read_registrants(survey))
    pending.delete()
    messages.success(request, f"Imported {pending.filename}: {report.in_words()}.")
    badges = reverse("admin:events_eventbadge_changelist")
    return redirect(f"{badges}?event__id__exact={pending.event_id}")


def _require_permissions(request: Any) -> None:
    if not request.user.has_perms(_PERMISSIONS):
        raise PermissionDenied
