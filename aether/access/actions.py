"""Who may call each route. A view names one of these per method; one that names none is closed."""

from dataclasses import dataclass

from aether.access import disclosure, policy
from aether.access.caller import Caller
from aether.access.capabilities import MANAGE_KEYS, SEND_EMAIL
from aether.declarations.rules import Level
from aether.errors import Forbidden

LEADS_ACCESS_OFF = "Access denied: leads API access is not enabled for this exhibit."


@dataclass(frozen=True)
class Action:
    grant: str | None = None  # what the key must carry
    level: Level = Level.GUEST  # what the user must be, through a browser key
    any_browser_key: bool = False  # only a server key needs the grant
    needs_account: bool = True
    parents: bool = False  # a parent account may do it in a child
    exhibit_keys: bool = False
    token_alone: bool = False  # `?jwt=` stands in for the key


# Decided by `policy`, for the type and the rows that the request turns out to touch.
PER_RECORD = Action(needs_account=False, parents=True, exhibit_keys=True)
DOWNLOAD = Action(needs_account=False, parents=True, token_alone=True)

DESCRIBE_TYPE = Action(needs_account=False, parents=True, exhibit_keys=True)
LOOKUP = Action(needs_account=False, parents=True)
HANDSHAKE = Action(needs_account=False, parents=True)
AUTHENTICATE = Action()
CHECK_NOVI_MEMBER = Action()
MAIL_LOGIN_LINK = Action("user.update", any_browser_key=True)
USE_OWN_PASSWORD = Action("user.update", Level.AUTHENTICATED, any_browser_key=True)
RESET_CREDENTIALS = Action("user.update", Level.ADMINISTRATOR)
LOOK_UP_USER = Action("user.read", Level.ADMINISTRATOR, parents=True)
# These two also take the right to write the linked record: `policy.attachable`.
ADD_FILE = Action("hosted_file.create", Level.AUTHENTICATED)
REMOVE_FILE = Action("hosted_file.delete", Level.AUTHENTICATED)
LIST_FILE_LINKS = Action("hosted_file.read")
SHARE_FILE = Action("hosted_file.read", Level.TRUSTED)
IMPORT_REGISTRANTS = Action("event_badge.create", Level.TRUSTED)
EXPORT_LEADS = Action("event_exhibit_tracking.read", Level.TRUSTED, parents=True, exhibit_keys=True)
SEND_MAIL = Action(SEND_EMAIL, Level.ADMINISTRATOR)
MANAGE_API_KEYS = Action(MANAGE_KEYS, Level.ADMINISTRATOR)


def require_action(caller: Caller, action: Action) -> None:
    if caller.shared_file_id and not action.token_alone:
        raise Forbidden("A share link opens only its file.")
    if caller.key.exhibit_id and not action.exhibit_keys:
        raise Forbidden(policy.EXHIBIT_KEY_LIMITS)
    if action.needs_account and not caller.has_context:
        raise Forbidden("Account context required.")
    if caller.reads_accounts and not action.parents:
        raise Forbidden("A parent account may only read its children.")
    if action.grant and action.grant not in caller.key.grants:
        if not (action.any_browser_key and caller.key.browser):
            raise Forbidden(policy.missing_capability(action.grant))
    if caller.level < action.level and action.grant not in caller.account_wide_grants:
        if caller.user is None and caller.key.browser:
            raise Forbidden("Login required.")
        raise Forbidden(f"This takes the level {action.level.name.lower()}.")


def require_leads_access(caller: Caller, *, leads_api_access: bool) -> None:
    is_manager = caller.user is not None and caller.user.level >= Level.MANAGER
    if not (leads_api_access or is_manager or caller.bypass):
        raise Forbidden(LEADS_ACCESS_OFF)


def require_own_sender(caller: Caller, from_email: str, accounts_email: str) -> None:
    if caller.judged_by_level and from_email.lower() != accounts_email.lower():
        raise Forbidden("Through a browser key, mail goes only from the account's address.")


def require_being_user(caller: Caller, user_id: str | None) -> None:
    """Through a browser key, only a user may try their own password."""
    if not disclosure.may_know_members(caller) and not is_user(caller, user_id):
        raise Forbidden("Only that user may do this.")


def may_skip_current_password(caller: Caller, user_id: str) -> bool:
    """A mailed link is how a user who forgot their password gets to set a new one."""
    return (
        caller.user is not None and caller.user.recent_auth_key_login and is_user(caller, user_id)
    )


def is_user(caller: Caller, user_id: str | None) -> bool:
    return caller.user is not None and caller.user.id == user_id
