"""Checks each key of a large insert in one query. MariaDB's triggers would run one a row."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

from django.db import connection
from django.db.models import ForeignKey

from aether.tenancy.guards.triggers import Model, crossing_message, guarded_keys
from aether.tenancy.guards.watching import keys_are_checked, refusal
from aether.tenancy.references import batches

if TYPE_CHECKING:
    from aether.tenancy.models import TenantModel

MIN_RECORDS = 50


@contextmanager
def keys_checked_at_once(records: Sequence["TenantModel"]) -> Iterator[None]:
    """The block must insert these records and nothing else. Triggers still check the scope."""
    if len(records) < MIN_RECORDS or connection.vendor != "mysql":
        yield
        return
    model = type(records[0])
    for key in guarded_keys(model):
        if _any_points_elsewhere(records, key):
            raise refusal(crossing_message(model, key))
    token = keys_are_checked.set(True)
    try:
        yield
    finally:
        keys_are_checked.reset(token)


def _any_points_elsewhere(records: Sequence["TenantModel"], key: ForeignKey) -> bool:
    """In raw SQL, since the target's manager would hide the very rows that it looks for."""
    target: Model = key.related_model  # type: ignore[assignment]
    named: dict[str | None, set[str | None]] = defaultdict(set)
    for record in records:
        named[record.account_id].add(getattr(record, key.attname))
    with connection.cursor() as cursor:
        for account_id, target_ids in named.items():
            for batch in batches(target_ids - {None}):
                cursor.execute(
                    f"SELECT `{target.account_column}` FROM `{target._meta.db_table}`"
                    f" WHERE `{key.target_field.column}` IN %s",
                    [batch],
                )
                if {found for [found] in cursor.fetchall()} - {account_id, None}:
                    return True
    return False
