"""Measures an operation before it runs. A fragment is measured once, however often it is used."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import graphql as gql

from aether.errors import BadInput

MAX_TOKENS = 2_000
MAX_QUERY_LENGTH = 1_000_000
MAX_DEPTH = 10
MAX_ROOT_FIELDS = 20
MAX_VALUES = 50_000

Fragments = Mapping[str, gql.FragmentDefinitionNode]


class Size(NamedTuple):
    fields: int
    depth: int


class RootField(NamedTuple):
    node: gql.FieldNode
    values_per_row: int


def root_fields(
    operation: gql.OperationDefinitionNode, fragments: Fragments
) -> list[gql.FieldNode]:
    """Whatever `@skip` says. It ends for a query that is not valid, too."""
    seen: set[str] = set()

    def within(selections: gql.SelectionSetNode) -> Iterator[gql.FieldNode]:
        for node in selections.selections:
            if isinstance(node, gql.FieldNode):
                yield node
            elif isinstance(node, gql.InlineFragmentNode):
                yield from within(node.selection_set)
            elif isinstance(node, gql.FragmentSpreadNode) and node.name.value not in seen:
                seen.add(node.name.value)
                if fragment := fragments.get(node.name.value):
                    yield from within(fragment.selection_set)

    return list(within(operation.selection_set))


def measure(operation: gql.OperationDefinitionNode, fragments: Fragments) -> list[RootField]:
    """For a valid operation: its root fields other than introspection, within the fixed limits."""
    of_fragments: dict[str, Size] = {}

    def size_of(selections: gql.SelectionSetNode | None) -> Size:
        sizes = [size_of_node(node) for node in (selections.selections if selections else ())]
        return Size(sum(size.fields for size in sizes), max((s.depth for s in sizes), default=0))

    def size_of_node(node: gql.SelectionNode) -> Size:
        if isinstance(node, gql.FragmentSpreadNode):
            if (name := node.name.value) not in of_fragments:
                of_fragments[name] = size_of(fragments[name].selection_set)
            return of_fragments[name]
        inner = size_of(getattr(node, "selection_set", None))
        return Size(inner.fields + 1, inner.depth + 1) if isinstance(node, gql.FieldNode) else inner

    roots = [n for n in root_fields(operation, fragments) if not n.name.value.startswith("__")]
    if len({(node.alias or node.name).value for node in roots}) > MAX_ROOT_FIELDS:
        raise BadInput.at("query", f"Exceeds the limit of {MAX_ROOT_FIELDS} root fields.")
    sizes = [size_of(node.selection_set) for node in roots]
    if any(size.depth >= MAX_DEPTH for size in sizes):
        raise BadInput.at("query", f"Exceeds the depth limit of {MAX_DEPTH}.")
    return [RootField(node, size.fields) for node, size in zip(roots, sizes, strict=True)]


def require_few_values(count: int) -> None:
    if count > MAX_VALUES:
        cause = f"Asks for {count:,} values (limit times fields); the limit is {MAX_VALUES:,}."
        raise BadInput.at("query", cause)
