"""All that is held about somebody, as a zip: a page to read, the same as JSON, and their files."""

import shutil
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import ExitStack
from typing import NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import orjson
from django.http import FileResponse
from django.template.loader import render_to_string
from django.utils import timezone
from django.utils.text import capfirst

from aether.json_encoding import to_json
from aether.tenancy.changes import Change, announce
from aether.tenancy.deletion import Model, find_ids
from aether.tenancy.models import Record, TenantModel
from aether.tenancy.references import batches
from erasure.earlier import Earlier
from erasure.footprint import Footprint, Ids, type_name
from erasure.wording import MayRead, in_words, plain_values
from hosted_files.models import HostedFile, HostedFileLink
from hosted_files.names import safe_filename
from hosted_files.storage.contents import BytesMissing, open_bytes
from tenants.models import Account, AuditEntry


class Item(NamedTuple):
    fields: list[tuple[str, str]]
    file: str | None  # its name in the zip


def held_about(found: Footprint, *, for_themselves: bool) -> Ids:
    files = set(found.files)
    for ids in found.anonymous.values() if for_themselves else ():
        for batch in batches(ids):
            links = find_ids(HostedFileLink, lock=False, link_to_id__in=batch)
            files |= found.values(HostedFileLink, links, "hosted_file_id")
    parts: list[Ids] = [found.removed, found.emptied, found.kept, {HostedFile: files}]
    held = found.stored(*parts, found.anonymous if for_themselves else {}, secrets=for_themselves)
    held.pop(HostedFileLink, None)  # it says nothing but that a file is theirs
    return held


def dossier_response(
    somebody: Record, found: Footprint, held: Ids, may_read: MayRead
) -> FileResponse:
    """The zip is whole before its first byte is sent. `may_read` is asked about the trail, the
    deleted records, and those that theirs refer to, such as an event, whose names are shown."""
    earlier = Earlier(found, held, may_read) if may_read(AuditEntry) else None
    with ExitStack() as on_failure:
        file = on_failure.enter_context(tempfile.TemporaryFile())
        with ZipFile(file, "w", ZIP_DEFLATED) as archive:
            _fill(archive, held, earlier, may_read)
        announce([Change("export", somebody, {}, {})])
        file.seek(0)
        on_failure.pop_all()
    name = f"personal_data_{timezone.now():%Y%m%d}.zip"
    response = FileResponse(file, as_attachment=True, filename=name, content_type="application/zip")
    response["Cache-Control"] = "private, no-store"
    return response


def _fill(archive: ZipFile, held: Ids, earlier: Earlier | None, may_read: MayRead) -> None:
    records = {model: list(_records(model, ids)) for model, ids in held.items()}
    deleted = earlier.deleted_records() if earlier else {}
    history = list(earlier.changed_values()) if earlier else None
    sections = {
        capfirst(model._meta.verbose_name_plural): [
            Item(list(in_words(record, may_read)), _add_bytes(archive, record)) for record in rows
        ]
        for model, rows in records.items()
    }
    for model, rows in deleted.items():
        items = [Item(list(in_words(record, may_read)), None) for record in rows]
        sections[f"Deleted {model._meta.verbose_name_plural}"] = items
    context = {"account": Account.objects.get(), "sections": sections.items(), "history": history}
    archive.writestr("index.html", render_to_string("erasure/dossier.html", context))
    plain = {**_by_type(records), "deleted": earlier and _by_type(deleted), "history": history}
    as_json = orjson.loads(to_json(plain))
    archive.writestr("data.json", orjson.dumps(as_json, option=orjson.OPT_INDENT_2))


def _by_type(records: Mapping[Model, list[TenantModel]]) -> dict[str, object]:
    return {type_name(model): list(map(plain_values, rows)) for model, rows in records.items()}


def _records(model: Model, ids: set[str]) -> Iterator[TenantModel]:
    for batch in batches(sorted(ids)):
        yield from model.objects.filter(pk__in=batch).order_by("pk")


def _add_bytes(archive: ZipFile, record: TenantModel) -> str | None:
    if not isinstance(record, HostedFile) or not record.hash_sha256:
        return None
    name = f"files/{record.pk}/{safe_filename(record.filename or 'file')}"
    try:
        source = open_bytes(record.account_id, record.hash_sha256)
    except BytesMissing:
        return ""
    with source, archive.open(ZipInfo(name), "w", force_zip64=True) as member:
        shutil.copyfileobj(source, member)
    return name
