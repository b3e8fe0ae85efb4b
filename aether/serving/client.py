"""The client's side of one request. All waiting for the network is here, and has a time limit."""

import asyncio
from collections.abc import Iterable
from contextlib import suppress

from django.conf import settings

from aether.errors import AetherError
from aether.serving.environ import Environ, Receive, Send, announced_length
from aether.serving.sizes import MAX_BODY_BYTES, cut_off

_LINGER_SECONDS = 5
_NOTICE_SECONDS = 1  # for a sender with too much to drain to notice the refusal
_RESET_SECONDS = 0.02


class BodyTimeout(AetherError):
    status = 408


class Client:
    def __init__(self, environ: Environ, receive: Receive, send: Send) -> None:
        self.announced = announced_length(environ)
        self.has_sent_all = self.announced == 0
        self._received = 0
        self._has_stalled = False
        self.is_read = environ["REQUEST_METHOD"] in ("GET", "HEAD", "OPTIONS")
        self._is_http2_write = environ["SERVER_PROTOCOL"] == "HTTP/2" and not self.is_read
        self._receive = receive
        self._send = send
        self._leaving: asyncio.Task[None] | None = None

    async def read(self) -> bytes:
        """The next piece of the body. Raises if the body stalls, breaks off or ends short."""
        seconds = settings.AETHER_BODY_IDLE_SECONDS
        try:
            async with asyncio.timeout(seconds):
                message = await self._receive()
        except TimeoutError:
            self._has_stalled = True
            detail = f"No more of the body came for {seconds} seconds, so nothing was done."
            raise BodyTimeout(detail) from None
        if message["type"] != "http.request":
            raise cut_off()
        chunk = message.get("body", b"")
        self._received += len(chunk)
        if self._received == self.announced:
            self.has_sent_all = True
        elif not message.get("more_body"):
            if self.announced is not None or await self._has_reset_stream():
                raise cut_off()
            self.has_sent_all = True
        return chunk

    async def linger(self) -> None:
        """Closing with bytes unread resets the connection, and a refusal can be lost with it.

        That holds with `Expect` too, since a sender need not wait for the go-ahead.
        """
        most = self._received + 2 * MAX_BODY_BYTES
        with suppress(TimeoutError, AetherError):
            async with asyncio.timeout(_LINGER_SECONDS):
                while not (self.has_sent_all or self._has_stalled) and self._received < most:
                    await self.read()
        if self._received >= most and not self.has_sent_all:
            await asyncio.sleep(_NOTICE_SECONDS)

    def leaving(self) -> asyncio.Task[None]:
        """Done once the client has gone. No body can be read after this."""
        if self._leaving is None:
            self._leaving = asyncio.create_task(self._until_gone())
        return self._leaving

    async def begin_reply(self, status: int, headers: Iterable[tuple[str, str]]) -> None:
        encoded = [(name.encode(), value.strip().encode("latin-1")) for name, value in headers]
        await self._send({"type": "http.response.start", "status": status, "headers": encoded})

    async def send_whole(self, body: bytes) -> None:
        await self._send({"type": "http.response.body", "body": body})

    async def send_part(self, chunk: bytes, *, is_last: bool) -> bool:
        """False if the client has gone, or has stopped reading."""
        leaving = self.leaving()
        try:
            async with asyncio.timeout(settings.AETHER_REPLY_IDLE_SECONDS):
                message = {"type": "http.response.body", "body": chunk, "more_body": not is_last}
                await self._send(message)
        except TimeoutError:
            return False
        return not leaving.done()

    def close(self) -> None:
        if self._leaving is not None:
            self._leaving.cancel()

    async def _has_reset_stream(self) -> bool:
        """Granian reports one kind of HTTP/2 reset as the body's end, and then as a disconnect."""
        if not self._is_http2_write:
            return False
        gone, _ = await asyncio.wait([self.leaving()], timeout=_RESET_SECONDS)
        return bool(gone)

    async def _until_gone(self) -> None:
        while (await self._receive())["type"] != "http.disconnect":
            pass
