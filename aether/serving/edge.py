"""The course of one HTTP request: receive it whole, wait for a thread, send the reply."""

import asyncio
import time

from django.conf import settings

from aether.errors import AetherError, Unavailable
from aether.serving.client import Client
from aether.serving.connections import connections
from aether.serving.environ import Receive, Scope, Send, environ_of
from aether.serving.lanes import Lanes
from aether.serving.refusals import refuse
from aether.serving.running import BodyToCome, Run, WsgiApplication
from aether.serving.sizes import (
    MAX_BODY_BYTES,
    MEGABYTE,
    SMALL_UPLOAD_BYTES,
    may_take_upload,
    too_large,
)
from aether.serving.spool import IN_MEMORY_BYTES, Spool
from aether.serving.threads import RETRY_SOON, FairThreads, Job
from aether.serving.visit import BodyWanted, ShareTaken, Visit

# Anybody can send an ordinary body, so together they may take only so much of the disk.
MAX_UNASKED_BYTES = 1024 * MEGABYTE
_PATIENCE_SECONDS = 1


class Edge:
    """An ASGI application for `http` scopes, around a WSGI one."""

    def __init__(self, application: WsgiApplication, threads: FairThreads) -> None:
        self.application = application
        self.threads = threads
        self.lanes = Lanes()
        self.unasked_bytes = 0

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        await _Exchange(self, scope, receive, send).carry_out()


class _Exchange:
    def __init__(self, edge: Edge, scope: Scope, receive: Receive, send: Send) -> None:
        self._edge = edge
        self._environ = environ_of(scope)
        self._client = Client(self._environ, receive, send)
        self._sender = edge.lanes.sender_of(self._environ)
        # HTTP/2 has other requests on the same connection.
        self._sole_peer = scope.get("client") if scope["http_version"] != "2" else None
        self._body = Spool()
        self._unasked_bytes = 0
        self._started = time.monotonic()

    async def carry_out(self) -> None:
        try:
            try:
                run = await self._answer()
            finally:
                self._edge.unasked_bytes -= self._unasked_bytes
                await self._body.discard()
        except AetherError as error:
            status, headers, body = refuse(self._environ, error, time.monotonic() - self._started)
            await self._client.begin_reply(status, headers)
            await self._client.send_whole(body)
        else:
            await self._reply(run)
        finally:
            self._client.close()
        if not self._client.has_sent_all:
            await self._client.linger()
        if not self._client.has_sent_all and self._sole_peer:
            connections.hang_up(tuple(self._sole_peer))

    async def _answer(self) -> Run:
        if self._client.has_sent_all or await self._receive(SMALL_UPLOAD_BYTES):
            return await self._run()
        if may_take_upload(self._environ["PATH_INFO"]):
            return await self._answer_upload()
        if await self._receive(MAX_BODY_BYTES):
            return await self._run()
        raise too_large(MAX_BODY_BYTES)

    async def _answer_upload(self) -> Run:
        try:
            return await self._run(is_trial=True)
        except BodyWanted as wanted:
            limit = wanted.limit
        if await self._receive(limit, is_asked_for=True):
            return await self._run()
        try:  # told of the size so far, the view can name its own limit
            return await self._run(is_trial=True)
        except BodyWanted:
            raise too_large(limit) from None

    async def _receive(self, limit: int, *, is_asked_for: bool = False) -> bool:
        """False as soon as the body is known to exceed `limit`."""
        if (self._client.announced or 0) > limit:
            return False
        while not self._client.has_sent_all and self._body.size <= limit:
            chunk = await self._client.read()
            if not is_asked_for and self._body.size + len(chunk) > IN_MEMORY_BYTES:
                self._count_unasked(len(chunk))
            await self._body.add(chunk)
        return self._body.size <= limit

    def _count_unasked(self, size: int) -> None:
        if self._edge.unasked_bytes + size > MAX_UNASKED_BYTES:
            raise Unavailable("The server is receiving too many large bodies.", headers=RETRY_SOON)
        self._edge.unasked_bytes += size
        self._unasked_bytes += size

    async def _run(self, *, is_trial: bool = False) -> Run:
        deadline = time.monotonic() + settings.AETHER_QUEUE_SECONDS
        while True:
            environ = self._environ.copy()
            environ["wsgi.input"] = BodyToCome() if is_trial else self._body.rewound()
            environ.pop("HTTP_TRANSFER_ENCODING", None)
            environ["CONTENT_LENGTH"] = str(self._client.announced or self._body.size)
            run = Run(self._edge.application, environ, Visit(self._join_account, is_trial))
            self._job = Job(self._edge.lanes.lane_of(self._sender), run.begin)
            self._edge.threads.submit(self._job)
            try:
                await (self._wait_in_line(deadline) if self._job.is_waiting else self._job.done)
            except ShareTaken:
                continue
            self._lane = self._job.lane
            del self._job  # it refers to this exchange, and a cycle would outlive the request
            return run

    def _join_account(self, account_id: str) -> bool:
        """Runs in the request's thread."""
        if account_id == self._job.lane:
            return True
        self._edge.lanes.learn(self._sender, account_id)
        if self._edge.threads.move(self._job, account_id):
            return True
        self._sender = account_id
        return False

    async def _wait_in_line(self, deadline: float) -> None:
        """Nearly every wait is short, so all that it costs at first is a timer."""
        job, loop = self._job, asyncio.get_running_loop()

        def give_up(_: object = None) -> None:
            if self._edge.threads.withdraw(job) and not job.done.done():
                detail = f"No thread came free within {settings.AETHER_QUEUE_SECONDS} seconds."
                refusal = Unavailable(f"{detail} Nothing was done.", headers=RETRY_SOON)
                job.done.set_exception(refusal)

        def lose_patience() -> None:
            timers.append(loop.call_later(deadline - time.monotonic(), give_up))
            # A phone that gave up on a read has sent it again. A write may have been sent blind.
            if job.is_waiting and self._client.is_read and self._client.has_sent_all:
                self._client.leaving().add_done_callback(give_up)

        timers = [loop.call_later(_PATIENCE_SECONDS, lose_patience)]
        try:
            await job.done
        finally:
            while timers:
                timers.pop().cancel()

    async def _reply(self, run: Run) -> None:
        threads, lane = self._edge.threads, self._lane
        try:
            if (seconds := run.visit.reply_not_before - time.monotonic()) > 0:
                await asyncio.sleep(seconds)
            await self._client.begin_reply(run.status, run.headers)
            if run.is_finished:
                await self._client.send_whole(run.part)
                return
            # Returning before the last part makes the server break the connection off.
            while await self._client.send_part(run.part, is_last=run.is_finished):
                if run.is_finished:
                    return
                await threads.run(lane, run.advance, is_new=False)
        finally:
            if not run.is_finished:
                await threads.run(lane, run.abandon, is_new=False)
