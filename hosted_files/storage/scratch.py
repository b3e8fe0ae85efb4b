"""Local directories for bytes on their way in or out.

Each is locked by the process that uses it, so one that can be locked was left by a crash.
"""

import fcntl
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from django.conf import settings

from hosted_files.storage.backend import storage_errors


@contextmanager
def scratch_directory() -> Iterator[Path]:
    with ExitStack() as stack:
        with storage_errors():
            clear_abandoned_scratch()  # a machine with no worker has no sweep
            with _locked(_root()):
                directory = Path(tempfile.mkdtemp(dir=_root()))
                stack.enter_context(_locked(directory))
        stack.callback(shutil.rmtree, directory, ignore_errors=True)
        yield directory


def clear_abandoned_scratch() -> None:
    # The lock on the root keeps this from a directory that is made and not yet locked.
    with _locked(_root()):
        for directory in _root().iterdir():
            with suppress(BlockingIOError, FileNotFoundError), _locked(directory, wait=False):
                shutil.rmtree(directory, ignore_errors=True)


def _root() -> Path:
    root = Path(settings.AETHER_DATA_DIR, "scratch")
    root.mkdir(mode=0o700, exist_ok=True)
    return root


@contextmanager
def _locked(directory: Path, *, wait: bool = True) -> Iterator[None]:
    descriptor = os.open(directory, os.O_RDONLY)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | (0 if wait else fcntl.LOCK_NB))
        yield
    finally:
        os.close(descriptor)
