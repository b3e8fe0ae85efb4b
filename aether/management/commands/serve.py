import os
import resource
import socket
import ssl
import sys
from typing import Any

from django.conf import settings
from django.core.management import CommandError, CommandParser
from django.db import connection

from aether.management.base import AetherCommand, Result
from aether.supervisor import GRACE_SECONDS, Supervisor

_OPEN_FILES = 65_536
_FILES_PER_CONNECTION = 3  # its socket, its body or download, and room for all else
_BUFFER_BYTES = 128 * 1024  # for each connection, and so the most that headers may take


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
            "--threads",
            type=int,
            default=settings.AETHER_THREADS,
            help="requests at once in each, half of them for one account; default: %(default)s",
        )
        parser.add_argument("--no-worker", action="store_true", help="start no Celery worker")
        parser.add_argument("--tls-cert", metavar="FILE", help="serve HTTPS with this PEM chain")
        parser.add_argument("--tls-key", metavar="FILE", help="the certificate's PEM key")

    def run(self, **options: Any) -> Result:
        for name in ("workers", "threads"):
            if options[name] < 1:
                raise CommandError(f"--{name} must be at least 1.")
        address = _free_address(options["host"], options["port"])
        tls = _tls_options(options["tls_cert"], options["tls_key"])
        connection.close()
        os.environ["AETHER_THREADS"] = str(options["threads"])
        server = [
            *(sys.executable, "-m", "granian", "aether.asgi:application"),
            *("--interface", "asgi", "--loop", "uvloop", "--log-level", "error"),
            *("--host", address, "--port", str(options["port"]), *tls),
            *("--workers", str(options["workers"]), "--backlog", "4096"),
            *("--backpressure", str(_allow_many_files() // _FILES_PER_CONNECTION)),
            *("--http1-buffer-size", str(_BUFFER_BYTES)),
            *("--http2-max-headers-size", str(_BUFFER_BYTES)),
            *("--respawn-failed-workers", "--workers-kill-timeout", str(GRACE_SECONDS)),
        ]
        worker = [sys.executable, "-m", "aether", "worker", "--verbosity", "0"]
        helpers = {} if options["no_worker"] else {"worker": worker}
        if not self.quiet:
            url = f"{'https' if tls else 'http'}://{options['host']}:{options['port']}"
            self.stdout.write(f"Serving on {url} (Ctrl-C stops)")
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


def _tls_options(certificate: str | None, key: str | None) -> list[str]:
    if certificate is None and key is None:
        return []
    if certificate is None or key is None:
        raise CommandError("--tls-cert and --tls-key go together.")
    for path in (certificate, key):
        if not os.access(path, os.R_OK):
            raise CommandError(f"Cannot read {path}.")
    try:
        ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER).load_cert_chain(certificate, key, password="")
    except OSError:
        raise CommandError(
            "--tls-cert must be a PEM certificate, and --tls-key its own key, with no passphrase."
        ) from None
    return ["--ssl-certificate", certificate, "--ssl-keyfile", key, "--ssl-protocol-min", "tls1.2"]


def _allow_many_files() -> int:
    """The usual limit of 1,024 open files is less than one crowded hall."""
    allowed, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = _OPEN_FILES if most == resource.RLIM_INFINITY else min(_OPEN_FILES, most)
    try:
        resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, most))
    except (OSError, ValueError):
        return allowed
    return wanted
