"""A plain HTTP client for one thread, and the commands that set an installation up."""

import json
import os
import secrets
import subprocess
import sys
import time
from collections.abc import Mapping
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from typing import Any, NamedTuple

from bench.servers import ROOT

NO_ANSWER = 0


class Answer(NamedTuple):
    status: int
    body: bytes
    seconds: float

    @property
    def data(self) -> Any:
        if self.status not in (200, 202):
            raise RuntimeError(f"Expected a success, got {self.status}: {self.body[:300]!r}")
        return json.loads(self.body)["data"]

    @property
    def detail(self) -> str | None:
        """Of an error in the API's envelope; None for anything else."""
        try:
            return json.loads(self.body)["detail"]
        except (ValueError, KeyError, TypeError):
            return None


class Client:
    def __init__(self, port: int | None, headers: Mapping[str, str], timeout: float = 60) -> None:
        self._connection = HTTPConnection("127.0.0.1", port, timeout=timeout)
        self._headers = dict(headers)

    def ask(
        self, method: str, path: str, body: Any = None, headers: Mapping[str, str] | None = None
    ) -> Answer:
        """A body is bytes, or a value to send as JSON."""
        sent = {"content-type": "application/json", **self._headers, **(headers or {})}
        content = body if body is None or isinstance(body, bytes) else json.dumps(body).encode()
        started = time.perf_counter()
        try:
            try:
                self._connection.request(method, path, content, sent)
            except (BrokenPipeError, ConnectionResetError):
                if self._connection.sock is None:  # else it was refused early: read why
                    raise
            response = self._connection.getresponse()
            status, received = response.status, response.read()
        except (OSError, HTTPException):
            self._connection.close()
            status, received = NO_ANSWER, b""
        return Answer(status, received, time.perf_counter() - started)

    def upload(
        self, path: str, name: str, content: bytes, headers: Mapping[str, str] | None = None
    ) -> Answer:
        boundary = secrets.token_hex(16)
        start = f'--{boundary}\r\nContent-Disposition: form-data; name="file"; filename="{name}"'
        body = f"{start}\r\n\r\n".encode() + content + f"\r\n--{boundary}--\r\n".encode()
        kind = {"content-type": f"multipart/form-data; boundary={boundary}"}
        return self.ask("POST", path, body, {**kind, **(headers or {})})


def command(variables: Mapping[str, str], *arguments: str, source: Path = ROOT) -> dict[str, Any]:
    whole = [sys.executable, source / "manage.py", *arguments, "--json"]
    result = subprocess.run(whole, env={**os.environ, **variables}, capture_output=True)
    if result.returncode:
        raise RuntimeError(f"{arguments[0]} failed: {result.stderr.decode()[-1000:]}")
    return json.loads(result.stdout)
