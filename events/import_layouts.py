"""What an event remembers of the corrections made to a file, for the next with those headers."""

from collections.abc import Mapping
from typing import Any

from django.utils.functional import cached_property

from aether.db.transactions import atomic_with_retry
from aether.spreadsheets.tables import Table
from aether.spreadsheets.text import key_of
from events.models import Event, ImportLayout

MOST_REMEMBERED = 50  # for one event and kind


class RememberedLayouts:
    """Use it in the event's account. `kind` names the import, as "registrants"."""

    def __init__(self, event: Event | None, kind: str) -> None:
        self._identity = {"event": event, "kind": kind}

    @property
    def digests(self) -> set[str]:
        """For `find_table`, which then takes a row with such headers for the header row."""
        return set(self._by_digest)

    def recall(self, table: Table) -> tuple[dict[int, str], dict[str, Any]]:
        """The columns chosen, by their position in this table, and the importer's own settings."""
        layout = self._by_digest.get(table.digest) if table.header_row else None
        if layout is None:
            return {}, {}
        columns = zip(_in_fixed_order(table), layout.columns_json, strict=False)
        return {position: field for position, field in columns if field}, layout.settings_json

    def remember(
        self, table: Table, columns: Mapping[int, str], settings: Mapping[str, Any]
    ) -> None:
        """`settings` must hold no text from the file. A table without headers is not remembered."""
        if table.header_row:
            fields = [columns.get(position) for position in _in_fixed_order(table)]
            self._save(table.digest, fields, dict(settings))

    @atomic_with_retry
    def _save(self, digest: str, fields: list[str | None], settings: dict[str, Any]) -> None:
        layouts = ImportLayout.objects.filter(**self._identity)
        known = layouts.filter(digest=digest)
        if list(known.values_list("columns_json", "settings_json")) == [(fields, settings)]:
            return
        for old in {*known, *layouts.order_by("-created_on")[MOST_REMEMBERED - 1 :]}:
            old.delete()
        ImportLayout.objects.create(
            **self._identity, digest=digest, columns_json=fields, settings_json=settings
        )

    @cached_property
    def _by_digest(self) -> dict[str, ImportLayout]:
        layouts = ImportLayout.objects.filter(**self._identity).order_by("created_on")
        return {layout.digest: layout for layout in layouts}  # of two saved at once, the later


def _in_fixed_order(table: Table) -> list[int]:
    """The positions, so that a choice follows its header when the columns move."""
    keys = [key_of(header) for header in table.header]
    return sorted(range(len(keys)), key=lambda position: (not keys[position], keys[position]))
