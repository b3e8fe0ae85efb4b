"""The routes under /v3/crud, spelled out for each type so that clients get its own types."""

from collections.abc import Iterator
from functools import partial

from drf_spectacular.utils import OpenApiParameter

from aether.access.caller import Caller, Key
from aether.api.listing import ListOptionsSerializer
from aether.api.presenting import PresentationSerializer
from aether.api.type_views import DeleteOptionsSerializer
from aether.declarations.columns import Kind
from aether.declarations.resources import Resource
from aether.declarations.rules import Verb
from aether.openapi.operations import Operation
from aether.openapi.records import KINDS
from aether.openapi.shapes import (
    FLAG,
    ID,
    INTEGER,
    TEXT,
    TRUE,
    Schema,
    enveloped,
    list_of,
    object_of,
    one_of,
    or_null,
    ref,
)
from aether.operations.child_accounts import ChildAccountsSerializer
from aether.operations.payloads import write_serializer

_ORDER = OpenApiParameter("order_by_li", str, description='JSON, as {"family_name":"ASC"}.')
_PAGE = (ListOptionsSerializer, _ORDER, PresentationSerializer)
_ONCE = ("Idempotency-Key",)
_WRITE = (*_ONCE, "x-ae-ignore-extra-fields")
_MOST_ABLE = Caller(Key("", None, frozenset()), bypass=True)

_FIELD = object_of(
    {
        "name": TEXT,
        "type": one_of(*Kind),
        **dict.fromkeys(("required", "read_only", "write_only", "searchable"), FLAG),
        "max_length": or_null(INTEGER),
        "aliases": list_of(TEXT),
    }
)
SHARED = {
    "TypeSchema": object_of(
        {
            "obj_type": TEXT,
            "parents": list_of(TEXT),
            "q_fields": list_of(TEXT),
            "fields": list_of(_FIELD),
        }
    )
}


def operations_of(resource: Resource) -> Iterator[Operation]:
    name = resource.name
    operation = partial(Operation, tag=name)
    yield from _six_routes(resource, None)
    for parent in ("account", *resource.parents):
        if name != "account":
            yield from _six_routes(resource, parent)
    yield operation(
        "GET",
        f"v3/crud/{name}/schema",
        f"describe_{name}",
        "List the fields",
        reply=enveloped(ref("type_schema")),
    )
    if _is_open(resource, Verb.CREATE):
        yield operation(
            "POST",
            f"v3/crud/{name}/validate",
            f"validate_{name}",
            "Check a create without saving",
            reply=enveloped(TRUE),
            body=write_serializer(resource, False),
        )
    if _is_open(resource, Verb.UPDATE):
        written = list_of(ref(name))
        yield operation(
            "POST",
            f"v3/crud/{name}/bulk",
            f"bulk_{name}",
            "Write many, all or nothing",
            reply=enveloped(
                object_of({"create": written, "update": written, "delete": list_of(ID)})
            ),
            query=(DeleteOptionsSerializer,),
            body=_bulk_body(resource),
            headers=_WRITE,
        )


def _six_routes(resource: Resource, parent: str | None) -> Iterator[Operation]:
    name = resource.name
    base = f"v3/crud/{parent}/<parent_id>/{name}" if parent else f"v3/crud/{name}"
    one, page = enveloped(ref(name)), enveloped(list_of(ref(name)))

    def route(method: str, tail: str, verb: str, **details: object) -> Operation:
        own_name = f"{verb}_{name}_in_{parent}" if parent else f"{verb}_{name}"
        summary = f"{verb.title()} within one {parent}" if parent else verb.title()
        return Operation(method, base + tail, own_name, summary, name, **details)  # type: ignore[arg-type]

    filters = [] if parent else _filters(resource)
    yield route("GET", "/", "list", reply=page, query=(*_PAGE, ChildAccountsSerializer, *filters))
    yield route("POST", "/search", "search", reply=page, query=_PAGE, body=ref(name, "Search"))
    yield route(
        "GET",
        "/<id>",
        "read",
        reply=one,
        query=(PresentationSerializer,),
        headers=("If-None-Match",),
        other_replies={304: None},
    )
    if _is_open(resource, Verb.CREATE):
        yield route(
            "POST", "/", "create", reply=one, body=_create_body(resource, parent), headers=_WRITE
        )
    if _is_open(resource, Verb.UPDATE):
        body = write_serializer(resource, True)
        yield route("PATCH", "/<id>", "update", reply=one, body=body, headers=(*_WRITE, "If-Match"))
    if _is_open(resource, Verb.DELETE):
        yield route(
            "DELETE",
            "/<id>",
            "delete",
            reply=enveloped(TRUE),
            query=(DeleteOptionsSerializer,),
            headers=(*_ONCE, "If-Match"),
        )


def _is_open(resource: Resource, verb: Verb) -> bool:
    return resource.closed_to(_MOST_ABLE, verb) is None


def _filters(resource: Resource) -> list[OpenApiParameter]:
    return [
        OpenApiParameter(column.name, KINDS[column.kind])
        for column in resource.full_layout.columns
        if column.kind is not Kind.JSON
    ]


def _create_body(resource: Resource, parent: str | None) -> object:
    required = [column.name for column in resource.columns.values() if column.required]
    if f"{parent}_id" not in required:
        return write_serializer(resource, False)
    return _with_required(resource, [name for name in required if name != f"{parent}_id"])


def _with_required(resource: Resource, names: list[str]) -> Schema:
    columns = resource.columns
    needed = {name: KINDS[columns[name].kind] for name in names}
    demand = [{"type": "object", "properties": needed, "required": names}] if names else []
    return {"allOf": [ref(resource.name, "Update"), *demand]}


def _bulk_body(resource: Resource) -> Schema:
    parts = {"update": list_of(_with_required(resource, ["id"]))}
    if _is_open(resource, Verb.CREATE):
        parts["create"] = list_of(ref(resource.name, "Create"))
    if _is_open(resource, Verb.DELETE):
        parts["delete"] = list_of(ID)
    return object_of(parts, optional=parts)
