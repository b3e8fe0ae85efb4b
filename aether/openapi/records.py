"""Each type's record and search body."""

from aether.declarations.columns import Column, Kind
from aether.declarations.resources import Resource
from aether.openapi import shapes
from aether.openapi.shapes import Schema, list_of, object_of, one_of, or_null, ref, schema_name
from aether.operations.search import OPERATORS, operators_for

KINDS = {
    Kind.ID: shapes.ID,
    Kind.TEXT: shapes.TEXT,
    Kind.FLAG: shapes.FLAG,
    Kind.INTEGER: shapes.INTEGER,
    Kind.MOMENT: shapes.MOMENT,
    Kind.JSON: shapes.ANY,
}


def record_schema(resource: Resource) -> Schema:
    """A field that can be null is optional too: `exclude_unset` and masks leave it out."""
    columns = {n: c for n, c in resource.full_layout.by_name.items() if n != "id_random"}
    nested = {name: or_null(ref(name)) for name in resource.includes}
    masked = columns.keys() - resource.masked_layout.by_name.keys()
    return object_of(
        {name: _field(column) for name, column in columns.items()} | nested,
        optional={*nested, *masked, *(name for name, column in columns.items() if column.nullable)},
    )


def schemas_of(resource: Resource) -> dict[str, Schema]:
    name = resource.name
    searchable = [n for n, column in resource.full_layout.by_name.items() if operators_for(column)]
    condition = {"field": one_of(*searchable), "op": one_of(*OPERATORS), "value": shapes.ANY}
    members = list_of({"anyOf": [ref(name, "Condition"), ref(name, "Group")]})
    group = {"q": shapes.TEXT, "and": members, "or": members}
    search = group | {
        "include_child_accounts": shapes.FLAG,
        "filter_account_ids": list_of(shapes.ID),
    }
    return {
        schema_name(name): record_schema(resource),
        schema_name(name, "Condition"): object_of(condition, optional=("value",)),
        schema_name(name, "Group"): object_of(group, optional=group),
        schema_name(name, "Search"): object_of(search, optional=search),
    }


def _field(column: Column) -> Schema:
    schema = shapes.TEXT if column.present is str else KINDS[column.kind]
    if column.field.choices:
        schema = one_of(*(value for value, _ in column.field.choices))
    return or_null(schema) if column.nullable else schema
