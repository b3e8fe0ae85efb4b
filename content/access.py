"""Who may know the author of something anonymous, and who may undo a takedown."""

from aether.access.caller import Caller
from aether.access.moderation import may_publish
from aether.declarations.resources import Resource
from aether.errors import Forbidden


def sees_anonymous_authors(caller: Caller) -> bool:
    return caller.has_context and not caller.judged_by_level


def require_unmasking(caller: Caller, author_id: str | None) -> None:
    if not sees_anonymous_authors(caller) and author_id != caller.person_id:
        raise Forbidden("Only its author may put their name to something anonymous.")


def is_author(caller: Caller, author_id: str | None) -> bool:
    return author_id is not None and author_id == caller.person_id


def require_moderator(caller: Caller, resource: Resource, author_id: str | None) -> None:
    if is_author(caller, author_id) and not may_publish(caller, resource):
        raise Forbidden(f"This {resource.name} was taken down. A moderator can show it again.")
