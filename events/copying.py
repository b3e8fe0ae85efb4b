"""Starts an event from an earlier one. Nothing about a person is copied."""

from collections.abc import Iterable
from datetime import UTC, datetime, timedelta
from typing import Any, TypeVar

from django.db.models import DateTimeField, JSONField

from aether.db.transactions import atomic_with_retry
from aether.errors import BadInput
from aether.tenancy.changes import Change, announce
from aether.tenancy.deletion import referrers
from aether.tenancy.ids import new_id
from aether.tenancy.models import Record
from aether.tenancy.references import batches, reference_columns
from events import models
from events.programme.timing import zone_of
from lookups.models.base import Lookup

R = TypeVar("R", bound=Record)

ALWAYS = (models.EventLocation, models.EventBadgeTemplate)
PROGRAMME = (models.EventSession, models.EventPresentation)
EXHIBITS = (models.EventExhibit,)

# Its contacts are people. Websites find an event by its code, and go by its status.
_OF_THAT_YEAR = ("contact_li_json", "code", "status")


@atomic_with_retry
def copy_event(
    source: models.Event, name: str, days_later: int, parts: Iterable[type[Record]] = ALWAYS
) -> models.Event:
    """Times keep what the event's clock reads, whatever daylight saving does in between."""
    in_event = {"event": source}
    rows = {model: list(model.objects.filter(**in_event).order_by("pk")) for model in parts}
    for lookup in _lookup_models():
        rows[lookup] = list(lookup.objects.filter(for_type=source.obj_type, for_id=source.pk))
    copier = _Copier(source, days_later, (row for found in rows.values() for row in found))
    event = copier.copy(source)
    vars(event).update(dict.fromkeys(_OF_THAT_YEAR), name=name, enable=True)
    event.save()
    for model, records in rows.items():
        for batch in batches(map(copier.copy, records)):
            model.objects.bulk_create(batch)
            announce([Change("create", record, {}, record.column_values()) for record in batch])
    return event


def _lookup_models() -> list[type[Lookup]]:
    """The event's own names for countries and the like are among its settings."""
    return [model for model, *_ in referrers(models.Event) if issubclass(model, Lookup)]


class _Copier:
    def __init__(self, source: models.Event, days_later: int, records: Iterable[Record]) -> None:
        self._zone, self._shift = zone_of(source), timedelta(days_later)
        self._new_ids = {record.pk: new_id() for record in (source, *records)}

    def copy(self, record: R) -> R:
        references = reference_columns(type(record))
        values: dict[str, Any] = {"id": self._new_ids[record.pk]}
        for field in record._meta.concrete_fields:
            if field.editable:
                value = getattr(record, field.attname)
                if field.attname in references or isinstance(field, JSONField):
                    value = self._with_new_ids(value)
                elif value and isinstance(field, DateTimeField):
                    value = self._shifted(value)
                values[field.attname] = value
        if values.get("start_datetime") and values.get("end_datetime"):
            # A start in the hour that the clocks skip moves an hour on, perhaps past the end.
            values["end_datetime"] = max(values["start_datetime"], values["end_datetime"])
        return type(record)(**values)

    def _with_new_ids(self, value: object) -> object:
        """Settings may name a room or a template."""
        if isinstance(value, dict):
            return {self._new_ids.get(k, k): self._with_new_ids(v) for k, v in value.items()}
        if isinstance(value, list):
            return list(map(self._with_new_ids, value))
        return self._new_ids.get(value, value) if isinstance(value, str) else value

    def _shifted(self, moment: datetime) -> datetime:
        if not 1 < moment.year < 9999:  # clients send these years for "never"
            return moment
        try:
            return (moment.astimezone(self._zone) + self._shift).astimezone(UTC)
        except OverflowError:
            raise BadInput("That first day takes some of the event's dates out of range.") from None
