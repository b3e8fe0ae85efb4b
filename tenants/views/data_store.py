from typing import Any

from django.http import HttpRequest, HttpResponse
from rest_framework import serializers

from aether.access import policy
from aether.access.actions import PER_RECORD
from aether.api.envelope import reply
from aether.api.listing import MAX_LIMIT
from aether.api.views import ApiView
from aether.db.conditions import Is, all_of, any_of, equal
from aether.declarations.resources import registry
from aether.declarations.rules import Verb
from aether.errors import NotFound
from aether.operations import fields, rows
from aether.operations.finding import require_in_account
from aether.operations.validation import require_together


class ForObjectSerializer(serializers.Serializer[Any]):
    for_type = fields.Text(required=False, allow_blank=True)
    for_id = fields.Id(required=False, allow_null=True)
    limit = fields.Integer(default=1, min_value=1, help_text="Over 1, the reply is a list.")

    def validate(self, values: dict[str, Any]) -> dict[str, Any]:
        return require_together(values, "for_type", "for_id")


class DataStoreByCodeView(ApiView):
    rights = {"GET": PER_RECORD}

    def get(self, request: HttpRequest, code: str) -> HttpResponse:
        """The object's row with this code, else the account's; or, with a `limit`, them all."""
        resource = registry["data_store"]
        readable = policy.require(self.caller, resource, Verb.READ)
        target = self.query(ForObjectSerializer)
        require_in_account(target.get("for_type"), target.get("for_id"), "for_type", "for_id")
        layout = resource.layout(self.caller)
        column = layout.by_name
        condition = all_of(
            readable,
            equal("account_id", self.account_id()),
            equal("enable", True),
            Is(column["code"], "eq", code),
            any_of(
                all_of(
                    equal("for_type", target.get("for_type")), equal("for_id", target.get("for_id"))
                ),
                Is(column["for_id"], "is_null"),
            ),
        )
        # Nulls come last when descending; of several rows in one scope, the newest wins.
        order = tuple(rows.SortKey(column[name], True) for name in ("for_id", "created_on", "id"))
        if target["limit"] > 1:
            limit = min(target["limit"], MAX_LIMIT)
            return reply(rows.select(layout, condition, order=order, limit=limit))
        if found := rows.select(layout, condition, order=order):
            return reply(found[0])
        raise NotFound("No data_store has this code.")
