"""Throwaway MariaDB and Redis servers, and Aether's processes, all on loopback."""

import getpass
import os
import shutil
import signal
import socket
import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from threading import Thread
from typing import Self, TypeVar

import psutil

ROOT = Path(__file__).resolve().parent.parent
AETHER = (sys.executable, str(ROOT / "manage.py"))

T = TypeVar("T")


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def wait_for(condition: Callable[[], T], seconds: float = 60, what: str = "the condition") -> T:
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Gave up waiting for {what}.")
        time.sleep(0.1)
    return result


def is_listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def find_program(name: str) -> str | None:
    return shutil.which(name, path=f"{Path(sys.executable).parent}:{os.environ['PATH']}:/usr/sbin")


def program(name: str) -> str:
    return find_program(name) or sys.exit(f"Error: this needs {name} on PATH.")


class Service:
    """A process group that can be stopped and started again. Its output goes to `log`."""

    working_directory = ROOT

    def __init__(
        self,
        command: Sequence[str],
        log: Path,
        port: int | None = None,
        variables: Mapping[str, str] | None = None,
    ) -> None:
        self.command, self.log, self.port = command, log, port
        self._variables = variables or {}

    def __enter__(self) -> Self:
        return self.start()

    def __exit__(self, *_: object) -> None:
        self.stop()

    def start(self) -> Self:
        self.process = subprocess.Popen(
            self.command,
            cwd=self.working_directory,
            env={**os.environ, **self._variables},
            stdin=subprocess.DEVNULL,
            # A pipe, so that a limit on the size of the process's files spares its log.
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            process_group=0,
        )
        with self.log.open("ab") as log:
            copier = subprocess.Popen(["cat"], stdin=self.process.stdout, stdout=log)
        Thread(target=copier.wait, daemon=True).start()
        if self.port:
            wait_for(self._is_up, what=self.command[0])
        return self

    def send(self, number: signal.Signals) -> None:
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, number)

    def stop(self) -> None:
        self.send(signal.SIGCONT)
        self.process.terminate()
        with suppress(subprocess.TimeoutExpired):
            self.process.wait(45)
        self.kill()

    def kill(self) -> None:
        self.send(signal.SIGKILL)
        self.process.wait()

    def _is_up(self) -> bool:
        if self.process.poll() is not None:
            raise RuntimeError(f"{self.command[0]} ended: {self.log.read_text()[-2000:]}")
        return self.port is not None and is_listening(self.port)


class MariaDB(Service):
    """With the server's defaults, so every commit reaches the disk, and a database `aether`."""

    def __init__(self, directory: Path, *options: str, set_up: str = "") -> None:
        port, self.socket = free_port(), directory / "mariadb.sock"
        common = ["--no-defaults", f"--user={getpass.getuser()}", f"--datadir={directory}/mariadb"]
        install = [
            program("mariadb-install-db"),
            *common,
            "--auth-root-authentication-method=normal",
        ]
        subprocess.run([*install, "--skip-test-db"], check=True, capture_output=True)
        script = directory / "set_up.sql"
        script.write_text(f"CREATE DATABASE IF NOT EXISTS aether;\n{set_up}\n")
        where = ["--bind-address=127.0.0.1", f"--port={port}", f"--socket={self.socket}"]
        given = options or ["--character-set-server=utf8mb4"]
        command = [program("mariadbd"), *common, *where, f"--init-file={script}", *given]
        super().__init__(command, directory / "mariadb.log", port)
        self.url = f"mysql://root@127.0.0.1:{port}/aether"


class Redis(Service):
    def __init__(self, directory: Path, *options: str) -> None:
        port = free_port()
        where = ["--bind", "127.0.0.1", "--port", str(port), "--dir", str(directory)]
        command = [program("redis-server"), *where, *(options or ("--save", ""))]
        super().__init__(command, directory / "redis.log", port)
        self.url = f"redis://127.0.0.1:{port}/0"


def aether_web(
    directory: Path, variables: Mapping[str, str], *options: str, source: Path = ROOT
) -> Service:
    port = free_port()
    command = [sys.executable, str(source / "manage.py"), "serve", "--port", str(port), *options]
    server = Service(command, directory / "web.log", port, variables)
    server.working_directory = source  # Granian imports from there
    return server


def own_settings(directory: Path, **given: str) -> dict[str, str]:
    """Nothing that the caller's environment names is touched."""
    unset = dict.fromkeys(("DATABASE_URL", "REDIS_URL", "AETHER_STORAGE_URL", "EMAIL_URL"), "")
    own = {"AETHER_DATA_DIR": str(directory / "data"), "DJANGO_SETTINGS_MODULE": "aether.settings"}
    return unset | own | given


def web_processes(web: Service) -> list[psutil.Process]:
    family = psutil.Process(web.process.pid).children(recursive=True)
    return [p for p in family if any(c.status == psutil.CONN_LISTEN for c in p.net_connections())]
