from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.template.loader import render_to_string
from django.utils.html import format_html
from django.utils.text import Truncator, capfirst
from unfold.contrib.filters.admin import DropdownFilter

from aether.console.filters import DaysFilter
from aether.console.history import column_label, describe_changes, may_view, without_hidden
from aether.console.records import RecordAdmin
from aether.console.requests import ConsoleRequest
from aether.console.visibility import visible
from aether.tenancy.models import TenantModel
from aether.tenancy.references import record_models
from tenants.models import ActivityLog, ApiKey, AuditEntry


def _audited_models() -> dict[str, Any]:
    return {**record_models(), ApiKey._meta.db_table: ApiKey}


@admin.register(ActivityLog)
class ActivityLogAdmin(RecordAdmin):
    empty_text = "What your website or app reports of its members' activity appears here."
    menu_icon = "footprint"
    menu_position = 110
    list_display = ("action", "name", "person", "points_at", "source", "created_on")
    list_filter = ("person", ("created_on", DaysFilter))


class _ColumnFilter(DropdownFilter):
    def queryset(self, request: ConsoleRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        return queryset.filter(**{self.parameter_name: self.value()}) if self.value() else queryset


class TypeFilter(_ColumnFilter):
    title = "type"
    parameter_name = "subject_type"

    def lookups(self, request: ConsoleRequest, model_admin: Any) -> list[tuple[str, str]]:
        types = [(name, capfirst(m._meta.verbose_name)) for name, m in _audited_models().items()]
        return sorted(types, key=lambda pair: pair[1])


class SourceFilter(_ColumnFilter):
    title = "source"
    parameter_name = "source"

    def lookups(self, request: ConsoleRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [("api", "API"), ("console", "Console"), ("command", "Command"), ("job", "Job")]


@admin.register(AuditEntry)
class AuditEntryAdmin(RecordAdmin):
    empty_text = "Every change in this account appears here, with who made it."
    menu_icon = "history"
    menu_position = 120
    list_display = ("created_on", "action", "kind", "changed_fields", "actor", "source")
    list_filter = (TypeFilter, SourceFilter, ("created_on", DaysFilter))
    search_fields = ("action", "subject_type", "actor", "obj_id", "request_id")
    fields = ("created_on", "action", "kind", "record", "actor", "source", "request_id", "changes")
    readonly_fields = ("kind", "record", "changes")

    def has_add_permission(self, request: ConsoleRequest) -> bool:
        return False

    def has_change_permission(self, request: ConsoleRequest, obj: Any = None) -> bool:
        return False

    has_delete_permission = has_change_permission

    def get_object(self, request: ConsoleRequest, object_id: str, from_field: Any = None) -> Any:
        """Django tells a read-only field nothing of who is looking."""
        if entry := super().get_object(request, object_id, from_field):
            entry.request = request
        return entry

    @admin.display(description="Type")
    def kind(self, entry: AuditEntry) -> str:
        model = _audited_models().get(entry.subject_type)
        return capfirst(model._meta.verbose_name) if model else entry.subject_type

    @admin.display(description="Record")
    def record(self, entry: Any) -> str:
        model = _audited_models().get(entry.subject_type)
        record = model and model.objects.filter(pk=entry.obj_id).first()
        if not record:
            return f"{entry.obj_id} (no longer exists)"
        if not _is_open(record, entry.request.user):
            return record.pk
        model_admin: Any = self.admin_site.get_model_admin(type(record))
        link = model_admin.url("change", record.pk)
        return format_html('<a class="console-link" href="{}">{}</a>', link, record)

    @admin.display(description="Changed")
    def changed_fields(self, entry: AuditEntry) -> str | None:
        if entry.action != "update":
            return None
        model = _audited_models().get(entry.subject_type)
        labels = (column_label(model, column) for column in entry.changes_json or ())
        return Truncator(", ".join(labels)).chars(60)

    @admin.display(description="Changes")
    def changes(self, entry: Any) -> str:
        model, request = _audited_models().get(entry.subject_type), entry.request
        shown = entry.changes_json
        if model:
            record = model.objects.filter(pk=entry.obj_id).first()
            if record and not _is_open(record, request.user):
                return "Your rights do not include this record."
            shown = without_hidden(request, record or model(pk=entry.obj_id), shown)
        (changes,) = describe_changes(model, [shown], request.user)
        return render_to_string("console/changes.html", {"changes": changes})


def _is_open(record: TenantModel, staff: Any) -> bool:
    rows = type(record).objects.filter(pk=record.pk)
    return may_view(staff, type(record)) and visible(rows, staff).exists()
