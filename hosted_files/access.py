"""The decisions behind the file actions. `holders` says which files a caller may read."""

from collections.abc import Iterable
from contextlib import AbstractContextManager, nullcontext
from typing import Any

from aether.access import policy
from aether.access.actions import Action
from aether.access.caller import Caller
from aether.access.moderation import ends_publication
from aether.db.conditions import EVERYTHING, Condition, Related, all_of, any_of, equal
from aether.declarations.columns import Row
from aether.declarations.resources import Resource, registry
from aether.declarations.rules import SHOWN, Level, Verb
from aether.errors import AetherError, BadInput, Forbidden, NotFound
from aether.operations.finding import as_reader_of, load_record, matches, select_one, why_not
from aether.tenancy.anonymity import is_anonymous
from aether.tenancy.changes import discreetly
from aether.tenancy.ids import is_id
from hosted_files.holders import FILE, FILE_LINK

DOWNLOAD = Action(needs_account=False, parents=True, token_alone=True)
LIST_FILE_LINKS = Action("hosted_file.read")
SHARE_FILE = Action("hosted_file.read", Level.TRUSTED)
# These two also take the right to write the linked record: see `attachable`.
ADD_FILE = Action("hosted_file.create", Level.AUTHENTICATED)
REMOVE_FILE = Action("hosted_file.delete", Level.AUTHENTICATED)


def attachable(caller: Caller, target: Resource) -> Condition:
    """The `target` rows that the caller may add files to or take files from."""
    return policy.member_rows(caller, target, Verb.UPDATE) if caller.judged_by_level else EVERYTHING


def require_unlinked_files(caller: Caller, verb: Verb) -> None:
    if caller.level < Level.TRUSTED and f"{FILE}.{verb}" not in caller.account_wide_grants:
        raise Forbidden("A file that is linked to no record takes the level trusted.")


def readable_file(caller: Caller, file_id: str, *, lock: bool = False) -> Any:
    """A file to act on. Children's and other accounts' public files can only be downloaded."""
    files = registry[FILE]
    return load_record(files, file_id, policy.require(caller, files, Verb.READ), lock=lock)


def no_file_with_hash(caller: Caller) -> AetherError:
    """The same whether or not the bytes exist: that someone holds them is a secret too."""
    if caller.lacks_login:
        return Forbidden(f"Login required to read {FILE}.")
    return NotFound(f"No {FILE} that you may read has this hash.")


def link_target(caller: Caller, type_name: str, record_id: str, type_field: str) -> Any:
    """The record that the caller adds a file to or takes one from."""
    if type_name not in registry:
        raise BadInput.at(type_field, "Not an object type.")
    target = registry[type_name]
    if not matches(target, record_id, attachable(caller, target)):
        # One answer for every case, as for any reference.
        raise Forbidden(f"No {type_name} of this account with that ID is yours to write.")
    return load_record(target, record_id)


def as_discreet_as(target: Any) -> AbstractContextManager[None]:
    """Whoever changes an anonymous post's files is its author, whom the trail must not name."""
    return discreetly() if target is not None and is_anonymous(target) else nullcontext()


def end_publication(caller: Caller, type_name: str, record_id: str) -> None:
    """For a record that gains a file, which would be public with it unseen."""
    if type_name in registry and ends_publication(caller, registry[type_name], [FILE]):
        for record in registry[type_name].model.objects.filter(pk=record_id, public=True):
            record.public = False
            record.save(update_fields=["public"])


def require_may_remove_unlinked(caller: Caller, file_id: str) -> None:
    """Without a link to go by, it takes the right to delete the file itself."""
    require_unlinked_files(caller, Verb.DELETE)
    files = registry[FILE]
    if not matches(files, file_id, policy.require(caller, files, Verb.DELETE)):
        raise why_not(files, file_id)


def require_may_relink(caller: Caller, file_id: str) -> None:
    """A link opens its file to others, or locks it into a journal: reading it is not enough."""
    files = registry[FILE]
    if caller.judged_by_level and not matches(files, file_id, attachable(caller, files)):
        raise Forbidden("Linking a file takes the right to write it.")


def require_may_move_link(caller: Caller, file_id: str, type_name: str, record_id: str) -> None:
    """For a link that follows another record, whose capability says nothing about files."""
    writes = (FILE, Verb.UPDATE), (FILE_LINK, Verb.UPDATE)
    if not any(policy.key_allows(caller, registry[name], verb) for name, verb in writes):
        raise Forbidden(policy.missing_capability(f"{FILE}.{Verb.UPDATE}"))
    require_may_relink(caller, file_id)
    if caller.judged_by_level:
        link_target(caller, type_name, record_id, "for_type")


def known_links(caller: Caller, type_names: Iterable[str]) -> Condition:
    """Of the links to records of these types, those whose record the caller may read."""
    known = []
    for name in type_names:
        readable = _readable_by_user(caller, registry[name])
        if readable is not EVERYTHING:
            readable = Related("link_to_id", registry[name].model, "id", readable)
        known.append(all_of(equal("link_to_type", name), readable))
    writes_links = attachable(caller, registry[FILE_LINK])
    return all_of(any_of(*known), any_of(SHOWN, writes_links))


def file_named_by(caller: Caller, holder: Resource, record_id: str) -> Row:
    """The `holder` record, such as an event_file, through which the caller asks for a file.

    The right to the file decides, and is checked next. A hidden or disabled holder takes the
    right to read it too.
    """
    if caller.shared_file_id:
        raise Forbidden("A share link opens only its file.")
    if is_id(record_id):
        reader = as_reader_of(caller, holder, record_id) or caller
        visible = any_of(SHOWN, _readable_by_user(reader, holder))
        with reader.scope():
            if row := select_one(reader, holder, record_id, visible):
                return row
    raise why_not(holder, record_id)


def _readable_by_user(caller: Caller, resource: Resource) -> Condition:
    """By level, role or ownership. The key needs no capability beyond that for files."""
    return policy.rows_for(caller, resource, Verb.READ)
