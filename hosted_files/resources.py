from collections.abc import Collection
from dataclasses import replace
from typing import Any

from django.db.models.functions import Left

from aether.access.caller import Caller
from aether.db.conditions import Condition, Related, all_of, equal
from aether.declarations.columns import Layout, Row
from aether.declarations.resources import Resource, Rows, register
from aether.declarations.rules import TRUSTED_ONLY, Verb
from hosted_files import holders, models
from hosted_files.access import end_publication, require_may_relink


@register
class HostedFileResource(Resource):
    model = models.HostedFile
    access = replace(TRUSTED_ONLY, guards_dependants=True)
    search_fields = ("filename", "title")
    internal = ("journal_only", "anonymous")
    withheld_from_public = ("notes",)
    joined = {"subdirectory_path": Left("hash_sha256", 2, output_field=model.hash_sha256.field)}

    def member_rows(self, caller: Caller, verb: Verb, by_rank: Condition) -> Condition:
        return holders.files_for_member(caller, verb, by_rank)

    def public_rows(self) -> Condition:
        return holders.public_files()

    def rows_open_to_parent(self) -> Condition:
        return holders.NOT_PRIVATE

    def shared_rows(self, shared_id: str) -> Condition:
        return all_of(equal("id", shared_id), equal("enable", True))

    def staff_rows(self, rows: Rows, path: str, closed_types: Collection[str]) -> Rows:
        return holders.files_for_staff(rows, path, closed_types)

    def closed_to(self, caller: Caller, verb: Verb) -> str | None:
        if verb is Verb.CREATE:
            return "A hosted_file is created only by the file actions, such as upload."
        return None

    def children_of(self, layout: Layout, parent_type: str, parent_id: str) -> Condition | None:
        """A record's files are those linked to it."""
        if parent_type == "account":
            return super().children_of(layout, parent_type, parent_id)
        link = all_of(equal("link_to_type", parent_type), equal("link_to_id", parent_id))
        return Related("id", models.HostedFileLink, "hosted_file_id", link)


@register
class HostedFileLinkResource(Resource):
    model = models.HostedFileLink
    access = TRUSTED_ONLY
    parents = ("hosted_file",)
    search_fields = ("link_to_type",)

    def guard_write(self, caller: Caller, record: Any, changes: Row) -> None:
        if changes:
            require_may_relink(caller, changes.get("hosted_file_id", record.hosted_file_id))
            target = (changes.get(name, getattr(record, name)) for name in record.pointer[1:])
            end_publication(caller, *target)
