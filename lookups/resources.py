from functools import cached_property
from typing import Any

from aether.access.caller import Caller
from aether.declarations.columns import Column, Row
from aether.declarations.resources import Resource, register
from aether.declarations.rules import MEMBERS_READ_ADMINS_WRITE
from aether.errors import Forbidden
from lookups import models

_NAMES = ("group", "name", "name_override")


class LookupResource(Resource):
    access = MEMBERS_READ_ADMINS_WRITE
    internal = ("scope_key", "group_key")

    @cached_property
    def columns(self) -> dict[str, Column]:
        """Other types have `group` near the end. Here it is the row's identity."""
        columns = super().columns
        return {name: columns[name] for name in ("id", "account_id", "group")} | columns

    def guard_write(self, caller: Caller, record: Any, changes: Row) -> None:
        # Only bypass gets this far with a global row.
        if record.account_id is None and not record._state.adding:
            raise Forbidden("Only operators change a global row. Create an override instead.")


@register
class CountryResource(LookupResource):
    model = models.Country
    search_fields = (*_NAMES, *model.code_fields)


@register
class CountrySubdivisionResource(LookupResource):
    model = models.CountrySubdivision
    search_fields = (*_NAMES, *model.code_fields)


@register
class TimeZoneResource(LookupResource):
    model = models.TimeZone
    search_fields = _NAMES
