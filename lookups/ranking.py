"""Which row of each group wins, and what it inherits."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

from django.db.models import F, Window
from django.db.models.functions import Length, RowNumber
from django.db.models.lookups import In

from aether.db.collation import loose_key
from aether.db.params import Param
from aether.tenancy.prepared import PreparedQuery
from lookups.models import Lookup
from lookups.models.base import scope_key

Item = dict[str, Any]  # a winner, as the API shows it
RawRow = Sequence[Any]  # `ranked_columns`, as the driver gives them

_OWN = ("id", "account_id", "for_type", "for_id", "enable", "hide")
_INHERITED = ("name", "name_override", "description", "priority", "sort")


class Viewpoint(NamedTuple):
    """Whose overrides compete: nobody's, an account's, or those and one of its records'."""

    account_id: str | None = None
    for_type: str | None = None
    for_id: str | None = None

    @property
    def source(self) -> str:
        """The `source` of the items that its own scope's rows give."""
        return "object" if self.for_id else "account" if self.account_id else "global"

    @property
    def broader(self) -> "Viewpoint | None":
        if self.for_id:
            return Viewpoint(self.account_id)
        return Viewpoint() if self.account_id else None

    @property
    def scope_keys(self) -> dict[str, str | None]:
        """By source, as the values of a prepared query."""
        return {
            "global": scope_key(),
            "account": self.account_id and scope_key(self.account_id),
            "object": self.account_id and self.for_id and scope_key(*self),
        }


@dataclass(frozen=True)
class Ranking:
    items: list[Item]  # in list order, disabled ones included
    overrides: list[RawRow]  # all that competed, losers included


def rank(model: type[Lookup], viewpoint: Viewpoint) -> Ranking:
    names = ranked_columns(model)
    groups: dict[str, dict[int, Item]] = {}
    overrides: list[RawRow] = []
    for key, place, *cells in _competitors(model).rows(viewpoint.scope_keys):
        row = groups.setdefault(key, {})[place] = dict(zip(names, cells, strict=True))
        if row["account_id"]:
            overrides.append(cells)
    items = [_item(model, places[1], places[len(places)]) for places in groups.values()]
    return Ranking(sorted(items, key=_list_order), overrides)


def inherited_columns(model: type[Lookup]) -> tuple[str, ...]:
    return (*_INHERITED, *model.code_fields)


def ranked_columns(model: type[Lookup]) -> tuple[str, ...]:
    """All that a list depends on. Notes and JSON stay out: lists are read with no login."""
    return (*_OWN, "group", *inherited_columns(model))


def in_scopes(*sources: str) -> In:
    return In(F("scope_key"), Param(*sources))


@cache
def _competitors(model: type[Lookup]) -> PreparedQuery:
    # The narrower a scope, the longer its key.
    place = Window(RowNumber(), partition_by="group_key", order_by=Length("scope_key").desc())
    rows = model.with_global.filter(in_scopes("global", "account", "object"))
    return PreparedQuery(lambda: rows.values_list("group_key", place, *ranked_columns(model)))


def _item(model: type[Lookup], winner: Item, base: Item) -> Item:
    """`base` is the global row or, for an item that has none, the broadest override."""
    values = {
        name: base[name] if winner[name] in (None, "") else winner[name]
        for name in inherited_columns(model)
    }
    group = base["group"]
    name = group if model.lu_type == "time_zone" else values["name"] or group
    return {
        "id": winner["id"],
        f"{model.obj_type}_id": winner["id"],
        f"{model.obj_type}_id_random": winner["id"],
        "group": group,
        "label": values["name_override"] or name,
        **values,
        "name": name,
        "priority": bool(values["priority"]),
        "enable": bool(winner["enable"]),
        "hide": bool(winner["hide"]),
        "source": Viewpoint(winner["account_id"], winner["for_type"], winner["for_id"]).source,
        "account_id": winner["account_id"],
        "account_id_random": winner["account_id"],
        "for_type": winner["for_type"],
        "for_id": winner["for_id"],
        "for_id_random": winner["for_id"],
    }


def _list_order(item: Item) -> tuple[Any, ...]:
    sort = item["sort"]
    return not item["priority"], sort is None, sort, loose_key(item["label"]), item["group"]
