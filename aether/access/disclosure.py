"""What a caller may be shown, or told in an error, within what `policy` lets them reach."""

from aether.access.caller import Caller
from aether.declarations.resources import Resource


def may_know_dependants(caller: Caller, resource: Resource) -> bool:
    """That a person has private or anonymous records is a secret too."""
    discreet = resource.access.private or "anonymous" in resource.columns
    return not (discreet and caller.judged_by_level)
