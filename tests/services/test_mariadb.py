"""A MariaDB of the tests' own, which they stall and start in several ways."""

import os
import signal
import time
from contextlib import closing, contextmanager

import pytest
from django.db import OperationalError, connection
from django.db.utils import ConnectionHandler

from aether.db.time_limits import request_limits
from aether.settings.database import _from_url
from bench.servers import MariaDB
from tests.support.certificates import self_signed
from tests.support.processes import run_command, wait_for


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    if connection.vendor != "mysql":
        pytest.skip("needs MariaDB: set DATABASE_URL")
    options = ("--character-set-server=utf8mb4", "--wait-timeout=1", "--skip-ssl")
    with MariaDB(tmp_path_factory.mktemp("mariadb"), *options) as started:
        yield started


@pytest.fixture
def connect(server, django_db_blocker):
    with django_db_blocker.unblock():
        yield lambda query="": closing(
            ConnectionHandler({"default": _from_url(server.url + query)})["default"]
        )


@contextmanager
def restarted_with(server, *options):
    usual = server.command
    server.stop()
    server.command = [*usual, *options]
    server.start()
    try:
        yield
    finally:
        server.stop()
        server.command = usual
        server.start()


@contextmanager
def stalled(server):
    server.send(signal.SIGSTOP)
    os.waitpid(server.process.pid, os.WUNTRACED)
    try:
        yield
    finally:
        server.send(signal.SIGCONT)


def ask(database, sql):
    with database.cursor() as cursor:
        cursor.execute(sql)
        return cursor.fetchone()


def test_connection_outlives_a_short_wait_timeout(connect):
    with connect() as database:
        ask(database, "SELECT 1")
        time.sleep(1.5)

        assert ask(database, "SELECT @@global.wait_timeout") == (1,)


@pytest.mark.parametrize("step", [lambda db: ask(db, "DO 1"), lambda db: db.commit()])
def test_silent_server_is_given_up(server, connect, settings, step):
    settings.AETHER_DATABASE_SILENCE_SECONDS = 0.3
    with connect() as database:
        database.connect()
        with stalled(server), request_limits(), pytest.raises(OperationalError, match=r"in 0\.3 s"):
            step(database)


def test_idle_connection_to_a_silent_server_is_replaced(server, connect):
    def answers():
        database.close_if_unusable_or_obsolete()
        try:
            return ask(database, "SELECT 1")
        except OperationalError:
            return None

    with connect("?conn_health_checks=True&conn_max_age=60") as database:
        database.connect()
        with request_limits():
            with stalled(server):
                assert not answers()
            assert wait_for(answers, 10) == (1,)


def test_command_waits_for_a_long_statement(connect, settings):
    settings.AETHER_DATABASE_SILENCE_SECONDS = settings.AETHER_QUERY_SECONDS = 0.1
    with connect() as database:
        assert ask(database, "SELECT SLEEP(0.4)") == (0,)


@pytest.mark.parametrize("query", ["?ssl_mode=REQUIRED", "?ssl-mode=required", "?ssl=true"])
def test_server_without_tls_is_refused_when_tls_is_asked_for(connect, query):
    with connect(query) as database, pytest.raises(OperationalError, match="TLS"):
        database.ensure_connection()


def test_tls_and_the_certificates_authority(server, connect, tmp_path_factory):
    certificate, key = self_signed(tmp_path_factory.mktemp("ours"))
    another, _ = self_signed(tmp_path_factory.mktemp("another"))
    with restarted_with(server, "--ssl", f"--ssl-cert={certificate}", f"--ssl-key={key}"):
        for query in ("?ssl=true", f"?ssl_ca={certificate}"):
            with connect(query) as database:
                assert ask(database, "SHOW STATUS LIKE 'Ssl_cipher'")[1]
        with (
            connect(f"?ssl-ca={another}") as database,
            pytest.raises(OperationalError, match="certificate"),
        ):
            database.ensure_connection()


def test_mysql_is_refused_by_name(server):
    with restarted_with(server, "--version=8.0.36"):
        result = run_command("setup", DATABASE_URL=server.url)

    [line] = result.stderr.splitlines()
    assert "MySQL 8.0.36. Aether needs MariaDB" in line
