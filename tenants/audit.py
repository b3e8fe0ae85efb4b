"""Writes the audit trail, from the changes that the base model announces."""

import logging
from collections.abc import Collection, Iterator, Sequence
from datetime import datetime
from typing import Any

from django.db.models import Q, QuerySet, Value
from django.db.models.functions import Replace

from aether import stored_replies
from aether.db.instances import new_instance
from aether.declarations.resources import registry
from aether.json_encoding import to_json
from aether.tenancy.anonymity import AUTHOR
from aether.tenancy.changes import Actor, Change
from aether.tenancy.embedded_secrets import without_secrets
from aether.tenancy.references import batches
from tenants.models import AuditEntry

logger = logging.getLogger("aether.audit")

REDACTED = "(not recorded)"
_LONGEST_VALUE = 10_000
_NEVER_LISTED = {"id", "account_id", "created_on", "updated_on"}


def write_entries(changes: Sequence[Change], actor: Actor, **_: Any) -> None:
    entries = []
    for change in changes:
        record = change.record
        type_name = getattr(record, "obj_type", record._meta.db_table)
        if record.account_id is None:
            # Platform keys and global lookups are in no account's trail.
            logger.info("%s %s %s by %s", change.action, type_name, record.pk, actor.name)
            continue
        entries.append(
            new_instance(
                AuditEntry,
                account_id=record.account_id,
                action=change.action,
                subject_type=type_name,
                obj_id=record.pk,
                actor=actor.name,
                source=actor.source,
                request_id=actor.request_id,
                changes_json=_describe(change, type_name, change.is_discreet),
            )
        )
    AuditEntry.objects.bulk_create(entries)


def redact_entries(record: Any) -> None:
    """Leaves only field names in the trail of a record, and of those that cannot be without it."""
    ids = {record.pk}
    since = AuditEntry.objects.filter(created_on__gte=record.created_on)
    for relation in record._meta.related_objects:
        model, column = relation.related_model, relation.field.attname
        if model.audited and not relation.field.null:
            ids.update(model.objects.filter(**{column: record.pk}).values_list("pk", flat=True))
            # Only the trail knows those that are deleted, or now name another record.
            left = Q(subject_type=model.obj_type, **{f"changes_json__{column}__before": record.pk})
            ids.update(since.filter(left).values_list("obj_id", flat=True))
    redact_columns(ids)
    stored_replies.withdraw(record.account_id, ids)


def redact_columns(ids: Collection[str], columns: Collection[str] | None = None) -> None:
    """In the entries of these records, the values of these columns, or of all."""
    for batch in batches(ids):
        _redact(AuditEntry.objects.filter(obj_id__in=batch), columns)


def redact_until(record_id: str, moment: datetime) -> None:
    _redact(AuditEntry.objects.filter(obj_id=record_id, created_on__lte=moment), None)


def forget_records(ids: Collection[str]) -> None:
    """All their entries, but for those that say that they were erased."""
    for batch in batches(ids):
        AuditEntry.objects.filter(obj_id__in=batch).exclude(action="erase").delete()


def forget_actor(user_id: str) -> None:
    """What they did to other records stays in the trail, as done by an erased user."""
    name = f"user:{user_id} "
    theirs = AuditEntry.objects.filter(actor__startswith=name).values_list("pk", flat=True)
    for batch in batches(list(theirs)):
        renamed = Replace("actor", Value(name), Value("user:erased "))
        AuditEntry.objects.filter(pk__in=batch).update(actor=renamed)


def _redact(entries: QuerySet[AuditEntry], columns: Collection[str] | None) -> None:
    redacted = []
    for entry in entries:
        changes = {
            name: _without_values(sides) if columns is None or name in columns else sides
            for name, sides in (entry.changes_json or {}).items()
        }
        if changes != (entry.changes_json or {}):
            entry.changes_json = changes
            redacted.append(entry)
    AuditEntry.objects.bulk_update(redacted, ["changes_json"])


def _without_values(sides: object) -> object:
    if not isinstance(sides, dict):  # a count
        return sides
    return {side: None if value is None else REDACTED for side, value in sides.items()}


def prune_entries(before: datetime) -> Iterator[int]:
    """Deletes in short transactions, so that writers are not held up, and yields each count."""
    old = AuditEntry.objects.filter(created_on__lt=before)
    while ids := list(old.values_list("pk", flat=True)[:1000]):
        yield AuditEntry.objects.filter(pk__in=ids).delete()[0]


def _describe(change: Change, type_name: str, anonymous: bool) -> dict[str, Any]:
    record = change.record
    hidden = {*record.secret_fields, *([AUTHOR] if anonymous else [])}
    unlisted = _NEVER_LISTED.union(registry[type_name].internal if type_name in registry else ())
    confidential, described = record.is_confidential, {}  # for some types, a query
    for name in change.after or change.before:
        sides = {"before": change.before.get(name), "after": change.after.get(name)}
        if name in unlisted - hidden or sides == {"before": None, "after": None}:
            continue
        redact = confidential or name in hidden
        described[name] = {
            side: None if value is None else REDACTED if redact else _recordable(value)
            for side, value in sides.items()
        }
    return described


def _recordable(value: Any) -> Any:
    if isinstance(value, datetime):
        return to_json(value).decode().strip('"')
    if isinstance(value, dict | list):
        value = without_secrets(value)
        if (size := len(to_json(value))) > _LONGEST_VALUE:
            return f"({size:,} bytes of JSON)"
    if isinstance(value, str) and len(value) > _LONGEST_VALUE:
        return f"{value[:_LONGEST_VALUE]}… ({len(value):,} characters)"
    return value
