"""A page of the records that a caller may read."""

from typing import Any, NamedTuple

from aether.access import policy
from aether.access.caller import Caller
from aether.db.conditions import NOTHING, Condition, Is, Path, all_of
from aether.declarations.columns import Kind, Row
from aether.declarations.resources import Resource
from aether.declarations.rules import Verb
from aether.errors import BadInput
from aether.operations import rows
from aether.operations.cursors import cursor_after, rows_after
from aether.operations.rows import Order, SortKey
from aether.operations.search import SearchParser
from aether.tenancy.references import batches


class Page(NamedTuple):
    records: list[Row]
    reader: Caller
    meta: dict[str, Any]


class Listing:
    """Making one checks the right to read. `parser` then turns a door's input into conditions."""

    def __init__(self, caller: Caller, resource: Resource) -> None:
        self._caller = caller
        self._resource = resource
        self._readable = (
            policy.require(caller, resource, Verb.READ) if caller.has_context else NOTHING
        )
        self.layout = resource.layout(caller)
        self.parser = SearchParser(resource, self.layout)

    def belonging_to(self, type_name: str, record_id: str) -> Condition:
        condition = self._resource.children_of(self.layout, type_name, record_id)
        if condition is None:
            raise BadInput.at("for_obj_type", f"No {self._resource.name} belongs to a {type_name}.")
        return condition

    def order(self, requested: object) -> Order:
        """From `{"name": "ASC"}`. The ID comes last, so that no two rows tie."""
        if requested is not None and not isinstance(requested, dict):
            raise BadInput.at("order_by_li", 'Must be a JSON object, as {"name":"ASC"}.')
        keys: dict[str, SortKey] = {}
        for name, direction in (requested or {"created_on": "ASC"}).items():
            column = self.parser.column(name)
            if column.kind is Kind.JSON:
                raise BadInput.at(name, "JSON fields cannot be sorted.")
            if not isinstance(direction, str) or direction.upper() not in ("ASC", "DESC"):
                raise BadInput.at("order_by_li", f"The direction of {name} must be ASC or DESC.")
            last = keys.setdefault(column.name, SortKey(column, direction.upper() == "DESC"))
        # In the last key's direction, an index can be read straight through.
        keys.setdefault("id", SortKey(self.layout.by_name["id"], last.descending))
        return tuple(keys.values())

    def page(
        self,
        wanted: Condition,
        order: Order,
        *,
        limit: int,
        offset: int = 0,
        cursor: str | None = None,
        with_total: bool = False,
    ) -> Page:
        on_page = wanted
        if cursor is not None:
            if offset:
                raise BadInput.at("offset", "Cannot be combined with a cursor.")
            on_page = all_of(wanted, rows_after(cursor, order))
        found = self.records(on_page, order, limit=limit + 1, offset=offset)
        records, has_more = found[:limit], len(found) > limit
        next_cursor = cursor_after(records[-1], order) if has_more and records else None
        meta: dict[str, Any] = {"has_more": has_more, "next_cursor": next_cursor}
        if with_total:
            meta["total_count"] = self.count(wanted)
        return Page(records, self._caller, meta)

    def records(self, wanted: Condition, order: Order, *, limit: int, offset: int) -> list[Row]:
        condition, viewer = all_of(self._readable, wanted), self._caller.person_id
        with self._caller.scope():
            return rows.select(
                self.layout, condition, viewer=viewer, order=order, limit=limit, offset=offset
            )

    def count(self, wanted: Condition) -> int:
        condition, viewer = all_of(self._readable, wanted), self._caller.person_id
        with self._caller.scope():
            return rows.count(self._resource.model, condition, viewer=viewer)

    def total(self, wanted: Condition, found: int, limit: int, offset: int) -> int:
        """As `count`, with no query when the page that was just read is the last."""
        is_last = found < limit and (found or not offset)
        return offset + found if is_last else self.count(wanted)


def records_by_id(
    reader: Caller, resource: Resource, ids: set[str], condition: Condition
) -> dict[str, Row]:
    """Those of the records that meet the condition, which must hold the reader's rights."""
    layout, found = resource.layout(reader), {}
    with reader.scope():
        for batch in batches(ids, 10_000):
            wanted = all_of(Is(Path("id"), "in", batch), condition)
            for row in rows.select(layout, wanted, viewer=reader.person_id, limit=len(batch)):
                found[row["id"]] = row
    return found
