"""With Redis: one channel, to which every process that has had a socket listens."""

import asyncio
import logging
from contextlib import suppress
from urllib.parse import urlsplit

from redis import RedisError
from redis.asyncio import BlockingConnectionPool, Redis

from aether.errors import Unavailable
from live.sockets.relays import Hear

logger = logging.getLogger(__name__)

_TIMEOUT_SECONDS = 2
_QUIET_SECONDS = 10


class RedisRelay:
    def __init__(self, url: str, prefix: str) -> None:
        # Channels, unlike keys, are shared by all of a server's databases.
        self._channel = f"{prefix}:sockets:{urlsplit(url).path.strip('/')}"
        pool = BlockingConnectionPool.from_url(
            url, max_connections=5, socket_connect_timeout=_TIMEOUT_SECONDS, socket_keepalive=True
        )
        self._redis = Redis.from_pool(pool)
        self._is_subscribed = asyncio.Event()

    async def open(self, hear: Hear) -> None:
        """With Redis down it goes on trying, and this process's clients still hear each other."""
        self._listening = asyncio.create_task(self._keep_listening(hear))
        with suppress(TimeoutError):
            await asyncio.wait_for(self._is_subscribed.wait(), _TIMEOUT_SECONDS)

    async def publish(self, packet: bytes) -> int:
        try:
            async with asyncio.timeout(_TIMEOUT_SECONDS):
                heard_by: int = await self._redis.publish(self._channel, packet)
        except (RedisError, OSError) as error:
            detail = "Redis is down, so clients of other web processes cannot be reached."
            raise Unavailable(detail) from error
        return heard_by - self._is_subscribed.is_set()

    async def close(self) -> None:
        self._listening.cancel()
        await asyncio.wait([self._listening], timeout=_TIMEOUT_SECONDS)
        with suppress(RedisError, OSError):
            await self._redis.aclose()

    async def _keep_listening(self, hear: Hear) -> None:
        while True:
            try:
                await self._listen(hear)
            except (RedisError, OSError) as error:
                if self._is_subscribed.is_set():
                    logger.warning("Sockets have lost Redis: %r", error)
            self._is_subscribed.clear()
            await asyncio.sleep(0.5)

    async def _listen(self, hear: Hear) -> None:
        async with self._redis.pubsub() as channel:
            await channel.subscribe(self._channel)
            awaits_answer = True
            while True:
                message = await channel.get_message(timeout=_QUIET_SECONDS)
                if message is None and awaits_answer:
                    raise TimeoutError("no answer to a ping")
                if awaits_answer := message is None:
                    await channel.ping()
                elif message["type"] == "subscribe":
                    self._is_subscribed.set()
                elif message["type"] == "message":
                    hear(message["data"])
