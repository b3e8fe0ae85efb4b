"""What Aether needs of a Django storage, beyond Django's own interface."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, cast

from django.core.files.storage import Storage, storages

from aether.errors import Unavailable

logger = logging.getLogger(__name__)


class Backend(Storage):
    """Every failure is an OSError, and a name that holds nothing is a FileNotFoundError."""

    def check(self) -> None:
        """Raise, quickly, if the storage is out of reach."""
        raise NotImplementedError

    def put(self, name: str, path: Path) -> None:
        """Keep a local file, which may be moved for it. Readers see all of it or none."""
        raise NotImplementedError

    def open_at(self, name: str, start: int, length: int | None) -> BinaryIO:
        """A stream from `start` on, of which the caller reads at most `length` bytes."""
        raise NotImplementedError

    def as_local_file(self, name: str, scratch: Path) -> Path:
        """A path to read the bytes from. Where that takes a copy, it is made in `scratch`."""
        raise NotImplementedError

    def names(self) -> Iterator[str]:
        """Everything that is stored."""
        raise NotImplementedError


def backend() -> Backend:
    return cast(Backend, storages["default"])


@contextmanager
def storage_errors() -> Iterator[None]:
    """The cause goes to the log only: it names paths and hosts."""
    try:
        yield
    except OSError as error:
        logger.error("File storage failed: %s", error)
        raise Unavailable("File storage is unavailable.", headers={"Retry-After": "5"}) from error
