"""What a caller may be shown, or told in an error, within what `policy` lets them reach."""

from aether.access.caller import Caller
from aether.access.policy import allowed
from aether.db.conditions import EVERYTHING
from aether.declarations.resources import Resource, registry
from aether.declarations.rules import Level, Verb
from aether.errors import Forbidden


def sees_site_secrets(caller: Caller) -> bool:
    return allowed(caller, registry["site"], Verb.UPDATE) is EVERYTHING


def sees_anonymous_authors(caller: Caller) -> bool:
    return caller.has_context and not caller.judged_by_level


def may_know_members(caller: Caller) -> bool:
    """Whether a failed login or login mail may say why, and so who is a member."""
    return not caller.key.browser and caller.level >= Level.ADMINISTRATOR


def may_know_dependants(caller: Caller, resource: Resource) -> bool:
    """That a person has journals or anonymous posts is a secret too."""
    discreet = resource.access.private or "anonymous" in resource.columns
    return not (discreet and caller.judged_by_level)


def require_unmasking(caller: Caller, author_id: str | None) -> None:
    if not sees_anonymous_authors(caller) and author_id != caller.person_id:
        raise Forbidden("Only its author may put their name to something anonymous.")
