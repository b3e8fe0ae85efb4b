from collections.abc import Iterator

from aether.openapi.operations import Operation
from aether.openapi.shapes import (
    FLAG,
    ID,
    INTEGER,
    TEXT,
    Schema,
    enveloped,
    list_of,
    object_of,
    one_of,
    or_null,
    ref,
    schema_name,
)
from lookups.models import LOOKUP_TYPES, Lookup
from lookups.views import LookupListSerializer, LookupResolveSerializer


def _item(model: type[Lookup]) -> Schema:
    own_ids = ("id", f"{model.obj_type}_id", f"{model.obj_type}_id_random")
    other_ids = ("account_id", "account_id_random", "for_id", "for_id_random")
    optional_text = ("name_override", "description", "for_type", *model.code_fields)
    return object_of(
        {
            **dict.fromkeys(own_ids, ID),
            **dict.fromkeys(("group", "label", "name"), TEXT),
            **dict.fromkeys(optional_text, or_null(TEXT)),
            **dict.fromkeys(("priority", "enable", "hide"), FLAG),
            "sort": or_null(INTEGER),
            "source": one_of("global", "account", "object"),
            **dict.fromkeys(other_ids, or_null(ID)),
        }
    )


def _operations(name: str) -> Iterator[Operation]:
    yield Operation(
        "GET",
        f"v3/lookup/{name}/list",
        f"list_{name}",
        "Every item, overridden",
        "lookups",
        reply=enveloped(list_of(ref(name, "Item"))),
        query=(LookupListSerializer,),
        headers=("If-None-Match",),
        other_replies={304: None},
    )
    yield Operation(
        "GET",
        f"v3/lookup/{name}/resolve",
        f"resolve_{name}",
        "The item that q names",
        "lookups",
        reply=enveloped(ref(name, "Item")),
        query=(LookupResolveSerializer,),
    )


SCHEMAS = {schema_name(name, "Item"): _item(model) for name, model in LOOKUP_TYPES.items()}
OPERATIONS = [operation for name in LOOKUP_TYPES for operation in _operations(name)]
