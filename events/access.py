"""Who may import registrants and export leads, and what an exhibit's key may do."""

from aether.access.actions import Action
from aether.access.caller import Caller
from aether.db.conditions import all_of, equal
from aether.declarations.rules import Level, Reach, TiedKeys, Verb
from aether.errors import Forbidden

EXHIBIT = "event_exhibit"
EXHIBIT_KEY_LIMITS = "This API key only reads its exhibit and manages that exhibit's leads."
LEADS_ACCESS_OFF = "Access denied: leads API access is not enabled for this exhibit."

EXHIBIT_KEYS = TiedKeys(
    limits=EXHIBIT_KEY_LIMITS,
    work_while=(
        (equal("leads_api_access", True), LEADS_ACCESS_OFF),
        (
            all_of(equal("enable", True), equal("event__enable", True)),
            "Access denied: this exhibit or its event is disabled.",
        ),
    ),
)
READS_ITS_EXHIBIT = Reach(EXHIBIT, "id", needs_capability=False)
KEEPS_ITS_LEADS = Reach(EXHIBIT, "event_exhibit_id", frozenset(Verb) - {Verb.DELETE})

IMPORT_REGISTRANTS = Action("event_badge.create", Level.TRUSTED)
EXPORT_LEADS = Action(
    "event_exhibit_tracking.read", Level.TRUSTED, parents=True, tied_keys=(EXHIBIT,)
)


def require_leads_access(caller: Caller, *, leads_api_access: bool) -> None:
    is_manager = caller.user is not None and caller.user.level >= Level.MANAGER
    if not (leads_api_access or is_manager or caller.bypass):
        raise Forbidden(LEADS_ACCESS_OFF)
