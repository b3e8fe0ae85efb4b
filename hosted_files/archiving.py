"""What account archives need of file storage."""

from collections.abc import Collection, Mapping

from aether.tenancy.references import batches
from hosted_files.models import HostedFile
from hosted_files.storage.backend import backend, storage_errors
from hosted_files.storage.contents import BytesMissing, open_bytes, storing

__all__ = ["BytesMissing", "open_bytes", "storing"]


def hashes() -> list[str]:
    """Of all the bytes that the records in scope name."""
    named = HostedFile.objects.exclude(hash_sha256=None).order_by("hash_sha256")
    return list(named.values_list("hash_sha256", flat=True).distinct())


def is_named(sha256: str) -> bool:
    return HostedFile.objects.filter(hash_sha256=sha256).exists()


def require_storage() -> None:
    """Or an outage would pass for the loss of every file."""
    with storage_errors():
        backend().check()


def of_wrong_size(sizes: Mapping[str, int]) -> str | None:
    """The ID of a record that gives its bytes another size than these, by hash."""
    rows = HostedFile.objects.values_list("pk", "hash_sha256", "size")
    return next((pk for pk, sha256, size in rows if sizes.get(sha256, size) != size), None)


def delete_records(hashes: Collection[str]) -> None:
    for batch in batches(hashes):
        for file in HostedFile.objects.filter(hash_sha256__in=batch):
            file.delete()
