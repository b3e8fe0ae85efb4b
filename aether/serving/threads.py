"""The fixed threads of a web process, and who gets the next free one.

Work waits in lanes, one for each account. A lane gets another thread only while it holds fewer
than are free. So one account can hold half of them, the next half of the rest, and so on: an
account that holds none is served at once until several others are all busy.
"""

import asyncio
from collections import Counter, deque
from collections.abc import Callable, Hashable
from queue import SimpleQueue
from threading import Lock, Thread
from typing import Any, Generic, TypeVar

from aether import long_work
from aether.errors import TooManyRequests, Unavailable

T = TypeVar("T")

RETRY_SOON = {"Retry-After": "2"}
_FULL_LANES = 8  # as many as may wait in all


class Job(Generic[T]):
    def __init__(self, lane: Hashable, work: Callable[[], T], *, is_new: bool = True) -> None:
        """Work that is not new goes on with a reply that has begun, so it is never refused."""
        self.lane = lane
        self.work = work
        self.is_new = is_new
        self.is_waiting = False
        self.done: asyncio.Future[T] = asyncio.get_running_loop().create_future()


class FairThreads:
    def __init__(self, count: int, queue_length: int) -> None:
        self._count = self._free = count
        self._queue_length = queue_length
        self._lock = Lock()
        self._held: Counter[Hashable] = Counter()
        self._waiting: dict[Hashable, deque[Job[Any]]] = {}
        self._new_waiting: Counter[Hashable] = Counter()
        self._ready: SimpleQueue[Job[Any]] = SimpleQueue()
        self._is_started = False

    def submit(self, job: Job[Any]) -> None:
        """Raises TooManyRequests or Unavailable if the job can neither start nor wait."""
        if not self._is_started:  # not before the server has forked
            self._is_started = True
            for number in range(self._count):
                Thread(target=self._work, name=f"request-{number}", daemon=True).start()
        with self._lock:
            if self._held[job.lane] < self._free:
                self._start(job)
                return
            if job.is_new:
                self._require_room(job.lane)
                self._new_waiting[job.lane] += 1
            job.is_waiting = True
            self._waiting.setdefault(job.lane, deque()).append(job)

    async def run(self, lane: Hashable, work: Callable[[], T], *, is_new: bool = True) -> T:
        job = Job(lane, work, is_new=is_new)
        self.submit(job)
        return await job.done

    def withdraw(self, job: Job[Any]) -> bool:
        """False if it is too late: the job has its thread."""
        with self._lock:
            if not job.is_waiting:
                return False
            self._leave_queue(job)
            return True

    def move(self, job: Job[Any], lane: Hashable) -> bool:
        """Counts a running job against another lane, if that lane could have started it."""
        with self._lock:
            if self._held[lane] > self._free:
                return False
            _count_down(self._held, job.lane)
            self._held[lane] += 1
            job.lane = lane
            self._start_waiting()
            return True

    def _require_room(self, lane: Hashable) -> None:
        if self._new_waiting[lane] >= self._queue_length:
            detail = f"This account already has {self._queue_length} requests waiting."
            raise TooManyRequests(detail, headers=RETRY_SOON)
        if self._new_waiting.total() >= self._queue_length * _FULL_LANES:
            raise Unavailable("The server has too many requests waiting.", headers=RETRY_SOON)

    def _start(self, job: Job[Any]) -> None:
        self._free -= 1
        self._held[job.lane] += 1
        self._ready.put(job)

    def _start_waiting(self) -> None:
        while self._waiting:
            lane = min(self._waiting, key=self._held.__getitem__)
            if self._held[lane] >= self._free:
                return
            # To the back, so that lanes that hold equally many take turns.
            queue = self._waiting[lane] = self._waiting.pop(lane)
            job = queue[0]
            self._leave_queue(job)
            self._start(job)

    def _leave_queue(self, job: Job[Any]) -> None:
        job.is_waiting = False
        self._waiting[job.lane].remove(job)
        if not self._waiting[job.lane]:
            del self._waiting[job.lane]
        if job.is_new:
            _count_down(self._new_waiting, job.lane)

    def _work(self) -> None:
        while True:
            self._carry_out(self._ready.get())

    def _carry_out(self, job: Job[Any]) -> None:
        result = failure = None
        long_work.begin_request()
        try:
            result = job.work()
        except BaseException as error:
            failure = error
        long_work.end_request()
        with self._lock:
            self._free += 1
            _count_down(self._held, job.lane)
            self._start_waiting()
        loop = job.done.get_loop()
        if not loop.is_closed():
            loop.call_soon_threadsafe(_settle, job.done, result, failure)


def _settle(done: asyncio.Future[Any], result: object, failure: BaseException | None) -> None:
    if done.cancelled():
        return
    if failure is None:
        done.set_result(result)
    else:
        done.set_exception(failure)


def _count_down(counts: Counter[Hashable], lane: Hashable) -> None:
    counts[lane] -= 1
    if not counts[lane]:
        del counts[lane]
