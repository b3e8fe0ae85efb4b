"""Runs the programs that read users' files, within limits on time and memory."""

import logging
import os
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from django.conf import settings

from aether.errors import BadInput, Unavailable

logger = logging.getLogger(__name__)

_CANNOT_START = 127
_LAUNCHER = Path(__file__).with_name("launcher.py")
_MOST_OUTPUT = 256 * 1024  # a damaged video can fill gigabytes with complaints
_STOPPED_FROM_OUTSIDE = (-signal.SIGKILL, -signal.SIGTERM, -signal.SIGINT)
# ffmpeg's exit after a signal, but also after the error -1, which some of its readers give for
# any damage. It reports that as the system's error 1.
_STOPPED_OR_FAILED = 255
_ERROR_ONE = "Operation not permitted"
_OUT_OF_MEMORY = ("Cannot allocate memory", "MemoryError", "malloc of size", "pthread_create")
_DISK_FAULTS = ("No space left on device", "Disk quota exceeded", "Read-only file system")
# The children get none of the server's secrets.
_INHERITED = ("PATH", "HOME", "LANG", "LD_LIBRARY_PATH", "PYTHONPATH")


class Outcome(NamedTuple):
    succeeded: bool
    output: str
    errors: str


class Workbench:
    """A scratch directory and a time limit, shared by all the steps of one task."""

    def __init__(self, directory: Path, seconds: float, advice: str = "") -> None:
        self.directory = directory
        self._deadline = time.monotonic() + seconds
        self._too_slow = f"The file took longer than the limit of {seconds} s. {advice}".strip()

    def run(self, *command: str | Path) -> Outcome:
        megabytes = settings.AETHER_MEDIA_MEMORY_MB
        seconds = max(self._deadline - time.monotonic(), 0.001)
        launcher = [sys.executable, "-I", "-S", str(_LAUNCHER), str(megabytes), str(seconds)]
        with (
            tempfile.TemporaryFile("w+", dir=self.directory, errors="replace") as output,
            tempfile.TemporaryFile("w+", dir=self.directory, errors="replace") as errors,
        ):
            code = subprocess.call(
                [*launcher, *command],
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=errors,
                cwd=self.directory,
                env={name: os.environ[name] for name in _INHERITED if name in os.environ},
            )
            output.seek(0)
            errors.seek(0)
            outcome = Outcome(code == 0, output.read(_MOST_OUTPUT), errors.read(_MOST_OUTPUT))
        if code == -signal.SIGALRM:
            raise BadInput(self._too_slow)
        if code == _CANNOT_START:
            logger.error("A media program cannot start: %s", outcome.errors.strip())
            raise Unavailable("The server cannot start the program that reads this kind of file.")
        was_stopped = code == _STOPPED_OR_FAILED and _ERROR_ONE not in outcome.errors
        if was_stopped or code in _STOPPED_FROM_OUTSIDE:
            raise Unavailable("The work on the file was interrupted.")
        if code and any(sign in outcome.errors for sign in _DISK_FAULTS):
            raise OSError("The scratch directory refuses writes.")
        if code and any(sign in outcome.errors for sign in _OUT_OF_MEMORY):
            raise BadInput(f"The file needs more memory than the limit of {megabytes} MB.")
        return outcome
