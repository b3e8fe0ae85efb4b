"""Measures a web process's memory while a large file is uploaded and downloaded.

    python -m bench.files [--megabytes 2048]

It starts its own server on a temporary data directory. Set AETHER_STORAGE_URL to measure on S3.
"""

import argparse
import hashlib
import os
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import httpx
import psutil

from bench.client import command
from bench.servers import aether_web, own_settings, web_processes

MEGABYTE = 2**20
FILES = "/v3/action/hosted_file"


@contextmanager
def server(directory: Path) -> Iterator[tuple[httpx.Client, psutil.Process]]:
    """A client with a key, and the one process that answers it."""
    storage = os.environ.get("AETHER_STORAGE_URL", "")
    variables = own_settings(directory, AETHER_STORAGE_URL=storage)
    command(variables, "setup")
    account_id = command(variables, "create_account", "Bench")["account_id"]
    options = "--name", "Bench", "--account", account_id, "--permissions", "write"
    headers = {"x-aether-api-key": command(variables, "create_api_key", *options)["key"]}
    with aether_web(directory, variables, "--workers", "1", "--no-worker") as web:
        url = f"http://127.0.0.1:{web.port}"
        with httpx.Client(base_url=url, headers=headers, timeout=600, trust_env=False) as client:
            yield client, web_processes(web)[0]


def report(label: str, web: psutil.Process, idle: int, step: Callable[[], object]) -> None:
    samples, done = [web.memory_info().rss], threading.Event()

    def sample() -> None:
        while not done.wait(0.02):
            samples.append(web.memory_info().rss)

    threading.Thread(target=sample, daemon=True).start()
    started = time.monotonic()
    step()
    done.set()
    rise = (max(samples) - idle) / MEGABYTE
    print(f"{label:<28}{time.monotonic() - started:7.2f} s{rise:+8.1f} MB")


def measure(client: httpx.Client, web: psutil.Process, path: Path) -> None:
    record: dict[str, str] = {}

    def upload() -> None:
        with path.open("rb") as file:
            reply = client.post(f"{FILES}/upload", files={"file": file})
        record.update(reply.raise_for_status().json()["data"][0])

    def download() -> None:
        digest = hashlib.sha256()
        with client.stream("GET", f"{FILES}/{record['id']}/download") as reply:
            for chunk in reply.raise_for_status().iter_raw():
                digest.update(chunk)
        with path.open("rb") as file:
            assert digest.digest() == hashlib.file_digest(file, "sha256").digest()

    def stall() -> None:
        with client.stream("GET", f"{FILES}/{record['id']}/download") as reply:
            chunks = reply.raise_for_status().iter_raw()
            for _ in range(10):
                next(chunks)
                time.sleep(1)

    def seek() -> None:
        last = {"Range": f"bytes=-{MEGABYTE}"}
        assert len(client.get(f"{FILES}/{record['id']}/download", headers=last).content) == MEGABYTE

    client.get("/v3/crud/hosted_file").raise_for_status()
    idle = web.memory_info().rss
    print(f"Idle: {idle / MEGABYTE:.0f} MB resident. Time, and peak above idle:")
    report("Upload", web, idle, upload)
    report("Download and compare", web, idle, download)
    report("Client that barely reads", web, idle, stall)
    report("Last megabyte, by Range", web, idle, seek)
    client.delete(f"/v3/crud/hosted_file/{record['id']}").raise_for_status()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--megabytes", type=int, default=2048)
    megabytes = parser.parse_args().megabytes
    with tempfile.TemporaryDirectory(prefix="aether-bench-") as directory:
        path = Path(directory, "recording.bin")
        with path.open("wb") as file:
            for _ in range(megabytes):
                file.write(os.urandom(MEGABYTE))
        with server(Path(directory)) as (client, web):
            measure(client, web, path)


if __name__ == "__main__":
    main()
