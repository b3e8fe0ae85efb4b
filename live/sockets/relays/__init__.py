"""Carries packets between web processes. Nothing is stored: a message can hold anything."""

from collections.abc import Callable
from typing import Protocol

from django.conf import settings

Hear = Callable[[bytes], None]


class Relay(Protocol):
    async def open(self, hear: Hear) -> None: ...

    async def publish(self, packet: bytes) -> int:
        """How many other processes it went to. Raises Unavailable."""

    async def close(self) -> None: ...


def configured_relay() -> Relay:
    if settings.REDIS_URL:
        from live.sockets.relays.redis import RedisRelay

        return RedisRelay(settings.REDIS_URL, settings.AETHER_REDIS_PREFIX)
    from live.sockets.relays.unix import UnixRelay

    return UnixRelay(settings.AETHER_DATA_DIR / "sockets")
