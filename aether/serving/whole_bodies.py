"""Keeps a cut body from Django under a plain WSGI server, to which it may look like a whole one."""

import time
from collections.abc import Iterable
from contextlib import ExitStack, closing
from http import HTTPStatus
from typing import IO, Any

from aether.errors import AetherError
from aether.serving.environ import Environ, announced_length
from aether.serving.refusals import refuse
from aether.serving.running import WsgiApplication
from aether.serving.sizes import (
    MAX_BODY_BYTES,
    SMALL_UPLOAD_BYTES,
    UNKNOWN_LENGTH,
    cut_off,
    may_take_upload,
    too_large,
)
from aether.serving.spool import IN_MEMORY_BYTES, Spool


class LengthRequired(AetherError):
    status = 411


def call_with_whole_body(
    application: WsgiApplication, environ: Environ, start_response: Any
) -> Iterable[bytes]:
    started = time.monotonic()
    with ExitStack() as until_answered:
        try:
            if announced_length(environ) != 0:
                _prepare(environ, until_answered.enter_context(closing(Spool())))
        except AetherError as error:
            status, headers, body = refuse(environ, error, time.monotonic() - started)
            start_response(f"{status} {HTTPStatus(status).phrase}", headers)
            return [body]
        return application(environ, start_response)


def _prepare(environ: Environ, body: Spool) -> None:
    announced = announced_length(environ)
    source = _Counted(environ["wsgi.input"], announced)
    is_multipart = environ.get("CONTENT_TYPE", "").startswith("multipart/")
    is_large = announced is None or announced > SMALL_UPLOAD_BYTES
    if is_multipart and is_large and may_take_upload(environ["PATH_INFO"]):
        # Its view can refuse it unread, and reads it whole before it acts.
        environ["wsgi.input"], environ["CONTENT_LENGTH"] = source, str(announced or UNKNOWN_LENGTH)
        return
    if (announced or 0) > 2 * MAX_BODY_BYTES:  # a smaller one is read, so that the refusal arrives
        raise too_large(MAX_BODY_BYTES)
    try:
        while body.size <= 2 * MAX_BODY_BYTES and (chunk := source.read(IN_MEMORY_BYTES)):
            body.write(chunk)
    except OSError:
        raise cut_off() from None
    if body.size > MAX_BODY_BYTES:
        raise too_large(MAX_BODY_BYTES)
    if announced is None:
        _require_telling_end(environ, body.size)
    environ.pop("HTTP_TRANSFER_ENCODING", None)
    environ["wsgi.input"], environ["CONTENT_LENGTH"] = body.rewound(), str(body.size)


def _require_telling_end(environ: Environ, size: int) -> None:
    """Granian's WSGI mode reports a broken connection as the body's end.

    Cut JSON is invalid and a cut upload lacks its last boundary, but a cut form looks whole.
    """
    if environ.get("SERVER_SOFTWARE") != "Granian":
        return
    is_form = "urlencoded" in environ.get("CONTENT_TYPE", "")
    is_write = environ["REQUEST_METHOD"] in ("POST", "PATCH", "PUT")
    if is_write and (is_form or not size):
        raise LengthRequired("Send a Content-Length with a form or an empty body.")


class _Counted:
    def __init__(self, source: IO[bytes], announced: int | None) -> None:
        self._source = source
        self._left = announced

    def read(self, size: int) -> bytes:
        return self._counted(self._source.read, size)

    def readline(self, size: int) -> bytes:
        return self._counted(self._source.readline, size)

    def _counted(self, read: Any, size: int) -> bytes:
        if self._left is None:
            return read(size)
        if not (size := min(size, self._left)):
            return b""
        chunk = read(size)
        if not chunk:
            raise OSError("it was cut off before its end")
        self._left -= len(chunk)
        return chunk
