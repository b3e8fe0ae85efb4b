"""What staff do not see in their own account: journals, and files of types closed to them."""

from typing import Any, TypeVar

from django.db.models import Exists, OuterRef, QuerySet

from aether.access.policy import FILE, FILE_LINK
from aether.declarations.resources import Resource, registry
from aether.tenancy.references import foreign_keys, record_models

Rows = TypeVar("Rows", bound=QuerySet[Any])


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
    """Without journals' files and, given `staff`, those linked only to types closed to them.

    A record that cannot be without its file, such as a link, is concealed with it.
    """
    path = _path_to_file(rows.model)
    if path is None:
        return rows
    rows = rows.filter(**{f"{path}journal_only": False})
    closed = sorted(record_models().keys() - permitted_types(staff, "view")) if staff else []
    if not closed:
        return rows
    link_model: Any = record_models()[FILE_LINK]
    if rows.model is link_model:
        return rows.exclude(link_to_type__in=closed)
    links = link_model.objects.filter(hosted_file=OuterRef(f"{path}id"))
    return rows.filter(~Exists(links) | Exists(links.exclude(link_to_type__in=closed)))


def concealed_references(record: Any, staff: Any) -> set[str]:
    """The record's optional references whose targets are concealed."""
    return {
        key.name
        for key in foreign_keys(record._meta.model)
        if key.null and _path_to_file(key.related_model) is not None
        if (pk := getattr(record, key.attname))
        if not visible(key.related_model.objects.filter(pk=pk), staff).exists()
    }


def _path_to_file(model: Any) -> str | None:
    file_model = record_models()[FILE]
    if model is file_model:
        return ""
    keys = (key for key in foreign_keys(model) if key.related_model is file_model)
    return next((f"{key.name}__" for key in keys if not key.null), None)
