"""Makes and removes file records and their links. Each function runs inside a transaction."""

from typing import NamedTuple

from django.db.models import QuerySet

from aether.tenancy.deletion import SOFT_DELETES, plan_deletion
from aether.tenancy.models import Record
from hosted_files.models import JOURNAL_TYPES, HostedFile, HostedFileLink
from hosted_files.names import content_type_of, extension_of
from hosted_files.storage.contents import Content


class LinkKey(NamedTuple):
    """Names a link, whether or not it or its target exists."""

    hosted_file_id: str
    link_to_type: str
    link_to_id: str

    def rows(self) -> QuerySet[HostedFileLink]:
        return HostedFileLink.objects.filter(**self._asdict())


def add_file(
    filename: str,
    content: Content | None,
    target: Record | None,
    *,
    content_type: str | None = None,
    source: HostedFile | None = None,
) -> HostedFile:
    """A record for bytes that are being held, or with no `content` a pending one.

    `source` is the file that this one is made from.
    """
    in_journal = target is not None and target.obj_type in JOURNAL_TYPES
    from_journal = source is not None and source.journal_only
    file = HostedFile(
        filename=filename,
        extension=extension_of(filename),
        content_type=content_type_of(filename, content_type),
        hash_sha256=content and content.sha256,
        size=content and content.size,
        status=HostedFile.Status.READY if content else HostedFile.Status.PENDING,
        # From the start, so that not even the first audit entry holds its name.
        journal_only=in_journal or from_journal,
    )
    file.save()
    if target is not None:
        add_link(file, target)
    if source is not None and from_journal and not in_journal:
        # Only a link to the journal lets its owner read the new file.
        for link in source.links.filter(link_to_type__in=JOURNAL_TYPES, enable=True):
            _link(file, link.link_to_type, link.link_to_id)
    return file


def add_link(file: HostedFile, target: Record) -> None:
    _link(file, target.obj_type, target.pk)


def remove_link(file: HostedFile, target: Record) -> bool:
    """Whether there was such a link."""
    link = file.links.filter(link_to_type=target.obj_type, link_to_id=target.pk).first()
    if link is not None:
        link.delete()
    return link is not None


def remove_if_orphan(file: HostedFile, method: str) -> bool:
    """Delete, hide or disable a file that nothing refers to. The caller has locked its row."""
    plan = plan_deletion([file])
    if plan.dependants:
        return False
    if method in SOFT_DELETES:
        setattr(file, *SOFT_DELETES[method])
        file.save()
    else:
        plan.carry_out()
    return True


def _link(file: HostedFile, type_name: str, target_id: str) -> None:
    HostedFileLink(hosted_file=file, link_to_type=type_name, link_to_id=target_id).save()
