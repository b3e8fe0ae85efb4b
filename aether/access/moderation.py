"""What is public was approved as it stood. A change by anyone who may not publish ends that."""

from collections.abc import Collection

from aether.access.caller import Caller
from aether.declarations.resources import Resource
from aether.declarations.rules import Level, Verb

_SHOWS_NOTHING_NEW = frozenset(["public", "enable", "hide", "anonymous"])


def may_publish(caller: Caller, resource: Resource) -> bool:
    by_role = f"{resource.name}.{Verb.PUBLISH}" in caller.account_wide_grants
    return caller.level >= Level.TRUSTED or by_role


def ends_publication(caller: Caller, resource: Resource, changed: Collection[str]) -> bool:
    if not resource.access.public_read or may_publish(caller, resource):
        return False
    return not _SHOWS_NOTHING_NEW.issuperset(changed)
