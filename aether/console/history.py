"""A record's History page, read from the audit trail."""

import json
import re
from contextlib import suppress
from datetime import datetime
from typing import Any, NamedTuple

from django.contrib import admin
from django.core.exceptions import FieldDoesNotExist
from django.core.paginator import Paginator
from django.db.models import Model
from django.http import HttpResponse
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.text import Truncator, capfirst

from aether.console.naming import name_of
from aether.console.pages import render_page
from aether.console.requests import ConsoleRequest
from aether.console.visibility import visible
from aether.declarations.core_types import AUDIT_ENTRY
from aether.declarations.resources import registry

_PER_PAGE = 25
_NOT_SHOWN = {"before": "(not shown)", "after": "(not shown)"}
_MOMENT = re.compile(r"\d{4}-\d\d-\d\dT[\d:.]+Z")


class FieldChange(NamedTuple):
    label: str
    before: str
    after: str


def history_page(request: ConsoleRequest, record: Any) -> HttpResponse:
    trail = registry[AUDIT_ENTRY].model.objects
    entries = trail.filter(obj_id=record.pk, account_id=record.account_id)
    page = Paginator(entries.order_by("-created_on", "-pk"), _PER_PAGE).get_page(
        request.GET.get("p")
    )
    shown = [without_hidden(request, record, entry.changes_json) for entry in page]
    described = describe_changes(type(record), shown, request.user)
    context = {
        "opts": record._meta,
        "object": record,
        "page": page,
        "entries": list(zip(page, described, strict=True)),
    }
    return render_page(request, "console/history.html", f"History of {name_of(record)}", context)


def without_hidden(request: ConsoleRequest, record: Model, changes: object) -> dict[str, object]:
    """The trail shows staff no value that the record's own form would keep from them."""
    model_admin: Any = admin.site.get_model_admin(type(record))
    hidden = model_admin.get_hidden_fields(request, record)
    is_open = model_admin.has_view_permission(request, record)
    return {
        column: sides if is_open and column.removesuffix("_id") not in hidden else _NOT_SHOWN
        for column, sides in (changes if isinstance(changes, dict) else {}).items()
    }


def describe_changes(model: Any, changes: list[Any], staff: Any = None) -> list[list[FieldChange]]:
    """Each `changes_json`, with fields' labels for their columns and records' names for IDs."""
    changes = [change if isinstance(change, dict) else {} for change in changes]
    names = _names_of_references(model, changes, staff)
    return [
        [
            FieldChange(
                column_label(model, column), *(_text(side, names) for side in _sides(sides))
            )
            for column, sides in change.items()
        ]
        for change in changes
    ]


def _sides(sides: Any) -> tuple[Any, Any]:
    if isinstance(sides, dict) and sides.keys() <= {"before", "after"}:
        return sides.get("before"), sides.get("after")
    return None, sides  # an import's entry holds counts


def _names_of_references(model: Any, changes: list[Any], staff: Any) -> dict[str, str]:
    names: dict[str, str] = {}
    for key in model._meta.concrete_fields if model else ():
        if key.is_relation and (staff is None or may_view(staff, key.related_model)):
            sides = [side for change in changes for side in _sides(change.get(key.attname))]
            ids = {side for side in sides if isinstance(side, str)}
            rows = visible(key.related_model.objects.filter(pk__in=ids), staff)
            names |= {row.pk: name_of(row) for row in rows}
    return names


def may_view(staff: Any, model: type[Model]) -> bool:
    """As in Django's admin, the right to change includes it."""
    names = (
        f"{model._meta.app_label}.{verb}_{model._meta.model_name}" for verb in ("view", "change")
    )
    return any(map(staff.has_perm, names))


def column_label(model: Any, column: str) -> str:
    try:
        return capfirst(model._meta.get_field(column).verbose_name)
    except (FieldDoesNotExist, AttributeError):
        return capfirst(column.replace("_", " "))


def _text(value: Any, names: dict[str, str]) -> str:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, str) and _MOMENT.fullmatch(value):
        with suppress(ValueError, OverflowError):
            return date_format(timezone.localtime(datetime.fromisoformat(value)), "j M Y, H:i:s T")
    if isinstance(value, dict | list):
        value = json.dumps(value, ensure_ascii=False)
    return "" if value is None else Truncator(names.get(value, str(value))).chars(1000)
