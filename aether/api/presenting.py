"""The query parameters that change how records look, on get, list and search alike."""

from typing import Any

from django.http import QueryDict
from rest_framework import serializers

from aether.access import policy
from aether.access.caller import Caller
from aether.db.conditions import Is, Path, all_of
from aether.declarations.columns import Row
from aether.declarations.resources import Resource, registry
from aether.operations import fields, rows
from aether.operations.validation import validated
from aether.tenancy.references import batches


class PresentationSerializer(serializers.Serializer[Any]):
    exclude_unset = fields.Flag(required=False, help_text="Leaves out null fields.")
    inc_hosted_file = fields.Flag(required=False, help_text="Nests the file under hosted_file.")


_NAMES = tuple(PresentationSerializer().fields)


def present(reader: Caller, resource: Resource, records: list[Row], query: QueryDict) -> list[Row]:
    sent = {name: query[name] for name in _NAMES if query.get(name)}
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
    by_id: dict[str, Row] = {}
    with reader.scope():
        for ids in batches({row[column] for row in records if row[column]}, 10_000):
            wanted = all_of(Is(Path("id"), "in", ids), visible)
            by_id |= {
                r["id"]: r for r in rows.select(target.layout(reader), wanted, limit=len(ids))
            }
    for row in records:
        row[target.name] = by_id.get(row[column])
