"""Writes documents through the kernel's `Writer`. Each function is one transaction."""

from typing import NamedTuple

from rest_framework import serializers

from aether.access import policy
from aether.access.caller import Caller
from aether.db.transactions import atomic_with_retry
from aether.declarations.columns import Row
from aether.declarations.resources import Resource
from aether.declarations.rules import Verb
from aether.errors import BadInput, Conflict
from aether.operations import fields
from aether.operations.finding import load_record
from aether.operations.validation import first_message
from aether.operations.writing import Writer
from documents.types import DocumentType

EXTRAS = "data_json"


class Written(NamedTuple):
    row: Row
    reader: Caller
    warnings: list[str]


@atomic_with_retry
def create_document(caller: Caller, kind: DocumentType, data: object, *, publish: bool) -> Written:
    policy.require(caller, kind.resource, Verb.CREATE)
    values, extras = _sorted_out(kind, data)
    warnings = _extras_warnings(extras)
    [(switch, state)] = kind.switch(on=publish).items()
    if values.get(switch) not in (None, state):
        warnings.append(f"{switch} was not taken from data: publish decides it.")
    writer = Writer(caller, kind.resource)
    row = writer.show(writer.create(with_extras(values, extras, None) | {switch: state}))
    if publish:
        _require_published(kind, row)
    return Written(row, writer.caller, warnings)


@atomic_with_retry
def update_document(
    caller: Caller,
    kind: DocumentType,
    document_id: str,
    data: object,
    *,
    publish: bool,
    if_match: str | None = None,
) -> Written:
    values, extras = _sorted_out(kind, data)
    if publish and not (values or extras):
        return switch_document(caller, kind, document_id, on=True, if_match=if_match)
    row = update_with_extras(caller, kind.resource, document_id, values, extras, if_match)
    if publish and not kind.is_published(row):
        row = switch_document(caller, kind, document_id, on=True).row
    return Written(row, caller, _extras_warnings(extras))


@atomic_with_retry
def switch_document(
    caller: Caller, kind: DocumentType, document_id: str, *, on: bool, if_match: str | None = None
) -> Written:
    """Publishes or unpublishes it. The right is needed even if that changes nothing."""
    policy.require(caller, kind.resource, kind.verb_to_switch(on=on))
    writer = Writer(caller, kind.resource, if_match=if_match)
    row = writer.show(writer.update(document_id, kind.switch(on=on)))
    if on:
        _require_published(kind, row)
    return Written(row, caller, [])


@atomic_with_retry
def delete_unused(
    caller: Caller, resource: Resource, record_id: str, if_match: str | None = None
) -> None:
    try:
        Writer(caller, resource, if_match=if_match).delete(record_id)
    except Conflict as conflict:  # its advice, to cascade, is not for these routes
        users = ", ".join(conflict.details) or "other records"
        raise Conflict(
            f"This {resource.name} is still used by {users}.", details=conflict.details
        ) from None


@atomic_with_retry
def update_with_extras(
    caller: Caller,
    resource: Resource,
    record_id: str,
    values: Row,
    extras: Row,
    if_match: str | None = None,
) -> Row:
    writer, stored = Writer(caller, resource, if_match=if_match), None
    if extras:  # locked, so that two writers do not drop each other's extras
        writable = policy.require(caller, resource, Verb.UPDATE)
        stored = writer.show(load_record(resource, record_id, writable, lock=True)).get(EXTRAS)
    return writer.show(writer.update(record_id, with_extras(values, extras, stored)))


def with_extras(values: Row, extras: Row, stored: object) -> Row:
    """`extras` join the `data_json` that is sent or, if none is, the stored one."""
    if not extras:
        return values
    try:
        base = fields.Json().to_internal_value(values[EXTRAS]) if EXTRAS in values else stored
    except serializers.ValidationError as error:
        raise BadInput.at(EXTRAS, first_message(error.detail)) from None
    if not isinstance(base, dict | None):
        raise BadInput.at(EXTRAS, f"Is not an object, so {min(extras)} cannot be kept in it.")
    return values | {EXTRAS: (base or {}) | extras}


def _sorted_out(kind: DocumentType, data: object) -> tuple[Row, Row]:
    """The values of the type's own fields, and the rest."""
    if not isinstance(data, dict):
        raise BadInput.at("data", "Must be a JSON object.")
    resource = kind.resource
    own = {name for c in resource.columns.values() for name in (c.name, *c.aliases)}
    # What a read added, so that a document can be sent back whole.
    added = {"_meta", *resource.includes, *(reference.name for reference in kind.references)}
    sent = {name: value for name, value in data.items() if name not in added}
    if kind.title_is_name and "title" in sent:
        title = sent.pop("title")
        if sent.setdefault("name", title) != title:
            raise BadInput.at("title", f"Means name for a {kind.name}, and contradicts it.")
    values = {name: value for name, value in sent.items() if name in own}
    return values, {name: value for name, value in sent.items() if name not in own}


def _extras_warnings(extras: Row) -> list[str]:
    return [f"{name} is not a field of this type, and was kept in {EXTRAS}." for name in extras]


def _require_published(kind: DocumentType, row: Row) -> None:
    if not kind.is_published(row):
        state = "hidden" if row["enable"] else "disabled"
        raise Conflict(f"This {kind.name} is {state}, so it cannot be published.")
