"""All that is held about somebody, as a zip: a page to read, the same as JSON, and their files."""

import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from datetime import datetime
from typing import NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import orjson
from django.db.models import Field
from django.http import FileResponse
from django.template.loader import render_to_string
from django.utils import timezone
from django.utils.text import capfirst

from aether.declarations.personal_data import declarations
from aether.declarations.resources import registry
from aether.json_encoding import to_json
from aether.tenancy.changes import Change, announce
from aether.tenancy.deletion import Model, find_ids
from aether.tenancy.embedded_secrets import without_secrets
from aether.tenancy.models import Record, TenantModel
from aether.tenancy.references import batches, foreign_keys
from erasure.footprint import Footprint, Ids, is_somebody, type_name
from hosted_files.models import HostedFile, HostedFileLink
from hosted_files.names import safe_filename
from hosted_files.storage.contents import BytesMissing, open_bytes
from tenants.audit import REDACTED
from tenants.models import Account, AuditEntry

MayRead = Callable[[Model], bool]

_NOT_FOR_READING = {"id", "hash_sha256", "enable", "hide", "priority", "sort"}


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


def dossier_response(somebody: Record, held: Ids, deleted: Ids, may_read: MayRead) -> FileResponse:
    """The zip is whole before its first byte is sent. `may_read` is asked about the trail, the
    deleted records, and those that theirs refer to, such as an event, whose names are shown."""
    with ExitStack() as on_failure:
        file = on_failure.enter_context(tempfile.TemporaryFile())
        with ZipFile(file, "w", ZIP_DEFLATED) as archive:
            _fill(archive, held, deleted, may_read)
        announce([Change("export", somebody, {}, {})])
        file.seek(0)
        on_failure.pop_all()
    name = f"personal_data_{timezone.now():%Y%m%d}.zip"
    response = FileResponse(file, as_attachment=True, filename=name, content_type="application/zip")
    response["Cache-Control"] = "private, no-store"
    return response


def _fill(archive: ZipFile, held: Ids, deleted: Ids, may_read: MayRead) -> None:
    records = {model: list(_records(model, ids)) for model, ids in held.items()}
    sections = {
        capfirst(model._meta.verbose_name_plural): [
            Item(list(_in_words(record, may_read)), _add_bytes(archive, record)) for record in rows
        ]
        for model, rows in records.items()
    }
    plain = {
        type_name(model): [{f.attname: _value(row, f) for f in _fields(model)} for row in rows]
        for model, rows in records.items()
    }
    deleted = {model: ids for model, ids in deleted.items() if may_read(model)}
    history = list(_history(held, deleted)) if may_read(AuditEntry) else None
    context = {"account": Account.objects.get(), "sections": sections.items(), "history": history}
    archive.writestr("index.html", render_to_string("erasure/dossier.html", context))
    as_json = orjson.loads(to_json({**plain, "history": history}))
    archive.writestr("data.json", orjson.dumps(as_json, option=orjson.OPT_INDENT_2))


def _records(model: Model, ids: set[str]) -> Iterator[TenantModel]:
    for batch in batches(sorted(ids)):
        yield from model.objects.filter(pk__in=batch).order_by("pk")


def _fields(model: Model) -> "list[Field[object, object]]":
    """As the API shows them, in its order."""
    columns = registry[type_name(model)].full_layout.columns
    stored = {field.attname: field for field in model._meta.concrete_fields}
    return [stored[c.name] for c in columns if c.name in stored.keys() - set(model.secret_fields)]


def _value(record: TenantModel, field: "Field[object, object]") -> object:
    return without_secrets(getattr(record, field.attname))


def _in_words(record: TenantModel, may_read: MayRead) -> Iterator[tuple[str, str]]:
    for field in _fields(type(record)):
        value, label = _value(record, field), capfirst(str(field.verbose_name))
        if value in (None, "") or field.name in {*_NOT_FOR_READING, *(record.pointer or ())[1:]}:
            continue
        if not field.is_relation:
            yield label, _as_text(value)
        elif field.name != "account":
            target = getattr(record, field.name)
            if type(target) not in declarations() and may_read(type(target)):
                yield label, str(target)


def _as_text(value: object) -> str:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, datetime):
        return f"{timezone.localtime(value):%d %B %Y, %H:%M %Z}"
    if isinstance(value, dict):
        return "\n".join(f"{name}: {_as_text(item)}" for name, item in value.items())
    if isinstance(value, list):
        return ", ".join(map(_as_text, value))
    return "" if value is None else str(value)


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


def _history(held: Ids, deleted: Ids) -> Iterator[dict[str, object]]:
    """The values that their records had before. Who changed them is about somebody else."""
    theirs = set[str]().union(*held.values(), *deleted.values())
    for model, ids in (*held.items(), *deleted.items()):
        if registry[type_name(model)].access.private:
            continue
        fields = {field.attname: field for field in _fields(model) if not field.is_relation}
        for entry in _entries_while_theirs(model, ids, theirs):
            for column, sides in (entry.changes_json or {}).items():
                if column in fields and sides.get("before") not in (None, REDACTED):
                    yield {
                        "record": str(capfirst(model._meta.verbose_name)),
                        "field": capfirst(str(fields[column].verbose_name)),
                        "value": _as_text(sides["before"]),
                        "until": entry.created_on,
                    }


def _entries_while_theirs(model: Model, ids: set[str], theirs: set[str]) -> Iterator[AuditEntry]:
    """Newest first, and back to when a record, such as a badge, passed to them from another."""
    holders = [key.attname for key in foreign_keys(model) if is_somebody(key.related_model)]
    anothers = set()
    for batch in batches(ids):
        entries = AuditEntry.objects.filter(obj_id__in=batch, action__in=("update", "delete"))
        for entry in entries.order_by("-created_on"):
            changes = entry.changes_json or {}
            former = {changes[column].get("before") for column in holders if column in changes}
            if entry.action == "update" and former - theirs - {None}:
                anothers.add(entry.obj_id)
            if entry.obj_id not in anothers:
                yield entry
