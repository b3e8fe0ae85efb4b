"""The admin and inlines for tenant models. A type with no admin of its own gets `RecordAdmin`."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from django.contrib import admin
from django.contrib.admin.options import IS_POPUP_VAR
from django.contrib.admin.utils import get_fields_from_path, unquote
from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet, prefetch_related_objects
from django.http import Http404, QueryDict
from django.utils.text import Truncator, capfirst
from unfold.admin import StackedInline, TabularInline

from aether.console import layout
from aether.console.bulk import change_all, disable_selected, enable_selected
from aether.console.deleting import delete_records, preview_deletion
from aether.console.exporting.lists import ExportingAdmin
from aether.console.filters import RelatedFilter
from aether.console.frames import frame_key_of, show_in_own_zones, without_frame
from aether.console.history import history_page
from aether.console.menu import related_lists
from aether.console.naming import name_of
from aether.console.parts import PartsField
from aether.console.record_fields import RecordFields
from aether.console.record_links import record_links
from aether.console.requests import ConsoleRequest
from aether.console.search import matching
from aether.console.visibility import concealed_references, resource_of
from aether.tenancy.ids import is_id
from aether.tenancy.models import TenantModel
from aether.tenancy.references import batches, foreign_keys, record_models

_FEW_MATCHES = 200


class RecordAdmin(RecordFields, ExportingAdmin):
    """With no options set, a working list and form. Django's and Unfold's options all apply."""

    ordering = ("-created_on",)
    list_select_related = ()  # references in the list are prefetched: joins mislead MariaDB

    # Fields by heading; None heads the first group. Those left out get a default place.
    field_groups: Mapping[str | None, Sequence[Any]] = {}
    folded_groups: Collection[str] = ()
    shows_related_lists = True
    named_after = ""  # a reference whose name is part of the record's

    # The list.

    def get_list_display(self, request: ConsoleRequest) -> Sequence[Any]:
        columns = self.list_display
        if tuple(columns) == ("__str__",):
            owners = [key.name for key in foreign_keys(self.model) if not key.null]
            columns = ("label", *owners, "created_on")
        return without_frame(request, columns)

    @admin.display(description="Name")
    def label(self, record: Any) -> str:
        return Truncator(capfirst(name_of(record))).chars(80)

    @admin.display(description="Name", ordering="family_name")
    def person_name(self, record: Any) -> str:
        return name_of(record)

    @admin.display(description="For")
    def points_at(self, record: Any) -> str | None:
        model = record_models().get(getattr(record, record.pointer.type_field))
        return str(capfirst(model._meta.verbose_name)) if model else None

    def get_list_filter(self, request: ConsoleRequest) -> list[Any]:
        owners = [key.name for key in foreign_keys(self.model)]
        flags = [name for name in ("enable", "hide") if hasattr(self.model, name)]
        entries = without_frame(request, self.list_filter or (*owners, *flags))
        return [self._typed_filter(entry) for entry in entries]

    def _typed_filter(self, entry: Any) -> Any:
        if isinstance(entry, str) and get_fields_from_path(self.model, entry)[-1].is_relation:
            return entry, RelatedFilter
        return entry

    def get_changelist_instance(self, request: ConsoleRequest) -> Any:
        changelist = super().get_changelist_instance(request)
        keys = [key.name for key in foreign_keys(self.model) if key.name in changelist.list_display]
        changelist.result_list = changelist.result_list.prefetch_related(*keys)
        if request.method == "GET" and not request.frame:
            show_in_own_zones(self.model, changelist.result_list, changelist.list_display)
        return changelist

    def get_search_fields(self, request: ConsoleRequest) -> Sequence[str]:
        resource = resource_of(self.model)
        return (*(self.search_fields or (resource.search_fields if resource else ())), "id")

    def get_search_results(
        self, request: ConsoleRequest, queryset: Any, search_term: str
    ) -> tuple[Any, bool]:
        resource = resource_of(self.model)
        joined = resource.joined if resource else None
        found = matching(queryset, self.get_search_fields(request), search_term, joined)
        if search_term.strip():
            # Few matches take a scan of the whole table. One then serves the count and the page.
            ids = list(found.order_by().values_list("pk", flat=True)[: _FEW_MATCHES + 1])
            if len(ids) <= _FEW_MATCHES:
                return queryset.filter(pk__in=ids), False
        return found, False

    def get_choices(self, request: ConsoleRequest) -> QuerySet[Any]:
        rows, key = super().get_choices(request), frame_key_of(self.model)
        chosen = request.GET.get(key) if key else None  # on the same form
        return rows.filter(**{key: chosen}) if key and chosen else rows

    def get_actions(self, request: ConsoleRequest) -> dict[str, Any]:
        actions = super().get_actions(request)
        is_offered = self.actions is not None and IS_POPUP_VAR not in request.GET
        if is_offered and hasattr(self.model, "enable") and self.has_change_permission(request):
            for action in (enable_selected, disable_selected):
                actions[action.__name__] = self.get_action(action)
        if "delete_selected" in actions:
            actions["delete_selected"] = actions.pop("delete_selected")  # last
        return actions

    def set_enabled(self, request: ConsoleRequest, rows: QuerySet[Any], is_on: bool) -> int:
        return change_all(rows, {"enable": is_on})

    # The form.

    def get_fieldsets(self, request: ConsoleRequest, obj: Any = None) -> Any:
        if self.fieldsets or self.fields or (obj is None and self.add_fieldsets):
            fieldsets = super().get_fieldsets(request, obj)
        else:
            fieldsets = layout.arrange(self.model, self.field_groups, self.form.declared_fields)
            fieldsets = layout.folded(fieldsets, self.folded_groups)
        fieldsets = layout.without(fieldsets, self.get_hidden_fields(request, obj))
        if obj is None or self.has_change_permission(request, obj):
            return fieldsets
        in_words = {name: field.as_column() for name, field in self.get_parts_fields(obj).items()}
        return layout.replaced(fieldsets, in_words)

    def get_parts_fields(self, record: Any) -> Mapping[str, PartsField]:
        """Ordinary fields in place of JSON, by column. The record may be a blank one."""
        return {}

    def get_object(self, request: ConsoleRequest, object_id: str, from_field: Any = None) -> Any:
        record = super().get_object(request, object_id, from_field)
        if record and self.named_after:
            getattr(record, self.named_after)  # loaded, for its `__str__`
        return record

    def get_hidden_fields(self, request: ConsoleRequest, record: Any) -> set[str]:
        """Fields that this form neither shows nor takes."""
        hidden = set(self.get_exclude(request, record) or ())
        if record is None:
            return hidden | set(layout.computed_fields(self.model))
        if not self.has_change_permission(request, record):
            extra = [name for name in self.form.declared_fields if not hasattr(self.model, name)]
            hidden |= {*self.model.secret_fields, *extra}
        return hidden | concealed_references(record, request.user)

    def get_readonly_fields(self, request: ConsoleRequest, obj: Any = None) -> Sequence[str]:
        fixed = [self.opts.get_field(name).name for name in self.model.fixed_fields if obj]
        return (*self.readonly_fields, *layout.computed_fields(self.model), *fixed)

    def get_form(
        self, request: ConsoleRequest, obj: Any = None, change: bool = False, **kwargs: Any
    ) -> Any:
        form = super().get_form(request, obj, change, **kwargs)
        for name, field in self.get_parts_fields(obj or self.model()).items():
            if name in form.base_fields:
                form.base_fields[name] = field
        if obj is not None:
            form.inline_rows = {
                str(inline.verbose_name_plural).replace(" ", "_"): inline.versions(request, obj)
                for inline in self.get_inline_instances(request, obj)
                if isinstance(inline, _RecordInline)
            }
        return form

    def get_changeform_initial_data(self, request: ConsoleRequest) -> dict[str, Any]:
        """A record added from a list of one event's records starts in that event."""
        filters = QueryDict(request.GET.get("_changelist_filters"))
        chosen = {
            key.name: filters.get(f"{key.name}__id__exact") for key in foreign_keys(self.model)
        }
        chosen |= {name: request.GET[name] for name in chosen if name in request.GET}
        return {name: pk for name, pk in chosen.items() if is_id(pk)}

    def render_change_form(
        self, request: ConsoleRequest, context: Any, *args: Any, **kwargs: Any
    ) -> Any:
        if self.shows_related_lists and (record := context.get("original")):
            context["related_lists"] = list(related_lists(self.admin_site, request, record))
        if record := context.get("original"):
            context["record_links"] = record_links(request, record)
            context["subtitle"] = name_of(record)
            if key := frame_key_of(self.model):
                context["framed_by"] = {"key": key, "id": record.serializable_value(key)}
        return super().render_change_form(request, context, *args, **kwargs)

    def history_view(
        self, request: ConsoleRequest, object_id: str, extra_context: Any = None
    ) -> Any:
        record = self.get_object(request, unquote(object_id))
        if not self.has_view_permission(request, record):
            raise PermissionDenied
        if record is None:
            raise Http404
        return history_page(request, record)

    # Who may do what.

    def get_locked_rows(self, request: ConsoleRequest) -> Q | None:
        """Rows that this member of staff sees, but may neither change nor delete."""
        return None

    def has_locked(self, request: ConsoleRequest, ids: Collection[str]) -> bool:
        locked = self.get_locked_rows(request)
        return locked is not None and any(
            self.model.objects.filter(locked, pk__in=batch).exists() for batch in batches(ids)
        )

    def has_view_permission(self, request: ConsoleRequest, obj: Any = None) -> bool:
        return self._reaches(request) and super().has_view_permission(request, obj)

    def has_add_permission(self, request: ConsoleRequest) -> bool:
        return self._reaches(request) and super().has_add_permission(request)

    def has_change_permission(self, request: ConsoleRequest, obj: Any = None) -> bool:
        return self._reaches(request, obj) and super().has_change_permission(request, obj)

    def has_delete_permission(self, request: ConsoleRequest, obj: Any = None) -> bool:
        return self._reaches(request, obj) and super().has_delete_permission(request, obj)

    def _reaches(self, request: ConsoleRequest, record: Any = None) -> bool:
        if not request.account and not self.spans_accounts(request):
            return False
        # Unfold's actions pass an ID in place of the record.
        return record is None or not self.has_locked(request, [getattr(record, "pk", record)])

    # Deletion.

    def get_deleted_objects(self, objs: Any, request: ConsoleRequest) -> tuple[Any, Any, Any, Any]:
        records = list(objs)
        if self.named_after:
            prefetch_related_objects(records, self.named_after)
        if not all(self.has_delete_permission(request, record) for record in records):
            return [], {}, {f"Some of these {self.opts.verbose_name_plural}"}, []
        return preview_deletion(self.admin_site, request, records)

    def delete_model(self, request: ConsoleRequest, obj: TenantModel) -> None:
        delete_records(request, [obj])

    def delete_queryset(self, request: ConsoleRequest, queryset: QuerySet[Any]) -> None:
        delete_records(request, list(queryset))


