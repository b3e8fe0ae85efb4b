"""The query parameters of list and search."""

from functools import lru_cache
from typing import Any

from django.http import QueryDict
from rest_framework import serializers

from aether.access.caller import Caller
from aether.api.filters import parse_filter
from aether.api.presenting import presentation_options
from aether.db.conditions import EVERYTHING, Condition, all_of, equal
from aether.declarations.columns import Layout, Row
from aether.declarations.resources import Resource, registry
from aether.errors import BadInput
from aether.operations import fields
from aether.operations.child_accounts import ChildAccountsSerializer, widen_to_children
from aether.operations.listing import Listing, Page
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
_PASSED_OVER = {"jwt", "delay_ms", "view", "by_alias", "key", "inc_file_count"}
USUAL_OPTIONS = {"limit", "enabled", "hidden", "order_by_li", "inc_total"}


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


def list_records(
    caller: Caller, resource: Resource, query: QueryDict, body: Any, parent: tuple[str, str] | None
) -> Page:
    sent = {name: query[name] for name in query if name in _OPTION_NAMES and query[name] != ""}
    options = _options(sent)
    body, child_options = take_child_options(query, body)
    listing = Listing(widen_to_children(caller, child_options), resource)
    wanted = all_of(
        _ENABLED[options.get("enabled", "enabled")],
        _HIDDEN[options.get("hidden", "not_hidden")],
        *[listing.belonging_to(*of) for of in (parent, _for_object(options)) if of],
        *_filters(listing.parser, listing.layout, query),
        listing.parser.group(body),
    )
    return listing.page(
        wanted,
        listing.order(options.get("order_by_li")),
        limit=min(options.get("limit", DEFAULT_LIMIT), MAX_LIMIT),
        offset=options.get("offset", 0),
        cursor=options.get("cursor"),
        with_total=bool(options.get("inc_total")),
    )


def _options(sent: dict[str, Any]) -> Row:
    """A frontend sends the same few over and over, unless they hold a cursor or an ID."""
    if sent.keys() <= USUAL_OPTIONS and sum(map(len, sent.values())) < 200:
        return _known_options(*sent.items())
    return validated(ListOptionsSerializer, sent)


@lru_cache(maxsize=256)
def _known_options(*sent: tuple[str, str]) -> Row:
    return validated(ListOptionsSerializer, dict(sent))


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
        if name in _OPTION_NAMES or name in _PASSED_OVER or name in presentation_options():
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
