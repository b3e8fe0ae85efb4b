"""How deleted rows are stored, and read again by this or a later release."""

import json
import zlib
from collections.abc import Iterable, Iterator, Mapping
from datetime import datetime
from typing import Any

from django.apps import apps
from django.db.models import DateTimeField

from aether.declarations.personal_data import declarations
from aether.tenancy.deletion import Model
from aether.tenancy.models import TenantModel
from aether.tenancy.references import reference_columns
from tenants.models import Deletion, DeletionPart

Row = Mapping[str, Any]

_PART_BYTES = 2_000_000  # and one more row; MariaDB takes at most 16 MB in one statement


def model_named(label: str) -> Model:
    return apps.get_model(label)


def store_rows(deletion: Deletion, model: Model, rows: Iterable[Row], *, has_roots: bool) -> None:
    declared = declarations().get(model)
    references, addresses = (
        ("id", *reference_columns(model)),
        declared.addresses if declared else (),
    )
    for batch, content in _packed(rows):
        subjects = {row[column] for row in batch for column in references}
        subjects |= {(row[column] or "").strip().lower() for row in batch for column in addresses}
        DeletionPart.objects.create(
            deletion=deletion,
            model_label=model._meta.label,
            has_roots=has_roots,
            subjects="\n".join(filter(None, subjects)),
            content=content,
        )


def store_links(deletion: Deletion, model: Model, column: str, links: Iterable[Row]) -> None:
    for _, content in _packed(links):
        DeletionPart.objects.create(
            deletion=deletion, model_label=model._meta.label, cleared_column=column, content=content
        )


def rows_in(part_id: str) -> list[dict[str, Any]]:
    content = DeletionPart.objects.values_list("content", flat=True).get(pk=part_id)
    return json.loads(zlib.decompress(content))


def as_records(model: Model, rows: Iterable[Row]) -> list[TenantModel]:
    """A column that has been added since takes its default."""
    fields = {field.attname: field for field in model._meta.concrete_fields}
    moments = {name for name, field in fields.items() if isinstance(field, DateTimeField)}
    return [
        model(
            **{
                name: datetime.fromisoformat(value) if value and name in moments else value
                for name, value in row.items()
                if name in fields
            }
        )
        for row in rows
    ]


def _packed(rows: Iterable[Row]) -> Iterator[tuple[list[Row], bytes]]:
    batch: list[Row] = []
    texts: list[bytes] = []
    size = 0
    for row in rows:
        batch.append(row)
        texts.append(json.dumps(row, default=datetime.isoformat, ensure_ascii=False).encode())
        if (size := size + len(texts[-1])) > _PART_BYTES:
            yield batch, zlib.compress(b"[%b]" % b",".join(texts), 1)
            batch, texts, size = [], [], 0
    if batch:
        yield batch, zlib.compress(b"[%b]" % b",".join(texts), 1)
