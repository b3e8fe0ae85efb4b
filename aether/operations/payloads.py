"""Checks the body of a create or update against the type's columns."""

from collections.abc import Mapping
from functools import cache
from typing import Any

import orjson
from django.core.validators import MaxLengthValidator
from rest_framework import serializers

from aether.declarations.columns import Column, Kind, Row
from aether.declarations.resources import Resource
from aether.errors import BadInput
from aether.json_encoding import to_json
from aether.operations import fields
from aether.operations.validation import validated
from aether.tenancy.models import same_value

_FIELD_CLASSES: dict[Kind, Any] = {
    Kind.ID: fields.Id,
    Kind.TEXT: fields.Text,
    Kind.FLAG: fields.Flag,
    Kind.INTEGER: fields.Integer,
    Kind.MOMENT: fields.Moment,
    Kind.JSON: fields.Json,
}


def values_to_create(resource: Resource, payload: Any, *, lenient: bool, given: Row) -> Row:
    """`given` holds what the route or the login decides, whatever the payload says."""
    sent = _writable(resource, payload, lenient, shown={})
    return _checked(resource, {**sent, **given}, partial=False)


def values_to_update(resource: Resource, payload: Any, *, lenient: bool, shown: Row) -> Row:
    """Only what differs from `shown`, the record as this caller sees it.

    So a record can be sent back whole, its masked and protected fields included.
    """
    shown = orjson.loads(to_json(shown))
    values = _checked(resource, _writable(resource, payload, lenient, shown), partial=True)
    # Again, for those sent in another spelling, such as 1 for true.
    return {n: v for n, v in values.items() if n not in shown or not same_value(v, shown[n])}


def _writable(resource: Resource, payload: Any, lenient: bool, shown: Mapping[str, Any]) -> Row:
    if not isinstance(payload, dict):
        raise BadInput.at("body", "Must be a JSON object.")
    by_name = _columns_by_any_name(resource)
    unknown = [name for name in payload if name not in by_name and name not in resource.includes]
    if unknown and not lenient:
        raise BadInput.of(dict.fromkeys(unknown[:20], "Unknown column."))
    sent: Row = {}
    for name, value in payload.items():
        column = by_name.get(name)
        if column is None or column.read_only:
            continue
        if shown and not column.write_only and same_value(value, shown.get(column.name)):
            continue
        if sent.get(column.name) is None:
            sent[column.name] = value
        elif value is not None and value != sent[column.name]:
            raise BadInput.at(name, f"Contradicts another name for {column.name} in this body.")
    return sent


def _checked(resource: Resource, sent: Row, *, partial: bool) -> Row:
    values = validated(write_serializer(resource, partial), sent)
    for name, value in values.items():
        if value is None and not resource.columns[name].nullable:
            values[name] = resource.columns[name].field.get_default()
    return values


@cache
def _columns_by_any_name(resource: Resource) -> dict[str, Column]:
    return {name: c for c in resource.columns.values() for name in (c.name, *c.aliases)}


@cache
def write_serializer(resource: Resource, partial: bool) -> type[serializers.Serializer[Any]]:
    declared = {
        column.name: _serializer_field(column, partial)
        for column in resource.columns.values()
        if not column.read_only
    }
    name = resource.name.title().replace("_", "") + ("Update" if partial else "Create")
    return type(f"{name}Serializer", (serializers.Serializer,), declared)


def _serializer_field(column: Column, partial: bool) -> Any:
    model_field = column.field
    options: dict[str, Any] = {
        "required": column.required and not partial,
        "allow_null": not column.required,
    }
    if model_field.choices:
        return serializers.ChoiceField([value for value, _ in model_field.choices], **options)
    if column.kind is Kind.TEXT:
        options |= {"allow_blank": not column.required, "max_length": model_field.max_length}
    if column.kind is Kind.INTEGER and model_field.get_internal_type() != "BigIntegerField":
        options |= {"min_value": -(2**31), "max_value": 2**31 - 1}  # SQLite would take more
    own_rules = [v for v in model_field.validators if not isinstance(v, MaxLengthValidator)]
    return _FIELD_CLASSES[column.kind](validators=own_rules, **options)
