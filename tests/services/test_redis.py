"""One REDIS_URL serves the cache, a sender and a worker, and /health knows of the worker."""

import os
import time
from contextlib import ExitStack

import pytest

from aether import broker, health
from bench.servers import AETHER, Redis, Service, find_program, free_port
from tests.support.api import Api, data
from tests.support.certificates import self_signed
from tests.support.processes import child_environment, run_command

needs_redis = pytest.mark.skipif(not find_program("redis-server"), reason="needs redis-server")

USE_EVERY_PART = """
from django.core.cache import cache
from aether import broker
from bench.servers import wait_for
from hosted_files.tasks import make_file as task
cache.set("kept", "in the cache")
print(cache.get("kept"), task.send("account", "file"), wait_for(broker.has_live_worker))
"""


@needs_redis
def test_options_reach_the_cache_a_sender_and_a_worker(transactional_db, tmp_path):
    certificate, key = self_signed(tmp_path)
    port = free_port()
    tls = f"--tls-port {port} --tls-cert-file {certificate} --tls-key-file {key}"
    options = f"db=2&socket_timeout=5&ssl_cert_reqs=CERT_REQUIRED&ssl_ca_certs={certificate}"
    url = f"rediss://:p%40ss@127.0.0.1:{port}?{options}"
    with ExitStack() as stack:
        settings = (*tls.split(), "--tls-auth-clients", "no", "--requirepass", "p@ss")
        stack.enter_context(Redis(tmp_path, *settings))
        variables = child_environment(REDIS_URL=url)
        stack.enter_context(Service([*AETHER, "worker"], tmp_path / "worker.log", None, variables))

        result = run_command("shell", "-v", "0", "-c", USE_EVERY_PART, REDIS_URL=url)

    assert result.stdout == "in the cache True True\n", result.stderr


@needs_redis
def test_cluster_mode_is_named(transactional_db, tmp_path, settings):
    bus = ("--cluster-port", str(free_port()))
    with Redis(tmp_path, "--cluster-enabled", "yes", *bus) as cluster:
        settings.REDIS_URL = cluster.url

        assert data(Api().get("/health"))["parts"]["broker"] == "down"
        [line] = run_command("worker", REDIS_URL=cluster.url).stderr.splitlines()
    assert "not in cluster mode" in line


def test_health_misses_a_worker_once_one_has_had_time_to_start(db, settings, tmp_path, monkeypatch):
    def worker():
        return data(Api().get("/health"))["parts"].get("worker")

    settings.REDIS_URL, settings.AETHER_DATA_DIR = "", tmp_path
    monkeypatch.setattr(health, "_worker_due_at", time.monotonic() + 600)
    assert worker() is None
    monkeypatch.setattr(health, "_worker_due_at", 0)
    assert worker() == "down"
    broker.leave_heartbeat()
    assert worker() == "ok"
    os.utime(broker.directory() / "heartbeat", (0, time.time() - 21))
    assert worker() == "down"
