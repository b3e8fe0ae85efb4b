"""The routes under /api/documents."""

from django.http import HttpResponse, HttpResponseBase, HttpResponseNotModified
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from aether.access.actions import PER_RECORD
from aether.api.idempotency import Handler, Repeatable
from aether.api.viewsets import ApiViewSet
from aether.declarations.columns import Row
from aether.operations.etags import etag_of, is_cached
from documents import writing
from documents.reading import Batch, DocumentList, find_document, type_of
from documents.types import DocumentType, Status, type_named
from documents.views import parameters
from documents.views.base import CmsSerializer, CmsView, pagination, success

_ACTIONS = ("list", "find", "retrieve", "create", "update", "destroy", "publish", "unpublish")


class DocumentViewSet(ApiViewSet, CmsView):
    action_rights = dict.fromkeys(_ACTIONS, PER_RECORD)
    lookup_field = "document_id"

    def run_once(self, request: Repeatable, handle: Handler) -> HttpResponse:
        return request.run_in_transaction(handle)

    def list(self, request: Request) -> Response:
        return self._page(self.query(parameters.ListSerializer))

    @action(detail=False, methods=["post"], url_path="query", writes=())
    def find(self, request: Request) -> Response:
        self.query(CmsSerializer)
        return self._page(self.body(parameters.QuerySerializer))

    def retrieve(self, request: Request, document_id: str) -> HttpResponseBase:
        options = self.query(parameters.ReadSerializer)
        kind, perspective = type_of(document_id), Status(options["perspective"])
        row, reader = find_document(self.caller, kind, document_id, perspective)
        [document] = Batch(kind, reader, perspective, [dict(row)]).nest(options["depth"]).documents
        etag = etag_of(row, *(document[r.name] for r in kind.references if options["depth"]))
        if (held := request.META.get("HTTP_IF_NONE_MATCH")) and is_cached(held, etag):
            return HttpResponseNotModified(headers={"ETag": etag})
        return success(etag=etag, data=document)

    def create(self, request: Request) -> Response:
        self.query(CmsSerializer)
        sent = self.body(parameters.CreateSerializer)
        kind = type_named(sent["type"])
        written = writing.create_document(self.caller, kind, sent["data"], publish=sent["publish"])
        return _reply_with(kind, written, 201)

    def update(self, request: Request, document_id: str) -> Response:
        kind, sent = self._open(document_id), self.body(parameters.UpdateSerializer)
        written = writing.update_document(
            self.caller,
            kind,
            document_id,
            sent["data"],
            publish=sent["publish"],
            if_match=self.if_match,
        )
        return _reply_with(kind, written)

    def destroy(self, request: Request, document_id: str) -> Response:
        kind = self._open(document_id)
        writing.delete_unused(self.caller, kind.resource, document_id, self.if_match)
        return success(message=f"The {kind.name} was deleted.")

    @action(detail=True, methods=["post"])
    def publish(self, request: Request, document_id: str) -> Response:
        return self._switch(document_id, on=True)

    @publish.mapping.delete
    def unpublish(self, request: Request, document_id: str) -> Response:
        return self._switch(document_id, on=False)

    def _open(self, document_id: str) -> DocumentType:
        self.query(CmsSerializer)
        return type_of(document_id)

    def _switch(self, document_id: str, *, on: bool) -> Response:
        kind = self._open(document_id)
        written = writing.switch_document(
            self.caller, kind, document_id, on=on, if_match=self.if_match
        )
        return _reply_with(kind, written)

    def _page(self, options: Row) -> Response:
        query = parameters.query_from(options)
        found = DocumentList(self.caller, type_named(options["type"]), query)
        return success(
            data=found.batch.nest(options["depth"]).documents,
            pagination=pagination(found.total(), query.limit, query.offset),
        )


def _reply_with(kind: DocumentType, written: writing.Written, status: int = 200) -> Response:
    # Invalid data is refused, so what was written is always valid.
    validation = {"isValid": True, "errors": [], "warnings": written.warnings}
    etag = etag_of(written.row)
    return success(status, etag, data=kind.as_document(written.row), validation=validation)
