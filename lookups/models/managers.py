from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NoReturn

from django.db import models, transaction

from aether.tenancy.managers import InScope, ScopedManager, ScopedQuerySet
from aether.tenancy.scope import ScopeError, current_scope
from lookups.models.revision import GlobalRevision


@contextmanager
def advancing_revision(model: Any) -> Iterator[None]:
    """Wraps every write. Only one made outside an account's scope can reach a global row."""
    if current_scope().account_ids is not None:
        yield
        return
    with transaction.atomic():
        GlobalRevision.advance(model.lu_type)
        yield


class LookupQuerySet(ScopedQuerySet[Any]):
    def bulk_create(self, *args: Any, **kwargs: Any) -> list[Any]:
        with advancing_revision(self.model):
            return super().bulk_create(*args, **kwargs)

    def bulk_update(self, *args: Any, **kwargs: Any) -> int:
        with advancing_revision(self.model):
            return super().bulk_update(*args, **kwargs)

    def update(self, **values: Any) -> int:
        with advancing_revision(self.model):
            return super().update(**values)

    def delete(self) -> tuple[int, dict[str, int]]:
        with advancing_revision(self.model):
            return super().delete()


class LookupManager(ScopedManager[Any]):
    """In an account's scope, its overrides and no global row."""

    _queryset_class = LookupQuerySet


class ReadOnlyQuerySet(models.QuerySet[Any]):
    def _refuse(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise ScopeError("with_global only reads: write through objects.")

    create = bulk_create = bulk_update = update = delete = raw = _refuse


class WithGlobalManager(models.Manager[Any]):
    """Reads the global rows together with the overrides that are in scope."""

    _queryset_class = ReadOnlyQuerySet

    def get_queryset(self) -> models.QuerySet[Any]:
        return super().get_queryset().filter(models.Q(account=None) | InScope("account_id"))
