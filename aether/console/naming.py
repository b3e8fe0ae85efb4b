"""What the console calls a type, and a record that has no name of its own."""

from typing import Any

from django import template
from django.db.models import Model
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.text import capfirst

from aether.tenancy.models import TenantModel

register = template.Library()

_declared: dict[type[Model], tuple[str, str]] = {}


def rename(model: type[Model], name: str) -> None:
    """Give a type, and the references that are named after it, the word that staff use.

    Migrations compare the names as they were declared, so this needs none.
    """
    meta = model._meta
    old, _ = _declared.setdefault(model, (str(meta.verbose_name), str(meta.verbose_name_plural)))
    meta.verbose_name, meta.verbose_name_plural = name, f"{name}s"
    for relation in meta.related_objects:
        if relation.field.verbose_name == old:
            relation.field.verbose_name = name


def relabel(label: str, field_name: str, *models: type[Model]) -> None:
    """As `rename`, for a field."""
    for model in models:
        field: Any = model._meta.get_field(field_name)
        field.verbose_name = label


def declared_plural(model: type[Model]) -> str:
    return _declared[model][1] if model in _declared else str(model._meta.verbose_name_plural)


def _goes_by_id(record: Model) -> bool:
    return str(record) == f"{record._meta.verbose_name} {record.pk}"


def has_name(record: Model) -> bool:
    """One with none goes by its type, with or without its ID."""
    kinds = (str(record._meta.verbose_name), *_declared.get(type(record), ())[:1])
    return str(record).removesuffix(f" {record.pk}").lower() not in map(str.lower, kinds)


@register.filter
def name_of(record: object) -> str:
    """Its name, or else its type and when it was made."""
    if isinstance(record, Model) and (declared := _declared.get(type(record))):
        if str(record) == capfirst(declared[0]):  # by the word that `rename` replaced
            return capfirst(str(record._meta.verbose_name))
    made_on = getattr(record, "created_on", None)
    if not isinstance(record, TenantModel) or not made_on or not _goes_by_id(record):
        return str(record)
    moment = date_format(timezone.localtime(made_on), "j M Y, H:i")
    return f"{capfirst(record._meta.verbose_name)} of {moment}"
