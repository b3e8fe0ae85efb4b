"""Who may do what with which records.

A request passes three gates, in this order:

1. The scope keeps it inside its accounts (`Caller.scope`).
2. The key must carry the capability, and an exhibit key stays with its exhibit.
3. Through a browser key, the user needs the type's level, a role, or ownership.

Gates 2 and 3 end in a condition that goes into the SQL, so a list and a get cannot disagree.
"""

from collections.abc import Collection, Mapping
from typing import Any

from aether.access.caller import Caller, Role
from aether.db.conditions import (
    EVERYTHING,
    NOTHING,
    Condition,
    Is,
    Path,
    Related,
    all_of,
    any_of,
    equal,
)
from aether.declarations.resources import Resource, registry
from aether.declarations.rules import Level, Verb
from aether.errors import Forbidden
from aether.tenancy.references import foreign_keys

FILE = "hosted_file"
FILE_LINK = "hosted_file_link"
EXHIBIT_KEY_LIMITS = "This API key only reads its exhibit and manages that exhibit's leads."

SHOWN = all_of(equal("enable", True), equal("hide", False))
PUBLIC = all_of(equal("public", True), SHOWN)


def require(caller: Caller, resource: Resource, verb: Verb) -> Condition:
    """The rows that the caller may apply `verb` to. Raises, naming why, if there can be none."""
    if reason := _refusal(caller, resource, verb):
        raise Forbidden(reason)
    rows = rows_for(caller, resource, verb)
    if rows is NOTHING and not (caller.reads_accounts and resource.access.private):
        if caller.user is None and caller.key.browser:
            raise Forbidden(f"Login required to {verb} {resource.name}.")
        if not _owns_nothing_yet(caller, resource, verb):
            raise Forbidden(f"Your level does not allow you to {verb} {resource.name}.")
    return rows


def allowed(caller: Caller, resource: Resource, verb: Verb) -> Condition:
    """Like `require`, but answers NOTHING instead of raising."""
    return NOTHING if _refusal(caller, resource, verb) else rows_for(caller, resource, verb)


def rows_for(caller: Caller, resource: Resource, verb: Verb) -> Condition:
    """Like `allowed`, whatever the key's capabilities."""
    rows: Condition = EVERYTHING
    if caller.judged_by_level:
        rows = _member_rows(caller, resource, verb)
    if caller.key.exhibit_id and resource.access.exhibit:
        rows = all_of(rows, equal(resource.access.exhibit, caller.key.exhibit_id))
    if caller.reads_accounts and not caller.bypass:
        rows = all_of(rows, _open_to_parent(caller, resource))
    if caller.shared_file_id:
        shared = all_of(equal("id", caller.shared_file_id), equal("enable", True))
        rows = all_of(rows, shared if resource.name == FILE else NOTHING)
    return rows


def referable(caller: Caller, target: Resource, source: Resource) -> Condition:
    """The `target` rows that a `source` record may be nested under or refer to.

    This takes no capability on the target: a key that writes badges can name their event.
    """
    if caller.key.exhibit_id and target.access.exhibit:
        return equal(target.access.exhibit, caller.key.exhibit_id)
    guarded = target.access.private or _file_column(target) is not None
    if not guarded and (caller.level >= Level.TRUSTED or _roles(caller, source, Verb.READ)):
        return EVERYTHING
    return rows_for(caller, target, Verb.READ)


def attachable(caller: Caller, target: Resource) -> Condition:
    """The `target` rows that the caller may add files to or take files from."""
    return _member_rows(caller, target, Verb.UPDATE) if caller.judged_by_level else EVERYTHING


def require_unlinked_files(caller: Caller, verb: Verb) -> None:
    if caller.level < Level.TRUSTED and f"{FILE}.{verb}" not in caller.account_wide_grants:
        raise Forbidden("A file that is linked to no record takes the level trusted.")


def public_rows(caller: Caller, resource: Resource) -> Condition:
    """What any valid key may read by ID, in any account."""
    if caller.key.exhibit_id or caller.shared_file_id:
        return NOTHING
    if resource.name == FILE:
        published = [(other, PUBLIC) for other in registry.all() if other.access.public_read]
        return all_of(SHOWN, equal("journal_only", False), _files_of(published))
    return PUBLIC if resource.access.public_read else NOTHING


def require_child_access(caller: Caller) -> None:
    if not may_read_children(caller):
        raise Forbidden("Reading child accounts takes a server key or an administrator.")


