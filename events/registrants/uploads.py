"""Receives the file of an import, and stops as soon as it is too large."""

from typing import IO, Any

from django.core.files.uploadhandler import TemporaryFileUploadHandler
from django.http import HttpRequest
from django.http.multipartparser import MultiPartParser

from aether.errors import BadInput
from events.registrants.sheets.rows import MAX_BYTES, too_many_bytes

_MAX_BODY_BYTES = MAX_BYTES + 64 * 1024  # room for the multipart framing


def receive_upload(request: HttpRequest) -> IO[bytes]:
    """The multipart field `file`, in a temporary file that goes when it is closed."""
    if request.content_type != "multipart/form-data":
        raise BadInput.at("file", "Required: send it as a field of a multipart form.")
    announced = request.META.get("CONTENT_LENGTH") or "0"
    is_chunked = "HTTP_TRANSFER_ENCODING" in request.META
    if not is_chunked and announced.isdecimal() and int(announced) > _MAX_BODY_BYTES:
        raise too_many_bytes()
    body: Any = _CappedBody(request)
    _, files = MultiPartParser(request.META, body, [TemporaryFileUploadHandler()]).parse()
    uploads: list[Any] = files.getlist("file")
    if len(uploads) != 1:
        raise BadInput.at("file", "Send one file at a time." if uploads else "Required.")
    return uploads[0].file


class _CappedBody:
    def __init__(self, request: HttpRequest) -> None:
        self._request = request
        self._size = 0

    def read(self, size: int) -> bytes:
        chunk = self._request.read(size)
        self._size += len(chunk)
        if self._size > _MAX_BODY_BYTES:
            raise too_many_bytes()
        return chunk
