"""Keeps a body while it arrives: a small one in memory, a larger one in a file with no name."""

import asyncio
import io
import logging
import tempfile
from typing import IO

from django.conf import settings

from aether.errors import Unavailable
from aether.serving.threads import RETRY_SOON

logger = logging.getLogger(__name__)

IN_MEMORY_BYTES = 64 * 1024


class Spool:
    def __init__(self) -> None:
        self.size = 0
        self._file: IO[bytes] = io.BytesIO()

    def write(self, chunk: bytes) -> None:
        try:
            if self.size + len(chunk) > IN_MEMORY_BYTES and isinstance(self._file, io.BytesIO):
                chunk, self.size = self._file.getvalue() + chunk, 0
                # Not the system's temporary directory, which is often memory.
                self._file = tempfile.TemporaryFile(dir=settings.AETHER_DATA_DIR)  # noqa: SIM115
            self._file.write(chunk)
            self._file.flush()
        except OSError as error:
            logger.error("A body cannot be kept in the data directory: %s", error)
            detail = "The server's storage has no room for this body."
            raise Unavailable(detail, headers=RETRY_SOON) from None
        self.size += len(chunk)

    async def add(self, chunk: bytes) -> None:
        if self.size + len(chunk) <= IN_MEMORY_BYTES:
            self.write(chunk)
        else:
            await asyncio.to_thread(self.write, chunk)

    def rewound(self) -> IO[bytes]:
        self._file.seek(0)
        return self._file

    def close(self) -> None:
        try:
            self._file.close()
        except OSError:  # the bytes of a failed write, tried once more
            return

    async def discard(self) -> None:
        if self.size > IN_MEMORY_BYTES:
            await asyncio.to_thread(self.close)  # freeing gigabytes takes a moment
        else:
            self.close()
