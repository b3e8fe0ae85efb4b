"""Who may log in as whom, and what a failure may tell them."""

from aether.access.actions import Action
from aether.access.caller import Caller
from aether.declarations.rules import Level
from aether.errors import Forbidden

AUTHENTICATE = Action()
CHECK_NOVI_MEMBER = Action()
MAIL_LOGIN_LINK = Action("user.update", any_browser_key=True)
USE_OWN_PASSWORD = Action("user.update", Level.AUTHENTICATED, any_browser_key=True)
RESET_CREDENTIALS = Action("user.update", Level.ADMINISTRATOR)
LOOK_UP_USER = Action("user.read", Level.ADMINISTRATOR, parents=True)


def may_know_members(caller: Caller) -> bool:
    """Whether a failed login or login mail may say why, and so who is a member."""
    return not caller.key.browser and caller.level >= Level.ADMINISTRATOR


def require_being_user(caller: Caller, user_id: str | None) -> None:
    """Through a browser key, only a user may try their own password."""
    if not may_know_members(caller) and not is_user(caller, user_id):
        raise Forbidden("Only that user may do this.")


def may_skip_current_password(caller: Caller, user_id: str) -> bool:
    """A mailed link is how a user who forgot their password gets to set a new one."""
    return (
        caller.user is not None and caller.user.recent_auth_key_login and is_user(caller, user_id)
    )


def is_user(caller: Caller, user_id: str | None) -> bool:
    return caller.user is not None and caller.user.id == user_id
