"""Takes one request from its text to its result: parse, check the key, validate, measure, run."""

from functools import lru_cache

import graphql as gql
from django.utils.functional import cached_property
from graphql.execution.execute import assume_not_async_iterable, assume_not_awaitable

from aether.access import policy
from aether.access.caller import Caller
from aether.declarations.columns import Row
from aether.declarations.rules import Verb
from aether.errors import BadInput, Forbidden
from documents.graphql import limits
from documents.graphql.errors import as_entry, formatted
from documents.graphql.executor import DocumentExecutor, OverBudget
from documents.graphql.resolvers import limit_of
from documents.graphql.schema import schema
from documents.types import document_types

_LONGEST_KEPT = 10_000
_MOST_ERRORS = 10


class ParsedQuery:
    """All that follows from the text alone, so that callers can share it."""

    def __init__(self, text: str, operation_name: str | None) -> None:
        if len(text) > limits.MAX_QUERY_LENGTH:
            cause = f"Exceeds the limit of {limits.MAX_QUERY_LENGTH:,} characters. Use variables."
            raise BadInput.at("query", cause)
        self.document = gql.parse(text, max_tokens=limits.MAX_TOKENS)
        definitions = self.document.definitions
        self.operation = gql.get_operation_ast(self.document, operation_name)
        self.fragments = {
            node.name.value: node
            for node in definitions
            if isinstance(node, gql.FragmentDefinitionNode)
        }

    @cached_property
    def faults(self) -> list[Row]:
        return [*map(formatted, gql.validate(schema(), self.document, max_errors=_MOST_ERRORS))]

    @cached_property
    def roots(self) -> list[limits.RootField]:
        return limits.measure(self.operation, self.fragments) if self.operation else []


_parse_and_keep = lru_cache(maxsize=200)(ParsedQuery)


class Run:
    """Making one raises Forbidden for a mutation that the key may not do. Nothing has run yet."""

    def __init__(
        self, caller: Caller, text: str, variables: Row, operation_name: str | None
    ) -> None:
        self._caller = caller
        self._variables = variables
        self._operation_name = operation_name
        self._query: ParsedQuery | Row
        self.is_mutation = False
        is_short = len(text) + len(operation_name or "") <= _LONGEST_KEPT
        try:
            query = self._query = (_parse_and_keep if is_short else ParsedQuery)(
                text, operation_name
            )
        except gql.GraphQLError as error:
            self._query = formatted(error)
        except BadInput as error:
            self._query = as_entry(error)
        else:
            if query.operation and query.operation.operation is gql.OperationType.MUTATION:
                self.is_mutation = True
                _require_key_for(caller, limits.root_fields(query.operation, query.fragments))

    def result(self) -> Row:
        if not isinstance(self._query, ParsedQuery):
            return {"errors": [self._query]}
        if faults := self._query.faults:
            return {"errors": faults}
        try:
            return self._execute(self._query)
        except gql.GraphQLError as error:
            return {"errors": [formatted(error)]}
        except BadInput as error:
            return {"errors": [as_entry(error)]}
        except OverBudget as cause:
            return {"data": None, "errors": [as_entry(BadInput(str(cause)))]}

    def _execute(self, query: ParsedQuery) -> Row:
        executor = DocumentExecutor.build(
            schema(),
            query.document,
            context_value=self._caller,
            raw_variable_values=self._variables,
            operation_name=self._operation_name,
            max_coercion_errors=_MOST_ERRORS,
            is_awaitable=assume_not_awaitable,
            is_async_iterable=assume_not_async_iterable,
        )
        if isinstance(executor, list):
            return {"errors": [*map(formatted, executor)]}
        limits.require_few_values(
            sum(_rows_of(root.node, executor) * root.values_per_row for root in query.roots)
        )
        outcome = executor.execute_operation()
        assert isinstance(outcome, gql.ExecutionResult), "no resolver is asynchronous"
        errors = {"errors": [*map(formatted, outcome.errors)]} if outcome.errors else {}
        return {"data": outcome.data, **errors}


def _fields_of(root: str) -> dict[str, gql.GraphQLField]:
    return gql.assert_object_type(schema().type_map[root]).fields


def _rows_of(node: gql.FieldNode, executor: gql.Executor) -> int:
    field = _fields_of("Query").get(node.name.value)
    if field is None or "limit" not in field.args:
        return 1
    return max(1, limit_of(gql.get_argument_values(field, node, executor.variable_values)))


def _require_key_for(caller: Caller, roots: list[gql.FieldNode]) -> None:
    mutations = _fields_of("Mutation")
    for node in roots:
        if field := mutations.get(node.name.value):
            kind, verb = field.extensions["needs"]
            policy.require_key(caller, kind.resource, verb)
    writes = [verb for verb in Verb if verb is not Verb.READ]
    resources = [kind.resource for kind in document_types().values()]
    if not any(policy.key_allows(caller, r, verb) for r in resources for verb in writes):
        raise Forbidden("This API key only reads documents, so it runs no mutation.")
