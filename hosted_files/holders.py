"""Files follow the records that hold them. A private record's files follow that record alone."""

from collections.abc import Collection

from django.db.models import Exists, OuterRef

from aether.access import policy
from aether.access.caller import Caller
from aether.db.conditions import EVERYTHING, NOTHING, Condition, Related, all_of, any_of, equal
from aether.declarations.resources import Resource, Rows, registry
from aether.declarations.rules import PUBLIC, SHOWN, Verb
from hosted_files.models import HostedFileLink

FILE = "hosted_file"
FILE_LINK = "hosted_file_link"

NOT_PRIVATE = equal("journal_only", False)


def files_for_member(caller: Caller, verb: Verb, by_rank: Condition) -> Condition:
    holders = [other for other in registry.all() if other.name not in (FILE, FILE_LINK)]

    def files_of_readable(*, private: bool) -> Condition:
        chosen = [holder for holder in holders if holder.access.private is private]
        return _files_of([(r, policy.member_rows(caller, r, Verb.READ)) for r in chosen])

    linked: Condition = NOTHING
    if by_rank is not EVERYTHING and verb is Verb.READ:
        linked = all_of(SHOWN, files_of_readable(private=False))
    return any_of(all_of(NOT_PRIVATE, any_of(by_rank, linked)), files_of_readable(private=True))


def public_files() -> Condition:
    published = [(other, PUBLIC) for other in registry.all() if other.access.public_read]
    return all_of(SHOWN, NOT_PRIVATE, _files_of(published))


def files_for_staff(rows: Rows, path: str, closed_types: Collection[str]) -> Rows:
    """Without private files, and those linked only to types that are closed to the reader."""
    rows = rows.filter(**{f"{path}journal_only": False})
    if not closed_types:
        return rows
    if rows.model is HostedFileLink:
        return rows.exclude(link_to_type__in=closed_types)
    links = HostedFileLink.objects.filter(hosted_file=OuterRef(f"{path}id"))
    return rows.filter(~Exists(links) | Exists(links.exclude(link_to_type__in=closed_types)))


def _files_of(holders: list[tuple[Resource, Condition]]) -> Condition:
    """The files that these rows link to or name."""
    links, direct = [], []
    for holder, rows in holders:
        if rows is NOTHING:
            continue
        target = Related("link_to_id", holder.model, "id", rows)
        links.append(all_of(equal("link_to_type", holder.name), target))
        if "hosted_file_id" in holder.columns:
            direct.append(Related("id", holder.model, "hosted_file_id", rows))
    if not links:
        return NOTHING
    live_links = all_of(equal("enable", True), any_of(*links))
    return any_of(Related("id", HostedFileLink, "hosted_file_id", live_links), *direct)
