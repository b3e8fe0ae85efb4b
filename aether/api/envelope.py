"""The shape of every JSON reply."""

from http import HTTPStatus
from typing import Any

from django.http import HttpResponse

from aether.errors import AetherError
from aether.json_encoding import to_json

_DATA_TYPES = {list: "list", dict: "dict", bool: "bool"}
_STATUS_NAMES = {status.value: status.phrase for status in HTTPStatus}


def envelope(data: Any, status: int = 200, /, **extra_meta: Any) -> dict[str, Any]:
    meta = {
        "status_code": status,
        "status_name": _STATUS_NAMES[status],
        "success": status < 400,
        "data_type": _DATA_TYPES[type(data)],
    }
    if isinstance(data, list):
        meta |= {"data_list_count": len(data), "has_more": False}
    return {"data": data, "meta": meta | extra_meta}


def reply(data: Any, status: int = 200, /, **extra_meta: Any) -> HttpResponse:
    return json_response(to_json(envelope(data, status, **extra_meta)), status)


def error_reply(error: AetherError, /, **more: object) -> HttpResponse:
    body = envelope(False, error.status, details=error.details, **error.meta)
    response = json_response(to_json({"detail": error.detail, **body, **more}), error.status)
    for name, value in error.headers.items():
        response[name] = value
    return response


def json_response(body: bytes, status: int = 200) -> HttpResponse:
    return HttpResponse(body, status=status, content_type="application/json")
