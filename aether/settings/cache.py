from typing import Any

from aether.settings import environment, redis_url
from aether.settings.environment import DATA_DIR

_given = environment.text("REDIS_URL")
REDIS_URL = _given and redis_url.normalised(_given)
# Begins every Redis key, so that installations can share a server.
AETHER_REDIS_PREFIX = environment.text("AETHER_REDIS_PREFIX", "aether")


def _redis() -> dict[str, Any]:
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
