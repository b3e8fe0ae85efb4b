"""A stored reply is a copy of the records in it, and goes when one of them is withdrawn.

On MariaDB a request can read a record before its withdrawal commits, and commit its reply after
the others were dropped. So each side looks for the other once it has committed, and takes no lock:
whichever is later finds the earlier.
"""

import re
import zlib
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar

from django.db import connection, transaction
from django.db.models import Max, QuerySet

from aether.db.transactions import atomic_with_retry
from aether.declarations.columns import Row
from aether.declarations.core_types import ACCOUNT
from aether.declarations.personal_data import Erased, cleans_copy, withdraws
from aether.json_encoding import to_json
from aether.models import StoredReply, StoredReplySubject, Withdrawal
from aether.tenancy.anonymity import AUTHOR
from aether.tenancy.changes import Change
from aether.tenancy.ids import ID_PATTERN
from aether.tenancy.references import batches, reference_columns

# Stands for every record: alone, of any account, and before an account's ID, of that one.
ANY_RECORD = "*"

_MOST_SUBJECTS = 2_000
_ID_IN_REPLY = re.compile(rf'(?:"id|_id)":"({ID_PATTERN})"')

_written: ContextVar[set[str] | None] = ContextVar("aether_written", default=None)
_running: ContextVar[str] = ContextVar("aether_running_reply", default="")


@contextmanager
def noting_subjects(reply: StoredReply) -> Iterator[set[str]]:
    """Gathers what the block writes, since a reply need not show the IDs of what it shows."""
    subjects: set[str] = set()
    token, running = _written.set(subjects), _running.set(reply.pk)
    try:
        yield subjects
    finally:
        _written.reset(token)
        _running.reset(running)


def note_subject(record_id: str) -> None:
    """For a reply that shows a record which it neither writes nor names by ID."""
    if (written := _written.get()) is not None:
        written.add(record_id)


def note_shown(rows: Sequence[Row]) -> None:
    """For a reply that shows only some of these records' fields, and so perhaps no ID."""
    if (subjects := _written.get()) is not None:
        subjects.update(_ID_IN_REPLY.findall(to_json(rows).decode()))


def index_running(reply: StoredReply, account_id: str | None) -> None:
    """Until its request ends nobody knows what it has read, so it goes with any record."""
    StoredReplySubject.objects.create(reply=reply, record_id=ANY_RECORD + (account_id or ""))


def index(reply: StoredReply, account_id: str | None, written: set[str], content: bytes) -> None:
    subjects = written.union(_ID_IN_REPLY.findall(content.decode(errors="replace")))
    if len(subjects) > _MOST_SUBJECTS:
        subjects = {ANY_RECORD + (account_id or "")}
    StoredReplySubject.objects.bulk_create(
        StoredReplySubject(reply=reply, record_id=subject)
        for subject in filter(None, {*subjects, account_id})
    )


def follow_changes(changes: Sequence[Change], **_: object) -> None:
    if (written := _written.get()) is not None:
        if any(c.action == "delete" and c.record.pk in written and withdraws(c) for c in changes):
            # An earlier step of this same request may have shown it.
            _drop_bodies(StoredReplySubject.objects.filter(reply=_running.get()))
        written.update(subject for change in changes for subject in _subjects_of(change))
    gone = [change.record for change in changes if withdraws(change) or _ends_account(change)]
    for account_id in {record.account_id for record in gone}:
        withdraw(account_id, [record.pk for record in gone])


def withdraw(account_id: str | None, record_ids: Collection[str]) -> None:
    own_reply, any_record = _running.get(), [ANY_RECORD, ANY_RECORD + (account_id or "")]
    subjects = [*any_record, *record_ids]

    def drop() -> None:
        for batch in batches(subjects):
            naming = StoredReplySubject.objects.filter(record_id__in=batch)
            _drop_bodies(naming.exclude(reply=own_reply))

    def tell_and_drop_again() -> None:
        # Every reply has its account as a subject.
        told = subjects if len(subjects) <= _MOST_SUBJECTS else [*any_record, account_id or ""]
        Withdrawal.objects.create(record_ids=" ".join(told), reply_id=own_reply)
        atomic_with_retry(drop)()

    drop()
    if _has_several_writers():
        transaction.on_commit(tell_and_drop_again, robust=True)


def heed_withdrawals(reply: StoredReply) -> None:
    """Call it in the transaction that will store the reply, before any record is read."""
    if not _has_several_writers():
        return
    latest = Withdrawal.objects.aggregate(latest=Max("pk"))["latest"] or 0

    def drop_if_withdrawn() -> None:
        since = Withdrawal.objects.filter(pk__gt=latest).exclude(reply_id=reply.pk)
        named = " ".join(since.values_list("record_ids", flat=True)).split()
        for batch in batches(set(named)):
            _drop_bodies(reply.subjects.filter(record_id__in=batch))

    transaction.on_commit(drop_if_withdrawn, robust=True)


@cleans_copy(StoredReply, StoredReplySubject, Withdrawal)
def withdraw_erased(erased: Erased) -> None:
    withdraw(erased.account_id, erased.ids)
    of_account = StoredReplySubject.objects.filter(record_id=erased.account_id)
    for batch in batches(list(of_account.values_list("reply", flat=True)), 20):
        kept = StoredReply.objects.filter(pk__in=batch).exclude(body=None)
        for reply_id, body in kept.values_list("pk", "body"):
            if erased.is_addressed_in(zlib.decompress(body or b"")):
                _drop_bodies(of_account.filter(reply=reply_id))


def _has_several_writers() -> bool:
    return connection.vendor == "mysql"


def _drop_bodies(subjects: QuerySet[StoredReplySubject]) -> None:
    for ids in batches(set(subjects.values_list("reply", flat=True))):
        replies = StoredReply.objects.filter(pk__in=ids, withdrawn=False)
        replies.update(body=None, etag=None, withdrawn=True)


def _ends_account(change: Change) -> bool:
    return change.action == "delete" and getattr(change.record, "obj_type", None) == ACCOUNT


def _subjects_of(change: Change) -> set[str]:
    record = change.record
    if change.action in ("delete", "erase") or record.account_id is None:
        return set()
    if change.action not in ("create", "update"):  # one word for many rows
        return {record.account_id, ANY_RECORD + record.account_id}
    # Or an administrator could see which of their replies go when a member does.
    columns = reference_columns(type(record)) - ({AUTHOR} if change.is_discreet else set())
    return {record.pk, record.account_id, *filter(None, (getattr(record, c) for c in columns))}
