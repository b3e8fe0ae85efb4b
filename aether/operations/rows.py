"""The read path: from a condition to records, with no model instances."""

from collections.abc import Callable, Hashable, Sequence
from functools import lru_cache
from operator import itemgetter
from typing import Any, NamedTuple

from django.db.models import Func, IntegerField

from aether.db.conditions import Condition, Path, Shape, comparable, required_by, split, to_q
from aether.db.text_keys.declaring import keys_of
from aether.db.text_keys.querying import use_search_index
from aether.declarations.columns import Column, Layout, Row
from aether.tenancy.prepared import PreparedQuery
from aether.tenancy.scope import current_scope

VIEWER = "viewer"  # the Param that masks compare with: the caller's person ID
_MOST_VALUES_KEPT = 200  # longer statements are rarely repeated, and would fill the memory


class SortKey(NamedTuple):
    column: Column
    descending: bool = False


Order = tuple[SortKey, ...]


def oldest_first(layout: Layout) -> Order:
    return SortKey(layout.by_name["created_on"]), SortKey(layout.by_name["id"])


def select(
    layout: Layout,
    condition: Condition,
    *,
    viewer: str | None = None,
    order: Order = (),
    limit: int = 1,
    offset: int = 0,
) -> list[Row]:
    query, values = _prepare(_select, condition, viewer, layout, order)
    found = query.rows(values, limit, offset)
    current_scope().require_readable(map(itemgetter(layout.account_position), found))
    return layout.records(found)


def count(model: Any, condition: Condition, *, viewer: str | None = None) -> int:
    query, values = _prepare(_count, condition, viewer, model)
    rows: Sequence[Sequence[int]] = query.rows(values)
    return rows[0][0] if rows else 0


def _prepare(
    build: Any, condition: Condition, viewer: str | None, *rest: Hashable
) -> tuple[PreparedQuery, dict[Hashable, Any]]:
    values: dict[Hashable, Any] = {VIEWER: viewer}
    shape = split(condition, values)
    builder: Callable[..., PreparedQuery] = (
        build if len(values) <= _MOST_VALUES_KEPT else build.__wrapped__
    )
    return builder(shape, *rest), values


@lru_cache(maxsize=500)
def _select(shape: Shape, layout: Layout, order: Order) -> PreparedQuery:
    def build() -> Any:
        keys = [(comparable(key.column.sort_key), key.descending) for key in order]
        found = (
            layout.model.objects.filter(to_q(shape))
            .values_list(*layout.selected)
            .order_by(*[key.desc() if descending else key.asc() for key, descending in keys])
        )
        if order and order[0].column.name == "created_on" and _suits_search_index(shape, layout):
            use_search_index(found)
        return found

    return PreparedQuery(build, " LIMIT %s OFFSET %s")


def _suits_search_index(shape: Shape, layout: Layout) -> bool:
    keys, required = keys_of(layout.model), set(required_by(shape))
    is_within = keys is not None and (layout.by_name.get(keys.within), "eq") in required
    return is_within and (Path("id"), "may_hold") in required


@lru_cache(maxsize=500)
def _count(shape: Shape, model: Any) -> PreparedQuery:
    total = Func(template="COUNT(*)", output_field=IntegerField())
    return PreparedQuery(lambda: model.objects.filter(to_q(shape)).values_list(total).order_by())
