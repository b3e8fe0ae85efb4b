"""The leads that exhibitors have scanned."""

from typing import Any

from django.contrib import admin
from django.db.models import QuerySet

from aether.console.parts import PartsField
from aether.console.records import RecordAdmin
from aether.console.requests import ConsoleRequest
from events.admin.lead_answers import AnswersField
from events.leads.questions import QuestionType, questions_of
from events.models import EventExhibitTracking


def _from_badge(name: str, title: str) -> Any:
    @admin.display(description=title)
    def column(self: Any, lead: EventExhibitTracking) -> str:
        if lead.event_badge.allow_tracking is False:
            return "Consent withdrawn" if name == "full_name" else "-"
        return lead.event_badge.shown(name) or "-"

    return column


@admin.register(EventExhibitTracking)
class EventExhibitTrackingAdmin(RecordAdmin):
    """Shows of the attendee what the exhibitor sees."""

    menu_icon = "qr_code_scanner"
    menu_position = 50
    empty_text = "A lead appears here when an exhibitor scans a badge."
    list_display = ("attendee", "email", "affiliations", "event_exhibit", "scanned_on")
    list_filter = ("event", "event_exhibit", "priority", "enable", "hide")
    readonly_fields = ("attendee", "email", "job_title", "affiliations", "location", "country")
    field_groups = {
        None: ("event_exhibit", "event_badge", *readonly_fields),
        "From the exhibitor": (
            "exhibitor_notes",
            "responses_json",
            "external_person_id",
            "scanned_on",
        ),
    }

    attendee = _from_badge("full_name", "Attendee")
    email = _from_badge("email", "Email")
    job_title = _from_badge("professional_title", "Job title")
    affiliations = _from_badge("affiliations", "Organization")
    location = _from_badge("location", "Location")
    country = _from_badge("country", "Country")

    def get_queryset(self, request: ConsoleRequest) -> QuerySet[Any]:
        return super().get_queryset(request).prefetch_related("event_badge", "event_exhibit")

    def get_parts_fields(self, record: EventExhibitTracking) -> dict[str, PartsField]:
        if not AnswersField.takes(record.responses_json):
            return {}
        questions = questions_of(record.event_exhibit) if record.event_exhibit_id else []
        hint = (
            "Separate several choices with semicolons."
            if any(q.type is QuestionType.CHOICES for q in questions)
            else ""
        )
        field = AnswersField(record.responses_json, questions, label="Answers", help_text=hint)
        return {"responses_json": field}

    def get_hidden_fields(self, request: ConsoleRequest, record: Any) -> set[str]:
        hidden = {"event_badge"} if record else {*self.readonly_fields, "responses_json"}
        return super().get_hidden_fields(request, record) | hidden
