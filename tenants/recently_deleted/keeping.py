"""Copies what a deletion takes, and drops the copy when it expires or somebody in it is erased."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextvars import ContextVar
from datetime import timedelta

from django.db.models import QuerySet
from django.utils import timezone

from aether.console.deleting import DAYS_KEPT, lost_for_good, needed_permissions, visible_counts
from aether.declarations.personal_data import Erased
from aether.tenancy.anonymity import AUTHOR, FLAG, can_be_anonymous
from aether.tenancy.changes import Change
from aether.tenancy.deletion import DeletionPlan, Model
from aether.tenancy.references import batches
from aether.tenancy.scope import unscoped
from tenants.models import Deletion, DeletionPart
from tenants.recently_deleted import parts
from tenants.recently_deleted.parts import Row


class _Copier:
    """Takes rows as their deletion is announced. They are locked by then, so that no change is
    missed, and they include any that go by a model's own `after_deletion`.
    """

    def __init__(self, deletion: Deletion, lost: Mapping[Model, Collection[str]]) -> None:
        self._deletion, self._lost = deletion, lost
        self._roots = set(deletion.root_ids_json)

    def keep(self, model: Model, rows: Iterable[Row]) -> None:
        kept = [row for row in rows if row["id"] not in self._lost.get(model, ())]
        has_roots = any(row["id"] in self._roots for row in kept)
        parts.store_rows(self._deletion, model, kept, has_roots=has_roots)


_copier: ContextVar[_Copier | None] = ContextVar("aether_deletion_copier", default=None)


def follow_changes(changes: Sequence[Change], **_: object) -> None:
    if copier := _copier.get():
        deleted = defaultdict(list)
        for change in changes:
            if change.action == "delete":
                deleted[type(change.record)].append(change.before)
        for model, rows in deleted.items():
            copier.keep(model, rows)


def carry_out_keeping(plan: DeletionPlan, staff_name: str) -> Deletion:
    """Run it in a transaction."""
    lost = lost_for_good(plan)
    kept = {model: ids - lost.get(model, set()) for model, ids in plan.removed.items()}
    deletion = Deletion.objects.create(
        model_label=plan.roots[0]._meta.label,
        root_ids_json=[record.pk for record in plan.roots],
        counts_json={model._meta.label: count for model, count in visible_counts(kept).items()},
        permissions_json=needed_permissions(plan, "add", without=lost),
        deleted_by=staff_name,
    )
    copier = _Copier(deletion, lost)
    for model, ids in kept.items():
        for batch in batches(ids if not (model.audited or model.transient) else ()):
            copier.keep(model, model.objects.filter(pk__in=batch).values())
    for (model, column), ids in plan.cleared.items():
        columns = ("id", column, *([FLAG] if column == AUTHOR and can_be_anonymous(model) else ()))
        for batch in batches(ids):
            links = model.objects.select_for_update().filter(pk__in=batch).values(*columns)
            gone = (link for link in links if _names_any(link[column], kept))
            parts.store_links(deletion, model, column, gone)
    token = _copier.set(copier)
    try:
        plan.carry_out()
    finally:
        _copier.reset(token)
    return deletion


def _names_any(record_id: str, ids: Mapping[Model, Collection[str]]) -> bool:
    return any(record_id in of_model for of_model in ids.values())


def live_deletions() -> QuerySet[Deletion]:
    return Deletion.objects.filter(created_on__gt=timezone.now() - timedelta(DAYS_KEPT))


def discard(ids: Iterable[str]) -> None:
    for pk in ids:
        DeletionPart.objects.filter(deletion=pk).only("pk").delete()
        Deletion.objects.filter(pk=pk).delete()


def discard_expired() -> None:
    with unscoped("expired copies of deleted records are discarded in every account"):
        expired = Deletion.objects.exclude(pk__in=live_deletions())
        discard(list(expired.values_list("pk", flat=True)))


def discard_erased(erased: Erased) -> None:
    """Whole deletions: the rest of one would no longer be what was deleted."""
    theirs = erased.ids | (set() if erased.event_id else erased.addresses)
    found = set()
    for ids in batches(list(DeletionPart.objects.values_list("pk", flat=True)), 50):
        listed = DeletionPart.objects.filter(pk__in=ids).values_list("deletion", "subjects")
        found |= {pk for pk, subjects in listed if not theirs.isdisjoint(subjects.split("\n"))}
    discard(sorted(found))
