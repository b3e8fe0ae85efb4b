"""Nobody raises their own rights."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any

from aether.access import policy
from aether.access.caller import Caller
from aether.access.capabilities import Grants
from aether.declarations.resources import registry
from aether.declarations.rules import Level, Verb
from aether.errors import Forbidden

_FLAG_LEVELS = {
    "trusted": Level.TRUSTED,
    "administrator": Level.ADMINISTRATOR,
    "manager": Level.MANAGER,
    "super": Level.SUPER,
}


def outranks(level: Level, grants: Grants, caller: Caller) -> bool:
    """Whether a user with this level and these role grants can do something the caller cannot."""
    return level > caller.level or (caller.judged_by_level and bool(_beyond_user(caller, grants)))


def require_not_outranked(caller: Caller, level: Level, grants: Grants) -> None:
    if outranks(level, grants, caller):
        raise Forbidden("This user has rights above yours.")


def require_holding_flags(caller: Caller, changes: Mapping[str, Any]) -> None:
    for flag, level in _FLAG_LEVELS.items():
        if changes.get(flag) and caller.level < level:
            raise Forbidden(f"You cannot grant the level {flag}, which you do not have.")


def require_holding_role_grants(caller: Caller, grants: Grants) -> None:
    """A role grants nothing that its maker lacks, by key or, through a browser key, by level."""
    require_key_holding(caller, grants)
    if caller.judged_by_level and (beyond := _beyond_user(caller, grants)):
        raise _lacking(beyond)


def require_key_holding(caller: Caller, grants: Grants) -> None:
    if beyond := grants - caller.key.grants:
        raise _lacking(beyond)


def require_more_than_passcode(caller: Caller, what: str) -> None:
    """For what would go on working after the code has changed."""
    if caller.passcode and caller.judged_by_level:
        raise Forbidden(f"A passcode login cannot make {what}.")


def limits_of_new_server_key(caller: Caller) -> dict[str, Any]:
    """A server key needs no login, so one made by a user stays tied to that user's level."""
    if not caller.judged_by_level:
        return {}
    maker_id = caller.key.maker_id or (caller.user.id if caller.user else None)
    level = caller.level if caller.key.level_cap is None else caller.key.level_cap
    return {"level_cap": min(level, Level.MANAGER), "maker_id": maker_id}


def require_not_extending_oneself(caller: Caller, user_id: str, changes: Mapping[str, Any]) -> None:
    own_ids = (caller.user and caller.user.id, caller.key.maker_id)
    if caller.judged_by_level and user_id in own_ids and "enable_to" in changes:
        raise Forbidden("You cannot change your own enable_to.")


def expiry_of_new_key(caller: Caller, asked: datetime | None) -> datetime | None:
    """A key that expires cannot outlive itself by making another."""
    return min(filter(None, (asked, caller.key.expires_on)), default=None)


def rate_of_new_key(caller: Caller, asked: int | None) -> int | None:
    return min(filter(None, (asked, caller.key.requests_per_minute)), default=None)


def _beyond_user(caller: Caller, grants: Grants) -> Grants:
    return frozenset(
        grant for grant in grants - caller.account_wide_grants if caller.level < _level_for(grant)
    )


def _level_for(grant: str) -> Level:
    name, _, verb = grant.partition(".")
    if name not in registry:
        return Level.ADMINISTRATOR  # those of no type, such as email.send
    access = registry[name].access
    if access.private:
        return Level.GUEST  # no role opens a private record
    # What nobody may write, such as the audit trail, no role can write either.
    return access.read if verb == Verb.READ else min(access.write, Level.ADMINISTRATOR)


def _lacking(grants: Grants) -> Forbidden:
    return Forbidden(f"You cannot grant {policy.capability_for(min(grants))}, which you lack.")
