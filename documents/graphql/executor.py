"""graphql-core's executor, with a short cut for columns and a budget for the reply."""

from typing import Any

from graphql import GraphQLObjectType
from graphql.execution import Executor
from graphql.execution.collect_fields import GroupedFieldSet
from graphql.pyutils import Path
from orjson import Fragment

from aether.declarations.columns import Row
from aether.json_encoding import to_json
from documents.graphql.resolvers import Fetched
from documents.graphql.shapes import BARE_META
from documents.reading import MAX_REPLY_BYTES

# Introspection is not measured beforehand. This allows the whole schema a few times over.
_MAX_FIELDS_RESOLVED = 250_000


class OverBudget(BaseException):
    """Not an Exception, which the executor would note against one field and carry on."""


class DocumentExecutor(Executor[Any]):
    _fields_resolved = 0
    _bytes = 0

    def execute_fields(
        self,
        parent_type: GraphQLObjectType,
        source_value: object,
        path: Path | None,
        grouped_field_set: GroupedFieldSet,
        position_context: Any,
    ) -> Any:
        if not isinstance(source_value, Fetched):
            self._fields_resolved += len(grouped_field_set)
            if self._fields_resolved > _MAX_FIELDS_RESOLVED:
                raise OverBudget(f"The reply would pass {_MAX_FIELDS_RESOLVED:,} values.")
            return super().execute_fields(
                parent_type, source_value, path, grouped_field_set, position_context
            )
        # A column needs no resolver and no coercion, which would be most of a list's time.
        document = source_value.document
        result: Row = {}
        for key, details in grouped_field_set.items():
            name = details[0].node.name.value
            if name[0] == "_" or parent_type.fields[name].resolve:
                at = Path(path, key, parent_type.name)
                value = self.execute_field(parent_type, source_value, details, at, position_context)
            elif name in BARE_META and name not in document:
                value = document["_meta"][name]
            elif type(value := document.get(name)) is str:
                self._bytes += len(value)
            elif isinstance(value, dict | list):
                self._bytes += len(encoded := to_json(value))
                value = Fragment(encoded)
            if self._bytes > MAX_REPLY_BYTES:
                raise OverBudget("The reply would pass 100 MB. Ask for less.")
            self._bytes += len(key)
            result[key] = value
        return result
