"""The replies and errors that a headless CMS's clients expect."""

from collections.abc import Callable, Mapping
from http import HTTPStatus
from typing import Any

from django.http import HttpResponse
from rest_framework.response import Response
from rest_framework.views import APIView

from aether.api.bodies import discard_body
from aether.api.envelope import error_reply
from aether.api.failures import explain
from aether.api.renderers import PlainRenderer
from aether.api.views import ApiView
from aether.declarations.columns import Row
from aether.errors import AetherError
from aether.operations.validation import StrictSerializer


# A mistyped `perspective` must not quietly show drafts.
class CmsSerializer(StrictSerializer):
    noun = "parameter"
    read_elsewhere = ("jwt", "delay_ms")


class CmsView(ApiView):
    renderer_classes = (PlainRenderer,)

    @property
    def if_match(self) -> str | None:
        return self.request.META.get("HTTP_IF_MATCH")

    def handle_exception(self, exc: Exception) -> Response:
        return APIView.handle_exception(self, exc)

    def get_exception_handler(self) -> Callable[..., Any]:
        def handler(exception: Exception, context: Mapping[str, object]) -> HttpResponse:
            error = explain(exception)
            discard_body(self.request)
            return error_reply(error, **self.describe_error(error))

        return handler

    def describe_error(self, error: AetherError) -> Row:
        """What the reply has beside Aether's own error body."""
        name = HTTPStatus(error.status).phrase
        return {"success": False, "error": name, "message": error.detail}


def success(status: int = 200, etag: str | None = None, **parts: object) -> Response:
    return Response({"success": True, **parts}, status, headers={"ETag": etag} if etag else None)


def pagination(total: int, size: int, offset: int) -> Row:
    return {
        "total": total,
        "page": offset // size + 1,
        "pageSize": size,
        "totalPages": -(-total // size),
        "hasNextPage": offset + size < total,
        "hasPrevPage": offset > 0,
    }
