from collections.abc import Hashable
from operator import itemgetter
from threading import Lock
from typing import Generic, TypeVar

from cachetools import LRUCache

V = TypeVar("V")


class SizedCache(Generic[V]):
    """Drops the least recently used values once their sizes add up to more than `capacity`."""

    def __init__(self, capacity: int) -> None:
        self._entries: LRUCache[Hashable, tuple[V, int]] = LRUCache(capacity, itemgetter(1))
        self._lock = Lock()

    def get(self, key: Hashable) -> V | None:
        with self._lock:
            entry = self._entries.get(key)
        return entry[0] if entry else None

    def put(self, key: Hashable, value: V, size: int) -> None:
        if size <= self._entries.maxsize:
            with self._lock:
                self._entries.setdefault(key, (value, size))
