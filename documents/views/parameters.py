"""What the document routes take."""

from typing import Any

from rest_framework import serializers

from aether.declarations.columns import Row
from aether.errors import BadInput
from aether.operations import fields
from aether.operations.child_accounts import MAX_ACCOUNTS
from documents.reading import Query
from documents.types import Status
from documents.views.base import CmsSerializer

MAX_DEPTH = 5
_PAGE_SIZE = 20
_LAST_PAGE = 10**12
_STATUSES = [status.value for status in Status]


class AccountIds(serializers.ListField):
    def __init__(self, **options: Any) -> None:
        super().__init__(child=fields.Id(), max_length=MAX_ACCOUNTS, **options)

    def to_internal_value(self, data: Any) -> list[str]:
        ids = [part for part in data.split(",") if part] if isinstance(data, str) else data
        return super().to_internal_value(ids)


class ReadSerializer(CmsSerializer):
    perspective = serializers.ChoiceField(
        _STATUSES, default="draft", help_text="draft gives all that you may read."
    )
    depth = fields.Integer(
        min_value=0, max_value=MAX_DEPTH, default=0, help_text="Levels of references to nest."
    )


class _ListSerializer(ReadSerializer):
    type = fields.Text()
    page = fields.Integer(min_value=1, max_value=_LAST_PAGE, required=False)
    includeChildOrganizations = fields.Flag(default=False)


class ListSerializer(_ListSerializer):
    status = serializers.ChoiceField(_STATUSES, required=False)
    pageSize = fields.Integer(min_value=1, max_value=200, required=False)
    limit = fields.Integer(min_value=1, max_value=200, required=False, help_text="As pageSize.")
    sort = fields.Text(default="-updatedAt", help_text="Names with commas; - reverses one.")
    filterOrganizationIds = AccountIds(required=False, help_text="With commas.")


class QuerySerializer(_ListSerializer):
    where = serializers.DictField(required=False, allow_null=True)
    offset = fields.Integer(min_value=0, max_value=_LAST_PAGE, required=False)
    pageSize = fields.Integer(min_value=1, max_value=500, required=False)
    limit = fields.Integer(min_value=1, max_value=500, required=False, help_text="As pageSize.")
    sort = serializers.JSONField(default="-updatedAt", help_text="A name or a list of names.")
    filterOrganizationIds = AccountIds(required=False)


class UpdateSerializer(CmsSerializer):
    publish = fields.Flag(default=False)

    def get_fields(self) -> dict[str, serializers.Field[Any, Any, Any, Any]]:
        # Not declared above, where it would hide the serializer's own `data`.
        return super().get_fields() | {"data": serializers.DictField()}


class CreateSerializer(UpdateSerializer):
    type = fields.Text()


def query_from(options: Row) -> Query:
    size = options.get("pageSize") or options.get("limit") or _PAGE_SIZE
    if options.get("limit", size) != size:
        raise BadInput.at("limit", "Is another name for pageSize, and contradicts it.")
    offset = (options.get("page", 1) - 1) * size
    if offset and options.get("offset", offset) != offset:
        raise BadInput.at("offset", "Cannot be combined with page.")
    return Query(
        perspective=Status(options["perspective"]),
        sort=options["sort"],
        limit=size,
        offset=options.get("offset", offset),
        where=options.get("where"),
        status=Status(options["status"]) if "status" in options else None,
        include_children=options["includeChildOrganizations"],
        account_ids=options.get("filterOrganizationIds", ()),
    )
