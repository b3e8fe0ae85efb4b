"""Turns `where` and `sort` into the search's own conditions and order, under its limits."""

from aether.db.conditions import Condition, Is
from aether.declarations.columns import Column, Layout
from aether.errors import BadInput
from aether.operations.search import SearchParser, operators_for
from documents.types import DocumentType

# By the search operator that each stands on.
OPERATORS = {
    "equals": "eq",
    "not_equals": "ne",
    "in": "in",
    "not_in": "in",
    "exists": "is_not_null",
    "greater_than": "gt",
    "greater_than_equal": "gte",
    "less_than": "lt",
    "less_than_equal": "lte",
    "like": "like",
    "contains": "contains",
    "starts_with": "startswith",
    "ends_with": "endswith",
}
_META = "_meta"


class WhereParser(SearchParser):
    def __init__(self, kind: DocumentType, layout: Layout) -> None:
        super().__init__(kind.resource, layout)
        self._kind = kind

    def where(self, where: object) -> Condition:
        return self.group(_as_search(where))

    def column(self, name: str) -> Column:
        """A column wins over a bare `_meta` name."""
        meta = self._kind.meta_columns.get(name.removeprefix(f"{_META}."))
        return meta if meta and name not in self._kind.resource.columns else super().column(name)

    def comparison(self, name: str, op: str, value: object) -> Condition:
        column = self.column(name)
        if op not in OPERATORS:
            raise BadInput.at(name, f"Unknown operator: {op}.")
        if OPERATORS[op] not in operators_for(column):
            raise BadInput.at(name, f"The operator {op} does not apply to this field.")
        if op == "exists":
            if not isinstance(value, bool):
                raise BadInput.at(name, "The operator exists takes true or false.")
            return super().comparison(name, "is_not_null" if value else "is_null", None)
        if value is None:
            raise BadInput.at(name, "Needs a value. To find nulls, use exists: false.")
        condition = super().comparison(name, OPERATORS[op], value)
        if op == "not_in" and isinstance(condition, Is):
            return condition._replace(op=op)
        return condition


def directions(sort: object) -> dict[str, str]:
    """From `-name,id` or a list of such names, as the search takes an order."""
    names = sort.split(",") if isinstance(sort, str) else sort
    if not (isinstance(names, list) and names and all(isinstance(name, str) for name in names)):
        raise BadInput.at("sort", "Must be a name, names with commas, or a list of names.")
    found: dict[str, str] = {}
    for name in map(str.strip, names):
        if not name.removeprefix("-"):
            raise BadInput.at("sort", "Has an empty name.")
        found.setdefault(name.removeprefix("-"), "DESC" if name.startswith("-") else "ASC")
    return found


def _as_search(where: object) -> dict[str, list[object]]:
    if not isinstance(where, dict):
        raise BadInput.at("where", "Must be an object that maps fields to operators.")
    search: dict[str, list[object]] = {"and": [], "or": []}
    for name, test in where.items():
        if name in search:
            if not isinstance(test, list | None):
                raise BadInput.at(name, "Must be a list of objects.")
            search[name] += map(_as_search, test or ())
        elif name == _META and isinstance(test, dict):
            for inner, its_test in test.items():
                search["and"] += _comparisons(f"{_META}.{inner}", its_test)
        else:
            search["and"] += _comparisons(name, test)
    return search


def _comparisons(name: str, test: object) -> list[object]:
    if not isinstance(test, dict):
        test = {"in" if isinstance(test, list) else "equals": test}
    if not test:
        raise BadInput.at(name, "Needs an operator.")
    return [{"field": name, "op": op, "value": value} for op, value in test.items()]
