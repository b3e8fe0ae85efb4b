"""The routes under /v3/crud, for every registered type."""

from typing import Any

from django.db import transaction
from django.http import HttpRequest, HttpResponse, HttpResponseNotModified
from rest_framework import serializers

from aether.access import policy
from aether.access.actions import DESCRIBE_TYPE, PER_RECORD
from aether.api.envelope import reply
from aether.api.idempotency import Handler, Repeatable
from aether.api.listing import list_records
from aether.api.presenting import present
from aether.api.views import ApiView
from aether.db.transactions import atomic_with_retry
from aether.declarations.resources import Resource, registry
from aether.declarations.rules import Verb
from aether.errors import BadInput, Conflict, NotFound
from aether.operations import fields
from aether.operations.bulk import write_in_bulk
from aether.operations.etags import etag_of, is_cached
from aether.operations.finding import as_reader_of, matches, read_record, select_one, why_not
from aether.operations.search import operators_for
from aether.operations.writing import Writer
from aether.tenancy.deletion import SOFT_DELETES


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
        parent, parent_id = (
            registry.named_in_route(self.kwargs["parent_type"]),
            self.kwargs["parent_id"],
        )
        if parent.name not in ("account", *self.resource.parents):
            raise NotFound(f"{self.resource.name} is not nested under {parent.name}.")
        self.parent = (parent.name, parent_id)
        if not self.caller.has_context:
            return
        if verb is not Verb.READ and not policy.key_allows(self.caller, self.resource, Verb.READ):
            policy.require(self.caller, self.resource, verb)
        if self._may_nest_under(parent, parent_id):
            return
        if verb is Verb.READ and (reader := as_reader_of(self.caller, parent, parent_id)):
            self.caller = reader
            if self._may_nest_under(parent, parent_id):
                return
        raise why_not(parent, parent_id)

    def run_once(self, request: Repeatable, handle: Handler) -> HttpResponse:
        return request.run_in_transaction(handle)

    def writer(self) -> Writer:
        lenient = self.request.META.get("HTTP_X_AE_IGNORE_EXTRA_FIELDS", "").lower() in (
            "true",
            "1",
        )
        if_match = self.request.META.get("HTTP_IF_MATCH") if "obj_id" in self.kwargs else None
        return Writer(self.caller, self.resource, self.parent, lenient=lenient, if_match=if_match)

    def reply_with_page(self, body: Any) -> HttpResponse:
        query = self.request.GET
        page = list_records(self.caller, self.resource, query, body, self.parent)
        return reply(present(page.reader, self.resource, page.records, query), **page.meta)

    def reply_with_written(self, writer: Writer, record: Any) -> HttpResponse:
        if self.request.GET and not self.query(WriteOptionsSerializer)["return_obj"]:
            return reply({"obj_id": record.pk})
        row = writer.show(record)
        response = reply(row)
        response["ETag"] = etag_of(row)
        return response

    def _may_nest_under(self, parent: Resource, parent_id: str) -> bool:
        with self.caller.scope():
            if parent.name == "account":
                return matches(parent, parent_id)
            return matches(parent, parent_id, policy.referable(self.caller, parent, self.resource))


class CollectionView(TypeView):
    rights = {"GET": PER_RECORD, "POST": PER_RECORD}

    def get(self, request: HttpRequest, **_: str) -> HttpResponse:
        self.open_route(Verb.READ)
        return self.reply_with_page({})

    def post(self, request: HttpRequest, **_: str) -> HttpResponse:
        self.open_route(Verb.CREATE)
        return self._create(self.json)

    @atomic_with_retry
    def _create(self, payload: Any) -> HttpResponse:
        writer = self.writer()
        return self.reply_with_written(writer, writer.create(payload))


