"""Writes that go round the models."""

from contextlib import contextmanager

import pytest
from django.db import connection, transaction

from aether.tenancy.guards import GuardRefusal
from aether.tenancy.ids import new_id


def sql(statement, *values):
    with connection.cursor() as cursor:
        cursor.execute(statement, values)
        return list(cursor.fetchall()) if cursor.description else cursor.rowcount


def insert_copy(record, verb="INSERT", **changed):
    """Insert a row like `record`'s, with a new ID."""
    changed = {"id": new_id(), **changed}
    table, columns = record._meta.db_table, [f.column for f in record._meta.concrete_fields]
    names = ", ".join(f"`{column}`" for column in columns)
    cells = ", ".join("%s" if column in changed else f"`{column}`" for column in columns)
    values = [changed[column] for column in columns if column in changed]
    statement = f"{verb} INTO `{table}` ({names}) SELECT {cells} FROM `{table}` WHERE id = %s"
    return sql(statement, *values, record.pk)


def update(record, **values):
    assignments = ", ".join(f"`{column}` = %s" for column in values)
    statement = f"UPDATE `{record._meta.db_table}` SET {assignments} WHERE id = %s"
    return sql(statement, *values.values(), record.pk)


def delete(record):
    return sql(f"DELETE FROM `{record._meta.db_table}` WHERE id = %s", record.pk)


@contextmanager
def refused(why):
    with pytest.raises(GuardRefusal, match=why), transaction.atomic():
        yield
