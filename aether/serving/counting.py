"""Counts requests across processes. Not in the database, where a read would then have to write."""

import fcntl
import logging
import math
import os
import struct
import time
from pathlib import Path

from django.conf import settings

logger = logging.getLogger(__name__)

_WINDOW = struct.Struct("dQ")  # when it ends, and the count


def count_in_window(name: str, seconds: int, *, add: bool = True) -> tuple[int, int]:
    """How many came before this one, and the seconds left of a window that began with the first.

    If the count cannot be kept it is zero: an outage must not stop every limited key.
    """
    try:
        count, left = (_in_redis if settings.REDIS_URL else _in_file)(name, seconds, int(add))
    except OSError as error:
        logger.warning("A rate limit is not being applied: %s", error)
        return 0, seconds
    return count - add, max(1, math.ceil(left))


def _in_redis(name: str, seconds: int, step: int) -> tuple[int, float]:
    from django_redis import get_redis_connection  # slow to load, and often not needed
    from redis import RedisError

    key = f"{settings.AETHER_REDIS_PREFIX}:rate:{name}"
    together = get_redis_connection().pipeline(transaction=True)
    together.set(key, 0, ex=seconds, nx=True).incrby(key, step).pttl(key)
    try:
        _, count, left = together.execute()
    except RedisError as error:
        raise OSError(error) from None
    return count, left / 1000


def _in_file(name: str, seconds: int, step: int) -> tuple[int, float]:
    directory = Path(settings.AETHER_DATA_DIR, "rates")
    directory.mkdir(exist_ok=True)
    descriptor = os.open(directory / name, os.O_RDWR | os.O_CREAT, 0o600)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX)
        ends, count = _WINDOW.unpack(os.read(descriptor, _WINDOW.size).ljust(_WINDOW.size, b"\0"))
        now = time.time()
        if not now < ends <= now + seconds:  # or the clock was set back
            ends, count = now + seconds, 0
        os.pwrite(descriptor, _WINDOW.pack(ends, count + step), 0)
    finally:
        os.close(descriptor)
    return count + step, ends - now