class _RecordInline(RecordFields):
    admin_site: Any
    parent_model: Any
    verbose_name_plural: Any
    extra = 0
    ordering: Sequence[str] | None = ("created_on",)

    def get_formset(self, request: ConsoleRequest, obj: Any = None, **kwargs: Any) -> Any:
        formset = super().get_formset(request, obj, **kwargs)  # type: ignore[misc]
        formset.form.request = request
        formset.delete_existing = lambda _, row, commit: delete_records(request, [row])
        return formset

    def get_fieldsets(self, request: ConsoleRequest, obj: Any = None) -> Any:
        inline: Any = super()
        # Django shows a parent that may only be read with its inlines read-only too.
        parent = self.admin_site.get_model_admin(self.parent_model)
        writes = inline.has_change_permission(request, obj) and (
            obj is None or parent.has_change_permission(request, obj)
        )
        hidden = () if writes else self.model.secret_fields
        return layout.without(inline.get_fieldsets(request, obj), hidden)

    def versions(self, request: ConsoleRequest, parent: Any) -> list[Any]:
        key = next(k for k in foreign_keys(self.model) if isinstance(parent, k.related_model))
        rows = self.get_queryset(request).filter(**{key.name: parent}).order_by("pk")
        return list(rows.values_list("pk", "updated_on"))


class RecordTabularInline(_RecordInline, TabularInline):
    """Rows of a table on their parent's form. Name its `fields`."""


class RecordStackedInline(_RecordInline, StackedInline):
    """Small forms on their parent's form. Name its `fields`."""
