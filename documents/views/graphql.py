"""The GraphQL routes. They import graphql-core on first use: it would slow every start."""

from typing import TYPE_CHECKING, Any

from django.http import HttpRequest, HttpResponse
from django.utils.functional import cached_property
from rest_framework import serializers
from rest_framework.response import Response

from aether.access.actions import DESCRIBE_TYPE, PER_RECORD
from aether.api.idempotency import Handler, Repeatable
from aether.declarations.columns import Row
from aether.errors import AetherError
from aether.operations import fields
from documents.views.base import CmsView

if TYPE_CHECKING:
    from documents.graphql.running import Run


class GraphqlSerializer(serializers.Serializer[Any]):
    query = fields.Text()
    variables = serializers.DictField(required=False, allow_null=True)
    operationName = fields.Text(required=False, allow_null=True, allow_blank=True)


class GraphqlView(CmsView):
    rights = {"POST": PER_RECORD}

    def post(self, request: HttpRequest) -> Response:
        return Response(self._run.result())

    def run_once(self, request: Repeatable, handle: Handler) -> HttpResponse:
        return request.run(handle) if self._run.is_mutation else handle()

    def describe_error(self, error: AetherError) -> Row:
        from documents.graphql.errors import as_entry

        return super().describe_error(error) | {"errors": [as_entry(error)]}

    @cached_property
    def _run(self) -> "Run":
        from documents.graphql.running import Run

        sent = self.body(GraphqlSerializer)
        name = sent.get("operationName") or None
        return Run(self.caller, sent["query"], sent.get("variables") or {}, name)


class GraphqlSchemaView(CmsView):
    rights = {"GET": DESCRIBE_TYPE}

    def get(self, request: HttpRequest) -> HttpResponse:
        from documents.graphql.schema import schema_text

        return HttpResponse(schema_text(), content_type="text/plain; charset=utf-8")
