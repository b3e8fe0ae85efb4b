"""Who may do what with which records.

A request passes three gates, in this order:

1. The scope keeps it inside its accounts (`Caller.scope`).
2. The key must carry the capability, and a key that is tied to a record stays with it.
3. Through a browser key, the user needs the type's level, a role, or ownership.

Gates 2 and 3 end in a condition that goes into the SQL, so a list and a get cannot disagree.
A type declares its own part, in its `Access` and by the methods that its `Resource` overrides.
"""

from collections.abc import Callable, Collection, Mapping

from django.db.models import Model

from aether.access.caller import Caller, Role, Tie
from aether.db.conditions import (
    EVERYTHING,
    NOTHING,
    Condition,
    Related,
    all_of,
    any_of,
    equal,
)
from aether.declarations.core_types import PERSON
from aether.declarations.resources import Resource, registry
from aether.declarations.rules import PUBLIC, SHOWN, Level, Verb
from aether.errors import Forbidden
from aether.tenancy.references import foreign_keys


def require(caller: Caller, resource: Resource, verb: Verb) -> Condition:
    """The rows that the caller may apply `verb` to. Raises, naming why, if there can be none."""
    require_key(caller, resource, verb)
    rows = rows_for(caller, resource, verb)
    if rows is NOTHING and not (caller.reads_accounts and resource.access.private):
        if caller.lacks_login:
            raise Forbidden(f"Login required to {verb} {resource.name}.")
        if not _owns_nothing_yet(caller, resource, verb):
            raise Forbidden(f"Your level does not allow you to {verb} {resource.name}.")
    return rows


def require_key(caller: Caller, resource: Resource, verb: Verb) -> None:
    """Gates 1 and 2 alone, which no login changes."""
    if reason := _refusal(caller, resource, verb):
        raise Forbidden(reason)


def allowed(caller: Caller, resource: Resource, verb: Verb) -> Condition:
    """Like `require`, but answers NOTHING instead of raising."""
    return NOTHING if _refusal(caller, resource, verb) else rows_for(caller, resource, verb)


def rows_for(caller: Caller, resource: Resource, verb: Verb) -> Condition:
    """Like `allowed`, whatever the key's capabilities."""
    rows: Condition = EVERYTHING
    if caller.judged_by_level:
        rows = member_rows(caller, resource, verb)
    if (tied := _tied_rows(caller, resource)) is not None:
        rows = all_of(rows, tied)
    if caller.reads_accounts and not caller.bypass:
        rows = all_of(rows, _open_to_parent(caller, resource))
    if caller.shared_file_id:
        rows = all_of(rows, resource.shared_rows(caller.shared_file_id))
    return rows


def referable(caller: Caller, target: Resource, source: Resource) -> Condition:
    """The `target` rows that a `source` record may be nested under or refer to.

    This takes no capability on the target: a key that writes badges can name their event.
    """
    if (tied := _tied_rows(caller, target)) is not None:
        return tied
    guarded = target.access.private or target.access.guards_dependants or target.guards
    if not guarded and (caller.level >= Level.TRUSTED or _roles(caller, source, Verb.READ)):
        return EVERYTHING
    return rows_for(caller, target, Verb.READ)


def public_rows(caller: Caller, resource: Resource) -> Condition:
    """What any valid key may read by ID, in any account."""
    return NOTHING if caller.key.tie or caller.shared_file_id else resource.public_rows()


def require_child_access(caller: Caller) -> None:
    if not may_read_children(caller):
        raise Forbidden("Reading child accounts takes a server key or an administrator.")


def may_read_children(caller: Caller) -> bool:
    if caller.passcode and caller.key.browser:
        return False  # a code that is passed around opens one account
    return caller.level >= Level.ADMINISTRATOR and not caller.key.tie


def update_verb(changes: Collection[tuple[str, object]]) -> Verb:
    """Switching `public`, and nothing else, needs only the capability to publish."""
    if len(changes) == 1:
        [(name, value)] = changes
        if name == "public":
            return Verb.PUBLISH if value else Verb.UNPUBLISH
    return Verb.UPDATE


def require_publishing(
    caller: Caller, resource: Resource, record: Model, changes: Mapping[str, object]
) -> None:
    """Showing a public row again, after it was taken down, publishes it too."""
    shows_again = changes.get("enable") is True or changes.get("hide") is False
    if not changes.get("public", shows_again and getattr(record, "public", False)):
        return
    by_role = f"{resource.name}.{Verb.PUBLISH}" in caller.account_wide_grants
    if resource.access.public_read and caller.level < Level.TRUSTED and not by_role:
        raise Forbidden(f"Making a {resource.name} public takes the level trusted.")


