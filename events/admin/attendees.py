from typing import Any

from django.contrib import admin

from aether.console.records import RecordAdmin
from events import models

_CONSENT = ("agree_to_tc", "allow_tracking")
_OVERRIDDEN = [
    field.name.removesuffix("_override")
    for field in models.EventBadge._meta.fields
    if field.name.endswith("_override")
]


@admin.register(models.EventPerson)
class EventPersonAdmin(RecordAdmin):
    menu_icon = "how_to_reg"
    menu_position = 20
    list_display = ("person_name", "email", "event", "allow_tracking", "enable", "created_on")
    list_filter = ("event", *_CONSENT, "enable")
    search_fields = ("full_name", "email", "external_id")
    field_groups = {
        None: ("event", "given_name", "family_name", "email", "person"),
        "Consent": _CONSENT,
        "In the registration system": ("external_id", "external_registration_id"),
    }


@admin.register(models.EventPersonProfile)
class EventPersonProfileAdmin(RecordAdmin):
    menu_icon = "account_box"
    menu_position = 160
    list_display = ("event_person", "professional_title", "affiliations", "city", "country")
    search_fields = ("event_person__full_name", "professional_title", "affiliations", "city")
    field_groups = {
        "Address": (
            *("address_line_1", "address_line_2", "address_line_3"),
            *("city", "state_province", "postal_code", "country"),
        )
    }


def _shown(name: str, title: str) -> Any:
    @admin.display(description=title, ordering=name)
    def column(badge: models.EventBadge) -> str | None:
        return str(badge) if name == "full_name" else badge.shown(name)

    column.__name__ = name
    return column


class PrintedFilter(admin.SimpleListFilter):
    title = "printing"
    parameter_name = "printed"

    def lookups(self, request: Any, model_admin: Any) -> list[tuple[str, str]]:
        return [("yes", "Printed"), ("no", "Not yet")]

    def queryset(self, request: Any, queryset: Any) -> Any:
        conditions = {"yes": {"print_count__gt": 0}, "no": {"print_count": 0}}
        return queryset.filter(**conditions.get(self.value() or "", {}))


@admin.register(models.EventBadge)
class EventBadgeAdmin(RecordAdmin):
    menu_icon = "badge"
    menu_position = 30
    list_display = (
        _shown("full_name", "Name"),
        _shown("email", "Email"),
        _shown("affiliations", "Affiliations"),
        _shown("badge_type", "Type"),
        "event",
        "print_count",
    )
    list_filter = ("event", PrintedFilter, "event_badge_template", "allow_tracking", "enable")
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
