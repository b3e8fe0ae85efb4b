"""Small builders of JSON Schema, for replies: those are made from rows, not by serializers."""

from collections.abc import Collection
from typing import Any

from aether.tenancy.ids import ID_PATTERN

Schema = dict[str, Any]

ID: Schema = {"type": "string", "pattern": f"^{ID_PATTERN}$"}
TEXT: Schema = {"type": "string"}
FLAG: Schema = {"type": "boolean"}
INTEGER: Schema = {"type": "integer"}
MOMENT: Schema = {"type": "string", "format": "date-time"}
BYTES: Schema = {"type": "string", "format": "binary"}
ANY: Schema = {}
TRUE: Schema = {"type": "boolean", "const": True}


def schema_name(obj_type: str, suffix: str = "") -> str:
    return obj_type.title().replace("_", "") + suffix


def ref(obj_type: str, suffix: str = "") -> Schema:
    return {"$ref": f"#/components/schemas/{schema_name(obj_type, suffix)}"}


def or_null(schema: Schema) -> Schema:
    if "type" in schema and "enum" not in schema:
        return {**schema, "type": [schema["type"], "null"]}
    return {"anyOf": [schema, {"type": "null"}]} if schema else schema


def one_of(*values: str) -> Schema:
    return {"type": "string", "enum": list(values)}


def list_of(item: Schema) -> Schema:
    return {"type": "array", "items": item}


def object_of(properties: dict[str, Schema], *, optional: Collection[str] = ()) -> Schema:
    """Closed, so that the tests notice a field that the document lacks."""
    required = [name for name in properties if name not in optional]
    closed = {"type": "object", "properties": properties, "additionalProperties": False}
    return {**closed, "required": required} if required else closed


def extended(schema: Schema, more: dict[str, Schema], *, optional: Collection[str] = ()) -> Schema:
    was_optional = schema["properties"].keys() - schema.get("required", ())
    return object_of(schema["properties"] | more, optional={*was_optional, *optional})


META = object_of(
    {
        "status_code": INTEGER,
        "status_name": TEXT,
        "success": FLAG,
        "data_type": one_of("list", "dict", "bool"),
    }
)
LIST_META = extended(
    META,
    {
        "data_list_count": INTEGER,
        "has_more": FLAG,
        "next_cursor": or_null(TEXT),
        "total_count": INTEGER,
    },
    optional=("next_cursor", "total_count"),
)
ERROR = object_of(
    {
        "detail": TEXT,
        "data": {"type": "boolean", "const": False},
        "meta": extended(
            META,
            {"details": {"type": "object", "additionalProperties": TEXT}, "obj_id": ID},
            optional=("obj_id",),
        ),
        # On the document, asset and GraphQL routes.
        "success": {"type": "boolean", "const": False},
        "error": TEXT,
        "message": TEXT,
        "errors": list_of(ANY),
    },
    optional=("success", "error", "message", "errors"),
)
SHARED = {"Meta": META, "ListMeta": LIST_META, "Error": ERROR}


def enveloped(data: Schema, **more_meta: Schema) -> Schema:
    name = "list_meta" if data.get("type") == "array" else "meta"
    meta = extended(SHARED[schema_name(name)], more_meta) if more_meta else ref(name)
    return object_of({"data": data, "meta": meta})
