import asyncio
from threading import Event

import pytest

from aether import long_work
from aether.serving.threads import FairThreads

LONG = range(3 * long_work.ROWS_AT_ONCE)


def test_long_work_takes_turns_and_short_work_waits_for_none(monkeypatch):
    monkeypatch.setattr(long_work, "_PATIENCE_SECONDS", 60)
    threads, has_turn, may_end, order = FairThreads(8, 10), Event(), Event(), []

    def hold():
        long_work.take_turn()
        has_turn.set()
        may_end.wait(60)
        order.append("first")

    def count(name, rows):
        order.append((name, sum(map(len, long_work.in_pieces(rows)))))

    async def run():
        first = asyncio.create_task(threads.run("a", hold))
        await asyncio.to_thread(has_turn.wait, 60)
        second = asyncio.create_task(threads.run("a", lambda: count("long", LONG)))
        await asyncio.sleep(0.05)
        await threads.run("b", lambda: count("short", range(200)))
        may_end.set()
        await asyncio.gather(first, second)

    asyncio.run(run())

    assert order == [("short", 200), "first", ("long", 600)]


def test_holder_that_is_stuck_stops_nobody_for_good(monkeypatch):
    monkeypatch.setattr(long_work, "_PATIENCE_SECONDS", 0.01)
    threads, has_turn, other_has_ended = FairThreads(8, 10), Event(), Event()

    def wait_for_the_other():
        long_work.take_turn()
        has_turn.set()
        return other_has_ended.wait(60)

    def other():
        has_turn.wait(60)
        assert [row for piece in long_work.in_pieces(LONG) for row in piece] == list(LONG)
        other_has_ended.set()

    async def run():
        return await asyncio.gather(threads.run("a", wait_for_the_other), threads.run("b", other))

    assert asyncio.run(run()) == [True, None]


def beside_a_short_request(long, short):
    threads, has_begun = FairThreads(8, 10), Event()

    def begin_short():
        has_begun.set()
        return short()

    async def run():
        waiting = asyncio.create_task(threads.run("b", begin_short))
        await asyncio.to_thread(has_begun.wait, 60)
        return await asyncio.gather(threads.run("a", long), waiting)

    return asyncio.run(run())


def test_long_work_pauses_until_a_short_request_has_ended(monkeypatch):
    monkeypatch.setattr(long_work, "_SHORT_SECONDS", 60)
    monkeypatch.setattr(long_work, "_PAUSE_SECONDS", 60)
    has_begun, has_ended = Event(), Event()

    def long():
        has_begun.set()
        list(long_work.in_pieces(LONG))
        has_ended.set()

    def was_overtaken():
        has_begun.wait(60)
        return has_ended.wait(0.1)

    assert beside_a_short_request(long, was_overtaken) == [None, False]


@pytest.mark.parametrize("endless", ["_SHORT_SECONDS", "_PAUSE_SECONDS"])
def test_request_that_waits_for_the_long_work_does_not_stop_it(monkeypatch, endless):
    monkeypatch.setattr(long_work, endless, 600)
    has_ended = Event()

    def long():
        list(long_work.in_pieces(LONG))
        has_ended.set()

    assert beside_a_short_request(long, lambda: has_ended.wait(60)) == [None, True]
