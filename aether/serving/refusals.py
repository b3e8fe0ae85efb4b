"""Answers that are given without Django."""

import re
from typing import NamedTuple

from aether.api.envelope import error_reply
from aether.errors import AetherError
from aether.request_log import log_request, request_id
from aether.serving.environ import Environ
from aether.serving.sizes import CONSOLE_PREFIX


class Refusal(NamedTuple):
    status: int
    headers: list[tuple[str, str]]
    body: bytes


def refuse(environ: Environ, error: AetherError, seconds: float) -> Refusal:
    path, identifier = environ["PATH_INFO"], request_id(environ)
    headers = {**error.headers, "X-Request-ID": identifier, "Cache-Control": "no-store"}
    headers["X-Content-Type-Options"] = "nosniff"
    in_console = path.startswith(CONSOLE_PREFIX)
    if in_console and re.search(r"\btext/html\b", environ.get("HTTP_ACCEPT", "")):
        body, headers["Content-Type"] = error.detail.encode(), "text/plain; charset=utf-8"
    else:
        body, headers["Content-Type"] = error_reply(error).content, "application/json"
    if not in_console:
        # Knowing the allowed origins takes the database, and a refusal holds nothing private.
        headers["Access-Control-Allow-Origin"] = "*"
        headers["Access-Control-Expose-Headers"] = "Retry-After, X-Request-ID"
    headers["Content-Length"] = str(len(body))
    method, shown = environ["REQUEST_METHOD"], path.encode("latin-1").decode(errors="replace")
    log_request(method, shown, error.status, seconds, identifier)
    return Refusal(error.status, list(headers.items()), b"" if method == "HEAD" else body)
