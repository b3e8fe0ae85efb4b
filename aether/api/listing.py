"""List and search: the query parameters, and the page that they select."""

from typing import Any, NamedTuple

from django.http import QueryDict
from rest_framework import serializers

from aether.access import policy
from aether.access.caller import Caller
from aether.api.filters import parse_filter
from aether.db.conditions import EVERYTHING, NOTHING, Condition, all_of, equal
from aether.declarations.columns import Kind, Layout, Row
from aether.declarations.resources import Resource, registry
from aether.declarations.rules import Verb
from aether.errors import BadInput
from aether.operations import fields, rows
from aether.operations.child_accounts import ChildAccountsSerializer, widen_to_children
from aether.operations.cursors import cursor_after, rows_after
from aether.operations.rows import Order, SortKey
from aether.operations.search import SearchParser
from aether.operations.validation import require_together, validated

DEFAULT_LIMIT = 100
MAX_LIMIT = 10_000

_ENABLED = {
    "enabled": equal("enable", True),
    "not_enabled": equal("enable", False),
    "disabled": equal("enable", False),
    "all": EVERYTHING,
}
_HIDDEN = {"not_hidden": equal("hide", False), "hidden": equal("hide", True), "all": EVERYTHING}
# Read elsewhere, or sent by older clients to no effect.
_PASSED_OVER = {
    *("jwt", "delay_ms", "exclude_unset", "inc_hosted_file"),
    *("view", "by_alias", "key", "inc_file_count"),
}


class ListOptionsSerializer(serializers.Serializer[Any]):
    limit = serializers.IntegerField(
        required=False, min_value=0, help_text="100 by default. At most 10,000 are served."
    )
    offset = fields.Integer(required=False, min_value=0)
    cursor = fields.Text(required=False, help_text="meta.next_cursor of the page before.")
    enabled = serializers.ChoiceField(list(_ENABLED), required=False)
    hidden = serializers.ChoiceField(list(_HIDDEN), required=False)
    order_by_li = fields.Json(required=False, help_text='As {"family_name":"ASC"}.')
    for_obj_type = fields.Text(required=False)
    for_obj_id = fields.Id(required=False)
    inc_total = fields.Flag(required=False, help_text="Adds meta.total_count.")


_OPTION_NAMES = {
    *ListOptionsSerializer().fields,
    *ChildAccountsSerializer().fields,
    *ChildAccountsSerializer.ALIASES,
}
_CHILD_OPTIONS = ChildAccountsSerializer.ALIASES | {
    name: name for name in ChildAccountsSerializer.ALIASES.values()
}


class Page(NamedTuple):
    records: list[Row]
    reader: Caller
    meta: dict[str, Any]


def list_records(
    caller: Caller, resource: Resource, query: QueryDict, body: Any, parent: tuple[str, str] | None
) -> Page:
    sent = {name: query[name] for name in query if name in _OPTION_NAMES and query[name] != ""}
    options = validated(ListOptionsSerializer, sent) if sent else {}
    body, child_options = take_child_options(query, body)
    caller = widen_to_children(caller, child_options)
    readable = policy.require(caller, resource, Verb.READ) if caller.has_context else NOTHING

    layout = resource.layout(caller)
    parser = SearchParser(resource, layout)
    condition = all_of(
        readable,
        _ENABLED[options.get("enabled", "enabled")],
        _HIDDEN[options.get("hidden", "not_hidden")],
        *[_children_of(resource, layout, *of) for of in (parent, _for_object(options)) if of],
        *_filters(parser, layout, query),
        parser.group(body),
    )
    order = _order(parser, layout, options.get("order_by_li"))
    limit = min(options.get("limit", DEFAULT_LIMIT), MAX_LIMIT)
    offset, viewer = options.get("offset", 0), caller.person_id
    on_page = condition
    if "cursor" in options:
        if offset:
            raise BadInput.at("offset", "Cannot be combined with a cursor.")
        on_page = all_of(condition, rows_after(options["cursor"], order))
    with caller.scope():
        found = rows.select(
            layout, on_page, viewer=viewer, order=order, limit=limit + 1, offset=offset
        )
        records, has_more = found[:limit], len(found) > limit
        next_cursor = cursor_after(records[-1], order) if has_more and records else None
        meta: dict[str, Any] = {"has_more": has_more, "next_cursor": next_cursor}
        if options.get("inc_total"):
            meta["total_count"] = rows.count(resource.model, condition, viewer=viewer)
    return Page(records, caller, meta)


def take_child_options(query: QueryDict, body: Any) -> tuple[Any, dict[str, Any]]:
    """The search body without these options, and the options from it and from the query."""
    sent: dict[str, Any] = {}
    for given in _CHILD_OPTIONS.keys() & query.keys():
        if _CHILD_OPTIONS[given] == "filter_account_ids":
            sent[_CHILD_OPTIONS[given]] = [
                id_ for ids in query.getlist(given) for id_ in ids.split(",") if id_
            ]
        else:
            sent[_CHILD_OPTIONS[given]] = query[given]
    if isinstance(body, dict) and _CHILD_OPTIONS.keys() & body.keys():
        sent |= {
            _CHILD_OPTIONS[given]: value for given, value in body.items() if given in _CHILD_OPTIONS
        }
        body = {key: value for key, value in body.items() if key not in _CHILD_OPTIONS}
    return body, validated(ChildAccountsSerializer, sent) if sent else {}


def _filters(parser: SearchParser, layout: Layout, query: QueryDict) -> list[Condition]:
    conditions = []
    for name, texts in query.lists():
        if name in _OPTION_NAMES or name in _PASSED_OVER:
            continue
        if name.partition("__")[0] not in layout.by_name:
            raise BadInput.at(name, "Unknown parameter.")
        conditions += [parse_filter(parser, name, text) for text in texts]
    return conditions


def _for_object(options: Row) -> tuple[str, str] | None:
    require_together(options, "for_obj_type", "for_obj_id")
    if "for_obj_type" not in options:
        return None
    type_name, object_id = options["for_obj_type"], options["for_obj_id"]
    if type_name not in registry:
        raise BadInput.at("for_obj_type", "Not an object type.")
    return type_name, object_id


def _children_of(resource: Resource, layout: Layout, type_name: str, object_id: str) -> Condition:
    condition = resource.children_of(layout, type_name, object_id)
    if condition is None:
        raise BadInput.at("for_obj_type", f"No {resource.name} belongs to a {type_name}.")
    return condition


def _order(parser: SearchParser, layout: Layout, requested: Any) -> Order:
    if requested is not None and not isinstance(requested, dict):
        raise BadInput.at("order_by_li", 'Must be a JSON object, as {"name":"ASC"}.')
    keys: dict[str, SortKey] = {}
    for name, direction in (requested or {"created_on": "ASC"}).items():
        column = parser.column(name)
        if column.kind is Kind.JSON:
            raise BadInput.at(name, "JSON fields cannot be sorted.")
        if not isinstance(direction, str) or direction.upper() not in ("ASC", "DESC"):
            raise BadInput.at("order_by_li", f"The direction of {name} must be ASC or DESC.")
        last = keys.setdefault(column.name, SortKey(column, direction.upper() == "DESC"))
    # In the last key's direction, an index can be read straight through.
    keys.setdefault("id", SortKey(layout.by_name["id"], last.descending))
    return tuple(keys.values())
