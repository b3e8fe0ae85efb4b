"""Changes all the records that staff have selected in a list."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from django.contrib import admin, messages
from django.contrib.admin.helpers import ACTION_CHECKBOX_NAME
from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.forms import Form
from django.http import HttpResponse

from aether.console.pages import render_page
from aether.console.requests import ConsoleRequest
from aether.db.transactions import atomic_with_retry
from aether.errors import BadInput, Forbidden
from aether.tenancy.changes import Change, announce
from aether.tenancy.models import TenantModel, same_value
from aether.tenancy.references import batches

if TYPE_CHECKING:
    from aether.console.records import RecordAdmin


@atomic_with_retry
def change_all(rows: QuerySet[Any], values: Mapping[str, object]) -> int:
    """By column, under each record's rules and all or none. Says how many it changed."""
    model, count = rows.model, 0
    for ids in batches(sorted(rows.values_list("pk", flat=True))):
        records = [
            record
            for record in model.objects.select_for_update().filter(pk__in=ids)
            if any(getattr(record, column) != value for column, value in values.items())
        ]
        try:
            _save(records, values)
        except ValidationError as error:
            raise BadInput(f"Nothing was changed. {' '.join(error.messages)}") from None
        count += len(records)
    return count


def _save(records: list[TenantModel], values: Mapping[str, object]) -> None:
    if not records:
        return
    model, stored = type(records[0]), [record.column_values() for record in records]
    for record in records:
        for column, value in values.items():
            setattr(record, column, value)
    if model.save is not TenantModel.save:  # it does more than a bulk write would
        for record in records:
            record.save(update_fields=list(values))
        return
    model.objects.bulk_update(records, values)
    fields = model._meta.concrete_fields
    columns = [*values, *(field.attname for field in fields if field.name in model.derived_fields)]
    changes = []
    for record, before in zip(records, stored, strict=True):
        now = {column: getattr(record, column) for column in columns}
        after = {name: value for name, value in now.items() if not same_value(value, before[name])}
        changes.append(Change("update", record, {name: before[name] for name in after}, after))
    announce(changes)


def counted(count: int, model: type[TenantModel]) -> str:
    meta = model._meta
    return f"{count:,} {meta.verbose_name if count == 1 else meta.verbose_name_plural}"


def selection(request: ConsoleRequest) -> list[tuple[str, str]]:
    """The fields with which an action's second page sends the same selection again."""
    names = ("action", "select_across", ACTION_CHECKBOX_NAME)
    return [(name, value) for name in names for value in request.POST.getlist(name)]


def ask(request: ConsoleRequest, title: str, form: Form, button: str) -> HttpResponse:
    """An action's second page. Its answer has `apply` in it."""
    context = {"form": form, "button": button, "selection": selection(request)}
    return render_page(request, "console/bulk_change.html", title, context)


@admin.action(description="Enable", permissions=["change"])
def enable_selected(listed: "RecordAdmin", request: ConsoleRequest, rows: QuerySet[Any]) -> None:
    _switch(listed, request, rows, is_on=True)


@admin.action(description="Disable", permissions=["change"])
def disable_selected(listed: "RecordAdmin", request: ConsoleRequest, rows: QuerySet[Any]) -> None:
    _switch(listed, request, rows, is_on=False)


def _switch(
    listed: "RecordAdmin", request: ConsoleRequest, rows: QuerySet[Any], *, is_on: bool
) -> None:
    if listed.has_locked(request, rows.values_list("pk", flat=True)):
        plural = listed.opts.verbose_name_plural
        raise Forbidden(f"Nothing was changed: you may not change some of these {plural}.")
    count = listed.set_enabled(request, rows, is_on)
    done = "Enabled" if is_on else "Disabled"
    messages.success(request, f"{done} {counted(count, listed.model)}.")
