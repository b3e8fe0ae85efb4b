"""The ASGI application for `websocket` scopes."""

import asyncio
import logging
import time
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager, suppress
from functools import partial

from aether.errors import AetherError, Forbidden, TooManyRequests, Unavailable
from aether.request_log import log_request, request_id
from aether.serving.connections import connections
from aether.serving.environ import Environ, Receive, Scope, Send, environ_of
from aether.serving.refusals import refuse
from aether.serving.threads import RETRY_SOON, FairThreads
from live.sockets import pushing
from live.sockets.admission import admit, read_joining
from live.sockets.client import Client, Close
from live.sockets.conversation import converse
from live.sockets.database import with_database
from live.sockets.hub import Hub
from live.sockets.rechecking import Rechecker
from live.sockets.relays import configured_relay

logger = logging.getLogger(__name__)

MAX_SOCKETS_OF_AN_ACCOUNT = 5000
_RECHECK_SECONDS = 2
_FEED_SECONDS = 0.2
_CLOSING_SECONDS = 2
_LINGER_SECONDS = 1
_QUIET_SECONDS = 0.1
_LOGGED_PATH = "/v3/ws"  # the rest is the client's own text, which may be somebody's name


class Sockets:
    """Until its first socket, it does nothing at all."""

    def __init__(self, threads: FairThreads) -> None:
        self._threads = threads
        self._relay = configured_relay()
        self._hub = Hub(self._relay)
        self._rechecker = Rechecker()
        self._starting = asyncio.Lock()
        self._chores: list[asyncio.Task[None]] = []

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        environ, started = environ_of(scope) | {"PATH_INFO": _LOGGED_PATH}, time.monotonic()
        await receive()
        try:
            client = await self._admit(scope, environ)
        except AetherError as error:
            await _refuse(environ, error, time.monotonic() - started, send)
            return
        self._hub.join(client)
        try:
            await send({"type": "websocket.accept"})
            _log_opening(environ, client, time.monotonic() - started)
            await converse(self._hub, client, receive, send)
        except (OSError, RuntimeError):  # it left while it waited
            return
        finally:
            self._hub.leave(client)
        if client.ending.done():
            await _discard_until_quiet(receive)
            await _close(scope, send, *client.ending.result())

    @asynccontextmanager
    async def lifespan(self) -> AsyncIterator[None]:
        yield  # by its end Granian has dropped the sockets
        if self._chores:
            for chore in self._chores:
                chore.cancel()
            await self._relay.close()

    async def _admit(self, scope: Scope, environ: Environ) -> Client:
        asked = read_joining(scope["raw_path"], environ)
        client = Client(asked, await with_database(self._threads, "admit", partial(admit, asked)))
        async with self._starting:
            if not self._chores:
                await self._relay.open(self._hub.hear)
                self._chores = [
                    asyncio.create_task(_repeat(self._recheck, _RECHECK_SECONDS)),
                    asyncio.create_task(_repeat(self._push_changes, _FEED_SECONDS)),
                ]
        if self._hub.counts[client.account_id] >= MAX_SOCKETS_OF_AN_ACCOUNT:
            detail = f"This account already has {MAX_SOCKETS_OF_AN_ACCOUNT:,} sockets here."
            raise TooManyRequests(detail, headers=RETRY_SOON)
        return client

    async def _recheck(self) -> None:
        clients = list(self._hub.clients)
        if not clients:
            return
        held = {client.credentials: client.rights for client in clients}
        fresh = {client.credentials for client in clients if not client.was_rechecked}
        look = partial(self._rechecker.changed, held, fresh)
        changed = await with_database(self._threads, "recheck", look)
        for client in clients:
            rights, client.was_rechecked = changed.get(client.credentials, client.rights), True
            if isinstance(rights, Forbidden):
                client.end(Close.POLICY, rights.detail)
            else:
                client.rights = rights

    async def _push_changes(self) -> None:
        if places := pushing.by_place(self._hub.listeners()):
            found = await with_database(self._threads, "feed", partial(pushing.read_news, places))
            for place, news in found.items():
                pushing.push_news(places[place], news)


async def _repeat(chore: Callable[[], Awaitable[None]], seconds: float) -> None:
    while True:
        await asyncio.sleep(seconds)
        try:
            await chore()
        except Unavailable as error:
            logger.error("Sockets are neither checked nor fed: %s", error.detail)
            await asyncio.sleep(1)
        except Exception:
            logger.exception("The sockets' %s failed.", chore.__name__)
            await asyncio.sleep(1)


async def _refuse(environ: Environ, error: AetherError, seconds: float, send: Send) -> None:
    status, headers, body = refuse(environ, error, seconds)
    encoded = [(name.encode(), value.encode()) for name, value in headers]
    with suppress(OSError, RuntimeError):
        await send({"type": "websocket.http.response.start", "status": status, "headers": encoded})
        await send({"type": "websocket.http.response.body", "body": body})


async def _discard_until_quiet(receive: Receive) -> None:
    """Closing with messages unread resets the connection, and the close code is lost with it."""
    deadline = time.monotonic() + _LINGER_SECONDS
    with suppress(TimeoutError, OSError, RuntimeError):
        while time.monotonic() < deadline:
            async with asyncio.timeout(_QUIET_SECONDS):
                if (await receive())["type"] != "websocket.receive":
                    return


async def _close(scope: Scope, send: Send, code: int, reason: str) -> None:
    try:
        async with asyncio.timeout(_CLOSING_SECONDS):
            await send({"type": "websocket.close", "code": code, "reason": reason})
    except (OSError, RuntimeError):  # a timeout too: the frame is behind what it has not read
        if peer := scope.get("client"):
            connections.hang_up(tuple(peer))


def _log_opening(environ: Environ, client: Client, seconds: float) -> None:
    who = f"account={client.account_id} key={client.rights.caller.key.id}"
    log_request("GET", _LOGGED_PATH, 101, seconds, request_id(environ), who)
