"""/health: the state of each part that Aether leans on."""

import logging
import secrets
import time
from collections.abc import Callable

from django.core.cache import cache
from django.db import connection
from django.http import HttpRequest, HttpResponse

from aether import broker
from aether.api.envelope import envelope, json_response
from aether.errors import MethodNotAllowed
from aether.json_encoding import to_json

logger = logging.getLogger(__name__)

_probes: dict[str, Callable[[], object]] = {}
# A worker that was started together with this process may need a while.
_worker_due_at = time.monotonic() + 30


def add_probe(part: str, probe: Callable[[], object]) -> None:
    """A probe must be quick, and raises when its part does not work."""
    _probes[part] = probe


def view(request: HttpRequest) -> HttpResponse:
    if request.method not in ("GET", "HEAD"):
        raise MethodNotAllowed("This route takes GET.", headers={"Allow": "GET"})
    parts = {part: _state(part, probe) for part, probe in _probes.items()}
    if parts.get("broker") == "ok":  # which is where workers leave word
        state = _state("worker", _probe_worker)
        if state == "ok" or time.monotonic() >= _worker_due_at:
            parts["worker"] = state
    failing = [part for part, state in parts.items() if state != "ok"]
    # The other parts only slow or delay some routes: a load balancer should keep sending.
    status = "down" if "database" in failing else "degraded" if failing else "ok"
    code = 503 if status == "down" else 200
    body = envelope({"status": status, "parts": parts}, code)
    if failing:
        body["detail"] = f"Not working: {', '.join(failing)}."
    return json_response(to_json(body), code)


def _state(part: str, probe: Callable[[], object]) -> str:
    try:
        probe()
    except Exception as error:
        logger.warning("%s is not working: %s: %s", part, type(error).__name__, error)
        return "down"
    return "ok"


def _probe_database() -> None:
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1")


def _probe_cache() -> None:
    key = f"health:{secrets.token_hex(8)}"
    cache.set(key, True, 10)
    if not cache.delete(key):
        raise OSError("it did not keep a value")


def _probe_worker() -> None:
    if not broker.has_live_worker():
        raise OSError("none has been heard from")


add_probe("database", _probe_database)
add_probe("cache", _probe_cache)
