"""What only the audit trail still knows: whose records were deleted, or passed to another."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from datetime import datetime
from typing import NamedTuple

from django.db.models import Q

from aether.db.time_limits import no_read_limit
from aether.declarations.personal_data import declarations
from aether.tenancy.deletion import Model, find_ids
from aether.tenancy.references import batches, record_models, reference_columns
from tenants.audit import REDACTED
from tenants.models import AuditEntry

Values = Mapping[str, str]
Reference = tuple[Model, str, str]  # a table, its column, and the ID that it named


class Departure(NamedTuple):
    record_id: str
    left_on: datetime
    request_id: str | None


class Past:
    """Read in one pass, since the trail has no index on what its entries say."""

    def __init__(self, *, read: bool = True) -> None:
        self.deleted: dict[str, Values] = {}  # references and addresses, by record
        self._deleting_requests: dict[str, str | None] = {}
        self._deleted_with: dict[Reference, set[str]] = defaultdict(set)
        self._departures: dict[Reference, list[Departure]] = defaultdict(list)
        if read:
            with no_read_limit():
                self._read_trail()

    def referring(self, model: Model, column: str, target_ids: Iterable[str]) -> set[str]:
        """The deleted records that named these, and those that a cascade from them cut loose."""
        deleted: set[str] = set()
        cut_loose: set[str] = set()
        for target in target_ids:
            deleted.update(self._deleted_with.get((model, column, target), ()))
            if request_id := self._deleting_requests.get(target):
                departures = self._departures.get((model, column, target), ())
                cut_loose.update(d.record_id for d in departures if d.request_id == request_id)
        for batch in batches(cut_loose):
            deleted |= find_ids(model, lock=False, id__in=batch, **{column: None})
        return deleted | (cut_loose & self.deleted.keys())

    def departures_from(self, target_ids: Collection[str]) -> list[Departure]:
        found = self._departures.items()
        return [each for (*_, target), left in found if target in target_ids for each in left]

    def former_references(self) -> Iterator[tuple[Reference, set[str]]]:
        """Each reference that was changed, with the records that it was changed on."""
        for reference, left in self._departures.items():
            yield reference, {departure.record_id for departure in left}

    def _read_trail(self) -> None:
        models: dict[str, Model] = {
            name: m for name, m in record_models().items() if m in declarations()
        }
        columns = {name: reference_columns(model) for name, model in models.items()}
        moves = Q(
            action="update", changes_json__has_any_keys=sorted(set().union(*columns.values()))
        )
        entries = AuditEntry.objects.filter(Q(action="delete") | moves, subject_type__in=models)
        deletions: dict[Model, dict[str, tuple[Values, str | None]]] = defaultdict(dict)
        for entry in entries.order_by("created_on").iterator():
            model, changes = models[entry.subject_type], entry.changes_json or {}
            wanted = {*columns[entry.subject_type], *declarations()[model].addresses}
            before = {name: changes[name].get("before") for name in wanted & changes.keys()}
            known = {name: value for name, value in before.items() if value not in (None, REDACTED)}
            if entry.action == "delete":
                deletions[model][entry.obj_id] = known, entry.request_id
                continue
            for column in columns[entry.subject_type] & known.keys():
                departure = Departure(entry.obj_id, entry.created_on, entry.request_id)
                self._departures[model, column, known[column]].append(departure)
        for model, by_id in deletions.items():
            self._note_deletions(model, by_id)

    def _note_deletions(self, model: Model, by_id: Mapping[str, tuple[Values, str | None]]) -> None:
        for batch in batches(by_id):
            restored = find_ids(model, lock=False, id__in=batch)
            for record_id in set(batch) - restored:
                values, self._deleting_requests[record_id] = by_id[record_id]
                self.deleted[record_id] = values
                for column, target in values.items():
                    self._deleted_with[model, column, target].add(record_id)
