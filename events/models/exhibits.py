from django.core.exceptions import ValidationError
from django.db import models
from django.utils import timezone

from aether.db import fields
from aether.db.params import Param
from aether.tenancy.duplicates import unique
from aether.tenancy.models import Record, belongs_to
from aether.tenancy.prepared import PreparedQuery
from aether.tenancy.references import Stored
from events.models.attendees import EventBadge
from events.models.event import Event, InEvent


def validate_questions(questions: object) -> None:
    def has_code(question: object) -> bool:
        return isinstance(question, dict) and isinstance(question.get("code"), str)

    if not isinstance(questions, list) or not all(map(has_code, questions)):
        raise ValidationError('Must be a list of {"code": ..., "question": ...}.')


class BadgeDisabled(ValidationError):
    pass


class NoConsent(ValidationError):
    pass


_REFUSING_BADGES = PreparedQuery(
    lambda: EventBadge.objects.filter(
        models.Q(allow_tracking=False) | models.Q(event_person__allow_tracking=False),
        event_person=Param("registrant"),
    ).values_list("id")
)


def require_scannable(badge: EventBadge) -> None:
    if not badge.enable:
        raise BadgeDisabled({"event_badge_id": "This badge is disabled."})
    if badge.allow_tracking is False or _refused_elsewhere(badge):
        message = "This attendee does not allow tracking (allow_tracking)."
        raise NoConsent({"event_badge_id": message})


def _refused_elsewhere(badge: EventBadge) -> bool:
    """`events.consent` stores a refusal on every badge, but an older archive may lack that."""
    registrant = badge.event_person_id
    return bool(registrant) and _REFUSING_BADGES.first(registrant=registrant) is not None


class EventExhibit(InEvent):
    obj_type = "event_exhibit"

    event = belongs_to(Event, "exhibits")
    name = fields.required_text()
    code = fields.text(100)
    description = fields.long_text()
    leads_api_access = fields.flag(
        "leads API access", help_text="Lets the exhibit's own keys collect and export its leads."
    )
    leads_custom_questions_json = fields.json_value("questions", validators=[validate_questions])

    class Meta(Record.Meta):
        db_table = "event_exhibit"
        verbose_name = "exhibit"


class EventExhibitTracking(InEvent):
    """A lead: one badge, scanned at one exhibit."""

    obj_type = "event_exhibit_tracking"
    event_source = "event_exhibit"
    fixed_fields = ("event_id", "event_exhibit_id", "event_badge_id")

    event = belongs_to(Event, "leads", editable=False)
    event_exhibit = belongs_to(EventExhibit, "leads", verbose_name="exhibit", db_index=False)
    event_badge = belongs_to(EventBadge, "leads", verbose_name="badge", db_index=False)
    external_person_id = fields.exact_text(verbose_name="external person ID")
    exhibitor_notes = fields.long_text()
    responses_json = fields.json_value("answers")
    scanned_on = fields.moment()

    class Meta(Record.Meta):
        db_table = "event_exhibit_tracking"
        verbose_name = "lead"
        indexes = (
            *Record.Meta.indexes,
            models.Index(fields=["event_exhibit", "created_on"]),
            # With the account that every query names, so that counting reads no rows.
            models.Index(fields=["account", "event_exhibit", "scanned_on"], name="lead_counts"),
        )
        constraints = (
            unique(
                "event_exhibit_tracking_once",
                ["event_badge", "event_exhibit"],
                blame="event_badge_id",
                message="This badge is already a lead of this exhibit.",
            ),
        )

    def __str__(self) -> str:
        """It makes no query, so it names the attendee only if the badge is loaded."""
        if EventExhibitTracking.event_badge.is_cached(self):
            if self.event_badge.allow_tracking is not False:
                return f"Lead: {self.event_badge}"
        return f"Lead of {self.scanned_on:%d %b %Y}" if self.scanned_on else "Lead"

    def apply_rules(self, stored: Stored) -> None:
        super().apply_rules(stored)
        if stored is None:
            require_scannable(self.event_badge)
            self.scanned_on = self.scanned_on or timezone.now()
