import io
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

# Stores other than Amazon's often refuse the newer checksums.
_COMMON = Config(
    request_checksum_calculation="when_required", response_checksum_validation="when_required"
)
_QUICK = Config(connect_timeout=1, read_timeout=2, retries={"total_max_attempts": 2})
_PATIENT = Config(connect_timeout=2, read_timeout=60, retries={"total_max_attempts": 3})
_TRANSFER = TransferConfig(max_concurrency=4, multipart_chunksize=64 * 2**20)


class S3(S3Storage, Backend):
    """Calls give up quickly, so that an outage is a prompt 503. Transfers wait longer, but
    follow a quick call.
    """

    @cached_property
    def connection(self) -> Any:
        # One for all threads: each costs megabytes, and its client is safe to share.
        return self._connect(_QUICK)

    def check(self) -> None:
        with _as_os_errors():
            self.connection.meta.client.head_bucket(Bucket=self.bucket_name)

    def put(self, name: str, path: Path) -> None:
        with _as_os_errors():
            self._patient.upload_file(str(path), **self._address(name), Config=_TRANSFER)

    def open_at(self, name: str, start: int, length: int | None) -> BinaryIO:
        """Unlike `open`, this does not fetch the whole object first."""
        span = {}
        if start or length:
            span["Range"] = f"bytes={start}-{start + length - 1 if length else ''}"
        self.check()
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
        prefix = f"{self.location}/" if self.location else ""
        listing = self._patient.get_paginator("list_objects_v2")
        with _as_os_errors():
            for page in listing.paginate(Bucket=self.bucket_name, Prefix=prefix):
                yield from (item["Key"].removeprefix(prefix) for item in page.get("Contents", ()))

    def size(self, name: str) -> int:
        with _as_os_errors():
            return super().size(name)

    def exists(self, name: str) -> bool:
        with _as_os_errors():
            return super().exists(name)

    def delete(self, name: str) -> None:
        with _as_os_errors():
            super().delete(name)

    @cached_property
    def _patient(self) -> Any:
        return self._connect(_PATIENT).meta.client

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


@contextmanager
def _as_os_errors() -> Iterator[None]:
    try:
        yield
    except ClientError as error:
        is_absent = error.response.get("Error", {}).get("Code") == "NoSuchKey"
        raise (FileNotFoundError if is_absent else OSError)(str(error)) from error
    except (BotoCoreError, Boto3Error) as error:
        raise OSError(str(error)) from error
