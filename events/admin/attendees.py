"""The list of an event's attendees, and each one's page."""

from typing import Any

from django.contrib import admin, messages
from django.db.models import Prefetch, QuerySet
from django.http import HttpResponse
from django.shortcuts import redirect

from aether.console.exporting.downloads import Sheet
from aether.console.records import RecordAdmin
from aether.console.requests import ConsoleRequest
from events import models
from events.admin.attendee_filters import ArrivedFilter, PrintedFilter, TrackingFilter, TypeFilter
from events.admin.attendee_form import AnswersField, AttendeeForm
from events.admin.badge_actions import BadgeActionsAdmin
from events.admin.desk import desk_panel
from events.attendees import fixes
from events.attendees.attendee import DETAILS, Attendee
from events.attendees.exporting import attendee_sheet

_CONSENT = ("agree_to_tc", "allow_tracking")
_BY_BADGE = (TypeFilter, PrintedFilter, ArrivedFilter)
_OVERRIDDEN = [
    field.name.removesuffix("_override")
    for field in models.EventBadge._meta.fields
    if field.name.endswith("_override")
]


def _badges_of(person: models.EventPerson) -> list[models.EventBadge]:
    return vars(person)["listed_badges"]


def _badge_of(person: models.EventPerson) -> models.EventBadge | None:
    return min(_badges_of(person), key=lambda badge: (badge.created_on, badge.pk), default=None)


@admin.register(models.EventPerson)
class EventPersonAdmin(BadgeActionsAdmin):
    menu_icon = "how_to_reg"
    menu_position = 20
    empty_text = "Import them from your registration system's spreadsheet. Each gets a badge."
    form = AttendeeForm
    change_form_template = "events/attendee.html"
    list_before_template = "events/lone_badges.html"
    shows_related_lists = False
    list_display = ("person_name", "email", "event", "enable")
    list_filter = ("event", "agree_to_tc", ("allow_tracking", TrackingFilter), "enable")
    search_fields = ("full_name", "email", "external_id")
    field_groups = {
        None: ("event", "given_name", "family_name", "email"),
        "On the badge": DETAILS,
        "From the registration": ("answers", "forget_fixes"),
        "Consent": _CONSENT,
        "Links to other records": ("person", "external_id", "external_registration_id"),
    }
    folded_groups = ("Links to other records",)
    help_texts = {"allow_tracking": "With “No”, exhibitors cannot scan or see this attendee."}

    def get_list_display(self, request: ConsoleRequest) -> tuple[Any, ...]:
        *first, last = super().get_list_display(request)
        from_badge = ("organization", "badge_type", "printed", "arrived")
        return (*first, *(from_badge if _sees_badges(request) else ()), last)

    def get_list_filter(self, request: ConsoleRequest) -> list[Any]:
        return [*(_BY_BADGE if _sees_badges(request) else ()), *super().get_list_filter(request)]

    def get_changelist_instance(self, request: ConsoleRequest) -> Any:
        changelist = super().get_changelist_instance(request)
        if _sees_badges(request):
            # As a plain list: Django would otherwise build a query set for each row.
            badges = Prefetch("badges", to_attr="listed_badges")
            changelist.result_list = changelist.result_list.prefetch_related(badges)
            if request.frame:
                lone = models.EventBadge.objects.filter(event_person=None)
                changelist.has_lone_badges = lone.filter(event=request.frame.record.pk).exists()
        return changelist

    def get_sheet(self, request: ConsoleRequest, rows: QuerySet[Any]) -> Sheet:
        sees_profiles = request.user.has_perm("events.view_eventpersonprofile")
        return attendee_sheet(rows, badges=_sees_badges(request), profiles=sees_profiles)

    @admin.display(description="Organization")
    def organization(self, person: models.EventPerson) -> str | None:
        return badge.shown("affiliations") if (badge := _badge_of(person)) else None

    @admin.display(description="Type")
    def badge_type(self, person: models.EventPerson) -> str | None:
        return badge.shown("badge_type") if (badge := _badge_of(person)) else None

    @admin.display(description="Printed")
    def printed(self, person: models.EventPerson) -> str:
        return "Yes" if any(badge.print_count for badge in _badges_of(person)) else "No"

    @admin.display(description="Arrived")
    def arrived(self, person: models.EventPerson) -> str:
        return "Yes" if any(badge.checked_in_on for badge in _badges_of(person)) else "No"

    def get_hidden_fields(self, request: ConsoleRequest, record: Any) -> set[str]:
        hidden = super().get_hidden_fields(request, record)
        if not _changes_badges(request):
            hidden |= set(DETAILS)
        if record is None:
            return hidden | {"answers", "forget_fixes"}
        profile = Attendee.of(record).profile
        has_answers = profile and profile.data_json and AnswersField.takes(profile.data_json)
        if not (has_answers and request.user.has_perm("events.change_eventpersonprofile")):
            hidden.add("answers")
        if not fixes.fixed_on(record):
            hidden.add("forget_fixes")
        return hidden | {"event"}  # the page's header names it

    def render_change_form(
        self, request: ConsoleRequest, context: Any, *args: Any, **kwargs: Any
    ) -> HttpResponse:
        if person := context.get("original"):
            context["desk"] = desk_panel(request, Attendee.of(person), context["adminform"].form)
        return super().render_change_form(request, context, *args, **kwargs)

    def save_model(
        self, request: ConsoleRequest, obj: models.EventPerson, form: AttendeeForm, change: bool
    ) -> None:
        form.save_attendee(is_new=not change, reaches_badge=_changes_badges(request))
        if (badge := form.attendee.badge) and form.changes_name:
            if not _changes_badges(request):
                messages.warning(
                    request, "The badge keeps the old name: you may not change badges."
                )
            elif badge.print_count:
                messages.warning(
                    request, "The badge was printed with the old name. Print it again."
                )

    def response_post_save_change(
        self, request: ConsoleRequest, obj: models.EventPerson
    ) -> HttpResponse:
        """To the same page, where the new badge can be seen and printed."""
        return redirect(self.url("change", obj.pk))


