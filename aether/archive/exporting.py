import hashlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from django.db.models import Q
from django.utils import timezone

from aether.archive import format
from aether.archive.format import Progress
from aether.atomic_files import whole_or_absent
from aether.db.snapshots import snapshot
from aether.errors import NotFound, Unavailable
from aether.json_encoding import to_json
from aether.tenancy.scope import reading_scope

_PAGE_ROWS = 200
_CHUNK_BYTES = 1024 * 1024


def export_account(account_id: str, path: Path, progress: Progress) -> dict[str, Any]:
    """Write the archive, whole or not at all, and return its manifest."""
    owner_only = 0o600  # it holds the account's secrets
    with whole_or_absent(path, owner_only) as file, ZipFile(file, "w", ZIP_DEFLATED) as archive:
        return _fill(archive, account_id, progress)


def _fill(archive: ZipFile, account_id: str, progress: Progress) -> dict[str, Any]:
    models = format.archived_models()
    with reading_scope([account_id]), snapshot():
        if not models["account"].objects.exists():
            raise NotFound(f"No account has the ID {account_id}.")
        counts = {table: _write_table(archive, table, models[table], progress) for table in models}
        hashes = format.file_store().hashes()
    written: list[str] = []
    missing: list[str] = []
    deleted: list[str] = []
    for sha256 in hashes:
        if _write_file(archive, account_id, sha256):
            written.append(sha256)
        else:
            with reading_scope([account_id]):
                (missing if format.file_store().is_named(sha256) else deleted).append(sha256)
        progress(1)
    manifest = {
        "format": format.NAME,
        "version": format.VERSION,
        "account_id": account_id,
        "exported_on": timezone.now(),
        "records": counts,
        "files": written,
        "missing_files": missing,
        "deleted_files": deleted,  # since the records were read
        "repaired": True,
    }
    archive.writestr(format.MANIFEST, to_json(manifest))
    return manifest


def _write_table(archive: ZipFile, table: str, model: Any, progress: Progress) -> int:
    count = 0
    with archive.open(format.records_member(table), "w", force_zip64=True) as member:
        for page in _pages(model):
            member.writelines(to_json(row) + b"\n" for row in page)
            count += len(page)
            progress(len(page))
    return count


def _pages(model: Any) -> Iterator[list[dict[str, Any]]]:
    """By key, since the MariaDB driver would hold one long result whole."""
    rows, after = model.objects.order_by("created_on", "id").values(), Q()
    while page := list(rows.filter(after)[:_PAGE_ROWS]):
        time, last_id = page[-1]["created_on"], page[-1]["id"]
        after = Q(created_on__gte=time) & (Q(created_on__gt=time) | Q(id__gt=last_id))
        yield page


def _write_file(archive: ZipFile, account_id: str, sha256: str) -> bool:
    """False if storage does not have it."""
    digest, store = hashlib.sha256(), format.file_store()
    uncompressed = ZipInfo(format.file_member(sha256))  # media gains nothing from it
    try:
        source = store.open_bytes(account_id, sha256)
    except store.BytesMissing:
        store.require_storage()
        return False
    except Unavailable as error:
        raise Unavailable(f"Cannot read the file {sha256}: {error.detail}") from error
    with source, archive.open(uncompressed, "w", force_zip64=True) as member:
        while chunk := source.read(_CHUNK_BYTES):
            digest.update(chunk)
            member.write(chunk)
    if digest.hexdigest() != sha256:
        raise Unavailable(f"The stored file {sha256} is damaged: run verify_files.")
    return True
