"""Takes the author out of what was recorded before a record became anonymous."""

from collections.abc import Collection, Iterator, Sequence

from django.db.models import Q, QuerySet

from aether.tenancy.anonymity import AUTHOR, FLAG
from aether.tenancy.changes import Change
from aether.tenancy.models import TenantModel
from aether.tenancy.references import batches, record_models
from tenants.audit import redact_columns
from tenants.models import ActivityLog, AuditEntry

POINTER_COLUMNS = ("for_id", "link_to_id")


def follow_changes(changes: Sequence[Change], **_: object) -> None:
    for change in changes:
        if change.action == "update" and change.after.get(FLAG) is True:
            conceal_author(change.record)
        elif change.action == "update" and change.after.keys() & POINTER_COLUMNS:
            if change.is_discreet:
                _forget_actors([change.record.pk], (AUTHOR,))


def conceal_author(record: TenantModel) -> None:
    """Of the record and of all that is, or ever was, attached to it."""
    attached = {*_attached_now(record)}
    attached.update(entries_naming(record, POINTER_COLUMNS).values_list("obj_id", flat=True))
    ActivityLog.objects.filter(for_id=record.pk).update(person=None)
    _forget_actors({record.pk, *attached}, (AUTHOR,))


def conceal_holders(record: TenantModel, column: str) -> None:
    """Hides what else the records that named this one in `column` were attached to, and by whom."""
    holders = set(entries_naming(record, (column,)).values_list("obj_id", flat=True))
    _forget_actors(holders, POINTER_COLUMNS)


def entries_naming(record: TenantModel, columns: Collection[str]) -> QuerySet[AuditEntry]:
    named = Q()
    for column in columns:
        for side in ("before", "after"):
            named |= Q(**{f"changes_json__{column}__{side}": record.pk})
    return AuditEntry.objects.filter(
        named, account_id=record.account_id, created_on__gte=record.created_on
    )


def _attached_now(record: TenantModel) -> Iterator[str]:
    for model in record_models().values():
        if model.pointer:
            attached = model.objects.filter(**{model.pointer.id_field: record.pk})
            yield from attached.values_list("pk", flat=True)


def _forget_actors(ids: Collection[str], columns: Collection[str]) -> None:
    for batch in batches(ids):
        entries = AuditEntry.objects.filter(obj_id__in=batch, source="api")
        entries.update(actor=None, request_id=None)
    redact_columns(ids, columns)
