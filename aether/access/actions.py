"""Who may call each route. A view names one of these per method; one that names none is closed."""

from dataclasses import dataclass

from aether.access import policy
from aether.access.caller import Caller, Tie
from aether.declarations.rules import Level
from aether.errors import Forbidden
from aether.released_names import FIRST_TIED_TYPE

ANY_TIE = "*"


@dataclass(frozen=True)
class Action:
    grant: str | None = None  # what the key must carry
    level: Level = Level.GUEST  # what the user must be, through a browser key
    any_browser_key: bool = False  # only a server key needs the grant
    needs_account: bool = True
    parents: bool = False  # a parent account may do it in a child
    exhibit_keys: bool = False  # the released spelling of `tied_keys`
    token_alone: bool = False  # `?jwt=` or `?api_key=` stands in for the key's header
    tied_keys: tuple[str, ...] = ()  # the types whose tied keys may do it

    def admits(self, tie: Tie) -> bool:
        released = self.exhibit_keys and tie.type_name == FIRST_TIED_TYPE
        return released or tie.type_name in self.tied_keys or ANY_TIE in self.tied_keys


# Decided by `policy`, for the type and the rows that the request turns out to touch.
PER_RECORD = Action(needs_account=False, parents=True, tied_keys=(ANY_TIE,))
DESCRIBE_TYPE = Action(needs_account=False, parents=True, tied_keys=(ANY_TIE,))


def require_action(caller: Caller, action: Action) -> None:
    if caller.shared_file_id and not action.token_alone:
        raise Forbidden("A share link opens only its file.")
    if (tie := caller.key.tie) and not action.admits(tie):
        raise Forbidden(policy.limits_of(tie))
    if action.needs_account and not caller.has_context:
        raise Forbidden("Account context required.")
    if caller.reads_accounts and not action.parents:
        raise Forbidden("A parent account may only read its children.")
    if action.grant and action.grant not in caller.key.grants:
        if not (action.any_browser_key and caller.key.browser):
            raise Forbidden(policy.missing_capability(action.grant))
    if caller.level < action.level and action.grant not in caller.account_wide_grants:
        if caller.lacks_login:
            raise Forbidden("Login required.")
        raise Forbidden(f"This takes the level {action.level.name.lower()}.")
