"""Compares what is stored with what the records say. It changes nothing, and can run live."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

from aether.tenancy.references import batches
from aether.tenancy.scope import reading_scope
from hosted_files.housekeeping import accounts_with_files
from hosted_files.models import HostedFile, UnsettledBytes
from hosted_files.storage.backend import backend, storage_errors
from hosted_files.storage.contents import BytesMissing, Content, open_bytes
from hosted_files.storage.lifetime import storage_name


@dataclass
class Report:
    """Bytes go by their names in storage. Missing and damaged ones come with their records' IDs."""

    checked: int = 0
    missing: list[dict[str, Any]] = field(default_factory=list)
    damaged: list[dict[str, Any]] = field(default_factory=list)
    unreferenced: list[str] = field(default_factory=list)


def verify_files(on_checked: Callable[[], object] = lambda: None) -> Report:
    report = Report()
    with storage_errors():
        backend().check()
        for account_id in accounts_with_files():
            with reading_scope([account_id]):
                for sha256 in _hashes_in_use():
                    _check(account_id, sha256, report)
                    on_checked()
        for names in batches(backend().names()):
            report.unreferenced += _unreferenced(names)
    return report


def _hashes_in_use() -> Iterator[str]:
    hashes = HostedFile.objects.order_by("hash_sha256").values_list("hash_sha256", flat=True)
    last = ""
    while page := list(hashes.filter(hash_sha256__gt=last).distinct()[:1000]):
        yield from page
        last = page[-1]


def _check(account_id: str, sha256: str, report: Report) -> None:
    report.checked += 1
    records = HostedFile.objects.filter(hash_sha256=sha256)
    try:
        with open_bytes(account_id, sha256) as stream:
            content = Content.of(stream)
        if content.sha256 == sha256:  # a wrong size would still cut the download
            records = records.exclude(size=content.size)
        faults = report.damaged
    except BytesMissing:
        faults = report.missing
    # None, too, if the last record has been deleted meanwhile.
    if ids := list(records.values_list("pk", flat=True)):
        faults.append({"name": storage_name(account_id, sha256), "hosted_file_ids": ids})


def _unreferenced(names: list[str]) -> list[str]:
    # In this order: a writer's row goes only after its record is there.
    known = set(UnsettledBytes.objects.filter(name__in=names).values_list("name", flat=True))
    with reading_scope({name.partition("/")[0] for name in names}):
        files = HostedFile.objects.filter(hash_sha256__in=[name[-64:] for name in names])
        known |= {storage_name(*pair) for pair in files.values_list("account", "hash_sha256")}
    return [name for name in names if name not in known and backend().exists(name)]
