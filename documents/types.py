"""Which types are documents, and what being published means for each."""

from enum import StrEnum
from functools import cache, cached_property
from typing import NamedTuple

from django.db.models import Case, F, Value, When
from django.db.models.functions import Coalesce

from aether.db.fields import LooseCharField
from aether.declarations.columns import Column, Kind, Row
from aether.declarations.resources import Resource, registry
from aether.declarations.rules import PUBLIC, SHOWN, Verb
from aether.errors import BadInput
from aether.tenancy.references import foreign_keys

OTHER_NAMES = {"article": "archive_content"}


class Status(StrEnum):
    """A document's state. As a perspective, `draft` means all that the caller may read."""

    DRAFT = "draft"
    PUBLISHED = "published"


class Reference(NamedTuple):
    name: str
    column: str
    target: "DocumentType"


class DocumentType:
    def __init__(self, resource: Resource) -> None:
        self.resource = resource
        self.name = resource.name
        # Such a type is published to the world; the others, only to the account's members.
        self.goes_public = resource.access.public_read
        self.published = PUBLIC if self.goes_public else SHOWN
        self.title_is_name = "title" not in resource.columns and "name" in resource.columns
        self._aliases = [name for c in resource.columns.values() for name in c.aliases]

    @cached_property
    def references(self) -> list[Reference]:
        known = document_types()
        return [
            Reference(key.name, key.attname, known[key.related_model.obj_type])
            for key in foreign_keys(self.resource.model)
            if key.related_model.obj_type in known and key.attname in self.resource.columns
        ]

    @cached_property
    def meta_columns(self) -> dict[str, Column]:
        """The names in `_meta`, as columns to filter and sort by."""
        columns, text = self.resource.columns, LooseCharField(max_length=64)
        when_published = {"enable": True, "hide": False}
        since: F | Coalesce = F("created_on")
        if self.goes_public:
            when_published["public"] = True
            since = Coalesce("published_on", "created_on")
        published, draft = Value(Status.PUBLISHED.value), Value(Status.DRAFT.value)
        status = Case(When(**when_published, then=published), default=draft)
        published_at = Case(When(**when_published, then=since))
        return {
            "type": Column("_meta.type", Kind.TEXT, Case(default=Value(self.name)), text),
            "status": Column("_meta.status", Kind.TEXT, status, text),
            "organizationId": columns["account_id"],
            "createdAt": columns["created_on"],
            "updatedAt": columns["updated_on"],
            "publishedAt": Column(
                "_meta.publishedAt", Kind.MOMENT, published_at, columns["created_on"].field
            ),
        }

    def switch(self, *, on: bool) -> Row:
        """The change that publishes a record, or unpublishes it."""
        return {"public": on} if self.goes_public else {"hide": not on}

    def verb_to_switch(self, *, on: bool) -> Verb:
        if not self.goes_public:
            return Verb.UPDATE
        return Verb.PUBLISH if on else Verb.UNPUBLISH

    def is_published(self, row: Row) -> bool:
        return row["enable"] and not row["hide"] and (not self.goes_public or row["public"])

    def as_document(self, row: Row) -> Row:
        """Turns the record into a document, in place."""
        for alias in self._aliases:
            row.pop(alias, None)
        published = self.is_published(row)
        row["_meta"] = {
            "type": self.name,
            "status": "published" if published else "draft",
            "organizationId": row["account_id"],
            "createdAt": row["created_on"],
            "updatedAt": row["updated_on"],
            "publishedAt": row.get("published_on") or row["created_on"] if published else None,
        }
        return row


@cache
def document_types() -> dict[str, DocumentType]:
    return {
        resource.name: DocumentType(resource)
        for resource in sorted(registry.all(), key=lambda resource: resource.name)
        if resource.capability_family == "document" and not resource.access.private
    }


def type_named(name: str) -> DocumentType:
    found = document_types().get(OTHER_NAMES.get(name, name))
    if found is None:
        raise BadInput.at("type", f"Unknown document type: {name[:100]}.")
    return found
