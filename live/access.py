"""Who may hear of which changes, and who may speak on a socket."""

from collections.abc import Collection

from aether.access import escalation, policy
from aether.access.actions import Action
from aether.access.caller import Caller
from aether.access.capabilities import SEND_ON_SOCKET
from aether.console.requests import ConsoleRequest
from aether.db.conditions import EVERYTHING, NOTHING
from aether.declarations.resources import Resource, registry
from aether.declarations.rules import Level, Verb
from aether.errors import BadInput, Forbidden

LISTEN = Action(level=Level.AUTHENTICATED)
SEND_TO_OTHERS = Action(SEND_ON_SOCKET, Level.TRUSTED)


def feed_types() -> list[str]:
    return sorted(r.name for r in registry.all() if r.model.audited and not r.access.private)


def readable_types(caller: Caller) -> frozenset[str]:
    return frozenset(name for name in feed_types() if _reads_in_full(caller, registry[name]))


def chosen_types(readable: frozenset[str], asked: Collection[str]) -> frozenset[str]:
    """All that are readable if none is named. To leave one out in silence would lose changes."""
    for name in asked:
        if name not in registry:
            raise BadInput.at("types", f"Unknown object type: {name}.")
        if name not in feed_types():
            raise Forbidden(f"The feed never carries {name}.")
        if name not in readable:
            raise Forbidden(f"Following {name} takes the right to read all of them.")
    return frozenset(asked) or readable


def webhook_types(caller: Caller, asked: Collection[str]) -> frozenset[str]:
    escalation.require_more_than_passcode(caller, "a webhook")
    if types := chosen_types(readable_types(caller), asked):
        return types
    raise Forbidden("A webhook takes the right to read its types, and you may read none in full.")


def types_for_staff(request: ConsoleRequest) -> list[str]:
    metas = {name: registry[name].model._meta for name in feed_types()}
    needed = {name: f"{meta.app_label}.view_{meta.model_name}" for name, meta in metas.items()}
    return [name for name, permission in needed.items() if request.user.has_perm(permission)]


def _reads_in_full(caller: Caller, resource: Resource) -> bool:
    rows = policy.allowed(caller, resource, Verb.READ)
    if rows is NOTHING or caller.key.tie:
        return False
    # At this level only journals' files are closed, and the feed has none of those.
    is_about_files = resource.access.guards_dependants or bool(resource.guards)
    return rows is EVERYTHING or (is_about_files and caller.level >= resource.access.write)
