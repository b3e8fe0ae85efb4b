"""The routes under /v3/crud, for every registered type, flat and nested."""

from django.http import HttpResponse, HttpResponseBase, HttpResponseNotModified
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from aether.access.actions import DESCRIBE_TYPE, PER_RECORD
from aether.api.presenting import present
from aether.api.type_views import DeleteOptionsSerializer, TypeView, WriteOptionsSerializer
from aether.api.viewsets import ApiViewSet, Reply
from aether.db.transactions import atomic_with_retry
from aether.declarations.resources import registry
from aether.declarations.rules import Verb
from aether.errors import BadInput, NotFound
from aether.operations.bulk import write_in_bulk
from aether.operations.describing import describe_type
from aether.operations.etags import etag_of, is_cached
from aether.operations.finding import read_record, select_one


class CrudViewSet(ApiViewSet, TypeView):
    """A write that deadlocks runs again, so each try makes a writer of its own."""

    action_rights = {
        **dict.fromkeys(("list", "create", "retrieve", "partial_update", "destroy"), PER_RECORD),
        **dict.fromkeys(("search", "bulk", "validate"), PER_RECORD),
        "describe": DESCRIBE_TYPE,
    }

    def comes_before_login(self) -> bool:
        name = self.kwargs["obj_type"]
        if self.action != "search" or "parent_type" in self.kwargs or name not in registry:
            return False
        try:
            return registry[name].is_asked_before_login(self.json)
        except BadInput:
            return False

    def list(self, request: Request, **_: str) -> HttpResponse:
        self.open_route(Verb.READ)
        return self.reply_with_page({})

    @action(detail=False, methods=["post"], writes=())
    def search(self, request: Request, **_: str) -> HttpResponse:
        self.open_route(Verb.READ)
        found = None if self.parent else self.resource.search_instead(self.caller, self.json)
        return self.reply_with_page(self.json) if found is None else Reply(found)

    def retrieve(self, request: Request, obj_id: str, **_: str) -> HttpResponseBase:
        self.open_route(Verb.READ)
        with self.caller.scope():
            row, reader = read_record(self.caller, self.resource, obj_id)
        if self.parent and row[f"{self.parent[0]}_id"] != self.parent[1]:
            raise NotFound(f"This {self.parent[0]} has no such {self.resource.name}.")
        [shown] = present(reader, self.resource, [dict(row)], self.parameters)
        etag = etag_of(row, *(shown[name] for name in self.resource.includes if name in shown))
        if (held := self.request.META.get("HTTP_IF_NONE_MATCH")) and is_cached(held, etag):
            return HttpResponseNotModified(headers={"ETag": etag})
        response = Reply(shown)
        response["ETag"] = etag
        return response

    def create(self, request: Request, **_: str) -> HttpResponse:
        self.open_route(Verb.CREATE)

        @atomic_with_retry
        def write(payload: object) -> HttpResponse:
            writer = self.writer()
            return self.reply_with_written(writer, writer.create(payload))

        return write(self.json)

    def partial_update(self, request: Request, obj_id: str, **_: str) -> HttpResponse:
        self.open_route(Verb.UPDATE)

        @atomic_with_retry
        def write(payload: object) -> HttpResponse:
            writer = self.writer()
            return self.reply_with_written(writer, writer.update(obj_id, payload))

        return write(self.json)

    def destroy(self, request: Request, obj_id: str, **_: str) -> Response:
        self.open_route(Verb.DELETE)
        atomic_with_retry(self.writer().delete)(obj_id, **self.query(DeleteOptionsSerializer))
        return Response(True)

    @action(detail=False, methods=["post"])
    def bulk(self, request: Request, **_: str) -> Response:
        self.open_route(Verb.UPDATE)

        @atomic_with_retry
        def write(body: object) -> Response:
            writer, whole = self.writer(), self.query(WriteOptionsSerializer)["return_obj"]
            done = write_in_bulk(writer, self.resource, body, **self.query(DeleteOptionsSerializer))
            for part in ("create", "update"):
                # A record that the same request went on to delete has only its ID left.
                done[part] = [
                    (whole and select_one(writer.caller, self.resource, r.pk)) or {"obj_id": r.pk}
                    for r in done[part]
                ]
            return Response(done)

        return write(self.json)

    @action(detail=False, methods=["post"], writes=())
    def validate(self, request: Request, **_: str) -> Response:
        self.open_route(Verb.CREATE)
        atomic_with_retry(lambda payload: self.writer().try_creating(payload))(self.json)
        return Response(True)

    @action(detail=False, url_path="schema")
    def describe(self, request: Request, **_: str) -> Response:
        self.open_route(Verb.READ)
        return Response(describe_type(self.caller, self.resource))
