"""Receives a multipart body into a scratch directory, hashing each file as it arrives."""

import hashlib
import re
from contextlib import ExitStack
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote

import orjson
from django.conf import settings
from django.core.exceptions import TooManyFilesSent
from django.core.files.uploadhandler import FileUploadHandler
from django.http import HttpRequest
from django.http.multipartparser import MultiPartParser

from aether.api.bodies import CappedBody
from aether.errors import BadInput, TooLarge
from hosted_files.names import content_type_of, safe_filename
from hosted_files.storage.contents import CHUNK_BYTES, Content, Spool, storing_file

FILE_FIELDS = ("file", "file_list", "file_list[]")

_MEGABYTE = 1024 * 1024
_ROOM_FOR_FORM = _MEGABYTE  # fields, boundaries and part headers
_ESCAPED_BY_BROWSERS = re.compile("%(22|0A|0D)")


class Incoming(NamedTuple):
    filename: str
    content_type: str
    content: Content
    path: Path

    def close(self) -> None:
        """Django's parser calls this on failure. The scratch directory does the cleaning."""


class Upload(NamedTuple):
    form: dict[str, str]
    files: list[Incoming]

    def digest(self) -> bytes:
        """The same for a repeat of the request, whatever boundary that one uses."""
        files = [(file.filename, file.content.sha256) for file in self.files]
        return hashlib.sha256(orjson.dumps([sorted(self.form.items()), files])).digest()

    def store(self, account_id: str, until: ExitStack) -> None:
        """Once `until` closes, the bytes stay only if records name them."""
        for file in self.files:
            until.enter_context(storing_file(account_id, file.path, file.content))


def receive_upload(request: HttpRequest, scratch: Path) -> Upload:
    if request.content_type != "multipart/form-data":
        raise BadInput.at("body", "Must be multipart/form-data, with files as file or file_list.")
    body: Any = _Body(request)
    try:
        form, found = _Parser(request.META, body, [SpoolingHandler(scratch)], "utf-8").parse()
    except TooManyFilesSent:
        limit = settings.DATA_UPLOAD_MAX_NUMBER_FILES
        raise BadInput.at("file", f"An upload is limited to {limit} files.") from None
    body.require_whole()
    if unknown := sorted(found.keys() - FILE_FIELDS):
        raise BadInput.at(unknown[0], "Files are sent as file or file_list.")
    files: list[Any] = [file for _, under_one_name in found.lists() for file in under_one_name]
    if not files:
        raise BadInput.at("file", "Send at least one file, with a file name, as file or file_list.")
    return Upload(dict(form.items()), files)  # type: ignore[arg-type]


def max_upload_bytes() -> int:
    return settings.AETHER_MAX_UPLOAD_MB * _MEGABYTE


def upload_limit() -> str:
    megabytes = settings.AETHER_MAX_UPLOAD_MB
    return f"{megabytes} MB" if megabytes % 1024 else f"{megabytes // 1024} GB"


def _too_large() -> TooLarge:
    return TooLarge(f"The upload exceeds the limit of {upload_limit()}.")


class SpoolingHandler(FileUploadHandler):
    chunk_size = CHUNK_BYTES

    def __init__(self, scratch: Path) -> None:
        super().__init__()
        self._scratch = scratch
        self._files = 0
        self._bytes = 0

    def new_file(self, *args: Any, **kwargs: Any) -> None:
        super().new_file(*args, **kwargs)
        self._files += 1
        self._spool = Spool(self._scratch / str(self._files))

    def receive_data_chunk(self, raw_data: bytes, start: int) -> None:
        self._bytes += len(raw_data)
        if self._bytes > max_upload_bytes():
            raise _too_large()
        self._spool.write(raw_data)

    def file_complete(self, file_size: int) -> Any:
        name = safe_filename(self.file_name)
        content_type = content_type_of(name, self.content_type)
        return Incoming(name, content_type, self._spool.content, self._spool.path)


class _Parser(MultiPartParser):
    def sanitize_file_name(self, file_name: str) -> str:
        """Django's own reads `R&D&copy.pdf` as HTML, and drops letters that it cannot print."""
        name = _ESCAPED_BY_BROWSERS.sub(lambda found: unquote(found[0]), file_name)
        return re.split(r"[/\\]", name)[-1] or "file"


class _Body(CappedBody):
    """The request's bytes. Django's parser would take a body that breaks off for a whole one."""

    def __init__(self, request: HttpRequest) -> None:
        super().__init__(request, max_upload_bytes() + _ROOM_FOR_FORM, _too_large)
        self._tail = b""

    def read(self, size: int) -> bytes:
        chunk = super().read(size)
        self._tail = (self._tail + chunk[-1024:])[-1024:]
        return chunk

    def require_whole(self) -> None:
        boundary = (self.request.content_params or {}).get("boundary", "")
        if f"--{boundary}--".encode() not in self._tail:
            raise BadInput.at("body", "Ends before its closing boundary: the upload was cut off.")
