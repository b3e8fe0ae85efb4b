"""Reads an archive, and trusts nothing in it."""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any
from zipfile import BadZipFile, ZipFile

import orjson
from django.db import models

from aether.archive import format
from aether.archive.format import BadArchive
from aether.tenancy.ids import is_id

_MAX_LINE_BYTES = 64 * 1024 * 1024
_BATCH_BYTES = 2 * 1024 * 1024
_CHUNK_BYTES = 1024 * 1024
_TYPES: Any = (
    (models.CharField | models.TextField | models.ForeignKey | models.DateTimeField, str),
    (models.BooleanField, bool),
    (models.IntegerField, int),
)


class Archive:
    def __init__(self, zip_file: ZipFile) -> None:
        self._zip = zip_file
        with _reading(format.MANIFEST), zip_file.open(format.MANIFEST) as member:
            manifest = orjson.loads(member.read(_MAX_LINE_BYTES))
            if manifest["format"] != format.NAME:
                raise BadArchive("This is not an Aether account archive.")
            if manifest["version"] > format.VERSION:
                raise _newer(f"is version {manifest['version']}, not {format.VERSION}")
            self.account_id: str = manifest["account_id"]
            self.counts = {table: int(count) for table, count in dict(manifest["records"]).items()}
            self.hashes = [str(sha256) for sha256 in manifest["files"]]
            self.missing_hashes = {str(sha256) for sha256 in manifest.get("missing_files", ())}
            self.deleted_hashes = {str(sha256) for sha256 in manifest.get("deleted_files", ())}
            self.is_repaired = manifest.get("repaired") is True
            if not is_id(self.account_id) or self.counts["account"] != 1:
                raise ValueError("it names no account")
        if unknown := self.counts.keys() - format.archived_models().keys():
            raise _newer(f"has the table {min(unknown)}")

    def batches(self, table: str, model: Any) -> Iterator[list[Any]]:
        """The table's records, unsaved. A column that an older release lacked gets its default."""
        name, fields = (
            format.records_member(table),
            {f.attname: f for f in model._meta.concrete_fields},
        )
        batch, size, count = [], 0, 0
        with _reading(name), self._zip.open(name) as member:
            while line := member.readline(_MAX_LINE_BYTES):
                row = orjson.loads(line)
                if unknown := row.keys() - fields.keys():
                    raise _newer(f"has the column {table}.{min(unknown)}")
                if row[model.account_column] != self.account_id or not is_id(row["id"]):
                    raise ValueError("a record is not of this account")
                batch.append(
                    model(**{column: _value(fields[column], row[column]) for column in row})
                )
                size, count = size + len(line), count + 1
                if size > _BATCH_BYTES:
                    yield batch
                    batch, size = [], 0
            if count != self.counts[table]:
                raise ValueError(f"it has {count} records, not {self.counts[table]}")
        yield batch

    def chunks(self, sha256: str) -> Iterator[bytes]:
        name = format.file_member(sha256)
        with _reading(name), self._zip.open(name) as member:
            while chunk := member.read(_CHUNK_BYTES):
                yield chunk


@contextmanager
def open_archive(path: Path) -> Iterator[Archive]:
    with path.open("rb") as file:
        with _reading("its index"):
            zip_file = ZipFile(file)
        with zip_file:
            yield Archive(zip_file)


def damaged(where: str, cause: object) -> BadArchive:
    return BadArchive(f"The archive is damaged, in {where}: {cause}.")


def _newer(sign: str) -> BadArchive:
    return BadArchive(f"The archive is from a newer Aether: it {sign}. Upgrade this one first.")


@contextmanager
def _reading(member: str) -> Iterator[None]:
    try:
        yield
    except KeyError as error:
        raise damaged(member, f"something is missing ({error})") from error
    # zipfile has no one error for a flipped bit.
    except (
        *(BadZipFile, zlib.error, EOFError, OSError, RuntimeError),
        *(AttributeError, OverflowError, TypeError, ValueError),
    ) as error:
        raise damaged(member, error) from error


def _value(field: Any, value: Any) -> Any:
    """SQLite would store anything, and the record would then fail wherever it is read."""
    expected = next((plain for kind, plain in _TYPES if isinstance(field, kind)), None)
    if value is None or expected is None:
        return value
    if type(value) is not expected or (field.max_length and len(value) > field.max_length):
        raise ValueError(f"a value does not fit {field.attname}")
    if isinstance(field, models.DateTimeField):
        return datetime.fromisoformat(value).astimezone(UTC)
    return value
