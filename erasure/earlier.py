"""What the audit trail holds of somebody: their records' earlier values, and deleted records."""

from collections.abc import Iterator
from datetime import datetime

from django.db.models import DateTimeField
from django.utils.text import capfirst

from aether.tenancy.deletion import Model
from aether.tenancy.models import TenantModel
from aether.tenancy.references import batches
from erasure.footprint import Footprint, Ids, is_private
from erasure.wording import MayRead, as_text, fields_of, readable_fields
from hosted_files.models import HostedFileLink
from tenants.audit import REDACTED
from tenants.models import AuditEntry


class Earlier:
    """It leaves out the records that were once another's: their past may be that person's."""

    def __init__(self, found: Footprint, held: Ids, may_read: MayRead) -> None:
        anothers = found.handed_over()
        self._held = {model: ids - anothers for model, ids in held.items()}
        self._deleted = {
            model: ids - anothers
            for model, ids in found.deleted_earlier().items()
            if model is not HostedFileLink and may_read(model)
        }

    def deleted_records(self) -> dict[Model, list[TenantModel]]:
        """As they were when last deleted."""
        found = {}
        for model, ids in self._deleted.items():
            blank = dict.fromkeys(field.attname for field in model._meta.concrete_fields)
            last = {entry.obj_id: entry for entry in _entries(model, ids, "delete")}
            found[model] = [
                model(**blank | _before(model, entry) | {"id": pk}) for pk, entry in last.items()
            ]
        return {model: records for model, records in found.items() if records}

    def changed_values(self) -> Iterator[dict[str, object]]:
        """Who changed them is about somebody else."""
        for model, ids in (*self._held.items(), *self._deleted.items()):
            fields = {f.attname: f for f in readable_fields(model) if not f.is_relation}
            for entry in _entries(model, ids, "update"):
                for column, value in _before(model, entry).items():
                    if column in fields:
                        yield {
                            "record": str(capfirst(model._meta.verbose_name)),
                            "field": capfirst(str(fields[column].verbose_name)),
                            "value": as_text(value),
                            "until": entry.created_on,
                        }


def _entries(model: Model, ids: set[str], action: str) -> Iterator[AuditEntry]:
    for batch in batches(ids if not is_private(model) else ()):
        yield from AuditEntry.objects.filter(obj_id__in=batch, action=action).order_by("created_on")


def _before(model: Model, entry: AuditEntry) -> dict[str, object]:
    changes, values = entry.changes_json or {}, {}
    for field in fields_of(model):
        if (value := changes.get(field.attname, {}).get("before")) not in (None, REDACTED):
            is_moment = isinstance(field, DateTimeField)
            values[field.attname] = datetime.fromisoformat(value) if is_moment else value
    return values
