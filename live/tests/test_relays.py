import asyncio
import socket

import pytest

from aether.errors import Unavailable
from bench.servers import Redis, find_program
from live.sockets.relays.redis import RedisRelay
from live.sockets.relays.unix import UnixRelay


async def opened(relay):
    heard = asyncio.Queue()
    await relay.open(heard.put_nowait)
    return relay, heard


def run(coroutine):
    asyncio.run(asyncio.wait_for(coroutine, 60))


def test_unix_relay_works_in_a_deep_folder_and_clears_away_a_killed_process(tmp_path, monkeypatch):
    folder = tmp_path / ("deep" * 30)
    folder.mkdir()
    monkeypatch.chdir(folder)
    with socket.socket(socket.AF_UNIX) as killed:
        killed.bind("killed.sock")

    async def exchange():
        (one, _), (other, heard) = [await opened(UnixRelay(folder)) for _ in range(2)]
        assert await one.publish(b"x" * 200_000) == 1
        assert await heard.get() == b"x" * 200_000
        await other.close()
        assert await one.publish(b"again") == 0
        await one.close()

    run(exchange())
    assert list(folder.iterdir()) == []


def test_redis_relay_says_when_redis_is_down_and_comes_back_with_it(tmp_path):
    if not find_program("redis-server"):
        pytest.skip("needs redis-server on PATH")

    async def exchange(redis):
        (one, _), (other, heard) = [await opened(RedisRelay(redis.url, "test")) for _ in range(2)]
        redis.kill()
        with pytest.raises(Unavailable):
            await one.publish(b"lost")
        redis.start()
        while heard.empty():
            await asyncio.sleep(0.1)
            await one.publish(b"found")
        assert await heard.get() == b"found"
        for relay in one, other:
            await relay.close()

    with Redis(tmp_path) as redis:
        run(exchange(redis))
