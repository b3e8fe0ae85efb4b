"""The manager of every tenant table.

Its filter reads the scope when the SQL is built, not when the queryset is. A queryset made at
import time (a form field, a class attribute) therefore follows each request, and no way of
running one, present or future, gets past the filter.
"""

from collections.abc import Collection, Iterable
from functools import cache
from typing import TYPE_CHECKING, Any, NoReturn, TypeVar

from django.core.exceptions import EmptyResultSet, FullResultSet
from django.db import models, transaction
from django.db.models.sql import Query
from django.utils import timezone

from aether.db.inserting import insert_records
from aether.tenancy.guards.bulk import keys_checked_at_once
from aether.tenancy.references import reference_columns
from aether.tenancy.scope import ScopeError, current_scope

if TYPE_CHECKING:
    from aether.tenancy.models import TenantModel

M = TypeVar("M", bound="TenantModel")


class InScope(models.Lookup):
    prepare_rhs = False

    def __init__(self, account_column: str) -> None:
        super().__init__(models.F(account_column), True)

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        accounts = current_scope().account_ids
        if accounts is None:
            raise FullResultSet
        if not accounts:
            raise EmptyResultSet
        column, params = self.process_lhs(compiler, connection)
        return f"{column} IN ({', '.join(['%s'] * len(accounts))})", (*params, *accounts)


class ScopedQuerySet(models.QuerySet[M]):
    """Bulk writes follow the rules of `save`, and leave the audit entry to their caller.

    They size their own batches, whatever `batch_size` says.
    """

    def bulk_create(self, objs: Iterable[M], batch_size: int | None = None) -> list[M]:  # type: ignore[override]
        """Django's conflict options are left out: an upsert could reach any account's row."""
        records = list(objs)
        self.model.prepare_to_save(records, [None] * len(records))
        with keys_checked_at_once(records):
            insert_records(records)
        return records

    def bulk_update(
        self, objs: Iterable[M], fields: Iterable[str], batch_size: int | None = None
    ) -> int:
        records = list(objs)
        names = sorted({*fields, *self.model.derived_fields, "updated_on"})
        with transaction.atomic():
            stored = self.model.lock_stored([record.pk for record in records])
            if any(record.pk not in stored for record in records):
                raise ScopeError("A record to update is gone or outside the scope.")
            self.model.prepare_to_save(records, [stored[record.pk] for record in records])
            now = timezone.now()
            for record in records:
                record.updated_on = now
            # An upsert of rows known to exist is many times faster than Django's CASE WHEN.
            with keys_checked_at_once(records):
                insert_records(records, overwrite=names)
        return len(records)

    def update(self, **values: Any) -> int:
        current_scope().account_for_write(None)
        self._refuse_references([name for name, value in values.items() if value is not None])
        if {"account", "account_id"} & values.keys():
            raise ScopeError("A record never changes account.")
        return super().update(**values)

    def delete(self) -> tuple[int, dict[str, int]]:
        current_scope().account_for_write(None)
        return super().delete()

    def raw(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise ScopeError("Raw SQL cannot be scoped.")

    def _refuse_references(self, names: Collection[str]) -> None:
        columns = reference_columns(self.model) | {"id"}
        for name in names:
            if self.model._meta.get_field(name).attname in columns:  # type: ignore[union-attr]
                raise ScopeError(f"update() cannot check {name}: use save() or bulk_update().")


class ScopedManager(models.Manager[M]):
    _queryset_class = ScopedQuerySet

    def get_queryset(self) -> models.QuerySet[M]:
        query = _query_in_scope(self.model).clone()
        return self._queryset_class(self.model, query, self._db, self._hints)  # type: ignore[attr-defined]


@cache
def _query_in_scope(model: type["TenantModel"]) -> Query:
    """Adding the filter takes several times as long as copying a query that has it."""
    return models.QuerySet(model).filter(InScope(model.account_column)).query
