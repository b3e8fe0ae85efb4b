"""The schema, generated from the registry."""

from collections.abc import Callable
from functools import cache, partial

import graphql as gql

from aether.declarations.rules import Verb
from documents.graphql import resolvers
from documents.graphql.shapes import (
    JSON,
    data_input,
    list_of,
    object_type,
    pascal_case,
    where_input,
)
from documents.types import OTHER_NAMES, DocumentType, document_types

_ID = gql.GraphQLArgument(gql.GraphQLNonNull(gql.GraphQLID))
_PUBLISH = gql.GraphQLArgument(gql.GraphQLBoolean)
_READING = {
    "perspective": gql.GraphQLArgument(
        gql.GraphQLString, description="published, the default, or draft for all you may read."
    ),
    "depth": gql.GraphQLArgument(gql.GraphQLInt, description="Ignored: the query decides."),
}
_LISTING = {
    "limit": gql.GraphQLArgument(gql.GraphQLInt, description="50 by default, and at most 500."),
    "offset": gql.GraphQLArgument(gql.GraphQLInt),
    "sort": gql.GraphQLArgument(
        gql.GraphQLString, description="Names with commas; - reverses one. -createdAt by default."
    ),
    "includeChildOrganizations": gql.GraphQLArgument(gql.GraphQLBoolean),
    "filterOrganizationIds": gql.GraphQLArgument(list_of(gql.GraphQLID)),
}
_DELETED = gql.GraphQLObjectType(
    "DeleteResult", {"success": gql.GraphQLField(gql.GraphQLNonNull(gql.GraphQLBoolean))}
)


@cache
def schema() -> gql.GraphQLSchema:
    kinds = document_types()
    queries: dict[str, gql.GraphQLField] = {}
    mutations: dict[str, gql.GraphQLField] = {}
    for name, kind in (kinds | {other: kinds[name] for other, name in OTHER_NAMES.items()}).items():
        queries |= _queries(kind, name)
        mutations |= _mutations(kind, name)
    return gql.GraphQLSchema(
        gql.GraphQLObjectType("Query", queries), gql.GraphQLObjectType("Mutation", mutations)
    )


@cache
def schema_text() -> str:
    return gql.print_schema(schema()) + "\n"


def _queries(kind: DocumentType, name: str) -> dict[str, gql.GraphQLField]:
    """A list is nullable, so that one refused field leaves the others' data in the reply."""
    title, document = pascal_case(name), object_type(kind)
    where = {"where": gql.GraphQLArgument(where_input(kind, name))}
    return {
        title[0].lower() + title[1:]: gql.GraphQLField(
            document, {"id": _ID, **_READING}, partial(resolvers.one, kind)
        ),
        f"all{title}": gql.GraphQLField(
            list_of(document), where | _READING | _LISTING, partial(resolvers.every, kind)
        ),
    }


def _mutations(kind: DocumentType, name: str) -> dict[str, gql.GraphQLField]:
    def field(
        verb: Verb, resolve: Callable[..., object], **arguments: gql.GraphQLArgument
    ) -> gql.GraphQLField:
        gives = _DELETED if verb is Verb.DELETE else object_type(kind)
        return gql.GraphQLField(gives, arguments, resolve, extensions={"needs": (kind, verb)})

    def switch(*, on: bool) -> gql.GraphQLField:
        return field(kind.verb_to_switch(on=on), partial(resolvers.switch, kind, on), id=_ID)

    title = pascal_case(name)
    new = gql.GraphQLArgument(gql.GraphQLNonNull(data_input(kind, name)))
    changes = gql.GraphQLArgument(gql.GraphQLNonNull(JSON))
    return {
        f"create{title}": field(
            Verb.CREATE, partial(resolvers.create, kind), data=new, publish=_PUBLISH
        ),
        f"update{title}": field(
            Verb.UPDATE, partial(resolvers.update, kind), id=_ID, data=changes, publish=_PUBLISH
        ),
        f"publish{title}": switch(on=True),
        f"unpublish{title}": switch(on=False),
        f"delete{title}": field(Verb.DELETE, partial(resolvers.delete, kind), id=_ID),
    }
