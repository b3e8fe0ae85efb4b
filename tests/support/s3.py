"""An S3 server on loopback, and file storage on it or on disk."""

import subprocess
import sys
from uuid import uuid4

import httpx
import pytest

from aether.settings.files import file_storage
from tests.support.processes import free_port, wait_for

CREDENTIALS = "testing:testing"


class S3Server:
    def __init__(self):
        self.port = free_port()
        self.endpoint = f"http://127.0.0.1:{self.port}"
        self.process = subprocess.Popen(
            [sys.executable, "-m", "moto.server", "-H", "127.0.0.1", "-p", str(self.port)],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )

    def new_bucket(self):
        """Its AETHER_STORAGE_URL."""
        name = f"files-{uuid4().hex}"
        wait_for(lambda: self._create(name), what="the S3 server")
        return storage_url(self.endpoint, name)

    def stop(self):
        self.process.kill()
        self.process.wait()

    def _create(self, bucket):
        try:
            return httpx.put(f"{self.endpoint}/{bucket}", timeout=60, trust_env=False).is_success
        except httpx.ConnectError:
            return False


def storage_url(endpoint, bucket):
    return f"s3://{CREDENTIALS}@{bucket}/aether?endpoint_url={endpoint}&region=us-east-1"


@pytest.fixture(scope="session")
def s3_server():
    server = S3Server()
    yield server
    server.stop()


@pytest.fixture
def use_storage(settings, tmp_path, monkeypatch):
    """Gives the test an empty data directory, and `use_storage(url)` to point storage elsewhere.

    That returns the variables with which a child process sees the same storage.
    """
    monkeypatch.setenv("AWS_EC2_METADATA_DISABLED", "true")
    monkeypatch.setenv("NO_PROXY", "127.0.0.1")
    settings.AETHER_DATA_DIR = data = tmp_path / "data"
    data.mkdir()

    def use(url=""):
        storage = file_storage(url)
        if not url:
            storage["OPTIONS"]["location"] = data / "files"
        settings.STORAGES = {**settings.STORAGES, "default": storage}
        return {
            "AETHER_DATA_DIR": str(data),
            "AETHER_SECRET_KEY": settings.SECRET_KEY,
            "AETHER_STORAGE_URL": url,
        }

    return use


@pytest.fixture
def disk(use_storage):
    return use_storage()


@pytest.fixture(params=["disk", pytest.param("s3", marks=pytest.mark.server)])
def each_storage(request, use_storage):
    on_s3 = request.param == "s3"
    return use_storage(request.getfixturevalue("s3_server").new_bucket() if on_s3 else "")
