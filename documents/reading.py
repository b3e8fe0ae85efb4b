"""Lists and finds documents, and loads the documents that they refer to."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from django.db.models import Value
from orjson import Fragment

from aether import stored_replies
from aether.access import policy
from aether.access.caller import Caller
from aether.db.conditions import EVERYTHING, NOTHING, Condition, Is, all_of
from aether.db.params import Param
from aether.declarations.columns import Row
from aether.declarations.rules import Verb
from aether.errors import BadInput, NotFound
from aether.json_encoding import to_json
from aether.operations.child_accounts import widen_to_children
from aether.operations.finding import Found, read_record
from aether.operations.listing import Listing, records_by_id
from aether.tenancy.ids import is_id
from aether.tenancy.prepared import PreparedQuery
from aether.tenancy.scope import unscoped
from documents.types import DocumentType, Reference, Status, document_types
from documents.where import WhereParser, directions

# Nesting and aliases repeat values, so a small request could ask for a reply of gigabytes.
MAX_REPLY_BYTES = 100_000_000


class Batch:
    """Documents of one type that were fetched together, and whose references load together."""

    def __init__(
        self, kind: DocumentType, reader: Caller, perspective: Status, rows: Sequence[Row]
    ) -> None:
        stored_replies.note_shown(rows)
        self.kind = kind
        self.by_id = {row["id"]: kind.as_document(row) for row in rows}
        self._reader = reader
        self._perspective = perspective
        self._referenced: dict[str, Batch] = {}

    @property
    def documents(self) -> list[Row]:
        return list(self.by_id.values())

    def referenced(self, reference: Reference) -> "Batch":
        """Those that the reader may read in their own right, and that fit the perspective."""
        if reference.name not in self._referenced:
            target, reader = reference.target, self._reader
            readable = policy.allowed(reader, target.resource, Verb.READ)
            ids = {id_ for row in self.by_id.values() if (id_ := row.get(reference.column))}
            visible = all_of(readable, _within(target, self._perspective))
            rows = (
                {} if visible is NOTHING else records_by_id(reader, target.resource, ids, visible)
            )
            batch = Batch(target, reader, self._perspective, list(rows.values()))
            self._referenced[reference.name] = batch
        return self._referenced[reference.name]

    def nest(self, depth: int) -> "Batch":
        """Puts each reference's document beside its ID, as JSON that is encoded only once."""
        size = 0
        for reference in self.kind.references if depth else ():
            targets = self.referenced(reference).nest(depth - 1).by_id
            encoded = {id_: to_json(target) for id_, target in targets.items()}
            for document in self.by_id.values():
                nested = encoded.get(document.get(reference.column), b"null")
                document[reference.name] = Fragment(nested)
                size += len(nested)
            if size > MAX_REPLY_BYTES:
                raise BadInput.at("depth", "The reply would pass 100 MB. Ask for less.")
        return self


@dataclass(frozen=True)
class Query:
    perspective: Status
    sort: object
    limit: int
    offset: int = 0
    where: object = None
    status: Status | None = None
    include_children: bool = False
    account_ids: Sequence[str] = ()


class DocumentList:
    def __init__(self, caller: Caller, kind: DocumentType, query: Query) -> None:
        accounts = {
            "include_child_accounts": query.include_children,
            "filter_account_ids": query.account_ids,
        }
        reader = widen_to_children(caller, accounts)
        listing = self._listing = Listing(reader, kind.resource)
        parser = listing.parser = WhereParser(kind, listing.layout)
        self._query = query
        self._wanted = all_of(
            _within(kind, query.perspective),
            _with_status(kind, query.status),
            EVERYTHING if query.where is None else parser.where(query.where),
        )
        order = listing.order(directions(query.sort))
        rows = listing.records(self._wanted, order, limit=query.limit, offset=query.offset)
        self.batch = Batch(kind, reader, query.perspective, rows)

    def total(self) -> int:
        return self._listing.total(
            self._wanted, len(self.batch.by_id), self._query.limit, self._query.offset
        )


def find_document(
    caller: Caller, kind: DocumentType, document_id: str, perspective: Status
) -> Found:
    found = read_record(caller, kind.resource, document_id)
    if perspective is Status.PUBLISHED and not kind.is_published(found.row):
        raise NotFound(f"This {kind.name} is not published.")
    return found


def type_of(document_id: str) -> DocumentType:
    """Only the type: whether the caller may have the record is decided afterwards."""
    if is_id(document_id):
        with unscoped("a document is named by its ID alone, and may be public or a child's"):
            if row := _type_query().first(id=document_id):
                return document_types()[row[0]]
    raise NotFound("No document has this ID.")


@cache
def _type_query() -> PreparedQuery:
    first, *others = (
        kind.resource.model.objects.filter(id=Param("id")).values_list(Value(name))
        for name, kind in document_types().items()
    )
    return PreparedQuery(lambda: first.union(*others, all=True))


def _within(kind: DocumentType, perspective: Status) -> Condition:
    return kind.published if perspective is Status.PUBLISHED else EVERYTHING


def _with_status(kind: DocumentType, status: Status | None) -> Condition:
    if status is Status.DRAFT:
        return Is(kind.meta_columns["status"], "eq", status.value)
    return kind.published if status else EVERYTHING
