from typing import Any

from django.db import models, transaction
from django.utils import timezone

from aether.db import fields
from aether.tenancy.duplicates import unique
from aether.tenancy.models import Record, TenantModel, belongs_to
from aether.tenancy.references import Stored
from events.models import scan_codes
from events.models.attendees import EventBadge
from events.models.event import Event, InEvent
from events.models.programme import EventSession

NONCE_LENGTH = DEVICE_LENGTH = 100


class RevokedScanCode(TenantModel):
    """A code that a badge once had, kept so that the door can tell it from a stranger's."""

    follows = ("event_badge",)
    secret_fields = ("scan_code",)

    event_badge = belongs_to(EventBadge, "revoked_codes")
    scan_code = fields.ExactCharField(max_length=scan_codes.LENGTH, db_index=True)

    class Meta(TenantModel.Meta):
        db_table = "revoked_scan_code"
        default_permissions = ()

    def __str__(self) -> str:
        return f"Revoked code {self.pk}"


class Direction(models.TextChoices):
    IN = "in"
    OUT = "out"


class Refusal(models.TextChoices):
    ALREADY_IN = "already_in"
    REVOKED = "revoked", "Replaced code"
    DISABLED = "disabled", "Disabled badge"


class EventCheckIn(InEvent):
    """One badge going in or out, at the main door or a session's. A disabled one does not count."""

    obj_type = "event_check_in"
    event_source = "event_badge"
    fixed_fields = ("event_id", "event_badge_id", "event_session_id")
    follows = ("event_badge",)

    event = belongs_to(Event, "check_ins", blank=True, db_index=False)
    event_badge = belongs_to(EventBadge, "check_ins", verbose_name="badge")
    # Not `refers_to`: with its session cleared, it would count for the main door.
    event_session = belongs_to(EventSession, "check_ins", null=True, verbose_name="session")
    direction = fields.ExactCharField(max_length=3, choices=Direction, default=Direction.IN.value)
    scanned_on = fields.moment()
    device = fields.text(DEVICE_LENGTH)
    nonce = fields.exact_text(NONCE_LENGTH)
    conflict = fields.flag(
        editable=False, help_text="Let in offline, but the server would have refused."
    )
    conflict_reason = fields.exact_text(20, choices=Refusal, editable=False)

    class Meta(Record.Meta):
        db_table = "event_check_in"
        verbose_name = "check-in"
        indexes = (*Record.Meta.indexes, models.Index(fields=["event", "created_on"]))
        constraints = (
            unique(
                "event_check_in_nonce",
                ["event", "nonce"],
                blame="nonce",
                message="The event has a check-in with this nonce.",
            ),
        )

    def __str__(self) -> str:
        is_loaded = EventCheckIn.event_badge.is_cached(self)  # a name is not worth a query
        return f"Check-in of {self.event_badge}" if is_loaded else "Check-in"

    def apply_rules(self, stored: Stored) -> None:
        super().apply_rules(stored)
        self.scanned_on = self.scanned_on or timezone.now()
        self.nonce = self.nonce or None  # many may have none

    def save(self, **options: Any) -> None:
        with transaction.atomic():
            badge = self._locked_badge()
            super().save(**options)
            self._tell(badge)

    def after_deletion(self) -> None:
        self._tell(self._locked_badge())

    def after_restore(self) -> None:
        self._tell(self._locked_badge())

    def _locked_badge(self) -> EventBadge | None:
        return EventBadge.objects.select_for_update().filter(pk=self.event_badge_id).first()

    def _tell(self, badge: EventBadge | None) -> None:
        if badge:
            entries = EventCheckIn.objects.filter(
                event_badge=badge, event_session=None, direction=Direction.IN, enable=True
            )
            badge.record(checked_in_on=entries.aggregate(first=models.Min("scanned_on"))["first"])
