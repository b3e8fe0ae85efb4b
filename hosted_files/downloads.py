"""Sends a file's bytes, whole or in part, to a caller who was already allowed to read it."""

import codecs
import re
from collections.abc import Iterator, Mapping
from contextlib import closing
from typing import Any, BinaryIO

from django.http import HttpRequest, HttpResponseBase, StreamingHttpResponse
from django.utils.http import content_disposition_header, parse_etags

from aether.errors import AetherError, Conflict, PreconditionFailed
from hosted_files.models import HostedFile
from hosted_files.names import UNKNOWN_TYPE, may_show_inline, safe_filename
from hosted_files.storage.contents import CHUNK_BYTES, open_bytes, stored_size

_ONE_RANGE = re.compile(r"bytes=([0-9]{0,30})-([0-9]{0,30})", re.IGNORECASE)
# A browser's player asks for all the rest of a file and then stops reading, and a paused
# download is dropped after a minute. Given less, it comes back for more.
_PLAYER_BYTES = 2 * 1024 * 1024
_TEXT_SAMPLE_BYTES = 64 * 1024


class RangeNotSatisfiable(AetherError):
    status = 416


def download(
    request: HttpRequest, file: Mapping[str, Any], filename: str | None = None
) -> HttpResponseBase:
    """`file` holds a hosted_file's columns."""
    require_ready(file["status"], file["hash_sha256"], file["status_message"])
    account_id, sha256, size = file["account_id"], file["hash_sha256"], file["size"]
    etag = f'"{sha256}"'
    headers = {"ETag": etag, "Accept-Ranges": "bytes", "Cache-Control": "private, no-cache"}
    if not {etag, "*"}.intersection(parse_etags(request.headers.get("If-Match", "*"))):
        raise PreconditionFailed("If-Match does not name this file's ETag.")
    known = parse_etags(request.headers.get("If-None-Match", ""))
    if {etag, f"W/{etag}", "*"}.intersection(known):
        unchanged = StreamingHttpResponse((), status=304, headers=headers)
        del unchanged["Content-Type"]  # a cache would put it on the bytes that it holds
        return unchanged

    part = _requested_part(request, size, etag)
    start, length = (part.start, len(part)) if part else (0, size)
    headers |= _presentation(safe_filename(filename or file["filename"]), file["content_type"])
    if headers["Content-Type"] == "text/plain" and _is_utf8(account_id, sha256, size):
        headers["Content-Type"] += "; charset=utf-8"
    headers["Content-Length"] = str(length)
    if part:
        headers["Content-Range"] = f"bytes {part.start}-{part.stop - 1}/{size}"
    body: Any = ()
    # Storage is reached before the reply begins, while a failure can still be a 503.
    if request.method == "HEAD":
        stored_size(account_id, sha256)
    else:
        body = _Chunks(open_bytes(account_id, sha256, start, length if part else None), length)
    return StreamingHttpResponse(body, status=206 if part else 200, headers=headers)


def require_ready(status: str, sha256: str | None, message: str | None) -> None:
    if status == HostedFile.Status.PENDING:
        raise Conflict("This file is not ready: it is pending.", headers={"Retry-After": "2"})
    if status == HostedFile.Status.FAILED:
        raise Conflict(f"This file is not ready: it failed. {message or ''}".strip())
    if not sha256:
        raise Conflict("This file is not ready: it has no bytes.")


def _requested_part(request: HttpRequest, size: int, etag: str) -> range | None:
    """None for the whole file, which is also how HTTP lets us answer several or odd ranges."""
    found = _ONE_RANGE.fullmatch(request.headers.get("Range", "").strip())
    if not found or request.headers.get("If-Range", etag) != etag:
        return None
    first, last = (int(digits) if digits else None for digits in found.groups())
    if first is None:
        if last is None:
            return None
        part = range(max(size - last, 0), size)
    elif last is not None:
        if last < first:
            return None
        part = range(first, min(last + 1, size))
    elif request.headers.get("Sec-Fetch-Dest") in ("audio", "video"):
        part = range(first, min(first + _PLAYER_BYTES, size))
    else:
        part = range(first, size)
    if not part:
        raise RangeNotSatisfiable(
            f"The range lies outside the file's {size} bytes.",
            headers={"Content-Range": f"bytes */{size}"},
        )
    return part


def _presentation(filename: str, content_type: str | None) -> dict[str, str]:
    content_type = content_type or UNKNOWN_TYPE
    inline = may_show_inline(filename, content_type)
    headers = {
        "Content-Type": content_type,
        "Content-Disposition": content_disposition_header(not inline, filename) or "",
    }
    if not inline:
        headers["Content-Security-Policy"] = "sandbox; default-src 'none'"
    return headers


def _is_utf8(account_id: str, sha256: str, size: int) -> bool:
    """By its start. Other text is left to the browser, which guesses any encoding but this."""
    length = min(size, _TEXT_SAMPLE_BYTES)
    if not length:
        return False
    with closing(open_bytes(account_id, sha256, 0, length)) as stream:
        start = stream.read(length)
    try:
        codecs.getincrementaldecoder("utf-8")().decode(start, final=length == size)
    except UnicodeError:
        return False
    return length < size or not start.isascii()


class _Chunks:
    """Not a generator: one that never starts would not close its stream."""

    def __init__(self, stream: BinaryIO, length: int) -> None:
        self._stream = stream
        self._length = length

    def __iter__(self) -> Iterator[bytes]:
        left = self._length
        while left:
            chunk = self._stream.read(min(CHUNK_BYTES, left))
            if not chunk:
                raise OSError("The stored bytes are shorter than their record says.")
            left -= len(chunk)
            yield chunk

    def close(self) -> None:
        self._stream.close()
