import os
import socket
import sys
from typing import Any

from django.core.management import CommandError, CommandParser
from django.db import connection

from aether.management.base import AetherCommand, Result
from aether.supervisor import GRACE_SECONDS, Supervisor


class Command(AetherCommand):
    help = "Run the production HTTP server, with a Celery worker beside it."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="default: %(default)s")
        parser.add_argument("--port", type=int, default=8000, help="default: %(default)s")
        parser.add_argument(
            "--workers",
            type=int,
            default=min(os.cpu_count() or 1, 4),
            help="web processes; default: one a core, at most 4",
        )
        parser.add_argument(
            "--threads", type=int, default=8, help="requests at once in each; default: %(default)s"
        )
        parser.add_argument("--no-worker", action="store_true", help="start no Celery worker")

    def run(self, **options: Any) -> Result:
        for name in ("workers", "threads"):
            if options[name] < 1:
                raise CommandError(f"--{name} must be at least 1.")
        address = _free_address(options["host"], options["port"])
        connection.close()
        server = [
            *(sys.executable, "-m", "granian", "aether.wsgi:application"),
            *("--interface", "wsgi", "--no-ws", "--log-level", "error"),
            *("--host", address, "--port", str(options["port"])),
            *("--workers", str(options["workers"]), "--blocking-threads", str(options["threads"])),
            *("--respawn-failed-workers", "--workers-kill-timeout", str(GRACE_SECONDS)),
        ]
        worker = [sys.executable, "-m", "aether", "worker", "--verbosity", "0"]
        helpers = {} if options["no_worker"] else {"worker": worker}
        if not self.quiet:
            self.stdout.write(
                f"Serving on http://{options['host']}:{options['port']} (Ctrl-C stops)"
            )
            self.stdout.flush()
        if code := Supervisor(server, helpers).run():
            raise CommandError(f"The web server ended with status {code}.")
        return {"stopped": True}

    def describe(self, result: Result) -> str:
        return "Stopped."


def _free_address(host: str, port: int) -> str:
    """The server shares ports between processes, so it would not notice a second Aether."""
    try:
        family, *_, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        socket.create_server((str(address[0]), port), family=family).close()
    except (OSError, OverflowError) as error:
        raise CommandError(f"Cannot listen on {host}:{port}: {error}") from None
    return str(address[0])