def _sees_badges(request: ConsoleRequest) -> bool:
    return request.user.has_perm("events.view_eventbadge")


def _changes_badges(request: ConsoleRequest) -> bool:
    return request.user.has_perms(["events.add_eventbadge", "events.change_eventbadge"])


@admin.register(models.EventPersonProfile)
class EventPersonProfileAdmin(RecordAdmin):
    menu_icon = "account_box"
    menu_position = 160
    named_after = "event_person"
    empty_text = "A profile holds an attendee's postal address and further answers."
    list_display = ("event_person", "professional_title", "affiliations", "city", "country")
    search_fields = ("event_person__full_name", "professional_title", "affiliations", "city")
    field_groups = {
        "Address": (
            "address_line_1",
            "address_line_2",
            "address_line_3",
            "city",
            "state_province",
            "postal_code",
            "country",
        )
    }


def _shown(name: str, title: str) -> Any:
    @admin.display(description=title, ordering=name)
    def column(badge: models.EventBadge) -> str | None:
        return str(badge) if name == "full_name" else badge.shown(name)

    column.__name__ = name
    return column


@admin.register(models.EventBadge)
class EventBadgeAdmin(BadgeActionsAdmin):
    menu_icon = "badge"
    menu_position = 30
    empty_text = "Every attendee that you import or add gets a badge."
    list_display = (
        _shown("full_name", "Name"),
        _shown("email", "Email"),
        _shown("affiliations", "Organization"),
        _shown("badge_type", "Type"),
        "event",
        "print_count",
    )
    list_filter = ("event", *_BY_BADGE, "event_badge_template", "allow_tracking", "enable")
    field_groups = {
        None: (
            *("event", "event_person", "given_name", "family_name", "full_name", "pronouns"),
            *("professional_title", "affiliations", "location", "country", "email", "phone"),
            *("badge_type", "badge_type_code", "registration_type", "registration_type_code"),
            "external_id",
        ),
        "Overrides, shown in place of the values above": [f"{n}_override" for n in _OVERRIDDEN],
        "Consent": _CONSENT,
        "Printing": ("event_badge_template", "print_count", "printed_on"),
    }

    def choice_label(self, record: models.EventBadge) -> str:
        email = record.shown("email")
        return f"{record} ({email})" if email else str(record)
