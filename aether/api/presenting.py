"""The query parameters that change how records look, on get, list and search alike."""

from functools import cache
from typing import Any

from django.http import QueryDict
from rest_framework import serializers

from aether.access import policy
from aether.access.caller import Caller
from aether.declarations.columns import Row
from aether.declarations.resources import Resource, registry
from aether.operations import fields
from aether.operations.listing import records_by_id
from aether.operations.validation import validated


class PresentationSerializer(serializers.Serializer[Any]):
    exclude_unset = fields.Flag(required=False, help_text="Leaves out null fields.")

    def get_fields(self) -> dict[str, serializers.Field[Any, Any, Any, Any]]:
        nestable = sorted({name for resource in registry.all() for name in resource.includes})
        return super().get_fields() | {
            f"inc_{name}": fields.Flag(required=False, help_text=f"Nests its {name}.")
            for name in nestable
        }


@cache
def presentation_options() -> tuple[str, ...]:
    return tuple(PresentationSerializer().fields)


def present(reader: Caller, resource: Resource, records: list[Row], query: QueryDict) -> list[Row]:
    sent = {name: query[name] for name in presentation_options() if query.get(name)}
    if not sent:
        return records
    options = validated(PresentationSerializer, sent)
    for name in resource.includes:
        if options.get(f"inc_{name}"):
            _nest(reader, resource, registry[name], records)
    if options.get("exclude_unset"):
        return [
            {name: value for name, value in row.items() if value is not None} for row in records
        ]
    return records


def _nest(reader: Caller, resource: Resource, target: Resource, records: list[Row]) -> None:
    column = f"{target.name}_id"
    visible = policy.referable(reader, target, resource)
    by_id = records_by_id(reader, target, {row[column] for row in records if row[column]}, visible)
    for row in records:
        row[target.name] = by_id.get(row[column])