class SearchView(TypeView):
    rights = {"POST": PER_RECORD}
    writes = ()

    def post(self, request: HttpRequest, **_: str) -> HttpResponse:
        self.open_route(Verb.READ)
        found = None if self.parent else self.resource.search_instead(self.caller, self.json)
        return self.reply_with_page(self.json) if found is None else reply(found)


class RecordView(TypeView):
    rights = {"GET": PER_RECORD, "PATCH": PER_RECORD, "DELETE": PER_RECORD}

    def get(self, request: HttpRequest, obj_id: str, **_: str) -> HttpResponse:
        self.open_route(Verb.READ)
        with self.caller.scope():
            row, reader = read_record(self.caller, self.resource, obj_id)
        if self.parent and row[f"{self.parent[0]}_id"] != self.parent[1]:
            raise NotFound(f"This {self.parent[0]} has no such {self.resource.name}.")
        [shown] = present(reader, self.resource, [dict(row)], request.GET)
        etag = etag_of(row, *(shown[name] for name in self.resource.includes if name in shown))
        if_none_match = request.META.get("HTTP_IF_NONE_MATCH")
        cached = if_none_match and is_cached(if_none_match, etag)
        response = HttpResponseNotModified() if cached else reply(shown)
        response["ETag"] = etag
        return response

    def patch(self, request: HttpRequest, obj_id: str, **_: str) -> HttpResponse:
        self.open_route(Verb.UPDATE)
        return self._update(obj_id, self.json)

    def delete(self, request: HttpRequest, obj_id: str, **_: str) -> HttpResponse:
        self.open_route(Verb.DELETE)
        atomic_with_retry(self.writer().delete)(obj_id, **self.query(DeleteOptionsSerializer))
        return reply(True)

    @atomic_with_retry
    def _update(self, obj_id: str, payload: Any) -> HttpResponse:
        writer = self.writer()
        return self.reply_with_written(writer, writer.update(obj_id, payload))


class BulkView(TypeView):
    rights = {"POST": PER_RECORD}

    def post(self, request: HttpRequest, **_: str) -> HttpResponse:
        self.open_route(Verb.UPDATE)
        return self._write(self.json)

    @atomic_with_retry
    def _write(self, body: Any) -> HttpResponse:
        writer, whole = self.writer(), self.query(WriteOptionsSerializer)["return_obj"]
        done = write_in_bulk(writer, self.resource, body, **self.query(DeleteOptionsSerializer))
        for part in ("create", "update"):
            # A record that the same request went on to delete has only its ID left.
            rows = [whole and select_one(writer.caller, self.resource, r.pk) for r in done[part]]
            done[part] = [row or {"obj_id": r.pk} for row, r in zip(rows, done[part], strict=True)]
        return reply(done)


class ValidateView(TypeView):
    rights = {"POST": PER_RECORD}
    writes = ()

    def post(self, request: HttpRequest, **_: str) -> HttpResponse:
        self.open_route(Verb.CREATE)
        self._try_creating(self.json)
        return reply(True)

    @atomic_with_retry
    def _try_creating(self, payload: Any) -> None:
        try:
            self.writer().create(payload)
        except Conflict as conflict:
            raise BadInput(conflict.detail, details=conflict.details) from None
        transaction.set_rollback(True)


class SchemaView(TypeView):
    rights = {"GET": DESCRIBE_TYPE}

    def get(self, request: HttpRequest, **_: str) -> HttpResponse:
        self.open_route(Verb.READ)
        resource = self.resource
        visible = resource.layout(self.caller).by_name
        described = [
            {
                "name": column.name,
                "type": column.kind,
                "required": column.required,
                "read_only": column.read_only,
                "write_only": column.write_only,
                "searchable": column.name in visible and bool(operators_for(visible[column.name])),
                "max_length": column.field.max_length,
                "aliases": column.aliases,
            }
            for column in resource.columns.values()
        ]
        return reply(
            {
                "obj_type": resource.name,
                "parents": ["account", *resource.parents],
                "q_fields": resource.search_fields,
                "fields": described,
            }
        )
