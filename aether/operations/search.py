"""Turns a search body into a condition."""

from typing import Any

from rest_framework import serializers

from aether.db.collation import escape_like
from aether.db.conditions import EVERYTHING, Condition, Is, Path, all_of, any_of
from aether.db.text_keys.declaring import keys_of
from aether.db.text_keys.querying import can_rule_out
from aether.db.text_search import fold, patterns_for, words_in
from aether.declarations.columns import Column, Kind, Layout
from aether.declarations.resources import Resource
from aether.errors import BadInput
from aether.operations import fields
from aether.operations.validation import first_message

MAX_DEPTH = 10
MAX_CONDITIONS = 500
MAX_LIST_VALUES = 5_000
MAX_WORDS = 32
MAX_PATTERN_LENGTH = 1_000
MAX_TEXT_IN_ALL = 1_000_000

_ALL_SEARCH_FIELDS = "default_qry_str"  # older frontends' name for what `q` looks through

NULL_OPERATORS = ("is_null", "is_not_null")
_PATTERNS = {"like": "{}", "contains": "%{}%", "startswith": "{}%", "endswith": "%{}"}
_VALUE_OPERATORS = ("eq", "ne", "gt", "gte", "lt", "lte", "in", *NULL_OPERATORS)
OPERATORS = (*_VALUE_OPERATORS, *_PATTERNS)

VALUE_FIELDS: dict[Kind, Any] = {
    Kind.ID: fields.Text(allow_blank=True),
    Kind.TEXT: fields.Text(allow_blank=True),
    Kind.FLAG: fields.Flag(),
    Kind.INTEGER: fields.Integer(),
    Kind.MOMENT: fields.Moment(),
}


def operators_for(column: Column) -> tuple[str, ...]:
    if not column.searchable:
        return ()
    if column.kind is Kind.JSON:
        return NULL_OPERATORS
    return OPERATORS if column.kind in (Kind.TEXT, Kind.ID) else _VALUE_OPERATORS


def parse_value(column: Column, name: str, value: Any) -> Any:
    if value is None:
        raise BadInput.at(name, "Needs a value. To find nulls, use is_null.")
    try:
        return VALUE_FIELDS[column.kind].run_validation(value)
    except serializers.ValidationError as error:
        raise BadInput.at(name, first_message(error.detail)) from None


