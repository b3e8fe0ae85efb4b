"""What account archives need of file storage."""

from hosted_files.models import HostedFile
from hosted_files.storage.contents import open_bytes, storing

__all__ = ["hashes", "open_bytes", "storing"]


def hashes() -> list[str]:
    """Of all the bytes that the records in scope name."""
    named = HostedFile.objects.exclude(hash_sha256=None).order_by("hash_sha256")
    return list(named.values_list("hash_sha256", flat=True).distinct())
