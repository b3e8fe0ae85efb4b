from collections.abc import Callable
from typing import NamedTuple

LEVELS = ["guest", "member", "trusted", "administrator", "manager", "super"]

# Server keys of the account. `capable` has just the row's capabilities; `incapable` has another.
READERS = {"read_key", "write_key", "capable", "bypass"}
WRITERS = {"write_key", "capable", "bypass"}
ANY_KEY = {*READERS, "incapable", *LEVELS}
# Also: parent, exhibit_key, door_key; and no_key, child and other_account, whom no row may allow.


def from_level(level):
    """A browser key with every capability, logged in at that level or above."""
    return set(LEVELS[LEVELS.index(level) :])


class Route(NamedTuple):
    """`call(api, tenant)` makes what it needs in `tenant`, then one request through `api`.

    It must succeed for the callers in `allowed`, and be 403 for all others. `api.user` is the
    logged-in user, or None. `bypass` names no account.
    """

    method: str
    pattern: str  # as in urls.py
    call: Callable
    allowed: set
    capabilities: tuple = ("event.read",)
    fixtures: tuple = ()  # more that the call needs, by name
