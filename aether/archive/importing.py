from contextlib import ExitStack
from typing import Any

from django.apps import apps
from django.db import DataError, IntegrityError, transaction

from aether.archive import format
from aether.archive.format import Progress
from aether.archive.reading import Archive, damaged
from aether.db.inserting import insert_records
from aether.declarations.core_types import ACCOUNT, USER
from aether.declarations.resources import registry
from aether.discovery import app_modules
from aether.errors import Conflict, NotFound
from aether.operations.finding import why_not
from aether.tenancy.duplicates import find_duplicate
from aether.tenancy.references import batches, foreign_keys
from aether.tenancy.scope import account_scope, reading_scope


def import_account(archive: Archive, progress: Progress) -> list[str]:
    """Restore the account as it was, all or nothing, and return any warnings.

    The models' rules do not run: they are for changes, and would refuse what was once allowed,
    such as a lead whose attendee has since withdrawn consent.
    """
    models, store, warnings = format.archived_models(), format.file_store(), []
    sizes = {}
    with account_scope(archive.account_id), ExitStack() as stored:
        if models["account"].objects.exists():
            raise Conflict(f"The account {archive.account_id} already exists here.")
        for sha256 in archive.hashes:  # on leaving, those that no record names are removed
            content = stored.enter_context(
                store.storing(archive.account_id, archive.chunks(sha256))
            )
            if content.sha256 != sha256:
                raise damaged(format.file_member(sha256), "the content does not match its hash")
            sizes[sha256] = content.size
            progress(1)
        with transaction.atomic():
            for table, model in models.items():
                for batch in archive.batches(table, model) if table in archive.counts else ():
                    if table == "account":
                        warnings += [text for record in batch if (text := _settle_parent(record))]
                    _insert(table, model, batch)
                    progress(len(batch))
            for table, model in models.items():
                _check_pointers(table, model)
            warnings += _settle_files(archive, sizes)
            for module in () if archive.is_repaired else app_modules("repairs"):
                module.repair(apps)
    return warnings


def reach_of(account_id: str) -> dict[str, object]:
    """What an imported account brings that reaches across accounts, for the operator to check."""
    with reading_scope([account_id]):
        supers = registry[USER].model.objects.filter(super=True).order_by("username_key")
        return {
            "parent_account_id": registry[ACCOUNT].model.objects.get().parent_account_id,
            "super_users": list(supers.values_list("username", flat=True)),
        }


def _settle_files(archive: Archive, sizes: dict[str, int]) -> list[str]:
    store = format.file_store()
    store.delete_records(archive.deleted_hashes)
    absent = set(store.hashes()) - sizes.keys()
    if unexplained := absent - archive.missing_hashes:
        raise damaged(format.file_member(min(unexplained)), "it is missing")
    if file_id := store.of_wrong_size(sizes):
        raise damaged("its records", f"the file {file_id} is given a wrong size")
    return [f"The file {sha256} was already missing at the export." for sha256 in sorted(absent)]


def _check_pointers(table: str, model: Any) -> None:
    """One may name a record that is gone, but not one of another account."""
    if (pointer := model.pointer) is None:
        return
    rows = model.objects.exclude(**{pointer.id_field: None})
    for type_name in set(rows.values_list(pointer.type_field, flat=True)) & set(registry):
        target = registry[type_name]
        named = rows.filter(**{pointer.type_field: type_name})
        for ids in batches(set(named.values_list(pointer.id_field, flat=True))):
            own = target.model.objects.filter(pk__in=ids).values_list("pk", flat=True)
            for other in set(ids).difference(own):
                if type_name == ACCOUNT or not isinstance(why_not(target, other), NotFound):
                    cause = f"{pointer.id_field} names a record of another account"
                    raise damaged(format.records_member(table), cause)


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
