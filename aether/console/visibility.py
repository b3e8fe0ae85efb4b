"""What staff do not see in their own account: private records, and what a type conceals."""

from typing import Any

from aether.declarations.resources import Resource, Rows, registry
from aether.tenancy.references import foreign_keys, record_models


def resource_of(model: Any) -> Resource | None:
    name = getattr(model, "obj_type", None)
    return registry[name] if name and name in registry else None


def is_private(model: Any) -> bool:
    """Whether only a record's owner may read it."""
    resource = resource_of(model)
    return resource is not None and resource.access.private


def permitted_types(staff: Any, verb: str) -> set[str]:
    """The object types that a member of staff may `view` or `change`."""
    return {
        name
        for name, model in record_models().items()
        if staff.has_perm(f"{model._meta.app_label}.{verb}_{model._meta.model_name}")
    }


def visible(rows: Rows, staff: Any = None) -> Rows:
    """Those that the console may show to anyone or, given `staff`, to them.

    A record that cannot be without a concealed one, such as a file's link, is concealed with it.
    """
    for path, guard in _guards_of(rows.model):
        closed = sorted(record_models().keys() - permitted_types(staff, "view")) if staff else []
        rows = guard.staff_rows(rows, path, closed)
    return rows


def concealed_references(record: Any, staff: Any) -> set[str]:
    """The record's optional references whose targets are concealed."""
    return {
        key.name
        for key in foreign_keys(record._meta.model)
        if key.null and _guards_of(key.related_model)
        if (pk := getattr(record, key.attname))
        if not visible(key.related_model.objects.filter(pk=pk), staff).exists()
    }


def _guards_of(model: Any) -> list[tuple[str, Resource]]:
    """The types that decide which of the model's rows are shown, by the path to each."""
    if (resource := resource_of(model)) and resource.access.guards_dependants:
        return [("", resource)]
    required = [(k.name, resource_of(k.related_model)) for k in foreign_keys(model) if not k.null]
    return [(f"{name}__", r) for name, r in required if r and r.access.guards_dependants]
