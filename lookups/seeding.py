"""Brings the global rows up to date with their sources."""

from typing import NamedTuple

from aether.db.transactions import atomic_with_retry
from lookups.models import GlobalRevision, Lookup, TimeZone
from lookups.models.base import group_key
from lookups.scopes import operator_scope
from lookups.sources import COMMON_TIME_ZONES, SOURCES


class Seeded(NamedTuple):
    created: int
    updated: int
    unchanged: int
    not_in_source: int  # withdrawn, or added by an operator; kept, since records may name them


@atomic_with_retry
def seed(model: type[Lookup]) -> Seeded:
    """Leaves alone overrides, and what operators set: enable, priority, sort and the label."""
    source = SOURCES[model]()
    # First, so that two runs take turns. It also brings edits made in SQL into the lists.
    GlobalRevision.advance(model.lu_type)
    with operator_scope():
        stored = {group_key(row.group): row for row in model.objects.filter(account=None)}
        new, changed, columns = [], [], {"group"}
        for group, given in source.items():
            values = {"group": group, "group_key": group_key(group), **given}
            row = stored.pop(group_key(group), None)
            if row is None:
                new.append(
                    model(**values, priority=model is TimeZone and group in COMMON_TIME_ZONES)
                )
            elif any(getattr(row, name) != value for name, value in values.items()):
                for name, value in values.items():
                    setattr(row, name, value)
                changed.append(row)
                columns.update(values)
        model.objects.bulk_update(changed, columns)
        model.objects.bulk_create(new)
    return Seeded(len(new), len(changed), len(source) - len(new) - len(changed), len(stored))
