import errno
import os
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from django.core.files.storage import FileSystemStorage

from hosted_files.storage.backend import Backend


class Disk(FileSystemStorage, Backend):
    def check(self) -> None:
        Path(self.location).mkdir(mode=0o700, exist_ok=True)
        with tempfile.TemporaryFile(dir=self.location, buffering=0) as probe:
            probe.write(b"probe")

    def put(self, name: str, path: Path) -> None:
        target = Path(self.path(name))
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            _move(path, target)
        except OSError as error:
            if error.errno != errno.EXDEV:
                raise
            # Another volume: only a move from inside it is all or nothing.
            with tempfile.TemporaryDirectory(prefix=".draft-", dir=target.parent) as drafts:
                _move(shutil.copyfile(path, Path(drafts, "draft")), target)
        for directory in target.parents[: name.count("/") + 1]:
            _flush(directory)

    def open_at(self, name: str, start: int, length: int | None) -> BinaryIO:
        stream = Path(self.path(name)).open("rb")  # noqa: SIM115
        stream.seek(start)
        return stream

    def as_local_file(self, name: str, scratch: Path) -> Path:
        return Path(self.path(name)).resolve(strict=True)

    def names(self) -> Iterator[str]:
        for directory, _, files in os.walk(self.location):
            for file in files:
                yield Path(directory, file).relative_to(self.location).as_posix()


def _move(source: Path, target: Path) -> None:
    _flush(source)  # else a power cut could leave the name on half a file
    source.replace(target)


def _flush(path: Path) -> None:
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
