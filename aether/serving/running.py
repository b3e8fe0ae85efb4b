"""The parts of a request that run in a thread."""

from collections.abc import Callable, Iterable
from contextvars import Context
from typing import Any

from django.db import close_old_connections

from aether.serving import visit
from aether.serving.environ import Environ
from aether.serving.sizes import largest_upload

WsgiApplication = Callable[[Environ, Any], Iterable[bytes]]

_PART_BYTES = 256 * 1024


class Run:
    """One call of Django. A streamed reply goes on in any thread, so its context follows it."""

    status: int
    headers: list[tuple[str, str]]
    part: bytes

    def __init__(self, application: WsgiApplication, environ: Environ, seen: visit.Visit) -> None:
        self.visit = seen
        self.is_finished = False
        self._application = application
        self._environ = environ
        self._context = Context()

    def begin(self) -> None:
        self._take_step(self._begin)

    def advance(self) -> None:
        """Puts the reply's next bytes in `part`."""
        self._take_step(self._advance)

    def abandon(self) -> None:
        self._context.run(self._finish)

    def _take_step(self, step: Callable[[], None]) -> None:
        try:
            self._context.run(step)
        finally:
            # Django does this only in the thread where a request finishes. Without it, this
            # thread's next request would trust a connection that may since have broken.
            if not self.is_finished:
                close_old_connections()

    def _begin(self) -> None:
        visit.current.set(self.visit)
        self._response: Any = self._application(self._environ, self._start_response)
        self._chunks = iter(self._response)
        if self._environ["REQUEST_METHOD"] != "HEAD":
            self._advance()
            return
        is_sized = any(name.lower() == "content-length" for name, _ in self.headers)
        if not is_sized and hasattr(self._response, "content"):
            self.headers.append(("Content-Length", str(len(self._response.content))))
        self.part = b""
        self._finish()

    def _start_response(self, status: str, headers: list[tuple[str, str]]) -> None:
        self.status, self.headers = int(status[:3]), headers

    def _advance(self) -> None:
        most = _PART_BYTES if getattr(self._response, "streaming", True) else float("inf")
        chunks, size = [], 0
        try:
            for chunk in self._chunks:
                chunks.append(chunk)
                size += len(chunk)
                if size >= most:
                    break
        except BaseException:
            self._finish()
            raise
        self.part = b"".join(chunks)
        if size < most:
            self._finish()

    def _finish(self) -> None:
        self.is_finished = True
        if hasattr(self._response, "close"):
            self._response.close()


class BodyToCome:
    """The input of a trial run."""

    def read(self, size: int = -1) -> bytes:
        raise visit.BodyWanted(largest_upload())

    readline = read
