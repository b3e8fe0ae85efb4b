import asyncio
import functools
from threading import Event

import pytest
from django.urls import get_resolver

from aether.api.views import ApiView
from aether.errors import TooManyRequests, Unavailable
from aether.serving.threads import FairThreads, Job


def in_a_loop(test):
    return lambda: asyncio.run(test())


def fill(threads, lane, count, gate, **options):
    jobs = [Job(lane, gate.wait, **options) for _ in range(count)]
    for job in jobs:
        threads.submit(job)
    return jobs


def started(jobs):
    return sum(not job.is_waiting for job in jobs)


async def finish(gate, jobs):
    gate.set()
    await asyncio.wait_for(asyncio.gather(*(job.done for job in jobs)), 30)


@in_a_loop
async def test_each_busy_account_leaves_threads_for_the_next():
    threads, gate = FairThreads(8, 40), Event()

    lanes = [fill(threads, name, 40, gate) for name in "abc"]

    assert [started(jobs) for jobs in lanes] == [4, 2, 1]
    assert await threads.run("d", lambda: "served") == "served"
    await finish(gate, [job for jobs in lanes for job in jobs])


@in_a_loop
async def test_waiting_accounts_take_turns():
    threads, gate, order = FairThreads(1, 10), Event(), []
    jobs = fill(threads, "first", 1, gate)

    for name in "aaabbc":
        jobs.append(Job(name, lambda name=name: order.append(name)))
        threads.submit(jobs[-1])
    await finish(gate, jobs)

    assert "".join(order) == "abcaba"


@in_a_loop
async def test_queues_are_bounded_for_one_account_and_for_all():
    threads, gate = FairThreads(1, 2), Event()
    jobs = fill(threads, "a", 3, gate)

    with pytest.raises(TooManyRequests):
        fill(threads, "a", 1, gate)
    jobs += [job for name in "bcdefgh" for job in fill(threads, name, 2, gate)]
    with pytest.raises(Unavailable):
        fill(threads, "i", 1, gate)
    jobs += fill(threads, "a", 5, gate, is_new=False)

    assert (threads.withdraw(jobs.pop(1)), threads.withdraw(jobs[0])) == (True, False)
    await finish(gate, jobs + fill(threads, "a", 1, gate))


@in_a_loop
async def test_many_credentials_get_one_share_once_their_account_is_known():
    threads, gate = FairThreads(8, 10), Event()
    jobs, moved = [], []

    for key in range(5):
        jobs += fill(threads, key, 1, gate)
        moved.append(threads.move(jobs[-1], "account"))

    assert moved == [True, True, True, True, False]
    await finish(gate, jobs)


@in_a_loop
async def test_failure_reaches_the_caller_and_frees_the_thread():
    threads = FairThreads(1, 1)

    with pytest.raises(ZeroDivisionError):
        await threads.run("a", lambda: 1 / 0)

    assert await threads.run("a", lambda: 1) == 1


def test_no_view_holds_a_lock_that_all_its_requests_share():
    """Before Python 3.12, `functools.cached_property` does: one slow body would stop them all."""

    def family(view):
        return [view, *(found for child in view.__subclasses__() for found in family(child))]

    get_resolver().url_patterns  # noqa: B018 (imports the views)
    members = [member for view in family(ApiView) for member in vars(view).values()]

    assert len(members) > 100
    assert [each for each in members if isinstance(each, functools.cached_property)] == []
