from collections.abc import Sequence

from django.db import connection
from django.utils import timezone

from aether.tenancy.changes import Change
from aether.tenancy.models import Record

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
    if rows:
        with connection.cursor() as cursor:
            cursor.executemany(_INSERT, rows)
