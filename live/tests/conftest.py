from contextlib import ExitStack

import pytest
from django.conf import settings
from websockets.sync.client import connect

from live.tests.sockets import PATIENCE, Socket, socket_url
from tests.support.processes import Server


@pytest.fixture(scope="package")
def _two_servers(django_db_setup, django_db_blocker, tmp_path_factory):
    """With Redis they share no folder, like two machines."""
    folder = tmp_path_factory.mktemp("sockets")
    apart = {"AETHER_DATA_DIR": str(folder), "AETHER_SECRET_KEY": settings.SECRET_KEY}
    variables = {}, apart if settings.REDIS_URL else {}
    pair = [
        Server(folder / f"{n}.log", AETHER_ALLOW_PRIVATE_URLS="on", **given)
        for n, given in enumerate(variables)
    ]
    try:
        yield [server.wait_until_ready() for server in pair]
    finally:
        for server in pair:
            server.stop()


@pytest.fixture
def servers(transactional_db, _two_servers):
    starts = [len(server.log) for server in _two_servers]
    yield _two_servers
    for server, start in zip(_two_servers, starts, strict=True):
        assert "Traceback" not in server.log[start:], server.log[start:]


@pytest.fixture
def join():
    """`join(server, api, group, client)` gives an open socket."""
    with ExitStack() as opened:

        def open_socket(*arguments, options=None, **query):
            patient = {"open_timeout": PATIENCE, "close_timeout": 0.2, "max_queue": None}
            url = socket_url(*arguments, **query)
            return Socket(
                opened.enter_context(connect(url, proxy=None, **patient | (options or {})))
            )

        yield open_socket
