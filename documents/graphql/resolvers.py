"""What each field of the schema does. `info.context` is the caller."""

from typing import Any, NamedTuple

from graphql import GraphQLResolveInfo as Info

from aether.declarations.columns import Row
from aether.errors import BadInput, NotFound
from aether.operations.child_accounts import ChildAccountsSerializer
from aether.operations.validation import validated
from documents import writing
from documents.reading import Batch, DocumentList, Query, find_document
from documents.types import DocumentType, Reference, Status

DEFAULT_LIMIT = 50
MAX_LIMIT = 500


class Fetched(NamedTuple):
    document: Row
    batch: Batch


def one(kind: DocumentType, _: None, info: Info, /, **given: Any) -> Fetched | None:
    perspective = _perspective(given)
    try:
        row, reader = find_document(info.context, kind, given["id"], perspective)
    except NotFound:
        return None
    return _fetched(Batch(kind, reader, perspective, [row]))[0]


def every(kind: DocumentType, _: None, info: Info, /, **given: Any) -> list[Fetched]:
    if (offset := given.get("offset") or 0) < 0:
        raise BadInput.at("offset", "Must not be negative.")
    ids = given.get("filterOrganizationIds") or []
    if ids:
        validated(ChildAccountsSerializer, {"filter_account_ids": ids})
    query = Query(
        perspective=_perspective(given),
        sort=given.get("sort") or "-createdAt",
        limit=limit_of(given),
        offset=offset,
        where=given.get("where"),
        include_children=bool(given.get("includeChildOrganizations")),
        account_ids=ids,
    )
    return _fetched(DocumentList(info.context, kind, query).batch)


def limit_of(given: Row) -> int:
    limit = DEFAULT_LIMIT if given.get("limit") is None else given["limit"]
    if not 0 <= limit <= MAX_LIMIT:
        raise BadInput.at("limit", f"Must be from 0 to {MAX_LIMIT}.")
    return limit


def referenced(reference: Reference, source: Fetched, info: Info) -> Fetched | None:
    target_id = source.document.get(reference.column)
    if target_id is None:
        return None
    batch = source.batch.referenced(reference)
    return Fetched(batch.by_id[target_id], batch) if target_id in batch.by_id else None


def create(kind: DocumentType, _: None, info: Info, /, **given: Any) -> Fetched:
    publish = bool(given.get("publish"))
    return _shown(kind, writing.create_document(info.context, kind, given["data"], publish=publish))


def update(kind: DocumentType, _: None, info: Info, /, **given: Any) -> Fetched:
    written = writing.update_document(
        info.context, kind, given["id"], given["data"], publish=bool(given.get("publish"))
    )
    return _shown(kind, written)


def switch(kind: DocumentType, on: bool, _: None, info: Info, /, **given: Any) -> Fetched:
    return _shown(kind, writing.switch_document(info.context, kind, given["id"], on=on))


def delete(kind: DocumentType, _: None, info: Info, /, **given: Any) -> Row:
    writing.delete_unused(info.context, kind.resource, given["id"])
    return {"success": True}


def _perspective(given: Row) -> Status:
    try:
        return Status(given.get("perspective") or Status.PUBLISHED)
    except ValueError:
        raise BadInput.at("perspective", "Must be published or draft.") from None


def _shown(kind: DocumentType, written: writing.Written) -> Fetched:
    return _fetched(Batch(kind, written.reader, Status.DRAFT, [written.row]))[0]


def _fetched(batch: Batch) -> list[Fetched]:
    return [Fetched(document, batch) for document in batch.by_id.values()]
