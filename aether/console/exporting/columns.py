"""A type's export, worked out from its list and form, so that it hides what they hide."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import datetime
from html import unescape
from operator import attrgetter
from typing import TYPE_CHECKING, Any, NamedTuple

from django.contrib.admin.utils import flatten_fieldsets, label_for_field, lookup_field
from django.db import models
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.html import strip_tags
from django.utils.safestring import SafeString
from django.utils.text import capfirst

from aether.console.exporting.downloads import Sheet
from aether.console.frames import zone_finders
from aether.console.naming import name_of
from aether.console.requests import ConsoleRequest
from aether.console.time_zone import zone_named
from aether.console.visibility import resource_of, visible
from aether.spreadsheets.cells import Cell
from aether.tenancy.models import TenantModel
from aether.tenancy.references import batches

if TYPE_CHECKING:
    from aether.console.base import ConsoleAdmin
    from aether.console.records import RecordAdmin

ID_HEADER = "Aether ID"

Records = Sequence[TenantModel]
_REPEAT_A_FIELD = ("__str__", "label", "person_name", "action_checkbox")


class Column(NamedTuple):
    header: str
    values: Callable[[Records], Sequence[object]]  # for a batch, so that it may make one query


def default_sheet(admin: "RecordAdmin", request: ConsoleRequest, rows: QuerySet[Any]) -> Sheet:
    columns = list(_columns(admin, request).values())
    header = [column.header for column in columns]
    header += ["Times are in" if "Time zone" in header else "Time zone", ID_HEADER]

    def lines() -> Iterator[list[Cell]]:
        for records in in_batches(admin.get_queryset(request), rows):
            zones: dict[str, str] = {}
            for find_zones in () if request.frame else zone_finders:
                zones |= find_zones(admin.model, records)
            own = timezone.get_current_timezone_name()
            values = zip(records, *(column.values(records) for column in columns), strict=True)
            for record, *cells in values:
                zone = zones.get(record.pk, own)
                yield [*(as_cell(value, zone) for value in cells), zone, record.pk]

    return Sheet(header, lines())


def plain_sheet(admin: "ConsoleAdmin", names: Sequence[str], rows: QuerySet[Any]) -> Sheet:
    """Only these fields and columns, of a short list that lies above accounts."""
    columns = [_computed(admin, name) for name in names]
    records = list(rows)
    lines = zip(*(column.values(records) for column in columns), strict=True)
    return sheet_of([column.header for column in columns], lines, has_times=True)


def sheet_of(header: Sequence[str], lines: Iterable[Sequence[object]], *, has_times: bool) -> Sheet:
    """Times are in the current zone, which a last column names."""
    zone = timezone.get_current_timezone_name()
    more = {"Time zone": zone} if has_times else {}
    cells = ([*(as_cell(value, zone) for value in line), *more.values()] for line in lines)
    return Sheet([*header, *more], cells)


def in_batches(source: QuerySet[Any], rows: QuerySet[Any]) -> Iterator[list[Any]]:
    """The records of `rows` in their order. Its filters and sorting run once."""
    for ids in batches(list(rows.values_list("pk", flat=True))):
        found = source.order_by().in_bulk(ids)
        yield [found[pk] for pk in ids if pk in found]


def as_cell(value: object, zone: str) -> Cell:
    if value is None or type(value) in (str, int, float):
        return value  # type: ignore[return-value]
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, datetime):
        return value.astimezone(zone_named(zone))
    if isinstance(value, SafeString):
        return " ".join(unescape(strip_tags(value)).split())
    return str(value)


def _columns(admin: "RecordAdmin", request: ConsoleRequest) -> dict[str, Column]:
    """By header: the list's columns, then the form's fields."""
    model, blank = admin.model, admin.model()
    resource = resource_of(model)
    closed = {"id", "account", *model.secret_fields, *admin.not_exported}
    closed.update(resource.internal if resource else (), resource.write_only if resource else ())
    closed.update(model.pointer[1:] if model.pointer else ())
    stored = {field.name: field for field in model._meta.concrete_fields}
    in_parts = admin.get_parts_fields(blank)
    on_form = flatten_fieldsets(admin.get_fieldsets(request, blank))
    on_form += [name for name in in_parts if name not in admin.get_hidden_fields(request, blank)]
    listed = [name for name in admin.get_list_display(request) if name not in _REPEAT_A_FIELD]
    leading = [name for name in ("full_name", "name", "title") if name in on_form][:1]
    columns: dict[str, Column] = {}
    for name in (*leading, *listed, *(name for name in on_form if name in stored)):
        if name in closed:
            continue
        if name in in_parts:
            column = _in_words(admin, name, str(in_parts[name].label))
        elif name not in stored:
            column = _computed(admin, name)
        elif isinstance(stored[name], models.JSONField):  # for developers, and may hold secrets
            continue
        else:
            column = _stored(stored[name], request)
        if column.header:  # one with none holds buttons
            columns.setdefault(column.header, column)
    return columns


def _stored(field: "models.Field[Any, Any]", request: ConsoleRequest) -> Column:
    header, value_of = str(capfirst(field.verbose_name)), attrgetter(field.attname)

    def values(records: Records) -> list[object]:
        held = list(map(value_of, records))
        if field.is_relation:
            related: Any = field.related_model
            targets = visible(related.objects.filter(pk__in=set(held) - {None}), request.user)
            names = {target.pk: name_of(target) for target in targets}
            return list(map(names.get, held))
        labels = dict(field.flatchoices)
        return [labels.get(value, value) for value in held] if labels else held

    return Column(header, values)


def _computed(admin: "ConsoleAdmin", name: Any) -> Column:
    def values(records: Records) -> list[object]:
        found = [lookup_field(name, record, admin)[2] for record in records]
        return [None if value == "-" else value for value in found]

    return Column(capfirst(str(label_for_field(name, admin.model, admin))), values)


def _in_words(admin: "RecordAdmin", name: str, label: str) -> Column:
    def words(record: TenantModel) -> str | None:
        field = admin.get_parts_fields(record).get(name)
        parts = field.parts if field else ()
        return "\n".join(f"{part.label}: {part.text}" for part in parts if part.text)

    return Column(label, lambda records: list(map(words, records)))
