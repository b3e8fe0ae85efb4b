import base64
import hashlib
import io
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any, BinaryIO

from boto3.exceptions import Boto3Error
from boto3.s3.transfer import TransferConfig
from botocore.config import Config
from botocore.exceptions import BotoCoreError, ClientError
from storages.backends.s3 import S3Storage

from hosted_files.storage.backend import Backend

logger = logging.getLogger(__name__)

# Stores other than Amazon's often refuse the newer checksums, so uploads carry Content-MD5.
_COMMON = Config(
    request_checksum_calculation="when_required", response_checksum_validation="when_required"
)
_QUICK = Config(connect_timeout=1, read_timeout=2, retries={"total_max_attempts": 2})
_PATIENT = Config(connect_timeout=2, read_timeout=60, retries={"total_max_attempts": 3})
_TRANSFER = TransferConfig(max_concurrency=4, multipart_chunksize=64 * 2**20)
_REFUSALS = (400, 403, 405, 501)  # for want of a right, or of the feature


class S3(S3Storage, Backend):
    """Calls give up quickly, so that an outage is a prompt 503. Transfers wait longer, but
    follow a quick call.
    """

    keep_versions: bool

    def get_default_settings(self) -> dict[str, Any]:
        return {**super().get_default_settings(), "keep_versions": False}

    @cached_property
    def connection(self) -> Any:
        # One for all threads: each costs megabytes, and its client is safe to share.
        return self._connect(_QUICK)

    def check(self) -> None:
        # Not HeadBucket, which a policy that is limited to the prefix refuses.
        self._first_key(self._prefix)

    def put(self, name: str, path: Path) -> None:
        with _as_os_errors():
            self._patient.upload_file(str(path), **self._address(name), Config=_TRANSFER)

    def open_at(self, name: str, start: int, length: int | None) -> BinaryIO:
        """Unlike `open`, this does not fetch the whole object first."""
        span = {}
        if start or length:
            span["Range"] = f"bytes={start}-{start + length - 1 if length else ''}"
        self.size(name)  # fails sooner than the transfer would
        with _as_os_errors():
            reply = self._patient.get_object(**self._address(name), **span)
        return io.BufferedReader(_Body(reply["Body"]))

    def as_local_file(self, name: str, scratch: Path) -> Path:
        copy = scratch / "source"
        self.size(name)  # fails sooner than the transfer would
        with _as_os_errors():
            self._patient.download_file(**self._address(name), Filename=str(copy), Config=_TRANSFER)
        return copy

    def names(self) -> Iterator[str]:
        prefix = self._prefix
        listing = self._patient.get_paginator("list_objects_v2")
        with _as_os_errors():
            for page in listing.paginate(Bucket=self.bucket_name, Prefix=prefix):
                yield from (item["Key"].removeprefix(prefix) for item in page.get("Contents", ()))

    def size(self, name: str) -> int:
        address = self._address(name)
        with _as_os_errors():
            try:
                return self._quick.head_object(**address)["ContentLength"]
            except ClientError as error:
                # Without the right to list the whole bucket, an absent object is a 403.
                if _status(error) == 404 or (
                    _status(error) == 403 and self._first_key(address["Key"]) != address["Key"]
                ):
                    raise FileNotFoundError(name) from error
                raise

    def exists(self, name: str) -> bool:
        try:
            self.size(name)
        except FileNotFoundError:
            return False
        return True

    def delete(self, name: str) -> None:
        with _as_os_errors():
            super().delete(name)
            if not self.keep_versions:
                self._delete_versions(self._address(name))

    def _delete_versions(self, address: dict[str, str]) -> None:
        """On a versioned bucket, a plain delete only hides the bytes behind a marker."""
        listing = self._quick.get_paginator("list_object_versions")
        try:
            pages = list(listing.paginate(Bucket=self.bucket_name, Prefix=address["Key"]))
            for kind in ("Versions", "DeleteMarkers"):  # a marker goes only once it hides nothing
                for version in (version for page in pages for version in page.get(kind, ())):
                    if version["Key"] == address["Key"]:
                        self._quick.delete_object(**address, VersionId=version["VersionId"])
        except ClientError as error:
            if _status(error) not in _REFUSALS:
                raise
            logger.warning("The bucket may keep old versions of %s: %s", address["Key"], error)

    def _first_key(self, prefix: str) -> str | None:
        with _as_os_errors():
            page = self._quick.list_objects_v2(Bucket=self.bucket_name, Prefix=prefix, MaxKeys=1)
        return next((item["Key"] for item in page.get("Contents", ())), None)

    @property
    def _prefix(self) -> str:
        return f"{self.location}/" if self.location else ""

    @property
    def _quick(self) -> Any:
        return self.connection.meta.client

    @cached_property
    def _patient(self) -> Any:
        client = self._connect(_PATIENT).meta.client
        for operation in ("PutObject", "UploadPart"):
            client.meta.events.register(f"before-parameter-build.s3.{operation}", _add_checksum)
        return client

    def _connect(self, timeouts: Config) -> Any:
        return self._create_session().resource(
            "s3",
            region_name=self.region_name,
            endpoint_url=self.endpoint_url,
            config=_COMMON.merge(timeouts),
        )

    def _address(self, name: str) -> dict[str, str]:
        return {"Bucket": self.bucket_name, "Key": self._normalize_name(name)}


class _Body(io.RawIOBase):
    def __init__(self, body: Any) -> None:
        self._body = body

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        with _as_os_errors():
            chunk = self._body.read(len(buffer))
        buffer[: len(chunk)] = chunk
        return len(chunk)

    def close(self) -> None:
        self._body.close()
        super().close()


def _add_checksum(params: dict[str, Any], **_: Any) -> None:
    """A bucket with Object Lock refuses an upload that has none."""
    body, digest = params["Body"], hashlib.md5(usedforsecurity=False)
    while chunk := body.read(2**18):
        digest.update(chunk)
    body.seek(0)
    params["ContentMD5"] = base64.b64encode(digest.digest()).decode()


def _status(error: ClientError) -> int:
    return error.response.get("ResponseMetadata", {}).get("HTTPStatusCode", 0)


@contextmanager
def _as_os_errors() -> Iterator[None]:
    try:
        yield
    except ClientError as error:
        is_absent = error.response.get("Error", {}).get("Code") == "NoSuchKey"
        raise (FileNotFoundError if is_absent else OSError)(str(error)) from error
    except (BotoCoreError, Boto3Error) as error:
        raise OSError(str(error)) from error
