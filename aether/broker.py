"""Where Celery's messages wait: Redis, or a directory. This module does not load Celery."""

import tempfile
import time
from pathlib import Path
from typing import TYPE_CHECKING

from django.conf import settings

from aether.errors import Unavailable

if TYPE_CHECKING:
    from redis import Redis

TIMEOUT_SECONDS = 1
HEARTBEAT_SECONDS = 3
_HEARTBEAT_LIFETIME_SECONDS = 20


def directory() -> Path:
    path = Path(settings.AETHER_DATA_DIR, "broker")
    path.mkdir(mode=0o700, exist_ok=True)
    return path


def check() -> None:
    """Raise, quickly, if the broker could not take a message."""
    if not settings.REDIS_URL:
        with tempfile.TemporaryFile(dir=directory(), buffering=0) as probe:
            probe.write(b"probe")
        return
    from redis.exceptions import ResponseError

    with _redis() as client:
        try:
            # A worker waits on several keys at once, which a cluster refuses.
            client.exists(_key("probe-1"), _key("probe-2"))
        except ResponseError as error:
            raise Unavailable(
                "REDIS_URL must name an existing database on a server that is not in cluster"
                f" mode. Redis said: {error}"
            ) from error


def leave_heartbeat() -> None:
    if settings.REDIS_URL:
        with _redis() as client:
            client.set(_key("heartbeat"), 1, ex=_HEARTBEAT_LIFETIME_SECONDS)
    else:
        (directory() / "heartbeat").touch()


def has_live_worker() -> bool:
    if settings.REDIS_URL:
        with _redis() as client:
            return bool(client.exists(_key("heartbeat")))
    path = directory() / "heartbeat"
    return path.exists() and time.time() - path.stat().st_mtime < _HEARTBEAT_LIFETIME_SECONDS


def _key(name: str) -> str:
    return f"{settings.AETHER_REDIS_PREFIX}:worker:{name}"


def _redis() -> "Redis":
    from redis import Redis

    return Redis.from_url(
        settings.REDIS_URL,
        socket_timeout=TIMEOUT_SECONDS,
        socket_connect_timeout=TIMEOUT_SECONDS,
        retry=None,
    )
