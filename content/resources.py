from dataclasses import replace
from typing import Any

from django.db.models import Case, F, Q, When

from aether.access import policy
from aether.access.caller import Caller
from aether.db.conditions import EVERYTHING, NOTHING, Condition, Related, all_of, any_of
from aether.db.params import Param
from aether.declarations.columns import Column, Row
from aether.declarations.resources import Resource, register, registry
from aether.declarations.rules import (
    MEMBERS_READ_ADMINS_WRITE,
    MEMBERS_READ_TRUSTED_WRITE,
    Access,
    Level,
    Verb,
)
from aether.operations.rows import VIEWER
from content import models
from content.access import is_author, require_moderator, require_unmasking, sees_anonymous_authors
from hosted_files.access import require_may_relink

_WRITTEN_BY_MEMBERS = replace(
    MEMBERS_READ_TRUSTED_WRITE, create=Level.AUTHENTICATED, owner="person_id", stamps_person=True
)


@register
class PageResource(Resource):
    model = models.Page
    access = MEMBERS_READ_ADMINS_WRITE
    parents = ("site",)
    search_fields = ("name", "code", "title")


@register
class JournalResource(Resource):
    model = models.Journal
    access = Access(Level.NOBODY, Level.NOBODY, owner="person_id", stamps_person=True)
    search_fields = ("name", "type_code")


@register
class JournalEntryResource(Resource):
    model = models.JournalEntry
    access = Access(Level.NOBODY, Level.NOBODY, owner="journal__person_id")
    parents = ("journal",)
    aliases = ("entry",)
    search_fields = ("name", "summary", "content", "tags")


class AnonymousAuthorResource(Resource):
    """Masks the author in SQL, so that filters and sorting cannot reveal them either."""

    internal = ("taken_down",)

    def is_masked_for(self, caller: Caller) -> bool:
        return not sees_anonymous_authors(caller)

    def guard_write(self, caller: Caller, record: Any, changes: Row) -> None:
        if record.anonymous and changes.get("anonymous") is False:
            require_unmasking(caller, record.person_id)
        record.changed_by_author = is_author(caller, record.person_id)
        if record.taken_down and (changes.get("enable") is True or changes.get("hide") is False):
            require_moderator(caller, self, record.person_id)

    def mask(self, column: Column) -> Column:
        if column.name != "person_id":
            return column
        shown = When(Q(anonymous=False) | Q(person_id=Param(VIEWER)), then=F("person_id"))
        return replace(column, expression=Case(shown))


@register
class PostResource(AnonymousAuthorResource):
    model = models.Post
    access = replace(_WRITTEN_BY_MEMBERS, public_read=True)
    withheld_from_public = ("notes", "person_id")
    search_fields = ("title", "topic_name", "content")


@register
class PostCommentResource(AnonymousAuthorResource):
    model = models.PostComment
    access = _WRITTEN_BY_MEMBERS
    parents = ("post",)
    search_fields = ("content",)

    def member_rows(self, caller: Caller, verb: Verb, by_rank: Condition) -> Condition:
        """Comments go down with their post, except for their writers and for moderators."""
        if verb is not Verb.READ or by_rank in (EVERYTHING, NOTHING):
            return by_rank
        posts = policy.member_rows(caller, registry["post"], Verb.READ)
        under_open_post = Related("post_id", models.Post, "id", posts)
        writable = policy.member_rows(caller, self, Verb.UPDATE)
        return all_of(by_rank, any_of(under_open_post, writable))


@register
class ArchiveResource(Resource):
    model = models.Archive
    access = MEMBERS_READ_TRUSTED_WRITE
    search_fields = ("name", "topic_name")


@register
class ArchiveContentResource(Resource):
    model = models.ArchiveContent
    access = replace(MEMBERS_READ_TRUSTED_WRITE, public_read=True)
    parents = ("archive",)
    withheld_from_public = ("notes",)
    search_fields = ("name", "code")

    def guard_write(self, caller: Caller, record: Any, changes: Row) -> None:
        if changes.get("hosted_file_id"):
            require_may_relink(caller, changes["hosted_file_id"])
