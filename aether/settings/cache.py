from typing import Any
from urllib.parse import urlsplit

from aether.settings import environment
from aether.settings.environment import DATA_DIR, BadSetting

REDIS_URL = environment.text("REDIS_URL")
# Begins every Redis key, so that installations can share a server.
AETHER_REDIS_PREFIX = environment.text("AETHER_REDIS_PREFIX", "aether")


def _redis() -> dict[str, Any]:
    try:
        parts = urlsplit(REDIS_URL)
        valid = parts.scheme in ("redis", "rediss") and parts.hostname and parts.port != 0
    except ValueError:
        valid = False
    if not valid:
        raise BadSetting("REDIS_URL", "must look like redis://host:6379/0")
    return {
        "BACKEND": "django_redis.cache.RedisCache",
        "LOCATION": REDIS_URL,
        "KEY_PREFIX": AETHER_REDIS_PREFIX,
        # Nothing depends on the cache, so an outage is a miss that costs a moment.
        "OPTIONS": {
            "IGNORE_EXCEPTIONS": True,
            "SOCKET_CONNECT_TIMEOUT": 0.3,
            "SOCKET_TIMEOUT": 0.3,
        },
    }


_FILES = {
    "BACKEND": "django.core.cache.backends.filebased.FileBasedCache",
    "LOCATION": str(DATA_DIR / "cache"),
    "OPTIONS": {"MAX_ENTRIES": 5_000},
}

CACHES = {"default": _redis() if REDIS_URL else _FILES}
