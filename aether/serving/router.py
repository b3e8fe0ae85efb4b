"""Hands each kind of ASGI scope to its application."""

from collections.abc import Callable, Sequence
from contextlib import AbstractAsyncContextManager, AsyncExitStack

from aether.serving.connections import connections
from aether.serving.environ import Application, Receive, Scope, Send

Lifespan = Callable[[], AbstractAsyncContextManager[object]]


class Router:
    """`lifespans` are entered before a web process's first request, and left after its last."""

    def __init__(
        self, *, http: Application, websocket: Application, lifespans: Sequence[Lifespan]
    ) -> None:
        self._applications = {"http": http, "websocket": websocket, "lifespan": self._live}
        self._lifespans = lifespans

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        application = self._applications[scope["type"]]
        if not scope.get("client"):
            await application(scope, receive, send)
            return
        connections.watch(int(scope["server"][1]))  # no socket is open yet at start-up
        connections.begin_request(peer := tuple(scope["client"]))
        try:
            await application(scope, receive, send)
        finally:
            connections.end_request(peer)

    async def _live(self, scope: Scope, receive: Receive, send: Send) -> None:
        await receive()
        async with AsyncExitStack() as running:
            try:
                for lifespan in self._lifespans:
                    await running.enter_async_context(lifespan())
            except Exception as error:
                await send({"type": "lifespan.startup.failed", "message": repr(error)})
                raise
            await send({"type": "lifespan.startup.complete"})
            await receive()
        await send({"type": "lifespan.shutdown.complete"})
