"""A document type as GraphQL types: its object, its filter and its input."""

from functools import cache, partial

import graphql as gql

from aether.declarations.columns import Column, Kind
from aether.operations.search import operators_for
from documents.graphql import resolvers
from documents.types import DocumentType, document_types
from documents.where import OPERATORS

# These three pass values through: the operations check what comes in, and orjson writes the rest.
JSON = gql.GraphQLScalarType("JSON", description="Any JSON value.")
DATE_TIME = gql.GraphQLScalarType("DateTime", description="An ISO 8601 time. Replies are in UTC.")
BIG_INT = gql.GraphQLScalarType("BigInt", description="A whole number of up to 64 bits.")

_SCALARS = {
    Kind.ID: gql.GraphQLID,
    Kind.TEXT: gql.GraphQLString,
    Kind.FLAG: gql.GraphQLBoolean,
    Kind.MOMENT: DATE_TIME,
    Kind.JSON: JSON,
}
_META_FIELDS = {
    "type": gql.GraphQLField(gql.GraphQLNonNull(gql.GraphQLString)),
    "status": gql.GraphQLField(gql.GraphQLNonNull(gql.GraphQLString)),
    "organizationId": gql.GraphQLField(gql.GraphQLNonNull(gql.GraphQLID)),
    "createdAt": gql.GraphQLField(gql.GraphQLNonNull(DATE_TIME)),
    "updatedAt": gql.GraphQLField(gql.GraphQLNonNull(DATE_TIME)),
    "publishedAt": gql.GraphQLField(DATE_TIME),
}
_META = gql.GraphQLObjectType("DocumentMeta", _META_FIELDS)
# Fields of every document too, unless a column has the name.
BARE_META = ("type", "status", "createdAt", "updatedAt", "publishedAt")


def pascal_case(name: str) -> str:
    return name.title().replace("_", "")


def list_of(item: gql.GraphQLNamedType) -> gql.GraphQLList:
    return gql.GraphQLList(gql.GraphQLNonNull(item))


@cache
def object_type(kind: DocumentType) -> gql.GraphQLObjectType:
    def fields() -> dict[str, gql.GraphQLField]:
        layout, masked = kind.resource.full_layout, kind.resource.masked_layout.by_name
        own = {
            column.name: gql.GraphQLField(_output(column, always_shown=column.name in masked))
            for column in layout.columns
        }
        references = {
            r.name: gql.GraphQLField(
                object_type(r.target), resolve=partial(resolvers.referenced, r)
            )
            for r in kind.references
        }
        bare = {name: _META_FIELDS[name] for name in BARE_META if name not in own}
        meta = gql.GraphQLField(gql.GraphQLNonNull(_META), resolve=_meta_of)
        return {**own, **bare, "_meta": meta, **references}

    return gql.GraphQLObjectType(pascal_case(kind.name), fields)


def where_input(kind: DocumentType, name: str) -> gql.GraphQLInputObjectType:
    def fields() -> dict[str, gql.GraphQLInputField]:
        columns = {c.name: c for c in kind.resource.full_layout.columns if operators_for(c)}
        meta = kind.meta_columns
        bare = {name: meta[name] for name in meta if name not in kind.resource.columns}
        return {
            **_filters(columns | bare),
            "_meta": gql.GraphQLInputField(_meta_filter()),
            "AND": gql.GraphQLInputField(list_of(where), out_name="and"),
            "OR": gql.GraphQLInputField(list_of(where), out_name="or"),
        }

    where = gql.GraphQLInputObjectType(f"{pascal_case(name)}WhereInput", fields)
    return where


def data_input(kind: DocumentType, name: str) -> gql.GraphQLInputObjectType:
    """No field is required here: the operations say which are missing, as on every door."""
    writable = {c.name: _scalar(c) for c in kind.resource.columns.values() if not c.read_only}
    if kind.title_is_name:
        writable["title"] = gql.GraphQLString
    fields = {field: gql.GraphQLInputField(scalar) for field, scalar in writable.items()}
    return gql.GraphQLInputObjectType(f"{pascal_case(name)}DataInput", fields)


def _meta_of(source: resolvers.Fetched, info: gql.GraphQLResolveInfo) -> object:
    return source.document["_meta"]


def _scalar(column: Column) -> gql.GraphQLScalarType:
    if column.kind is not Kind.INTEGER:
        return _SCALARS[column.kind]
    return BIG_INT if "Big" in column.field.get_internal_type() else gql.GraphQLInt


def _output(column: Column, *, always_shown: bool) -> gql.GraphQLOutputType:
    scalar = gql.GraphQLString if column.present is str else _scalar(column)
    return gql.GraphQLNonNull(scalar) if always_shown and not column.nullable else scalar


def _filters(columns: dict[str, Column]) -> dict[str, gql.GraphQLInputField]:
    return {
        name: gql.GraphQLInputField(_filter(_scalar(column), operators_for(column)))
        for name, column in columns.items()
    }


@cache
def _filter(scalar: gql.GraphQLScalarType, usable: tuple[str, ...]) -> gql.GraphQLInputObjectType:
    takes: dict[str, gql.GraphQLInputType] = {
        "in": list_of(scalar),
        "is_not_null": gql.GraphQLBoolean,
    }
    fields = {
        name: gql.GraphQLInputField(takes.get(operator, scalar))
        for name, operator in OPERATORS.items()
        if operator in usable
    }
    return gql.GraphQLInputObjectType(f"{scalar.name}Filter", fields)


@cache
def _meta_filter() -> gql.GraphQLInputObjectType:
    any_type = next(iter(document_types().values()))
    return gql.GraphQLInputObjectType("DocumentMetaWhereInput", _filters(any_type.meta_columns))
