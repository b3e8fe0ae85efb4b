from datetime import datetime

from django.core.validators import MinValueValidator
from django.db import models
from django.utils import timezone

from aether.db import fields
from aether.db.text_keys.declaring import TextKeys
from aether.tenancy.changes import Change, announce
from aether.tenancy.duplicates import unique
from aether.tenancy.models import Record, belongs_to, refers_to
from aether.tenancy.references import Stored
from events.models import scan_codes
from events.models.badge_templates import EventBadgeTemplate
from events.models.event import Event, InEvent
from users.models import Person
from users.models.people import NAME_PART_LENGTH, Named, join_names


class EventPerson(InEvent, Named):
    obj_type = "event_person"

    event = belongs_to(Event, "people", db_index=False)
    person = refers_to(Person, "registrations")
    external_id = fields.exact_text(verbose_name="external ID")
    external_registration_id = fields.exact_text(verbose_name="registration ID")
    agree_to_tc = fields.yes_no_unknown("agreed to the terms")
    allow_tracking = fields.yes_no_unknown("allows lead tracking")

    class Meta(Record.Meta):
        db_table = "event_person"
        verbose_name = "registrant"
        indexes = (
            *Record.Meta.indexes,
            models.Index(fields=["event", "created_on"]),
            models.Index(fields=["event", "family_name"]),
        )
        constraints = (
            unique(
                "event_person_external_id",
                ["event", "external_id"],
                blame="external_id",
                message="The event has a registrant with this external_id.",
            ),
        )

    def apply_rules(self, stored: Stored) -> None:
        super().apply_rules(stored)
        self.external_id = self.external_id or None  # many may have none


class EventPersonProfile(Record):
    obj_type = "event_person_profile"

    event_person = belongs_to(EventPerson, "profiles", verbose_name="registrant")
    professional_title = fields.text()
    affiliations = fields.text(500)
    phone = fields.text(100)
    address_line_1 = fields.text()
    address_line_2 = fields.text()
    address_line_3 = fields.text()
    city = fields.text()
    state_province = fields.text(verbose_name="state or province")
    postal_code = fields.text(50)
    country = fields.text(100)
    biography = fields.long_text()

    class Meta(Record.Meta):
        db_table = "event_person_profile"
        verbose_name = "registrant profile"

    def __str__(self) -> str:
        is_loaded = EventPersonProfile.event_person.is_cached(self)  # a name is not worth a query
        return f"Profile of {self.event_person}" if is_loaded else "Registrant profile"


class EventBadge(InEvent):
    obj_type = "event_badge"
    derived_fields = ("full_name",)
    secret_fields = ("scan_code", "person_passcode")
    text_keys = TextKeys(
        within="event_id",
        searched=(
            "full_name",
            "given_name",
            "family_name",
            "email",
            "affiliations",
            "professional_title",
            "full_name_override",
            "email_override",
            "affiliations_override",
            "professional_title_override",
            "badge_type_code",
        ),
        sorted_by=("family_name", "full_name", "email"),
    )

    event = belongs_to(Event, "badges", db_index=False)
    event_person = belongs_to(EventPerson, "badges", null=True, verbose_name="registrant")
    event_badge_template = refers_to(EventBadgeTemplate, "badges", verbose_name="template")
    external_id = fields.exact_text(verbose_name="external ID")
    given_name = fields.text(NAME_PART_LENGTH)
    family_name = fields.text(NAME_PART_LENGTH)
    full_name = fields.text(help_text="Left empty, it is the given and family name.")
    full_name_override = fields.text()
    pronouns = fields.text(100)
    pronouns_override = fields.text(100)
    email = fields.text()
    email_override = fields.text()
    phone = fields.text(100)
    phone_override = fields.text(100)
    professional_title = fields.text()
    professional_title_override = fields.text()
    affiliations = fields.text(500)
    affiliations_override = fields.text(500)
    location = fields.text()
    location_override = fields.text()
    country = fields.text(100)
    badge_type = fields.text()
    badge_type_override = fields.text()
    badge_type_code = fields.text(100)
    registration_type = fields.text()
    registration_type_override = fields.text()
    registration_type_code = fields.text(100)
    registration_type_code_override = fields.text(100)
    person_passcode = fields.exact_text(
        verbose_name="passcode", help_text="For your own frontend. It opens nothing in Aether."
    )
    agree_to_tc = fields.yes_no_unknown("agreed to the terms")
    allow_tracking = fields.yes_no_unknown("allows lead tracking")
    print_count = models.IntegerField(default=0, validators=[MinValueValidator(0)])
    printed_on = fields.moment()
    scan_code = fields.ExactCharField(
        max_length=scan_codes.LENGTH, default=scan_codes.new_scan_code, editable=False
    )
    checked_in_on = fields.moment("checked in", editable=False)

    class Meta(Record.Meta):
        db_table = "event_badge"
        verbose_name = "badge"
        indexes = (
            *Record.Meta.indexes,
            models.Index(fields=["event", "created_on"]),
            models.Index(fields=["event", "family_name"]),
            models.Index(fields=["event", "full_name"]),
            models.Index(fields=["event", "email"]),
            models.Index(fields=["event", "external_id"]),
        )
        constraints = (
            unique(
                "event_badge_scan_code",
                ["event", "scan_code"],
                blame="scan_code",
                message="The event has a badge with this scan_code.",
            ),
        )

    def __str__(self) -> str:
        return self.shown("full_name") or super().__str__()

    def shown(self, name: str) -> str | None:
        """A field's `_override` twin, unless that is empty."""
        return getattr(self, f"{name}_override", None) or getattr(self, name)

    def record(self, **values: str | datetime | None) -> None:
        """The one way to change `scan_code` or `checked_in_on`. Hold the row's lock."""
        after = {name: value for name, value in values.items() if value != getattr(self, name)}
        if after:
            before = {name: getattr(self, name) for name in after}
            vars(self).update(after, updated_on=timezone.now())
            EventBadge.objects.filter(pk=self.pk).update(**after, updated_on=self.updated_on)
            announce([Change("update", self, before, after)])

    def after_deletion(self) -> None:
        """Its refusal passes to the registrant, or their next badge would start afresh."""
        if self.allow_tracking is False:
            for registrant in EventPerson.objects.filter(pk=self.event_person_id):
                registrant.allow_tracking = False
                registrant.save(update_fields=["allow_tracking"])

    def after_restore(self) -> None:
        """Its registrant may have withdrawn since. For tracking, `events.consent` sees to that."""
        withdrawn = EventPerson.objects.filter(pk=self.event_person_id, agree_to_tc=False)
        if self.agree_to_tc and withdrawn.exists():
            self.agree_to_tc = False
            self.save(update_fields=["agree_to_tc"])

    def apply_rules(self, stored: Stored) -> None:
        super().apply_rules(stored)
        if stored is not None:  # or a copy read earlier would undo a reissue or a check-in
            self.scan_code, self.checked_in_on = stored["scan_code"], stored["checked_in_on"]
        # A full name that was never set by hand keeps following the two names.
        follows_names = stored is not None and (
            self.full_name
            == stored["full_name"]
            == join_names(stored["given_name"], stored["family_name"])
        )
        if follows_names or not self.full_name:
            self.full_name = join_names(self.given_name, self.family_name)