class SearchParser:
    """Parses one request's conditions, and holds them to the limits together."""

    def __init__(self, resource: Resource, layout: Layout) -> None:
        self._resource = resource
        self._layout = layout
        self._conditions = 0
        self._list_values = 0
        self._word_count = 0
        self._text = 0

    def group(self, node: Any, depth: int = 1) -> Condition:
        if not isinstance(node, dict):
            raise BadInput.at("search", "A search, a group and a condition are each an object.")
        if depth > MAX_DEPTH:
            raise BadInput.at("search", f"Exceeds the depth limit of {MAX_DEPTH} groups.")
        _refuse_unknown_keys(node, ("q", "and", "or"))
        every, some = self._members(node, "and", depth), self._members(node, "or", depth)
        # An empty `or` is how frontends say "no alternatives chosen".
        return all_of(*self._words(node.get("q")), *every, *([any_of(*some)] if some else []))

    def comparison(self, name: Any, op: Any, value: Any) -> Condition:
        self._count_condition()
        if name == _ALL_SEARCH_FIELDS:
            return self._in_search_fields(op, value)
        column = self.column(name)
        if op not in OPERATORS:
            raise BadInput.at(name, f"Unknown operator: {op}.")
        if op not in operators_for(column):
            raise BadInput.at(name, f"The operator {op} does not apply to this field.")
        if op in NULL_OPERATORS:
            return Is(column, op)
        if op == "in":
            return Is(column, op, self._values(column, name, value))
        value = self._value(column, name, value)
        if op in _PATTERNS:
            return Is(column, "starts" if op == "startswith" else "like", _pattern(name, op, value))
        return Is(column, op, value)

    def column(self, name: Any) -> Column:
        column = self._layout.by_name.get(name) if isinstance(name, str) else None
        if column is None or not column.searchable:
            raise BadInput.at(str(name), f"Unknown field of {self._resource.name}.")
        return column

    def _members(self, node: dict[str, Any], key: str, depth: int) -> list[Condition]:
        members = node.get(key)
        if members is None:
            return []
        if not isinstance(members, list):
            raise BadInput.at(key, "Must be a list of conditions and groups.")
        return [self._member(member, depth) for member in members]

    def _member(self, node: Any, depth: int) -> Condition:
        if not isinstance(node, dict) or not {"field", "op", "value"} & node.keys():
            group = self.group(node, depth + 1)
            if group is EVERYTHING:  # or a body of empty groups would have no limit
                self._count_condition()
            return group
        _refuse_unknown_keys(node, ("field", "op", "value"))
        for key in ("field", "op"):
            if not isinstance(node.get(key), str):
                raise BadInput.at(key, "Every condition needs it, as text.")
        return self.comparison(node["field"], node["op"], node.get("value"))

    def _words(self, text: Any) -> list[Condition]:
        if text is None:
            return []
        if not isinstance(text, str):
            raise BadInput.at("q", "Must be text.")
        if len(text) > MAX_PATTERN_LENGTH:
            raise BadInput.at("q", f"Exceeds the limit of {MAX_PATTERN_LENGTH:,} characters.")
        columns = self._search_columns()
        conditions = []
        for word in words_in(text):
            self._count_word("q")
            loosely, exactly = patterns_for(word), _pattern("q", "contains", word)
            found = (
                Is(c, "holds", loosely) if c.loose else Is(c, "like", exactly) for c in columns
            )
            conditions.append(all_of(self._not_ruled_out(fold(word)), any_of(*found)))
        return conditions

    def _not_ruled_out(self, word: str) -> Condition:
        keys = keys_of(self._resource.model)
        if keys and set(self._resource.search_fields) <= set(keys.searched) and can_rule_out(word):
            return Is(Path("id"), "may_hold", word)
        return EVERYTHING

    def _in_search_fields(self, op: object, text: object) -> Condition:
        name = _ALL_SEARCH_FIELDS
        if op not in ("like", "contains") or not isinstance(text, str):
            raise BadInput.at(name, "Takes like or contains, with text.")
        self._count_word(name)
        patterns = {
            c: _pattern(name, op, self._value(c, name, text)) for c in self._search_columns()
        }
        return any_of(*(Is(column, "like", pattern) for column, pattern in patterns.items()))

    def _search_columns(self) -> list[Column]:
        visible = self._layout.by_name
        return [visible[name] for name in self._resource.search_fields if name in visible]

    def _count_word(self, name: str) -> None:
        self._word_count += 1
        if self._word_count > MAX_WORDS:
            raise BadInput.at(name, f"Exceeds the limit of {MAX_WORDS} words.")

    def _values(self, column: Column, name: str, values: Any) -> list[Any]:
        if not isinstance(values, list):
            raise BadInput.at(name, "The operator in takes a list.")
        self._list_values += len(values)
        if self._list_values > MAX_LIST_VALUES:
            raise BadInput.at(
                name, f"Exceeds the limit of {MAX_LIST_VALUES:,} values in all lists."
            )
        return [self._value(column, name, value) for value in values]

    def _value(self, column: Column, name: str, value: Any) -> Any:
        self._text += len(value) if isinstance(value, str) else 0
        if self._text > MAX_TEXT_IN_ALL:
            raise BadInput.at(name, f"Exceeds the limit of {MAX_TEXT_IN_ALL:,} characters in all.")
        return parse_value(column, name, value)

    def _count_condition(self) -> None:
        self._conditions += 1
        if self._conditions > MAX_CONDITIONS:
            raise BadInput.at("search", f"Exceeds the limit of {MAX_CONDITIONS} conditions.")


def _pattern(name: str, op: str, text: str) -> str:
    if len(text) > MAX_PATTERN_LENGTH:
        raise BadInput.at(name, f"Exceeds the limit of {MAX_PATTERN_LENGTH:,} characters.")
    return _PATTERNS[op].format(escape_like(text, "" if op == "like" else "%_"))


def _refuse_unknown_keys(node: dict[str, Any], known: tuple[str, ...]) -> None:
    for key in node:
        if key not in known:
            raise BadInput.at(key, f"Unknown key. Expected {', '.join(known)}.")
