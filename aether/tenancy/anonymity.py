"""Which records are anonymous: those with that flag, and whatever is attached to one."""

from collections.abc import Mapping
from functools import cache
from typing import TYPE_CHECKING, Any

from aether.tenancy.references import record_models

if TYPE_CHECKING:
    from aether.tenancy.models import TenantModel

FLAG = "anonymous"
AUTHOR = "person_id"


@cache
def can_be_anonymous(model: type["TenantModel"]) -> bool:
    return any(field.name == FLAG for field in model._meta.concrete_fields)


def is_anonymous(record: "TenantModel", before: Mapping[str, Any] | None = None) -> bool:
    """Now or, with the columns that a change replaced, before it."""
    if getattr(record, FLAG, False) or (before and before.get(FLAG)):
        return True
    if record.pointer is None:
        return False
    columns = record.pointer[1:]
    now = tuple(getattr(record, column) for column in columns)
    earlier = tuple(
        (before or {}).get(column, held) for column, held in zip(columns, now, strict=True)
    )
    return any(names_anonymous(*target) for target in {now, earlier})


def names_anonymous(type_name: str | None, record_id: str | None) -> bool:
    model = record_models().get(type_name or "")
    if model is None or not can_be_anonymous(model):
        return False
    return model.objects.filter(pk=record_id, **{FLAG: True}).exists()
