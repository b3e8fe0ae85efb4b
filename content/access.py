"""Who may know the author of something anonymous."""

from aether.access.caller import Caller
from aether.errors import Forbidden


def sees_anonymous_authors(caller: Caller) -> bool:
    return caller.has_context and not caller.judged_by_level


def require_unmasking(caller: Caller, author_id: str | None) -> None:
    if not sees_anonymous_authors(caller) and author_id != caller.person_id:
        raise Forbidden("Only its author may put their name to something anonymous.")
