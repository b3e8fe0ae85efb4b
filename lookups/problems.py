"""Finds broken groups and policies, in every account."""

from collections.abc import Iterator
from typing import NamedTuple

from aether.tenancy.references import record_models
from lookups.lists import winners
from lookups.models import LOOKUP_TYPES, Lookup, TimeZone
from lookups.models.base import group_key
from lookups.ranking import Item, Viewpoint
from lookups.scopes import operator_scope
from lookups.selection import find
from lookups.sources import SOURCES
from lookups.whitelists import POLICY, policy_faults
from tenants.models import Site


class Problem(NamedTuple):
    obj_type: str
    obj_id: str | None
    account_id: str | None
    message: str


def find_problems() -> list[Problem]:
    with operator_scope():
        found = [problem for model in LOOKUP_TYPES.values() for problem in _in_rows(model)]
        for site in Site.objects.filter(cfg_json__has_key=POLICY).order_by("pk"):
            found += [Problem("site", site.pk, site.account_id, f) for f in policy_faults(site)]
    return found


def _in_rows(model: type[Lookup]) -> Iterator[Problem]:
    global_items = winners(model, Viewpoint())
    global_keys = {group_key(item["group"]) for item in global_items}
    if missing := [group for group in SOURCES[model]() if group_key(group) not in global_keys]:
        message = f"Global rows missing: {len(missing):,}, such as {missing[0]}. Run seed_lookups."
        yield Problem(model.obj_type, None, None, message)
    rows = list(model.objects.order_by("pk"))
    named = {(row.account_id, row.group_key) for row in rows if row.name or row.name_override}
    for row in rows:
        faults = list(_damage(row))
        if not faults and row.group_key not in global_keys:
            has_name = (row.account_id, row.group_key) in named
            faults += _doubts_about_new_item(row, global_items, has_name)
        for fault in faults:
            yield Problem(model.obj_type, row.pk, row.account_id, f'"{row.group}" {fault}')


def _damage(row: Lookup) -> Iterator[str]:
    """What only a write past the model can leave."""
    if not row.group.strip() or row.group_key != group_key(row.group):
        yield f'competes in the group "{row.group_key}". Save the row again.'
    if isinstance(row, TimeZone) and row.name != row.group:
        yield f'has the name "{row.name}", which must equal its group. Save the row again.'
    if row.for_type or row.for_id:
        target_model = record_models().get(row.for_type)
        target = target_model and target_model.objects.filter(pk=row.for_id).first()
        if not target or target.account_id != row.account_id:
            yield f"is for a {row.for_type} that its account does not have."


def _doubts_about_new_item(row: Lookup, global_items: list[Item], has_name: bool) -> Iterator[str]:
    if meant := find(type(row), global_items, row.group):
        yield f'overrides nothing: the group of that item is "{meant["group"]}".'
    elif isinstance(row, TimeZone):
        yield "is not an IANA time zone."
    elif not has_name:
        yield "overrides nothing, and has no name to be an item of its own."
