"""A file that was ever attached to something anonymous is anonymous itself."""

from collections.abc import Collection, Sequence

from aether.tenancy.anonymity import FLAG
from aether.tenancy.changes import Change
from aether.tenancy.models import TenantModel
from hosted_files.models import HostedFile, HostedFileLink
from tenants.concealing import POINTER_COLUMNS, conceal_author, conceal_holders, entries_naming

_FILE = "hosted_file_id"


def follow_changes(changes: Sequence[Change], **_: object) -> None:
    for change in changes:
        record = change.record
        if change.action == "update" and change.after.get(FLAG) is True:
            _make_anonymous(_files_ever_attached(record))
        elif isinstance(record, HostedFileLink) and change.after and change.is_discreet:
            _make_anonymous([record.hosted_file_id])


def _files_ever_attached(record: TenantModel) -> set[str]:
    files = set(HostedFileLink.objects.filter(link_to_id=record.pk).values_list(_FILE, flat=True))
    for changes in entries_naming(record, POINTER_COLUMNS).values_list("changes_json", flat=True):
        files.update(filter(None, changes.get(_FILE, {}).values()))
    return files


def _make_anonymous(file_ids: Collection[str]) -> None:
    for file in HostedFile.objects.filter(pk__in=file_ids, anonymous=False):
        HostedFile.objects.filter(pk=file.pk).update(anonymous=True)
        conceal_author(file)
        conceal_holders(file, _FILE)
