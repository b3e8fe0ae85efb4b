"""Stores and opens an account's bytes by their SHA-256. Failures raise `Unavailable`."""

import hashlib
import logging
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import BinaryIO, NamedTuple

from aether.errors import Unavailable
from hosted_files.storage import lifetime
from hosted_files.storage.backend import backend, storage_errors
from hosted_files.storage.scratch import scratch_directory

logger = logging.getLogger(__name__)

CHUNK_BYTES = 256 * 1024


class Content(NamedTuple):
    sha256: str
    size: int

    @classmethod
    def of(cls, stream: BinaryIO) -> "Content":
        digest, size = hashlib.sha256(), 0
        while chunk := stream.read(CHUNK_BYTES):
            digest.update(chunk)
            size += len(chunk)
        return cls(digest.hexdigest(), size)


class BytesMissing(Unavailable):
    def __init__(self) -> None:
        super().__init__("This file's bytes are missing from storage.")


class Spool:
    """A local file that is hashed as it is written."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._digest = hashlib.sha256()
        self._size = 0
        with storage_errors():
            path.touch(mode=0o600)

    def write(self, chunk: bytes) -> None:
        with storage_errors(), self.path.open("ab") as file:
            file.write(chunk)
        self._digest.update(chunk)
        self._size += len(chunk)

    @property
    def content(self) -> Content:
        return Content(self._digest.hexdigest(), self._size)


@contextmanager
def storing(account_id: str, chunks: Iterable[bytes]) -> Iterator[Content]:
    """Store bytes, and keep them for the block, which saves the records that name them.

    On leaving, bytes that no record names are removed. Enter this before a transaction
    begins: a rollback of one around it would leave the bytes behind, unreferenced.
    """
    with ExitStack() as held:
        with scratch_directory() as scratch:
            spool = Spool(scratch / "content")
            for chunk in chunks:
                spool.write(chunk)
            held.enter_context(storing_file(account_id, spool.path, spool.content))
        yield spool.content


@contextmanager
def storing_file(account_id: str, path: Path, content: Content) -> Iterator[None]:
    """Like `storing`, for a file in a scratch directory, which it may take away."""
    with storage_errors():
        backend().check()
    with lifetime.holding(account_id, content.sha256):
        # Also when the bytes are there already: that repairs damaged ones.
        with storage_errors():
            backend().put(lifetime.storage_name(account_id, content.sha256), path)
        yield


def open_bytes(account_id: str, sha256: str, start: int = 0, length: int | None = None) -> BinaryIO:
    """A stream that the caller closes. `length`, if given, is the most that will be read."""
    with _reading(account_id, sha256) as name:
        return backend().open_at(name, start, length)


def stored_size(account_id: str, sha256: str) -> int:
    with _reading(account_id, sha256) as name:
        return backend().size(name)


def as_local_file(account_id: str, sha256: str, scratch: Path) -> Path:
    with _reading(account_id, sha256) as name:
        return backend().as_local_file(name, scratch)


@contextmanager
def _reading(account_id: str, sha256: str) -> Iterator[str]:
    name = lifetime.storage_name(account_id, sha256)
    with storage_errors():
        try:
            yield name
        except FileNotFoundError:
            logger.error("%s is missing from storage.", name)
            raise BytesMissing from None
