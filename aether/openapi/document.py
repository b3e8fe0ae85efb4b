"""Has drf-spectacular turn the operations and their serializers into one document."""

import json
import re
from collections import Counter
from typing import Any

from django.urls import URLPattern, path
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.settings import patched_settings
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_field
from drf_spectacular.validation import validate_schema
from rest_framework import serializers
from rest_framework.parsers import JSONParser
from rest_framework.views import APIView

from aether.declarations.resources import registry
from aether.discovery import app_modules
from aether.openapi import crud, shapes
from aether.openapi.operations import Operation
from aether.openapi.records import schemas_of
from aether.operations import fields

_DESCRIPTION = """\
Aether's API serves an account's events, people, content, orders and files. To try it:

1. In the [console](/admin/), open **Account > API keys** and create a key.
2. Click **Authorize** below. Enter the key as `key`, and the account's ID as `account`. A member's
   token can take the ID's place.
3. Open **event**, choose `GET /v3/crud/event/`, and click **Try it out**.

Every type has the same routes to list, search, read and write it. A reply holds the result in
`data`. Routes answer with or without a trailing slash.

<details><summary>What this reference leaves out</summary>

To keep the types simple: `return_obj=false`, which returns only `obj_id`; `{field}__{op}` filters
on lists; the `_random` names in writes; and the legacy `/user` routes.

</details>
"""
_SECURITY = {
    "key": {"type": "apiKey", "in": "header", "name": "x-aether-api-key"},
    "account": {"type": "apiKey", "in": "header", "name": "x-account-id"},
    "token": {"type": "http", "scheme": "bearer", "bearerFormat": "JWT"},
}
_HEADERS = {
    "Idempotency-Key": "A repeat within 24 hours gets the first reply and writes nothing.",
    "If-Match": "An ETag: 412 if the record has changed since.",
    "If-None-Match": "An ETag: 304 if nothing has changed since.",
    "If-Range": "An ETag: the whole file, in place of the range, if it has changed since.",
    "Range": "One range of bytes.",
    "x-ae-ignore-extra-fields": "true drops unknown fields instead of refusing them.",
}
_NO_HOOKS = {
    "authentication_classes": (),
    "permission_classes": (),
    "parser_classes": (JSONParser,),
}
_PARTS = {"type": "object", "additionalProperties": shapes.one_of("ok", "down")}
_STATE = shapes.object_of({"status": shapes.one_of("ok", "degraded", "down"), "parts": _PARTS})
_HEALTH = shapes.extended(shapes.enveloped(_STATE), {"detail": shapes.TEXT}, optional=("detail",))


def all_operations() -> list[Operation]:
    health = Operation(
        "GET",
        "health",
        "check_health",
        "The state of each part",
        "operators",
        _HEALTH,
        other_replies={503: _HEALTH},
        keyless=True,
    )
    actions = [operation for module in app_modules("openapi") for operation in module.OPERATIONS]
    by_name = sorted(registry.all(), key=lambda resource: resource.name)
    return [*actions, health, *(op for resource in by_name for op in crud.operations_of(resource))]


def render_document() -> str:
    schemas = shapes.SHARED | crud.SHARED
    for resource in registry.all():
        schemas |= schemas_of(resource)
    for module in app_modules("openapi"):
        schemas |= getattr(module, "SCHEMAS", {})
    options = {
        "TITLE": "Aether",
        "VERSION": "3",
        "DESCRIPTION": _DESCRIPTION,
        "OAS_VERSION": "3.1.0",
        "APPEND_COMPONENTS": {"schemas": schemas, "securitySchemes": _SECURITY},
        "COMPONENT_SPLIT_PATCH": False,
        "POSTPROCESSING_HOOKS": [],
        "SORT_OPERATIONS": False,
        "ENUM_GENERATE_CHOICE_DESCRIPTION": False,
    }
    extend_schema_field(shapes.ID)(fields.Id)
    extend_schema_field(shapes.BYTES)(serializers.FileField)
    operations = all_operations()
    with patched_settings(options):
        document = SchemaGenerator(patterns=list(map(_pattern, operations))).get_schema(public=True)
    # For a nullable JSON field drf-spectacular writes a choice that null cannot satisfy.
    document = json.loads(
        json.dumps(document).replace(
            '"oneOf": [{}, {"type": "null"}]', '"description": "A value, or JSON text."'
        )
    )
    _share_repeated_parts(document, {op.name for op in operations if op.keyless})
    validate_schema(document)
    return _one_line_each(document, depth=3) + "\n"


def _pattern(operation: Operation) -> URLPattern:
    """A route that is never served, and exists for drf-spectacular to read."""
    request = None
    if operation.body is not None:
        request = {"application/json": operation.body}
    elif operation.form is not None:
        request = {"multipart/form-data": operation.form}
    headers = [
        OpenApiParameter(name, str, OpenApiParameter.HEADER, description=_HEADERS[name])
        for name in operation.headers
    ]
    in_path = [
        OpenApiParameter(name, shapes.TEXT, OpenApiParameter.PATH)
        for name in re.findall(r"(\w+)>", operation.route)
    ]
    describe = extend_schema(
        operation_id=operation.name,
        summary=operation.summary,
        tags=[operation.tag],
        parameters=[*in_path, *operation.query, *headers],
        request=request,
        responses={
            **({200: operation.reply} if operation.reply else {}),
            **operation.other_replies,
        },
        auth=[],
    )
    handler = {operation.method.lower(): describe(lambda *_: None)}
    view: Any = type(operation.name, (APIView,), {**handler, **_NO_HOOKS})
    return path(operation.route, view.as_view())


def _share_repeated_parts(document: dict[str, Any], keyless: set[str]) -> None:
    """Moves what hundreds of operations have in common into the components."""
    operations = [operation for item in document["paths"].values() for operation in item.values()]
    uses = Counter(
        json.dumps(p) for operation in operations for p in operation.get("parameters", ())
    )
    shared: dict[str, Any] = {}
    for operation in operations:
        for position, parameter in enumerate(operation.get("parameters", ())):
            name = f"{parameter['in']}.{parameter['name']}"
            if uses[json.dumps(parameter)] > 9 and shared.setdefault(name, parameter) == parameter:
                operation["parameters"][position] = {"$ref": f"#/components/parameters/{name}"}
        failure = {"$ref": "#/components/responses/Error"}
        operation["responses"] |= {"4XX": failure, "5XX": failure}
        if "requestBody" in operation:
            operation["requestBody"]["required"] = True
        if operation["operationId"] in keyless:
            operation["security"] = []
    error = {"application/json": {"schema": shapes.ref("error")}}
    document["components"]["parameters"] = dict(sorted(shared.items()))
    document["components"]["responses"] = {"Error": {"description": "Failed", "content": error}}
    document["security"] = [{"key": []}, {"key": [], "account": []}, {"key": [], "token": []}]


def _one_line_each(value: Any, depth: int, indent: str = "") -> str:
    """One operation or schema a line, so that a diff shows which ones changed."""
    if depth == 0 or not isinstance(value, dict) or not value:
        return json.dumps(value, separators=(",", ":"))
    inner = f"{indent} "
    lines = (
        f"{inner}{json.dumps(k)}:{_one_line_each(v, depth - 1, inner)}" for k, v in value.items()
    )
    return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
