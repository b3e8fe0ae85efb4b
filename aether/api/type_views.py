"""What views share whose route names a type, and perhaps a parent record."""

from typing import Any

from django.http import HttpResponse
from rest_framework import serializers

from aether.api.idempotency import Handler, Repeatable
from aether.api.listing import list_records
from aether.api.presenting import present
from aether.api.views import ApiView
from aether.api.viewsets import Reply
from aether.declarations.core_types import ACCOUNT
from aether.declarations.resources import Resource, registry
from aether.declarations.rules import Verb
from aether.errors import NotFound
from aether.operations import fields
from aether.operations.etags import etag_of
from aether.operations.finding import reader_under
from aether.operations.writing import Writer
from aether.tenancy.deletion import SOFT_DELETES
from aether.tenancy.models import Record


class WriteOptionsSerializer(serializers.Serializer[Any]):
    return_obj = fields.Flag(default=True, help_text="false returns only obj_id.")


class DeleteOptionsSerializer(serializers.Serializer[Any]):
    method = serializers.ChoiceField(["delete", *SOFT_DELETES], default="delete")
    cascade = fields.Flag(default=False, help_text="Also delete the record's children.")


class TypeView(ApiView):
    resource: Resource
    parent: tuple[str, str] | None = None

    def open_route(self, verb: Verb) -> None:
        """Find the type and, on a nested route, check the parent before anything else."""
        self.resource = registry.named_in_route(self.kwargs["obj_type"])
        if "parent_type" not in self.kwargs:
            return
        parent = registry.named_in_route(self.kwargs["parent_type"])
        if parent.name not in (ACCOUNT, *self.resource.parents):
            raise NotFound(f"{self.resource.name} is not nested under {parent.name}.")
        self.parent = (parent.name, self.kwargs["parent_id"])
        if self.caller.has_context:
            self.caller = reader_under(self.caller, parent, self.parent[1], self.resource, verb)

    def run_once(self, request: Repeatable, handle: Handler) -> HttpResponse:
        return request.run_in_transaction(handle)

    def writer(self) -> Writer:
        headers = self.request.META
        lenient = headers.get("HTTP_X_AE_IGNORE_EXTRA_FIELDS", "").lower() in ("true", "1")
        if_match = headers.get("HTTP_IF_MATCH") if "obj_id" in self.kwargs else None
        return Writer(self.caller, self.resource, self.parent, lenient=lenient, if_match=if_match)

    def reply_with_page(self, body: object) -> HttpResponse:
        query = self.parameters
        page = list_records(self.caller, self.resource, query, body, self.parent)
        records = present(page.reader, self.resource, page.records, query)
        return self.rendered(Reply(records, **page.meta))

    def reply_with_written(self, writer: Writer, record: Record) -> HttpResponse:
        if self.parameters and not self.query(WriteOptionsSerializer)["return_obj"]:
            return self.rendered(Reply({"obj_id": record.pk}))
        row = writer.show(record)
        response = self.rendered(Reply(row))
        response["ETag"] = etag_of(row)
        return response
