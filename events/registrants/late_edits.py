"""Holds an import's changes to stored badges back until its last moment.

MariaDB locks a changed row until the commit, and every scan of a badge needs its row.
"""

from collections.abc import Iterable
from typing import Any

from django.utils import timezone

from aether.db.updating import RowUpdate, update_untouched
from aether.tenancy.references import batches
from events.models import EventBadge
from events.registrants.records import Edit, rows_before


class LateBadgeEdits:
    def __init__(self) -> None:
        self._updates: dict[str, RowUpdate] = {}
        self._replaced: dict[str, dict[str, Any]] = {}

    def add(self, edits: Iterable[Edit]) -> None:
        stored = rows_before(edits)
        badges: list[Any] = list(stored)
        EventBadge.prepare_to_save(badges, list(stored.values()))
        now = timezone.now()
        for badge, row in stored.items():
            after = {name: new for name, old in row.items() if (new := getattr(badge, name)) != old}
            if after:
                self._updates[badge.pk] = RowUpdate(badge.updated_on, now, after)
                self._replaced[badge.pk] = {name: row[name] for name in after}
                badge.updated_on = now

    def save(self) -> None:
        for ids in batches(update_untouched(EventBadge, self._updates)):
            self._merge(list(EventBadge.objects.select_for_update().filter(pk__in=ids)))

    def _merge(self, badges: list[EventBadge]) -> None:
        """What someone changed while the import ran counts as changed after it, and stays."""
        names = set()
        for badge in badges:
            for name, value in self._updates[badge.pk].values.items():
                is_as_read = getattr(badge, name) == self._replaced[badge.pk][name]
                if is_as_read and name not in EventBadge.derived_fields:
                    setattr(badge, name, value)
                    names.add(name)
        EventBadge.objects.bulk_update(badges, names)
