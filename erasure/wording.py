"""A record's fields and values, as a layperson reads them."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import datetime

from django.core.exceptions import ObjectDoesNotExist
from django.db.models import Field
from django.utils import timezone
from django.utils.text import capfirst

from aether.declarations.personal_data import declarations
from aether.declarations.resources import registry
from aether.tenancy.deletion import Model
from aether.tenancy.embedded_secrets import without_secrets
from aether.tenancy.models import TenantModel
from erasure.footprint import type_name

MayRead = Callable[[Model], bool]

_NOT_FOR_READING = {"id", "account", "hash_sha256", "enable", "hide", "priority", "sort"}


def fields_of(model: Model) -> "list[Field[object, object]]":
    """As the API shows them, in its order."""
    columns = registry[type_name(model)].full_layout.columns
    stored = {field.attname: field for field in model._meta.concrete_fields}
    return [stored[c.name] for c in columns if c.name in stored.keys() - set(model.secret_fields)]


def readable_fields(model: Model) -> "list[Field[object, object]]":
    left_out = {*_NOT_FOR_READING, *(model.pointer or ())[1:]}
    return [field for field in fields_of(model) if field.name not in left_out]


def plain_values(record: TenantModel) -> dict[str, object]:
    names = (field.attname for field in fields_of(type(record)))
    return {name: without_secrets(getattr(record, name)) for name in names}


def in_words(record: TenantModel, may_read: MayRead) -> Iterator[tuple[str, str]]:
    values = plain_values(record)
    for field in readable_fields(type(record)):
        value, label = values[field.attname], capfirst(str(field.verbose_name))
        if value in (None, ""):
            continue
        if not field.is_relation:
            yield label, as_text(value)
            continue
        with suppress(ObjectDoesNotExist):  # a deleted record can name another
            target = getattr(record, field.name)
            if type(target) not in declarations() and may_read(type(target)):
                yield label, str(target)


def as_text(value: object) -> str:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, datetime):
        return f"{timezone.localtime(value):%d %B %Y, %H:%M %Z}"
    if isinstance(value, dict):
        return "\n".join(f"{name}: {as_text(item)}" for name, item in value.items())
    if isinstance(value, list):
        return ", ".join(map(as_text, value))
    return "" if value is None else str(value)
