"""Importing a programme: choose a file, check its columns and the preview, confirm."""

import calendar
from collections.abc import Iterator, Mapping
from datetime import datetime
from typing import IO, Any

from django import forms
from django.http import Http404, HttpResponseBase
from django.shortcuts import redirect
from django.utils import timezone
from django.utils.formats import date_format

from aether.console.history import column_label
from aether.console.pages import render_page
from aether.console.requests import ConsoleRequest
from events.admin import import_steps as steps
from events.admin.import_choices import TableChoicesForm, sent_columns, table_choices
from events.admin.tabs import Tab, enter_event, event_page
from events.models import Event, EventLocation, EventSession
from events.programme.columns import TARGETS, Survey, remember_columns, survey_programme
from events.programme.importing import KINDS, Entry, Report, import_programme
from events.programme.moments import DateOrder
from events.programme.reading import DateOrderUnknown, Reading, read_programme
from events.programme.stored import permissions
from events.registrants import pending as uploads
from events.registrants.choices import Choices

TITLE = "Import the programme"
_PERMISSIONS = permissions("add", "change")
_MOST_COLUMNS = 200
_MOST_SHOWN = 500


class ProgrammeFileForm(steps.FileForm):
    into: Event
    file_hint = (
        "CSV, XLSX, XLS or ODS. A row is a talk, or one of its speakers, with columns "
        "such as Session, Room, Date, Start, End, Title, Speaker and Email."
    )

    def survey(self, file: IO[bytes]) -> Survey:
        return survey_programme(self.into, file, Choices())


class ProgrammeMappingForm(TableChoicesForm):
    def __init__(self, file: IO[bytes], sent: Mapping[str, Any], event: Event) -> None:
        super().__init__(table_choices(sent))
        self.survey = survey_programme(event, file, self._choices)
        if self._is_current(self.survey.table, sent):
            self.survey = _with_sent_columns(self.survey, sent)
        fields, samples = self.survey.fields, self.survey.samples.values
        self.rows = [
            (header, samples.get(at, [""])[0], self._offer_column(at, header, TARGETS, fields[at]))
            for at, header in enumerate(self.survey.table.header[:_MOST_COLUMNS])
            if header or at in samples
        ]
        self.table_fields = self._offer_table_choices(self.survey.table)
        self.date_order: forms.BoundField | None = None
        self.reading = self._read(event, sent) if self.survey.is_readable else None

    def _read(self, event: Event, sent: Mapping[str, Any]) -> Reading | None:
        try:
            return read_programme(event, self.survey)
        except DateOrderUnknown as doubt:
            answer = sent.get("date_order", "") if sent.get("date_order") in list(DateOrder) else ""
            self.date_order = self._offer("date_order", _orders(*doubt.numbers), answer)
            self.date_order.label = doubt.question
            return read_programme(event, self.survey, DateOrder(answer)) if answer else None


def _orders(first: int, second: int) -> dict[str, str]:
    def example(day: int, month: int) -> str:
        return f": {day} {calendar.month_name[month]}" if 0 < month <= 12 else ""

    return {
        "": "Choose",
        DateOrder.DAY_FIRST.value: f"The day{example(first, second)}",
        DateOrder.MONTH_FIRST.value: f"The month{example(second, first)}",
    }


def _with_sent_columns(survey: Survey, sent: Mapping[str, Any]) -> Survey:
    found = survey.fields
    wanted = sent_columns(sent, found, TARGETS)
    return survey.choosing({at: field for at, field in wanted.items() if field != found[at]})


@event_page(
    "programme/import/",
    "import_programme",
    tab=Tab.PROGRAMME,
    permission=_PERMISSIONS,
    title="Import",
    position=60,
)
def choose_file(request: ConsoleRequest, event: Event) -> HttpResponseBase:
    form = ProgrammeFileForm.of(request, event)
    if form.is_valid():
        return redirect("admin:preview_programme", event.pk, form.keep(request).pk)
    return steps.ask_for_file(request, TITLE, form)


@event_page(
    "programme/import/<pending_id>/",
    "preview_programme",
    tab=Tab.PROGRAMME,
    permission=_PERMISSIONS,
)
def check_and_confirm(request: ConsoleRequest, event: Event, pending_id: str) -> HttpResponseBase:
    pending = uploads.find_upload(pending_id, request.user.pk)
    if pending.event_id != event.pk:
        raise Http404
    enter_event(request, event, "import_programme")
    if "cancel" in request.POST:
        pending.delete()
        return redirect("admin:import_programme", event.pk)
    form = steps.read_choices(request, pending, ProgrammeMappingForm)
    if form.reading and steps.is_confirmed(request, form):
        done = import_programme(event, form.reading)
        if form.survey.chosen:
            remember_columns(event, form.survey)
        steps.finish(request, pending, done.in_words())
        return redirect("admin:programme_grid", event.pk)
    report = import_programme(event, form.reading, dry_run=True) if form.reading else None
    context = {
        "pending": pending,
        "form": form,
        "is_ready": bool(report),
        "report": report,
        "changes": list(_changes(event, report)) if report else [],
        "most_shown": _MOST_SHOWN,
    }
    return render_page(request, "events/programme_preview.html", TITLE, context)


def _changes(event: Event, report: Report) -> Iterator[tuple[Entry, str, list[tuple[str, ...]]]]:
    """What will be added or changed: its kind, and each field with its old and new value."""
    names = {str(entry.record.pk): str(entry.record) for entry in report.entries}
    for model in (EventLocation, EventSession):
        names = dict(model.objects.filter(event=event).values_list("pk", "name")) | names

    def shown(column: str, value: object) -> str:
        if isinstance(value, datetime):
            return date_format(timezone.localtime(value), "D j M Y, H:i")
        return names.get(str(value), "") if column.endswith("_id") else str(value or "")

    of_new = ("start_datetime", "end_datetime", "event_location_id", "email")
    for entry in [each for each in report.entries if each.outcome != "unchanged"][:_MOST_SHOWN]:
        record = entry.record
        before = entry.before or {name: None for name in of_new if getattr(record, name, None)}
        fields: list[tuple[str, ...]] = [
            (column_label(type(record), name), shown(name, old), shown(name, getattr(record, name)))
            for name, old in before.items()
        ]
        yield entry, KINDS[type(record)][:-1], fields
