"""Measures a web process's memory while a large file is uploaded and downloaded.

    python bench/files.py [--megabytes 2048]

It starts its own server on a temporary data directory. Set AETHER_STORAGE_URL to measure on S3.
"""

import argparse
import hashlib
import json
import os
import socket
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import httpx
import psutil

MEGABYTE = 2**20
FILES = "/v3/action/hosted_file"
MANAGE = [sys.executable, str(Path(__file__).resolve().parents[1] / "manage.py")]


@contextmanager
def server(directory: Path) -> Iterator[tuple[httpx.Client, psutil.Process]]:
    """A client with a key, and the one process that answers it."""
    own = {"AETHER_DATA_DIR": str(directory / "data"), "DATABASE_URL": "", "REDIS_URL": ""}
    environment = {**os.environ, **own}

    def command(*arguments: str) -> dict[str, str]:
        return json.loads(subprocess.check_output([*MANAGE, *arguments, "--json"], env=environment))

    command("setup")
    account_id = command("create_account", "Bench")["account_id"]
    options = "--name", "Bench", "--account", account_id, "--permissions", "read,write"
    headers = {"x-aether-api-key": command("create_api_key", *options)["key"]}
    with socket.create_server(("127.0.0.1", 0)) as listener:
        port = listener.getsockname()[1]
    serve = [*MANAGE, "serve", "--port", str(port), "--workers", "1", "--no-worker", "--json"]
    log = (directory / "server.log").open("w")
    process = psutil.Popen(serve, env=environment, stdout=log, stderr=log)
    try:
        url = f"http://127.0.0.1:{port}"
        with httpx.Client(base_url=url, headers=headers, timeout=600, trust_env=False) as client:
            for _ in range(300):
                with suppress(httpx.TransportError):
                    client.get("/health")
                    break
                time.sleep(0.1)
            yield client, max(process.children(recursive=True), key=lambda p: p.memory_info().rss)
    except httpx.HTTPError:
        print(Path(log.name).read_text(), file=sys.stderr)
        raise
    finally:
        process.terminate()
        process.wait()
        log.close()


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
