"""Who may use the events' actions, and what a door's or an exhibit's key may do."""

from aether.access import policy
from aether.access.actions import Action
from aether.access.caller import Caller
from aether.db.conditions import EVERYTHING, all_of, equal
from aether.declarations.resources import registry
from aether.declarations.rules import Level, Reach, TiedKeys, Verb
from aether.errors import Forbidden

DOOR = "event"  # a door key is tied to its event
EXHIBIT = "event_exhibit"
EXHIBIT_KEY_LIMITS = "This API key only reads its exhibit and manages that exhibit's leads."
LEADS_ACCESS_OFF = "Access denied: leads API access is not enabled for this exhibit."

EXHIBIT_KEYS = TiedKeys(
    limits=EXHIBIT_KEY_LIMITS,
    purpose="One exhibit's leads",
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
EXHIBIT_CAPABILITIES = ("event_exhibit_tracking.write",)

# No type names a `Reach` for it, so it reads no record: not even its event, which has addresses.
DOOR_KEYS = TiedKeys(
    limits="This API key only checks people in at its event and reads that door list.",
    purpose="One event's doors",
    work_while=((equal("enable", True), "Access denied: this event is disabled or deleted."),),
)
DOOR_CAPABILITIES = ("event_check_in.write", "event_badge.read")

CHECK_IN = Action("event_check_in.create", Level.TRUSTED, tied_keys=(DOOR,))
READ_DOOR_LIST = Action("event_badge.read", Level.TRUSTED, tied_keys=(DOOR,))
SCAN_LEAD = Action("event_exhibit_tracking.create", Level.TRUSTED, tied_keys=(EXHIBIT,))
DESCRIBE_SCANNER = Action(tied_keys=(DOOR, EXHIBIT))
# Not for a parent account: the PDF holds the scan codes.
PRINT_BADGES = Action("event_badge.read", Level.TRUSTED)
REISSUE_BADGE = Action("event_badge.update", Level.TRUSTED)
IMPORT_PROGRAMME = Action("event_session.create", Level.TRUSTED)
IMPORT_REGISTRANTS = Action("event_badge.create", Level.TRUSTED)
EXPORT_LEADS = Action(
    "event_exhibit_tracking.read", Level.TRUSTED, parents=True, tied_keys=(EXHIBIT,)
)


def require_leads_access(caller: Caller, *, leads_api_access: bool) -> None:
    is_manager = caller.login_level >= Level.MANAGER
    if not (leads_api_access or is_manager or caller.bypass):
        raise Forbidden(LEADS_ACCESS_OFF)


def require_every_badge(caller: Caller) -> None:
    """A role that only reads sees no hidden or disabled badge, and the door list has those."""
    if policy.rows_for(caller, registry["event_badge"], Verb.READ) is not EVERYTHING:
        raise Forbidden("The door list takes the right to read every badge.")


def require_whole_programme(caller: Caller) -> None:
    """An import may create or change any room, session, talk or speaker."""
    for name in ("event_location", "event_session", "event_presentation", "event_presenter"):
        for verb in (Verb.CREATE, Verb.UPDATE):
            if policy.require(caller, registry[name], verb) is not EVERYTHING:
                raise Forbidden(f"An import takes the right to {verb} every {name}.")
