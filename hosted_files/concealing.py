"""A file that was ever attached to something anonymous is anonymous itself."""

from collections.abc import Collection, Sequence
from datetime import UTC, datetime

from aether.tenancy.anonymity import FLAG
from aether.tenancy.changes import Change
from aether.tenancy.models import TenantModel
from hosted_files.models import HostedFile, HostedFileLink
from tenants.audit import REDACTED
from tenants.concealing import POINTER_COLUMNS, conceal_author, conceal_holders, entries_naming

_FILE = "hosted_file_id"
_BEFORE_ANY_ENTRY = datetime(1970, 1, 1, tzinfo=UTC)


def follow_changes(changes: Sequence[Change], **_: object) -> None:
    for change in changes:
        record = change.record
        if change.action == "update" and change.after.get(FLAG) is True:
            files = _files_ever_attached(record)
            _make_anonymous(files)
            _conceal_deleted(files, record.account_id)
        elif isinstance(record, HostedFileLink) and change.after and change.is_discreet:
            _make_anonymous([record.hosted_file_id])


def _files_ever_attached(record: TenantModel) -> set[str]:
    files = set(HostedFileLink.objects.filter(link_to_id=record.pk).values_list(_FILE, flat=True))
    for changes in entries_naming(record, POINTER_COLUMNS).values_list("changes_json", flat=True):
        files.update(filter(None, changes.get(_FILE, {}).values()))
    return files - {REDACTED}


def _make_anonymous(file_ids: Collection[str]) -> None:
    for file in HostedFile.objects.filter(pk__in=file_ids, anonymous=False):
        HostedFile.objects.filter(pk=file.pk).update(anonymous=True)
        _conceal(file)


def _conceal_deleted(file_ids: set[str], account_id: str) -> None:
    """The trail still says who uploaded them, and to what they were attached."""
    stored = HostedFile.objects.filter(pk__in=file_ids).values_list("pk", flat=True)
    for pk in file_ids.difference(stored):
        _conceal(HostedFile(pk=pk, account_id=account_id, created_on=_BEFORE_ANY_ENTRY))


def _conceal(file: HostedFile) -> None:
    conceal_author(file)
    conceal_holders(file, _FILE)
