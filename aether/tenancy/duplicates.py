from typing import NamedTuple

from django.db import models

from aether.tenancy.models import TenantModel
from aether.tenancy.scope import unscoped


class Duplicate(NamedTuple):
    field: str
    message: str
    existing_id: str | None  # None when the record is another account's


def find_duplicate(record: TenantModel) -> Duplicate | None:
    """The unique rule that saving `record` breaks, if any.

    A constraint's `violation_error_code` names the field that the caller should change.
    """
    model = type(record)
    for constraint in model._meta.constraints:
        if not isinstance(constraint, models.UniqueConstraint):
            continue
        columns = [model._meta.get_field(name).attname for name in constraint.fields]  # type: ignore[union-attr]
        values = {column: getattr(record, column) for column in columns}
        if None in values.values():
            continue
        with unscoped("some values, such as host names, are unique across accounts"):
            existing = model.objects.filter(**values).exclude(pk=record.pk).first()
        if existing:
            return Duplicate(
                field=constraint.violation_error_code or columns[-1],
                message=str(constraint.get_violation_error_message()),
                existing_id=existing.pk if existing.account_id == record.account_id else None,
            )
    return None


def unique(name: str, fields: list[str], *, blame: str, message: str) -> models.UniqueConstraint:
    return models.UniqueConstraint(
        name=name, fields=fields, violation_error_code=blame, violation_error_message=message
    )
