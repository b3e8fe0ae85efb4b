import pytest

from tests.support.processes import Server

IDLE_SECONDS = 2
QUEUE_LENGTH = 4


@pytest.fixture(scope="package")
def _shared_server(django_db_setup, tmp_path_factory):
    server = Server(
        tmp_path_factory.mktemp("edge") / "server.log",
        *("--workers", "1", "--threads", "4", "--no-worker"),
        AETHER_BODY_IDLE_SECONDS=str(IDLE_SECONDS),
        AETHER_REPLY_IDLE_SECONDS=str(IDLE_SECONDS),
        AETHER_QUEUE_LENGTH=str(QUEUE_LENGTH),
        AETHER_MAX_UPLOAD_MB="24",
        AETHER_ALLOW_DELAY="on",
    )
    try:
        yield server.wait_until_ready()
    finally:
        server.stop()


@pytest.fixture
def edge(transactional_db, _shared_server):
    """`aether serve` with four threads and short limits, shared by these tests."""
    return _shared_server
