"""Runs the product as real processes, on the database and data directory of the test run."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier
from urllib.parse import urlsplit

import httpx
import redis
from django.conf import settings
from django.db import connection, connections

from bench.servers import ROOT, free_port, wait_for

__all__ = ["ROOT", "Server", "at_once", "free_port", "run_command", "wait_for"]


def child_environment(**variables):
    name = connection.settings_dict["NAME"]
    if connection.vendor == "sqlite":
        url = f"sqlite:///{name}"
    else:
        url = urlsplit(os.environ["DATABASE_URL"])._replace(path=f"/{name}").geturl()
    own = {
        "DJANGO_SETTINGS_MODULE": "tests.settings",
        "AETHER_TEST_CHILD": "1",
        "DATABASE_URL": url,
    }
    return {**os.environ, **own, **variables}


def run_command(*arguments, **variables):
    return subprocess.run(
        [sys.executable, "manage.py", *map(str, arguments)],
        cwd=ROOT,
        env=child_environment(**variables),
        capture_output=True,
        text=True,
        timeout=180,
    )


def at_once(count, function):
    """The results of `function(0)` to `function(count - 1)`, started together in threads."""
    barrier = Barrier(count)

    def run(number):
        barrier.wait()
        try:
            return function(number)
        finally:
            connections.close_all()

    with ThreadPoolExecutor(count) as pool:
        return list(pool.map(run, range(count)))


class Server:
    """`aether serve`; with one web process and no Celery worker unless arguments are given."""

    def __init__(self, log_path, *arguments, **variables):
        port = self.port = free_port()
        self.url = f"http://127.0.0.1:{port}"
        self.log_path = log_path
        self.http = httpx.Client(
            base_url=self.url,
            timeout=60,
            trust_env=False,
            # A new connection each time, so that requests spread over the web processes.
            limits=httpx.Limits(max_keepalive_connections=0, max_connections=None),
        )
        arguments = arguments or ("--workers", "1", "--no-worker")
        with log_path.open("wb") as log:
            self.process = subprocess.Popen(
                [sys.executable, "manage.py", "serve", "--port", str(port), *arguments],
                cwd=ROOT,
                env=child_environment(**variables),
                stdout=log,
                stderr=log,
            )

    @property
    def log(self):
        return self.log_path.read_text()

    def wait_until_ready(self):
        wait_for(self._answers, what="the server")
        return self

    def stop(self):
        self.http.close()
        self.process.terminate()
        return self.process.wait(60)

    def _answers(self):
        assert self.process.poll() is None, self.log
        try:
            return self.http.get("/health").status_code == 200
        except httpx.TransportError:
            return False


def remove_redis_keys():
    if settings.REDIS_URL:
        with redis.Redis.from_url(settings.REDIS_URL) as client:
            for key in client.scan_iter(f"{settings.AETHER_REDIS_PREFIX}*"):
                client.delete(key)
