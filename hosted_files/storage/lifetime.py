"""Keeps bytes exactly as long as a record or a writer needs them.

Bytes in doubt have an `UnsettledBytes` row. A writer counts itself in it before storing them;
they are removed only under that row's lock, with no writer and no record left. The row outlives
a crash or a storage outage, so the sweep finishes what a request could not.
"""

import logging
import re
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from functools import partial
from typing import Any

from django.db import DatabaseError, InterfaceError, connection, transaction
from django.utils import timezone

from aether.db.transactions import atomic_with_retry
from aether.tenancy.ids import is_id
from aether.tenancy.scope import reading_scope
from hosted_files.models import HostedFile, UnsettledBytes
from hosted_files.storage.backend import backend

logger = logging.getLogger(__name__)

SHA256 = re.compile(r"[0-9a-f]{64}")
_LONGEST_HOLD = timedelta(days=1)  # after which its writer is taken for dead
_RETRY_PAUSE = timedelta(seconds=30)


def storage_name(account_id: str, sha256: str) -> str:
    if not (is_id(account_id) and SHA256.fullmatch(sha256)):
        raise ValueError("Bytes are named by an account's ID and a SHA-256.")
    return f"{account_id}/{sha256[:2]}/{sha256}"


@contextmanager
def holding(account_id: str, sha256: str) -> Iterator[None]:
    """Nothing removes these bytes during the block. After it, they stay only for a record."""
    _count_writer(account_id, sha256, +1)
    try:
        yield
    finally:
        try:
            _count_writer(account_id, sha256, -1)
        except (DatabaseError, InterfaceError) as error:
            # The hold runs out by itself, and the block's own outcome must not be masked.
            logger.warning("Could not release stored bytes: %s", error)


def note_deleted_record(instance: HostedFile, **_: Any) -> None:
    """Runs inside the deleting transaction, whatever path the deletion took."""
    if instance.hash_sha256:
        _lock(instance.account_id, instance.hash_sha256)
        _settle_after_commit(instance.account_id, instance.hash_sha256)


def settle_overdue() -> None:
    overdue = UnsettledBytes.objects.filter(due_on__lte=timezone.now()).order_by("due_on")
    for account_id, sha256 in list(overdue.values_list("account_id", "sha256")[:1000]):
        _settle(account_id, sha256)


@atomic_with_retry
def _count_writer(account_id: str, sha256: str, change: int) -> None:
    row = _lock(account_id, sha256)
    row.writers = max(row.writers + change, 0)
    row.due_on = timezone.now() + (_LONGEST_HOLD if row.writers else timedelta())
    row.save()
    if not row.writers:
        _settle_after_commit(account_id, sha256)


def _lock(account_id: str, sha256: str) -> UnsettledBytes:
    name = storage_name(account_id, sha256)
    names_target = connection.features.supports_update_conflicts_with_target
    # An upsert locks the row whether or not it was there.
    UnsettledBytes.objects.bulk_create(
        [UnsettledBytes(name=name, account_id=account_id, sha256=sha256)],
        update_conflicts=True,
        update_fields=["sha256"],
        unique_fields=["name"] if names_target else None,
    )
    return UnsettledBytes.objects.get(name=name)


def _settle_after_commit(account_id: str, sha256: str) -> None:
    transaction.on_commit(partial(_settle, account_id, sha256))


def _settle(account_id: str, sha256: str) -> None:
    """Never raises: the change that led here is committed, and the sweep will try again."""
    try:
        try:
            _remove_if_unused(account_id, sha256)
        except OSError as error:
            logger.warning("Could not remove unused bytes: %s", error)
            # A cascade must not wait for a timeout on each of its files.
            waiting = UnsettledBytes.objects.filter(account_id=account_id, writers=0)
            waiting.update(due_on=timezone.now() + _RETRY_PAUSE)
    except (DatabaseError, InterfaceError) as error:
        logger.warning("Could not settle stored bytes: %s", error)


@atomic_with_retry
def _remove_if_unused(account_id: str, sha256: str) -> None:
    name = storage_name(account_id, sha256)
    row = UnsettledBytes.objects.select_for_update().filter(name=name).first()
    if row is None or row.due_on > timezone.now():
        return
    with reading_scope([account_id]):
        in_use = HostedFile.objects.filter(hash_sha256=sha256).exists()
    if not in_use:
        backend().delete(name)
    row.delete()
