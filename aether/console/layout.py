"""The default arrangement of a record's form and list, worked out from its model."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from django.db import models

from aether.console.visibility import resource_of
from aether.tenancy.models import Record, TenantModel

Fieldsets = list[tuple[str | None, dict[str, Any]]]

HELP_TEXTS = {
    "enable": "Switched off, it is out of use but not deleted.",
    "hide": "Left out of lists on your website and apps.",
    "priority": "Marks it as important, for lists that show such records first.",
}

_LISTING = ("enable", "hide", "priority", "sort", "group", "notes")
_ABOUT = ("id", "created_on", "updated_on")
_COMMON = {field.name for field in Record._meta.fields}


def computed_fields(model: type[TenantModel]) -> list[str]:
    """The columns that staff read but do not set."""
    resource = resource_of(model)
    unseen = {*_COMMON, *model.secret_fields, *(resource.internal if resource else ())}
    fields = model._meta.concrete_fields
    return [*(f.name for f in fields if not f.editable and f.name not in unseen), *_ABOUT]


def arrange(
    model: type[TenantModel], groups: Mapping[str | None, Sequence[Any]], extra: Collection[str]
) -> Fieldsets:
    """The named groups, and every other field in a default place, so that none is left out."""
    placed = {name for lines in groups.values() for line in lines for name in _names(line)}
    editable = [f for f in model._meta.concrete_fields if f.editable and f.name not in placed]
    editable.sort(key=lambda field: not field.is_relation or field.null)  # what owns it comes first
    json = [field.name for field in editable if isinstance(field, models.JSONField)]
    json.sort(key=_COMMON.__contains__)
    listing = [field.name for field in editable if field.name in _LISTING]
    rest = [field.name for field in editable if field.name not in (*json, *listing)]
    rest += [name for name in extra if name not in (*placed, *rest, *json, *listing)]
    about = [name for name in computed_fields(model) if name not in placed]
    closed = {"classes": ["collapse"]}
    return [
        (None, {"fields": [*groups.get(None, ()), *rest]}),
        *((title, {"fields": list(lines)}) for title, lines in groups.items() if title),
        ("Visibility, order and notes", {"fields": listing, **closed}),
        ("Settings for developers", {"fields": json, **closed}),
        ("About this record", {"fields": about, **closed}),
    ]


def without(fieldsets: Any, names: Collection[str]) -> Fieldsets:
    kept = []
    for title, options in fieldsets:
        lines = [[name for name in _names(line) if name not in names] for line in options["fields"]]
        if fields := [line[0] if len(line) == 1 else tuple(line) for line in lines if line]:
            kept.append((title, {**options, "fields": fields}))
    return kept


def folded(fieldsets: Fieldsets, titles: Collection[str]) -> Fieldsets:
    return [
        (title, {**options, "classes": ["collapse"]} if title in titles else options)
        for title, options in fieldsets
    ]


def replaced(fieldsets: Fieldsets, others: Mapping[str, Any]) -> Fieldsets:
    return [
        (title, {**options, "fields": [others.get(line, line) for line in options["fields"]]})
        for title, options in fieldsets
    ]


def _names(line: Any) -> Sequence[str]:
    return [line] if isinstance(line, str) else line
