"""Who may shake hands, send mail, manage keys and see a site's secrets."""

from aether.access import policy
from aether.access.actions import Action
from aether.access.caller import Caller
from aether.access.capabilities import MANAGE_KEYS, SEND_EMAIL
from aether.db.conditions import EVERYTHING
from aether.declarations.resources import registry
from aether.declarations.rules import Level, Verb
from aether.errors import Forbidden

HANDSHAKE = Action(needs_account=False, parents=True)
SEND_MAIL = Action(SEND_EMAIL, Level.ADMINISTRATOR)
MANAGE_API_KEYS = Action(MANAGE_KEYS, Level.ADMINISTRATOR)


def sees_site_secrets(caller: Caller) -> bool:
    return policy.allowed(caller, registry["site"], Verb.UPDATE) is EVERYTHING


def manages_passcode_login(caller: Caller) -> bool:
    """Whoever reads or sets codes that log in can log in as a manager."""
    return caller.level >= Level.MANAGER


def require_own_sender(caller: Caller, from_email: str, accounts_email: str) -> None:
    if caller.judged_by_level and from_email.lower() != accounts_email.lower():
        raise Forbidden("Through a browser key, mail goes only from the account's address.")
