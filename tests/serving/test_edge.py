"""The edge around small WSGI applications, for what is hard to bring about in a real server."""

import asyncio
import contextvars
import json
import threading
from contextlib import suppress

import pytest
from django.db import connection

from aether.serving import edge as edge_module
from aether.serving.edge import Edge
from aether.serving.router import Router
from aether.serving.running import Run
from aether.serving.threads import FairThreads
from aether.serving.visit import ShareTaken, Visit, claim_share, hold_reply


class Call:
    def __init__(self, edge, key="key", method="GET", body=b""):
        headers = [(b"x-api-key", key.encode()), (b"content-length", b"%d" % len(body))]
        scope = {"method": method, "raw_path": b"/", "query_string": b"", "headers": headers}
        self.incoming, self.sent = asyncio.Queue(), []
        self.incoming.put_nowait({"type": "http.request", "body": body})
        scope |= {"http_version": "1.1", "scheme": "http"}
        self.task = asyncio.create_task(edge(scope, self.incoming.get, self._send))

    async def _send(self, message):
        self.sent.append(message)

    async def answer(self):
        await asyncio.wait_for(self.task, 30)
        start, *parts = self.sent
        return start["status"], dict(start["headers"]), b"".join(p["body"] for p in parts)


class Accounts:
    """A key is `account.number`. Requests of the account `slow` wait for the gate."""

    def __init__(self):
        self.gate, self.carried_out = threading.Event(), []

    def __call__(self, environ, start_response):
        account = environ["HTTP_X_API_KEY"].partition(".")[0]
        claim_share(account)
        self.carried_out.append(environ["wsgi.input"].read())
        if account == "slow":
            self.gate.wait(30)
        start_response("200 OK", [])
        return [account.encode()]


def test_account_with_many_keys_leaves_threads_for_others_and_runs_each_request_once():
    async def scene():
        edge = Edge(application, FairThreads(4, 20))
        slow = [Call(edge, f"slow.{n}", "POST", b"%d" % n) for n in range(12)]
        assert (await Call(edge, "other").answer())[2] == b"other"
        assert not any(call.task.done() for call in slow)
        application.gate.set()
        assert [(await call.answer())[0] for call in slow] == [200] * 12

    application = Accounts()
    asyncio.run(scene())

    assert sorted(int(body) for body in application.carried_out if body) == list(range(12))


def test_full_queue_is_429_and_a_long_wait_503_and_neither_is_carried_out(settings):
    async def scene():
        edge = Edge(application, FairThreads(1, 1))
        running, waiting, refused = (Call(edge, "slow", "POST", b"%d" % n) for n in range(3))
        answers = [await refused.answer(), await waiting.answer()]
        application.gate.set()
        await running.answer()
        return answers

    settings.AETHER_QUEUE_SECONDS, application = 1, Accounts()
    answers = asyncio.run(scene())

    assert [(status, json.loads(body)["data"]) for status, _, body in answers] == [
        (429, False),
        (503, False),
    ]
    for _, headers, _ in answers:
        assert (headers[b"Retry-After"], headers[b"Access-Control-Allow-Origin"]) == (b"2", b"*")
    assert application.carried_out == [b"0"]


def test_waiting_read_is_dropped_when_its_client_leaves():
    async def scene():
        edge = Edge(application, FairThreads(1, 1))
        running, gone = Call(edge, "slow"), Call(edge, "other")
        gone.incoming.put_nowait({"type": "http.disconnect"})
        await gone.answer()
        application.gate.set()
        await running.answer()

    application = Accounts()
    asyncio.run(scene())

    assert len(application.carried_out) == 1


def test_held_reply_frees_its_thread():
    def application(environ, start_response):
        hold_reply(20 if environ["HTTP_X_API_KEY"] == "held" else 0)
        start_response("200 OK", [])
        return []

    async def scene():
        edge = Edge(application, FairThreads(1, 1))
        held = Call(edge, "held")
        await Call(edge, "other").answer()
        assert held.sent == []

    asyncio.run(scene())


def test_streamed_reply_keeps_its_own_context_in_any_thread():
    owner, closed = contextvars.ContextVar("owner"), []

    def application(environ, start_response):
        start_response("200 OK", [])
        assert owner.get(None) is None
        owner.set(environ["HTTP_X_API_KEY"])
        try:
            for _ in range(5):
                yield owner.get().encode() * 300_000
        finally:
            closed.append(owner.get())

    async def scene():
        edge = Edge(application, FairThreads(4, 10))
        calls = [Call(edge, name) for name in "abcdef"]
        return [set((await call.answer())[2].decode()) for call in calls]

    assert asyncio.run(scene()) == [{name} for name in "abcdef"]
    assert sorted(closed) == list("abcdef")


def test_stream_that_fails_is_never_ended_as_if_whole():
    def application(environ, start_response):
        start_response("200 OK", [])
        yield b"x" * 300_000
        raise OSError("storage")

    async def scene():
        call = Call(Edge(application, FairThreads(1, 1)))
        with pytest.raises(OSError, match="storage"):
            await call.answer()
        return call.sent

    assert asyncio.run(scene())[-1]["more_body"]


def test_bodies_that_cannot_be_kept_are_503(settings, monkeypatch, tmp_path):
    async def status_of(size):
        return (await Call(edge, method="POST", body=b"x" * size).answer())[0]

    edge = Edge(Accounts(), FairThreads(1, 1))
    monkeypatch.setattr(edge_module, "MAX_UNASKED_BYTES", 300_000)

    assert [asyncio.run(status_of(n)) for n in (200_000, 400_000, 200_000)] == [200, 503, 200]
    settings.AETHER_DATA_DIR = tmp_path / "gone"
    assert [asyncio.run(status_of(n)) for n in (200_000, 100)] == [503, 200]


def test_lifespans_surround_the_life_of_the_process():
    events = []

    class Lifespan:
        async def __aenter__(self):
            events.append("entered")

        async def __aexit__(self, *_):
            events.append("left")

    async def send(message):
        events.append(message["type"])

    router = Router(http=None, websocket=None, lifespans=[Lifespan])
    asyncio.run(router({"type": "lifespan"}, lambda: asyncio.sleep(0), send))

    assert events == ["entered", "lifespan.startup.complete", "left", "lifespan.shutdown.complete"]


@pytest.mark.parametrize("way", ["run again", "streamed"])
def test_thread_that_leaves_a_request_unfinished_checks_its_connection_anew(way, transactional_db):
    def application(environ, start_response):
        connection.cursor().close()
        assert connection.health_check_done
        if way == "run again":
            raise ShareTaken
        start_response("200 OK", [])
        return [b"x" * 300_000] * 2

    with suppress(ShareTaken):
        Run(application, {"REQUEST_METHOD": "GET"}, Visit(bool)).begin()

    assert not connection.health_check_done