def key_allows(caller: Caller, resource: Resource, verb: Verb) -> bool:
    grants = caller.key.grants
    if verb in (Verb.PUBLISH, Verb.UNPUBLISH) and f"{resource.name}.{Verb.UPDATE}" in grants:
        return True
    return f"{resource.name}.{verb}" in grants


def capability_for(grant: str) -> str:
    name, _, verb = grant.partition(".")
    return f"{name}.write" if verb in ("create", "update", "publish", "unpublish") else grant


def missing_capability(grant: str) -> str:
    return f"This API key lacks the capability {capability_for(grant)}."


def limits_of(tie: Tie) -> str:
    declared = registry[tie.type_name].tied_keys
    return declared.limits if declared else f"No key works for a {tie.type_name}."


def _refusal(caller: Caller, resource: Resource, verb: Verb) -> str | None:
    """Why the caller may not apply `verb` to any record of the type, whoever the user is."""
    if verb is not Verb.READ and (reason := resource.closed_to(caller, verb)):
        return reason
    if not caller.has_context:
        return "Account context required."
    if caller.reads_accounts and verb is not Verb.READ:
        return "A parent account may only read its children."
    if tie := caller.key.tie:
        reach = resource.access.reach_of(tie.type_name)
        if reach is None or verb not in reach.verbs:
            return limits_of(tie)
        if not reach.needs_capability:
            return None
    if not key_allows(caller, resource, verb):
        return missing_capability(f"{resource.name}.{verb}")
    return None


def _tied_rows(caller: Caller, resource: Resource) -> Condition | None:
    """None if the key is tied to no record, or to one that has no bearing on this type."""
    if (tie := caller.key.tie) and (reach := resource.access.reach_of(tie.type_name)):
        return equal(reach.column, tie.record_id)
    return None


def member_rows(caller: Caller, resource: Resource, verb: Verb) -> Condition:
    """Gate 3 alone."""
    access, level = resource.access, caller.level
    own = NOTHING if verb is not Verb.READ and not access.owner_writes else _own(caller, resource)
    if access.private:
        return own
    if level >= access.write:
        by_level: Condition = EVERYTHING
    elif verb is Verb.READ and level >= access.read:
        by_level = SHOWN
    elif verb is Verb.READ and access.public_read:
        by_level = PUBLIC
    elif verb is Verb.CREATE and access.create is not None and level >= access.create:
        by_level = EVERYTHING
    else:
        by_level = NOTHING
    if verb is Verb.CREATE:
        own = NOTHING  # owning one person or order is no licence to make more
    by_rank = any_of(by_level, own, *_roles(caller, resource, verb))
    guarded = _through_guards(resource, lambda guard: guard.member_rows(caller, verb, EVERYTHING))
    return all_of(resource.member_rows(caller, verb, by_rank), guarded)


def _own(caller: Caller, resource: Resource) -> Condition:
    return resource.own_rows(caller.user) if caller.user else NOTHING


def _owns_nothing_yet(caller: Caller, resource: Resource, verb: Verb) -> bool:
    """A user with no person yet has an empty list of their own records, not a refusal."""
    return verb is Verb.READ and caller.user is not None and resource.access.owner is not None


def _roles(caller: Caller, resource: Resource, verb: Verb) -> list[Condition]:
    roles = caller.user.roles if caller.user else ()
    held = [role for role in roles if f"{resource.name}.{verb}" in role.grants]
    found = []
    for role in held:
        rows = _role_rows(role, resource)
        if verb is Verb.READ and f"{resource.name}.{Verb.UPDATE}" not in role.grants:
            rows = all_of(rows, SHOWN)
        if rows is not NOTHING:
            found.append(rows)
    return found


def _role_rows(role: Role, resource: Resource) -> Condition:
    """A role for one record covers it and the records that refer to it."""
    if role.account_wide:
        return EVERYTHING
    if role.for_type == resource.name:
        return equal("id", role.for_id)
    keys = foreign_keys(resource.model)
    referring = any_of(
        *(equal(k.attname, role.for_id) for k in keys if k.related_model.obj_type == role.for_type)
    )
    if role.for_type == PERSON and "anonymous" in resource.columns:
        return all_of(referring, equal("anonymous", False))
    return referring


def _open_to_parent(caller: Caller, resource: Resource) -> Condition:
    guarded = _through_guards(resource, lambda guard: guard.rows_open_to_parent())
    at_home = equal("account_id", caller.home_account_id)
    return any_of(at_home, all_of(resource.rows_open_to_parent(), guarded))


def _through_guards(resource: Resource, rows_of: Callable[[Resource], Condition]) -> Condition:
    return all_of(*(Related(name, g.model, "id", rows_of(g)) for name, g in resource.guards))
