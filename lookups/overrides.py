"""Changes how one item looks from one viewpoint, by writing the row of that viewpoint's scope."""

from typing import Any

from django.db import IntegrityError

from aether.db.transactions import atomic_with_retry
from aether.errors import Conflict, NotFound
from lookups.lists import winners
from lookups.models import Lookup
from lookups.models.base import group_key, scope_key
from lookups.ranking import Item, Viewpoint, inherited_columns
from lookups.sources import SOURCES

_SWITCHES = ("enable", "hide")


@atomic_with_retry
def adjust(model: type[Lookup], viewpoint: Viewpoint, group: str, **changes: Any) -> None:
    """All else about the item stays as it looks now. None stands for the inherited value."""
    row = _own_row(model, viewpoint, group)
    beneath = viewpoint.broader and _item(model, viewpoint.broader, group)
    base = beneath and (_item(model, Viewpoint(), group) or beneath)
    if row is None:
        if not (beneath and base):
            raise NotFound("This list has no such item.")
        row = model(group=beneath["group"], **viewpoint._asdict())
        # An override inherits from the base alone, so it would lose the account's own changes.
        carried = [name for name in inherited_columns(model) if beneath[name] != base[name]]
        changes = {name: beneath[name] for name in (*carried, *_SWITCHES)} | changes
    for name, value in changes.items():
        is_inherited = base and name not in _SWITCHES and value == base[name]
        setattr(row, name, None if is_inherited else value)
    if not (beneath and base and _changes_nothing(row, beneath, base)):
        try:
            row.save()
        except IntegrityError:
            raise Conflict("Somebody else has just changed this item. Try again.") from None
    elif not row._state.adding:
        row.delete()


@atomic_with_retry
def remove(model: type[Lookup], viewpoint: Viewpoint, group: str) -> None:
    """Delete the scope's own row, which uncovers the one beneath it if there is one."""
    row = _own_row(model, viewpoint, group)
    if row is None:
        raise NotFound("This item has no change of its own here.")
    if row.account_id is None and row.group in SOURCES[model]():
        raise Conflict("The next upgrade would bring this item back. Hide it instead.")
    row.delete()


def _own_row(model: type[Lookup], viewpoint: Viewpoint, group: str) -> Lookup | None:
    rows = model.objects.filter(scope_key=scope_key(*viewpoint), group_key=group_key(group))
    return rows.select_for_update().first()


def _item(model: type[Lookup], viewpoint: Viewpoint, group: str) -> Item | None:
    key = group_key(group)
    return next((i for i in winners(model, viewpoint) if group_key(i["group"]) == key), None)


def _changes_nothing(row: Lookup, beneath: Item, base: Item) -> bool:
    def shown(name: str) -> Any:
        return base[name] if getattr(row, name) in (None, "") else getattr(row, name)

    names = (*inherited_columns(type(row)), *_SWITCHES)
    holds_more = row.notes or row.cfg_json is not None or row.data_json is not None
    return not holds_more and all(shown(name) == beneath[name] for name in names)
