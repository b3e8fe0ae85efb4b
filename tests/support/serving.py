"""The `serve` fixture. Tests that ask for the same plain server get it one after the other."""

import os

import pytest

from events.phone import decoder
from tests.support.processes import Server


class LentServer:
    """A running server as one test sees it: with an empty log, and no cookies."""

    def __init__(self, server, is_used):
        self._server, self._log_start = server, len(server.log) if is_used else 0
        self.was_handled = False
        server.http.cookies.clear()

    @property
    def log(self):
        return self._server.log[self._log_start :]

    def __getattr__(self, name):
        self.was_handled |= name in ("process", "stop", "log_path")
        return getattr(self._server, name)


@pytest.fixture(scope="session")
def _idle_servers(django_db_setup):
    servers = {}
    yield servers
    for server in servers.values():
        server.stop()


@pytest.fixture
def serve(transactional_db, tmp_path, _idle_servers):
    """Starts `aether serve` on the test database: `serve("--workers", "2", REDIS_URL="")`.

    One with no variables and no Celery worker is kept for later tests, unless this test touches
    its process.
    """
    used = []

    def start(*arguments, **variables):
        is_plain = not variables and (not arguments or "--no-worker" in arguments)
        # A server lists its static files as it starts, and a test may have fetched the decoder.
        kind = (arguments, _environment(), decoder.is_installed()) if is_plain else None
        idle = _idle_servers.pop(kind, None)
        server = idle or Server(tmp_path / f"server-{len(used)}.log", *arguments, **variables)
        used.append((kind, server, lent := LentServer(server, is_used=bool(idle))))
        server.wait_until_ready()
        return lent

    yield start
    for kind, server, lent in used:
        is_sound = not lent.was_handled and server.process.poll() is None
        if kind and is_sound and kind not in _idle_servers:
            _idle_servers[kind] = server
        else:
            server.stop()


def _environment():
    """Without what changes between tests and means nothing to a server."""
    ignored = ("PYTEST_CURRENT_TEST", "DJANGO_ALLOW_ASYNC_UNSAFE")
    return frozenset(item for item in os.environ.items() if item[0] not in ignored)
