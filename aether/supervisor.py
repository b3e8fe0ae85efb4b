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
# Its input ends when the supervisor does, even by SIGKILL. It then stops the process named.
_GUARD = f"""
read -r _
kill -TERM "$1"
waited=0
while [ $waited -le {GRACE_SECONDS} ] && kill -0 "$1"; do sleep 1; waited=$((waited + 1)); done
kill -KILL 0
"""


class Supervisor:
    """Ends when `server` ends or on a signal. A helper that ends is started again."""

    def __init__(self, server: Sequence[str], helpers: Mapping[str, Sequence[str]]) -> None:
        self._server_command = server
        self._helper_commands = helpers
        self._stopping = False

    def run(self) -> int:
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            signal.signal(number, self._stop)
        server = _Child(self._server_command)
        helpers = {name: _Child(command) for name, command in self._helper_commands.items()}
        try:
            while not self._stopping and server.poll() is None:
                time.sleep(0.1)
                for name, helper in helpers.items():
                    if helper.poll() is not None and not self._stopping:
                        logger.warning("The %s ended with %s; restarting it.", name, helper.poll())
                        _kill_group(helper)
                        time.sleep(_RESTART_PAUSE_SECONDS)
                        helpers[name] = _Child(self._helper_commands[name])
        finally:
            _finish([server, *helpers.values()])
        return 0 if self._stopping else server.returncode or 1

    def _stop(self, number: int, frame: FrameType | None) -> None:
        self._stopping = True


class _Child(subprocess.Popen[bytes]):
    def __init__(self, command: Sequence[str]) -> None:
        # In its own group, Ctrl-C does not reach it: it gets one signal, from here.
        super().__init__(command, stdin=subprocess.DEVNULL, process_group=0)
        self.guard = subprocess.Popen(
            ["/bin/sh", "-c", _GUARD, "aether-guard", str(self.pid)],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            process_group=self.pid,
        )


def _finish(processes: Sequence[_Child]) -> None:
    for process in processes:
        process.terminate()
    deadline = time.monotonic() + GRACE_SECONDS + 2
    for process in processes:
        with suppress(subprocess.TimeoutExpired):
            process.wait(max(0, deadline - time.monotonic()))
        _kill_group(process)


def _kill_group(process: _Child) -> None:
    with suppress(ProcessLookupError):
        os.killpg(process.pid, signal.SIGKILL)
    process.wait()
    process.guard.communicate()