def may_read_children(caller: Caller) -> bool:
    return caller.level >= Level.ADMINISTRATOR and not caller.key.exhibit_id


def update_verb(changes: Collection[tuple[str, object]]) -> Verb:
    """Switching `public`, and nothing else, needs only the capability to publish."""
    if len(changes) == 1:
        [(name, value)] = changes
        if name == "public":
            return Verb.PUBLISH if value else Verb.UNPUBLISH
    return Verb.UPDATE


def require_publishing(
    caller: Caller, resource: Resource, record: Any, changes: Mapping[str, Any]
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


def _refusal(caller: Caller, resource: Resource, verb: Verb) -> str | None:
    """Why the caller may not apply `verb` to any record of the type, whoever the user is."""
    if verb is not Verb.READ and (reason := resource.closed_to(caller, verb)):
        return reason
    if not caller.has_context:
        return "Account context required."
    if caller.reads_accounts and verb is not Verb.READ:
        return "A parent account may only read its children."
    if caller.key.exhibit_id:
        if resource.access.exhibit == "id" and verb is Verb.READ:
            return None
        if resource.access.exhibit in (None, "id") or verb is Verb.DELETE:
            return EXHIBIT_KEY_LIMITS
    if not key_allows(caller, resource, verb):
        return missing_capability(f"{resource.name}.{verb}")
    return None


def _member_rows(caller: Caller, resource: Resource, verb: Verb) -> Condition:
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
    rows = any_of(by_level, own, *_roles(caller, resource, verb))
    if resource.name == FILE:
        return _member_files(caller, verb, rows)
    if file_column := _file_column(resource):
        file = registry[FILE]
        rows = all_of(rows, Related(file_column, file.model, "id", _member_files(caller, verb)))
    return rows


def _own(caller: Caller, resource: Resource) -> Condition:
    if caller.user is None:
        return NOTHING
    if resource.name == "user":
        return equal("id", caller.user.id)
    return equal(resource.access.owner, caller.person_id) if resource.access.owner else NOTHING


def _owns_nothing_yet(caller: Caller, resource: Resource, verb: Verb) -> bool:
    """A user with no person yet has an empty list of journals, not a refusal."""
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
    if role.for_type == "person" and "anonymous" in resource.columns:
        return all_of(referring, equal("anonymous", False))
    return referring


def _member_files(caller: Caller, verb: Verb, by_level: Condition = EVERYTHING) -> Condition:
    """Files follow the records they are linked to; a journal's follow the journal alone."""
    holders = [other for other in registry.all() if other.name not in (FILE, FILE_LINK)]
    journals = [(r, _own(caller, r)) for r in holders if r.access.private]
    linked: Condition = NOTHING
    if by_level is not EVERYTHING and verb is Verb.READ:
        readable = [(r, _member_rows(caller, r, verb)) for r in holders if not r.access.private]
        linked = all_of(SHOWN, _files_of(readable))
    return any_of(
        all_of(equal("journal_only", False), any_of(by_level, linked)), _files_of(journals)
    )


def _files_of(holders: list[tuple[Resource, Condition]]) -> Condition:
    """The files that these rows link to or name."""
    links, direct = [], []
    for holder, rows in holders:
        if rows is NOTHING:
            continue
        target = Related("link_to_id", holder.model, "id", rows)
        links.append(all_of(equal("link_to_type", holder.name), target))
        if "hosted_file_id" in holder.columns:
            direct.append(Related("id", holder.model, "hosted_file_id", rows))
    if not links:
        return NOTHING
    live_links = all_of(equal("enable", True), any_of(*links))
    return any_of(Related("id", registry[FILE_LINK].model, "hosted_file_id", live_links), *direct)


def _file_column(resource: Resource) -> str | None:
    """For a file, or a record that exists only to describe one, the column with its ID."""
    if resource.name == FILE:
        return "id"
    column = resource.columns.get("hosted_file_id")
    return column.name if column and column.required else None


def _open_to_parent(caller: Caller, resource: Resource) -> Condition:
    """Journals and their files stay inside their account."""
    at_home = equal("account_id", caller.home_account_id)
    if resource.access.private:
        return at_home
    if resource.name == "audit_entry":
        journals = [other.name for other in registry.all() if other.access.private]
        return any_of(at_home, all_of(*(Is(Path("subject_type"), "ne", name) for name in journals)))
    if column := _file_column(resource):
        path = "journal_only" if column == "id" else "hosted_file__journal_only"
        return any_of(at_home, equal(path, False))
    return EVERYTHING
