"""References between records, and the check that keeps them inside one account."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from enum import Enum
from functools import cache
from itertools import islice
from typing import TYPE_CHECKING, Any, NamedTuple

from django.apps import apps
from django.core.exceptions import ValidationError
from django.db import connection

from aether.errors import Forbidden
from aether.tenancy.prepared import load_instance

if TYPE_CHECKING:
    from aether.tenancy.models import Record, TenantModel

Stored = Mapping[str, Any] | None  # a row as it is in the database, or None for a new record


class WhenTargetGoes(Enum):
    CHILD = "holds up the deletion, and goes with a cascade"
    FOLLOW = "goes with it, unasked"
    STAY = "stays as it is"


class Pointer(NamedTuple):
    """Two columns that together name any record of the account."""

    when_target_goes: WhenTargetGoes
    type_field: str = "for_type"
    id_field: str = "for_id"


class ForeignReference(Forbidden):
    def __init__(self, field: str) -> None:
        # One answer for "another account's" and "nobody's", so that it reveals neither.
        message = "Names no record of this account."
        super().__init__(f"{field} names no record of this account.", details={field: message})


@cache
def record_models() -> dict[str, type["Record"]]:
    """Every object type's model, by the type's name."""
    found: list[Any] = [model for model in apps.get_models() if hasattr(model, "obj_type")]
    return {model.obj_type: model for model in found}


@cache
def foreign_keys(model: Any) -> list[Any]:
    """The model's references to records of its own account."""
    return [
        field
        for field in model._meta.concrete_fields
        if field.is_relation and field.name not in ("account", "parent_account")
    ]


def reference_columns(model: type["TenantModel"]) -> set[str]:
    return {field.attname for field in foreign_keys(model)} | set((model.pointer or ())[1:])


def check_references(records: Sequence["TenantModel"], stored: Sequence[Stored]) -> None:
    """Refuse a new or changed reference that leaves the record's account.

    Targets are loaded in batches and left on the records, for the model's own rules to read.
    """
    model = type(records[0])
    for field in foreign_keys(model):
        pending = [
            record
            for record in _changed(records, stored, field.attname)
            if getattr(record, field.attname) and not _holds_target(record, field)
        ]
        targets = _load(field.related_model, {getattr(record, field.attname) for record in pending})
        for record in pending:
            target = targets.get(getattr(record, field.attname))
            if target is None or target.account_id != record.account_id:
                raise ForeignReference(field.attname)
            field.set_cached_value(record, target)
    if model.pointer:
        _check_pointers(model.pointer, list(_changed(records, stored, *model.pointer[1:])))


def pointer_target(pointer: Pointer, record: "TenantModel") -> tuple[type["Record"], str] | None:
    type_name, target_id = getattr(record, pointer.type_field), getattr(record, pointer.id_field)
    if not type_name and not target_id:
        return None
    if not type_name or not target_id:
        missing, given = pointer[1:] if target_id else reversed(pointer[1:])
        raise ValidationError({missing: f"Required together with {given}."})
    if type_name not in record_models():
        raise ValidationError({pointer.type_field: "Not an object type."})
    return record_models()[type_name], target_id


def batches(values: Any, size: int = 500) -> Iterator[list[Any]]:
    remaining = iter(values)
    while batch := list(islice(remaining, size)):
        yield batch


def _check_pointers(pointer: Pointer, records: Sequence["TenantModel"]) -> None:
    by_model = defaultdict(list)
    for record in records:
        if named := pointer_target(pointer, record):
            by_model[named[0]].append((record, named[1]))
        else:  # "none" is stored one way
            setattr(record, pointer.type_field, None)
            setattr(record, pointer.id_field, None)
    for model, pairs in by_model.items():
        ids = {target_id for _, target_id in pairs}
        _keep_from_deletion(model, ids)
        targets = _load(model, ids)
        for record, target_id in pairs:
            if target_id not in targets or targets[target_id].account_id != record.account_id:
                raise ForeignReference(pointer.id_field)


def _keep_from_deletion(model: type["TenantModel"], ids: set[str]) -> None:
    """The shared lock that MariaDB takes by itself for a foreign key. Django has no word for it."""
    if connection.vendor != "mysql" or not connection.in_atomic_block:
        return
    table = connection.ops.quote_name(model._meta.db_table)
    with connection.cursor() as cursor:
        for batch in batches(ids):
            places = ", ".join(["%s"] * len(batch))
            cursor.execute(
                f"SELECT created_on FROM {table} WHERE id IN ({places}) LOCK IN SHARE MODE", batch
            )


def _changed(
    records: Sequence["TenantModel"], stored: Sequence[Stored], *columns: str
) -> Iterator["TenantModel"]:
    for record, row in zip(records, stored, strict=True):
        if row is None or any(row[column] != getattr(record, column) for column in columns):
            yield record


def _holds_target(record: "TenantModel", field: Any) -> bool:
    target = field.get_cached_value(record, default=None)
    return (
        target is not None
        and not target._state.adding
        and target.pk == getattr(record, field.attname)
        and target.account_id == record.account_id
    )


def _load(model: type["TenantModel"], ids: set[str]) -> dict[str, "TenantModel"]:
    if len(ids) == 1:  # nearly every save
        record = load_instance(model, *ids)
        return {record.pk: record} if record else {}
    return {row.pk: row for batch in batches(ids) for row in model.objects.filter(pk__in=batch)}
