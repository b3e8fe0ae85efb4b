"""Where Celery's messages wait: Redis, or a directory. This module does not load Celery."""

import tempfile
from pathlib import Path

from django.conf import settings

TIMEOUT_SECONDS = 1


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
    import redis

    with redis.Redis.from_url(
        settings.REDIS_URL,
        socket_timeout=TIMEOUT_SECONDS,
        socket_connect_timeout=TIMEOUT_SECONDS,
        retry=None,
    ) as client:
        client.ping()
