"""Runs the web server with its helpers, and stops them all together."""

import logging
import os
import signal
import subprocess
import time
from collections.abc import Mapping, Sequence
from contextlib import suppress
from types import FrameType

logger = logging.getLogger(__name__)

GRACE_SECONDS = 30
_RESTART_PAUSE_SECONDS = 2


class Supervisor:
    """Ends when `server` ends or on a signal. A helper that ends is started again."""

    def __init__(self, server: Sequence[str], helpers: Mapping[str, Sequence[str]]) -> None:
        self._server_command = server
        self._helper_commands = helpers
        self._stopping = False

    def run(self) -> int:
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            signal.signal(number, self._stop)
        server = _start(self._server_command)
        helpers = {name: _start(command) for name, command in self._helper_commands.items()}
        try:
            while not self._stopping and server.poll() is None:
                time.sleep(0.1)
                for name, helper in helpers.items():
                    if helper.poll() is not None and not self._stopping:
                        logger.warning("The %s ended with %s; restarting it.", name, helper.poll())
                        _kill_group(helper)
                        time.sleep(_RESTART_PAUSE_SECONDS)
                        helpers[name] = _start(self._helper_commands[name])
        finally:
            _finish([server, *helpers.values()])
        return 0 if self._stopping else server.returncode or 1

    def _stop(self, number: int, frame: FrameType | None) -> None:
        self._stopping = True


def _start(command: Sequence[str]) -> subprocess.Popen[bytes]:
    # In its own group, Ctrl-C does not reach it: it gets one signal, from here.
    return subprocess.Popen(command, stdin=subprocess.DEVNULL, process_group=0)


def _finish(processes: Sequence[subprocess.Popen[bytes]]) -> None:
    for process in processes:
        process.terminate()
    deadline = time.monotonic() + GRACE_SECONDS + 2
    for process in processes:
        with suppress(subprocess.TimeoutExpired):
            process.wait(max(0, deadline - time.monotonic()))
        _kill_group(process)


def _kill_group(process: subprocess.Popen[bytes]) -> None:
    with suppress(ProcessLookupError):
        os.killpg(process.pid, signal.SIGKILL)
    process.wait()
