"""Receives the file of an import, and stops as soon as it is too large."""

from typing import IO, Any

from django.core.files.uploadhandler import TemporaryFileUploadHandler
from django.http import HttpRequest
from django.http.multipartparser import MultiPartParser

from aether.api.bodies import CappedBody
from aether.errors import BadInput
from aether.spreadsheets.rows import MAX_BYTES, too_many_bytes

_MAX_BODY_BYTES = MAX_BYTES + 64 * 1024  # room for the multipart framing


def receive_upload(request: HttpRequest) -> IO[bytes]:
    """The multipart field `file`, in a temporary file that goes when it is closed."""
    return receive_form(request)[0]


def receive_form(request: HttpRequest) -> tuple[IO[bytes], dict[str, Any]]:
    """That file, and the form's other fields."""
    if request.content_type != "multipart/form-data":
        raise BadInput.at("file", "Required: send it as a field of a multipart form.")
    body: Any = CappedBody(request, _MAX_BODY_BYTES, too_many_bytes)
    sent, files = MultiPartParser(request.META, body, [TemporaryFileUploadHandler()]).parse()
    uploads: list[Any] = files.getlist("file")
    if len(uploads) != 1:
        raise BadInput.at("file", "Send one file at a time." if uploads else "Required.")
    return uploads[0].file, sent.dict()
