from collections.abc import Collection, Sequence

from django.db import connection
from django.utils import timezone

from aether.tenancy.changes import Change
from aether.tenancy.models import Record, TenantModel
from aether.tenancy.references import batches

# Every write pays for this, and the ORM would take longer than the database does.
_INSERT = (
    "INSERT INTO feed_item (account_id, created_on, action, type_name, record_id)"
    " VALUES (%s, %s, %s, %s, %s)"
)


def record_changes(changes: Sequence[Change], **_: object) -> None:
    now = connection.ops.adapt_datetimefield_value(timezone.now())
    rows = [
        (record.account_id, now, action, record.obj_type, record.pk)
        for action, record, before, after in changes
        # The trail also hears of what changes nothing that can be read, such as a new auth key.
        if (before or after)
        and action != "export"
        and isinstance(record, Record)
        and record.account_id
        and not record.is_confidential
    ]
    _insert(rows)


def record_erased(
    sender: type[TenantModel], account_id: str, action: str, ids: Collection[str], **_: object
) -> None:
    if not issubclass(sender, Record):
        return
    now = connection.ops.adapt_datetimefield_value(timezone.now())
    for batch in batches(ids):
        told = [r.pk for r in sender.objects.filter(pk__in=batch) if not r.is_confidential]
        _insert([(account_id, now, action, sender.obj_type, pk) for pk in told])


def _insert(rows: Sequence[tuple[str | None, ...]]) -> None:
    if rows:
        with connection.cursor() as cursor:
            if len(rows) == 1:
                cursor.execute(_INSERT, rows[0])
            else:
                cursor.executemany(_INSERT, rows)
