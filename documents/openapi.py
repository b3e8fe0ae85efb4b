from drf_spectacular.utils import OpenApiParameter
from rest_framework import serializers

from aether.openapi.operations import Operation
from aether.openapi.shapes import (
    ANY,
    FLAG,
    ID,
    INTEGER,
    MOMENT,
    TEXT,
    TRUE,
    Schema,
    list_of,
    object_of,
    one_of,
    or_null,
    ref,
)
from documents.assets import EXTRA_TEXTS, OWN_TEXTS
from documents.types import OTHER_NAMES, document_types
from documents.views import parameters
from documents.views.assets import AssetListSerializer, AssetTextsSerializer, NewAssetSerializer
from documents.views.graphql import GraphqlSerializer

_DOCUMENTS, _ASSETS = "api/documents", "api/assets"
_DOCUMENT, _ASSET = f"{_DOCUMENTS}/<document_id>", f"{_ASSETS}/<file_id>"
_ONCE = ("Idempotency-Key",)
_ONCE_IF_UNCHANGED = ("Idempotency-Key", "If-Match")
_TYPES = one_of(*document_types(), *OTHER_NAMES)

_META = {
    "type": one_of(*document_types()),
    "status": one_of("draft", "published"),
    "organizationId": ID,
    "createdAt": MOMENT,
    "updatedAt": MOMENT,
    "publishedAt": or_null(MOMENT),
}
SCHEMAS = {
    "Document": {
        **object_of({"id": ID, "_meta": object_of(_META)}),
        "additionalProperties": True,
        "description": "Its other fields are those of its type, without the alias names.",
    },
    "Asset": object_of(
        {
            "id": ID,
            "organizationId": ID,
            "assetType": one_of("image", "file"),
            **dict.fromkeys(("filename", "originalFilename", "mimeType"), or_null(TEXT)),
            "size": or_null(INTEGER),
            "url": TEXT,
            **dict.fromkeys((*OWN_TEXTS, *EXTRA_TEXTS), or_null(TEXT)),
            "createdAt": MOMENT,
            "updatedAt": MOMENT,
        }
    ),
    "Pagination": object_of(
        dict.fromkeys(("total", "page", "pageSize", "totalPages"), INTEGER)
        | dict.fromkeys(("hasNextPage", "hasPrevPage"), FLAG)
    ),
}


class AssetUploadSerializer(NewAssetSerializer):
    file = serializers.FileField()


def _success(**parts: Schema) -> Schema:
    return object_of({"success": TRUE, **parts})


def _page(name: str) -> Schema:
    return _success(data=list_of(ref(name)), pagination=ref("pagination"))


def _write(method: str, route: str, name: str, summary: str, **more: object) -> Operation:
    options = {"reply": _WRITTEN, "headers": _ONCE_IF_UNCHANGED, **more}
    return Operation(method, route, name, summary, "documents", **options)  # type: ignore[arg-type]


_VALIDATION = object_of({"isValid": FLAG, "errors": list_of(TEXT), "warnings": list_of(TEXT)})
_WRITTEN = _success(data=ref("document"), validation=_VALIDATION)
_DELETED = _success(message=TEXT)
_ONE_ASSET = _success(data=ref("asset"))
_NEW = {"type": _TYPES, "data": {"type": "object", "additionalProperties": True}, "publish": FLAG}

OPERATIONS = [
    Operation(
        "GET",
        _DOCUMENTS,
        "list_documents",
        "List the documents of a type",
        "documents",
        reply=_page("document"),
        query=(
            parameters.ListSerializer,
            OpenApiParameter("type", _TYPES, required=True),
            OpenApiParameter("filterOrganizationIds", list_of(ID), explode=False),
        ),
    ),
    Operation(
        "POST",
        f"{_DOCUMENTS}/query",
        "query_documents",
        "Find documents by their fields",
        "documents",
        reply=_page("document"),
        body=parameters.QuerySerializer,
    ),
    Operation(
        "GET",
        _DOCUMENT,
        "read_document",
        "Read a document",
        "documents",
        reply=_success(data=ref("document")),
        query=(parameters.ReadSerializer,),
        other_replies={304: None},
        headers=("If-None-Match",),
    ),
    _write(
        "POST",
        _DOCUMENTS,
        "create_document",
        "Create a document",
        reply=None,
        other_replies={201: _WRITTEN},
        body=object_of(_NEW, optional=("publish",)),
        headers=_ONCE,
    ),
    _write(
        "PUT",
        _DOCUMENT,
        "update_document",
        "Change the fields that are sent",
        body=parameters.UpdateSerializer,
    ),
    _write("DELETE", _DOCUMENT, "delete_document", "Delete an unused document", reply=_DELETED),
    _write("POST", f"{_DOCUMENT}/publish", "publish_document", "Publish a document"),
    _write("DELETE", f"{_DOCUMENT}/publish", "unpublish_document", "Unpublish a document"),
    Operation(
        "POST",
        "api/graphql",
        "run_graphql",
        "Run a GraphQL query or mutation",
        "documents",
        reply=object_of({"data": ANY, "errors": list_of(ANY)}, optional=("data", "errors")),
        body=GraphqlSerializer,
        headers=_ONCE,
    ),
    Operation(
        "GET",
        "api/graphql/schema.graphql",
        "read_graphql_schema",
        "The GraphQL schema, as text",
        "documents",
        other_replies={(200, "text/plain"): TEXT},
    ),
    Operation(
        "GET",
        _ASSETS,
        "list_assets",
        "List files, newest first",
        "assets",
        reply=_page("asset"),
        query=(AssetListSerializer,),
    ),
    Operation(
        "POST",
        _ASSETS,
        "upload_asset",
        "Upload a file",
        "assets",
        reply=_ONE_ASSET,
        form=AssetUploadSerializer,
        headers=_ONCE,
    ),
    Operation("GET", _ASSET, "read_asset", "Read a file's details", "assets", _ONE_ASSET),
    Operation(
        "PATCH",
        _ASSET,
        "update_asset",
        "Change a file's texts",
        "assets",
        reply=_ONE_ASSET,
        body=AssetTextsSerializer,
        headers=_ONCE_IF_UNCHANGED,
    ),
    Operation(
        "DELETE",
        _ASSET,
        "delete_asset",
        "Delete a file that nothing uses",
        "assets",
        reply=_DELETED,
        headers=_ONCE_IF_UNCHANGED,
    ),
]
