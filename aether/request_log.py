import logging
import random
import re
import time
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any
from urllib.parse import quote

from django.http import HttpResponseBase

logger = logging.getLogger("aether.requests")

_REQUEST_ID = re.compile(r"[A-Za-z0-9_-]{8,64}")
# An email address in a path, or the UUID by which a membership system knows somebody.
_PERSONAL_PART = re.compile(r"(?<=/)[^/]*@[^/]*|\w{8}(?:-\w{4}){3}-\w{12}")
_ADDRESS = re.compile(r"(?<![\w.+%'-])(?<!staff:)[\w.+%'-]{1,200}(?:@|%40)[\w-]+(?:\.[\w-]+)+")
_NOBODY = "account=- key=-"


class AddressHidingFormatter(logging.Formatter):
    """Errors quote what they were given, and a log is out of erasure's reach."""

    def format(self, record: logging.LogRecord) -> str:
        line = super().format(record)
        return _ADDRESS.sub("(address)", line) if "@" in line or "%40" in line else line

    def formatTime(self, record: logging.LogRecord, datefmt: str | None = None) -> str:
        if datefmt:
            return super().formatTime(record, datefmt)
        return f"{_second(int(record.created))},{int(record.msecs):03}"


@lru_cache(maxsize=1)
def _second(timestamp: int) -> str:
    return time.strftime(logging.Formatter.default_time_format, time.localtime(timestamp))


class RequestLogMiddleware:
    """One line a request. The query string is left out whole: it can hold tokens and passwords."""

    def __init__(self, get_response: Callable[[Any], HttpResponseBase]) -> None:
        self._get_response = get_response

    def __call__(self, request: Any) -> HttpResponseBase:
        started = time.perf_counter()
        request.id = request_id(request.META)
        response = self._get_response(request)
        response["X-Request-ID"] = request.id
        seconds, status = time.perf_counter() - started, response.status_code
        log_request(request.method, request.path, status, seconds, request.id, _who(request))
        return response


def request_id(environ: Mapping[str, Any]) -> str:
    """It is no secret, and the system's random bytes would make this thread give way."""
    offered = environ.get("HTTP_X_REQUEST_ID", "")
    return offered if _REQUEST_ID.fullmatch(offered) else f"{random.getrandbits(64):016x}"


def log_request(
    method: str, path: str, status: int, seconds: float, identifier: str, who: str = _NOBODY
) -> None:
    if not logger.isEnabledFor(logging.INFO):
        return
    path = path[:300]
    if "@" in path or "-" in path:
        path = _PERSONAL_PART.sub("-", path)
    line = f"{method} {quote(path)} {status} {seconds * 1000:.1f}ms request={identifier} {who}"
    # Not `info`, which would walk the stack to find this line.
    logger.handle(logger.makeRecord(logger.name, logging.INFO, __file__, 0, line, (), None))


def _who(request: Any) -> str:
    caller = getattr(request, "caller", None)
    if caller is None:
        return f"account={getattr(request, 'account_id', None) or '-'} key=-"
    account = "bypass" if caller.bypass else caller.account_id or "-"
    user = f" user={caller.user.id}" if caller.user else ""
    return f"account={account} key={caller.key.id}{user}"
