from contextlib import ExitStack
from typing import Any

from django.db import DataError, IntegrityError, transaction

from aether.archive import format
from aether.archive.format import Progress
from aether.archive.reading import Archive, damaged
from aether.db.inserting import insert_records
from aether.errors import Conflict
from aether.tenancy.duplicates import find_duplicate
from aether.tenancy.references import batches, foreign_keys
from aether.tenancy.scope import account_scope, reading_scope


def import_account(archive: Archive, progress: Progress) -> list[str]:
    """Restore the account as it was, all or nothing, and return any warnings.

    The models' rules do not run: they are for changes, and would refuse what was once allowed,
    such as a lead whose attendee has since withdrawn consent.
    """
    models, store, warnings = format.archived_models(), format.file_store(), []
    with account_scope(archive.account_id), ExitStack() as stored:
        if models["account"].objects.exists():
            raise Conflict(f"The account {archive.account_id} already exists here.")
        for sha256 in archive.hashes:  # on leaving, those that no record names are removed
            content = stored.enter_context(
                store.storing(archive.account_id, archive.chunks(sha256))
            )
            if content.sha256 != sha256:
                raise damaged(format.file_member(sha256), "the content does not match its hash")
            progress(1)
        with transaction.atomic():
            for table, model in models.items():
                for batch in archive.batches(table, model) if table in archive.counts else ():
                    if table == "account":
                        warnings += [text for record in batch if (text := _settle_parent(record))]
                    _insert(table, model, batch)
                    progress(len(batch))
            if missing := set(store.hashes()) - set(archive.hashes):
                raise damaged(format.file_member(min(missing)), "it is missing")
    return warnings


def _settle_parent(account: Any) -> str | None:
    parent_id = account.parent_account_id
    with reading_scope([parent_id or ""]):
        if parent_id is None or type(account).objects.filter(parent_account=None).exists():
            return None
    account.parent_account_id = None
    return f"The parent account {parent_id} is not here, so the account now has none."


def _insert(table: str, model: Any, records: list[Any]) -> None:
    where = format.records_member(table)
    for key in foreign_keys(model):
        for ids in batches({getattr(record, key.attname) for record in records} - {None}):
            if key.related_model.objects.filter(pk__in=ids).count() != len(ids):
                raise damaged(where, f"{key.attname} names no record of the account")
    try:
        with transaction.atomic():
            insert_records(records)
    except (IntegrityError, DataError) as error:
        for record in records:
            if duplicate := find_duplicate(record):
                raise Conflict(
                    f"Cannot import the {table} {record}: {duplicate.message}"
                ) from error
        raise Conflict(f"Cannot import {where}: {error}") from error
