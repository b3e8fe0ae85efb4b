"""The account's override rows as plain records: every field, the history, and items of its own."""

from typing import Any

from django.contrib import admin
from django.urls import reverse
from django.utils.text import capfirst

from aether.console.records import RecordAdmin
from aether.console.requests import ConsoleRequest
from lookups.models import LOOKUP_TYPES, Lookup

_GROUP_HELP = (
    "The value that frontends store, such as XK, US-NY or Europe/Oslo. "
    "With the identifier of an item that exists, this overrides that item."
)


@admin.register(*LOOKUP_TYPES.values())
class OverrideAdmin(RecordAdmin):
    in_menu = False  # the override screen leads here
    list_before_template = "lookups/rows_note.html"
    list_display = ("group", "name", "name_override", "applies_to", "enable", "updated_on")

    def __init__(self, model: type[Lookup], admin_site: Any) -> None:
        super().__init__(model, admin_site)
        names = ("name",) if model._meta.get_field("name").editable else ()
        self.field_groups = {
            None: ("group", *names, "name_override", *model.code_fields, "description"),
            "For one record only": ("for_type", "for_id"),
        }

    @admin.display(description="Applies to", ordering="for_type")
    def applies_to(self, row: Lookup) -> str:
        return capfirst(f"one {row.for_type.replace('_', ' ')}" if row.for_type else "the account")

    def formfield_for_dbfield(self, db_field: Any, request: ConsoleRequest, **options: Any) -> Any:
        if db_field.name == "group":
            options["help_text"] = _GROUP_HELP
        return super().formfield_for_dbfield(db_field, request, **options)

    def changelist_view(self, request: ConsoleRequest, extra_context: Any = None) -> Any:
        screen_url = reverse(f"admin:lookup_{self.model.lu_type}")
        return super().changelist_view(request, {"screen_url": screen_url, **(extra_context or {})})
