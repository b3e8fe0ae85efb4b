"""Finds one record for a caller, or says why not: 404 if it exists nowhere, else 403."""

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from django.db.models import F

from aether.access import policy
from aether.access.caller import Caller
from aether.db.conditions import EVERYTHING, NOTHING, Condition, all_of, equal
from aether.db.params import Param
from aether.declarations.columns import Row
from aether.declarations.core_types import ACCOUNT
from aether.declarations.resources import Resource, registry
from aether.declarations.rules import Verb
from aether.errors import AetherError, BadInput, Forbidden, NotFound
from aether.operations import rows
from aether.tenancy.ids import is_id
from aether.tenancy.prepared import PreparedQuery
from aether.tenancy.references import ForeignReference
from aether.tenancy.scope import unscoped


class Found(NamedTuple):
    row: Row
    reader: Caller  # in whose scope the record lies: a parent's or a guest's differs from theirs


class Owner(NamedTuple):
    account_id: str | None
    parent_account_id: str | None
    enabled: bool


def read_record(caller: Caller, resource: Resource, record_id: str) -> Found:
    """A record of the caller's account, of a child account, or a public one of any account."""
    refusal = None
    try:
        readable = policy.require(caller, resource, Verb.READ)
    except Forbidden as error:
        if policy.public_rows(caller, resource) is NOTHING:
            raise
        refusal = error
    else:
        if is_id(record_id) and (row := select_one(caller, resource, record_id, readable)):
            return Found(row, caller)
    for reader, condition in _other_ways_in(caller, resource, record_id):
        with reader.scope():
            if row := select_one(reader, resource, record_id, condition):
                return Found(row, reader)
    raise refusal or why_not(resource, record_id)


def select_one(
    caller: Caller, resource: Resource, record_id: str, condition: Condition = EVERYTHING
) -> Row | None:
    condition = all_of(equal("id", record_id), condition)
    found = rows.select(resource.layout(caller), condition, viewer=caller.person_id)
    return found[0] if found else None


def matches(resource: Resource, record_id: str, condition: Condition = EVERYTHING) -> bool:
    """Whether the record is in the current scope and meets the condition."""
    wanted = all_of(equal("id", record_id), condition)
    return is_id(record_id) and rows.count(resource.model, wanted) > 0


def load_record(
    resource: Resource, record_id: str, condition: Condition = EVERYTHING, *, lock: bool = False
) -> Any:
    """The model instance, from the current scope."""
    records = resource.model.objects.select_for_update() if lock else resource.model.objects
    record = records.filter(pk=record_id).first() if is_id(record_id) else None
    if record is None or (
        condition is not EVERYTHING and not matches(resource, record_id, condition)
    ):
        raise why_not(resource, record_id)
    return record


def require_in_account(
    type_name: str | None, record_id: str | None, type_field: str, id_field: str
) -> None:
    """For a record that an action's parameters name by type and ID, if they name one."""
    if not type_name or not record_id:
        return
    if type_name not in registry:
        raise BadInput.at(type_field, "Not an object type.")
    if not matches(registry[type_name], record_id):
        raise ForeignReference(id_field)


def as_reader_of(caller: Caller, resource: Resource, record_id: str) -> Caller | None:
    """The caller as a reader of the child account that holds the record, if that is the case."""
    return _as_parent(caller, _owner(resource, record_id))


def reader_under(
    caller: Caller, parent: Resource, parent_id: str, resource: Resource, verb: Verb
) -> Caller:
    """Who may go on to the `resource` records under that parent: the caller, or they as the
    reader of the child account that holds it."""

    def may_nest(reader: Caller) -> bool:
        with reader.scope():
            if parent.name == ACCOUNT:
                return matches(parent, parent_id)
            return matches(parent, parent_id, policy.referable(reader, parent, resource))

    if verb is not Verb.READ and not policy.key_allows(caller, resource, Verb.READ):
        policy.require(caller, resource, verb)
    if may_nest(caller):
        return caller
    reader = as_reader_of(caller, parent, parent_id) if verb is Verb.READ else None
    if reader and may_nest(reader):
        return reader
    raise why_not(parent, parent_id)


def why_not(resource: Resource, record_id: str) -> AetherError:
    if _owner(resource, record_id) is None:
        return NotFound(f"No {resource.name} has this ID.")
    return Forbidden(f"This {resource.name} belongs to another account or is closed to you.")


def _other_ways_in(
    caller: Caller, resource: Resource, record_id: str
) -> Iterator[tuple[Caller, Condition]]:
    owner = _owner(resource, record_id)
    if parent := _as_parent(caller, owner):
        yield parent, policy.allowed(parent, resource, Verb.READ)
    if owner and owner.account_id and owner.enabled:
        yield Caller(caller.key).reading(owner.account_id), policy.public_rows(caller, resource)


def _as_parent(caller: Caller, owner: Owner | None) -> Caller | None:
    if owner is None or not (owner.account_id and owner.enabled and owner.parent_account_id):
        return None
    if owner.parent_account_id == caller.account_id and policy.may_read_children(caller):
        return caller.reading(owner.account_id)
    return None


def _owner(resource: Resource, record_id: str) -> Owner | None:
    if not is_id(record_id):
        return None
    with unscoped("an ID of another account is answered differently from an unknown one"):
        row = _owner_query(resource).first(id=record_id)
    return Owner(*row) if row else None


@cache
def _owner_query(resource: Resource) -> PreparedQuery:
    via = "" if resource.name == ACCOUNT else "account__"
    columns = [F(via + name) for name in ("id", "parent_account_id", "enable")]
    return PreparedQuery(
        lambda: resource.model.objects.filter(id=Param("id")).values_list(*columns)
    )
