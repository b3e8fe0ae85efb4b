"""What staff never see, even in their own account: journals' text and journals' files."""

from typing import Any, TypeVar

from django.db.models import QuerySet

from aether.api.resources import Resource, registry
from aether.tenancy.references import foreign_keys

Rows = TypeVar("Rows", bound=QuerySet[Any])

_MARK = "journal_only"


def resource_of(model: Any) -> Resource | None:
    name = getattr(model, "obj_type", None)
    return registry[name] if name and name in registry else None


def is_private(model: Any) -> bool:
    """Whether only a record's owner may read it."""
    resource = resource_of(model)
    return resource is not None and resource.access.private


def concealing_marks(model: Any) -> list[str]:
    """The flags that conceal a row: its own, and that of a record which it cannot be without."""
    if hasattr(model, _MARK):
        return [_MARK]
    owners = [key for key in foreign_keys(model) if not key.null]
    return [f"{key.name}__{_MARK}" for key in owners if hasattr(key.related_model, _MARK)]


def visible(rows: Rows) -> Rows:
    return rows.filter(**dict.fromkeys(concealing_marks(rows.model), False))


def concealed_references(record: Any) -> set[str]:
    """The record's optional references whose targets are concealed."""
    return {
        key.name
        for key in foreign_keys(record._meta.model)
        if key.null and concealing_marks(key.related_model) and getattr(record, key.attname)
        if not visible(key.related_model.objects.filter(pk=getattr(record, key.attname))).exists()
    }
