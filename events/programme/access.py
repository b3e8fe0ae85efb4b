"""Who may import a programme."""

from aether.access import policy
from aether.access.actions import Action
from aether.access.caller import Caller
from aether.db.conditions import EVERYTHING
from aether.declarations.resources import registry
from aether.declarations.rules import Level, Verb
from aether.errors import Forbidden
from events.programme.stored import MODELS

IMPORT_PROGRAMME = Action("event_session.create", Level.TRUSTED)


def require_whole_programme(caller: Caller) -> None:
    """An import may create or change any room, session, talk or speaker."""
    for model in MODELS:
        for verb in (Verb.CREATE, Verb.UPDATE):
            if policy.require(caller, registry[model.obj_type], verb) is not EVERYTHING:
                raise Forbidden(f"An import takes the right to {verb} every {model.obj_type}.")
