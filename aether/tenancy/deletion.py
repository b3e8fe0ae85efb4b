"""Works out all that a deletion touches, so that it can be refused, authorised and audited."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from django.apps import apps
from django.db import connection, models, transaction

from aether.errors import Conflict
from aether.tenancy.anonymity import AUTHOR, FLAG, can_be_anonymous, is_anonymous
from aether.tenancy.changes import Change, announce, discreetly
from aether.tenancy.models import TenantModel
from aether.tenancy.references import WhenTargetGoes, batches
from aether.tenancy.scope import current_scope

Model = type[TenantModel]

# What a deletion by these methods sets instead.
SOFT_DELETES = {"hide": ("hide", True), "disable": ("enable", False)}


@dataclass
class DeletionPlan:
    roots: Sequence[TenantModel]
    # IDs by model: all that goes, and the part of it that goes only in a cascade.
    removed: dict[Model, set[str]] = field(default_factory=lambda: defaultdict(set))
    children: dict[Model, set[str]] = field(default_factory=lambda: defaultdict(set))
    # IDs by model and column: records that stay, and lose a reference.
    cleared: dict[tuple[Model, str], set[str]] = field(default_factory=lambda: defaultdict(set))
    is_final: bool = False  # made in a transaction that keeps every other writer out

    @property
    def dependants(self) -> list[Model]:
        """The models with records that only a cascade may remove or change."""
        return list(dict.fromkeys([*self.children, *(model for model, _ in self.cleared)]))

    def carry_out(self) -> tuple[int, dict[str, int]]:
        with transaction.atomic():
            self._hold()
            with discreetly() if self._removes_anonymous() else nullcontext():
                self._clear_references()
                for model, ids in self.removed.items():
                    for batch in batches(_records(model, ids) if model.audited else ()):
                        announce([Change("delete", r, r.column_values(), {}) for r in batch])
                for model, ids in reversed(self.removed.items()):
                    for batch in batches(ids):
                        model.objects.filter(pk__in=batch).delete()
                for record in self.roots:
                    record.after_deletion()
        counts = {model._meta.label: len(ids) for model, ids in self.removed.items()}
        return sum(counts.values()), counts

    def _hold(self) -> None:
        """Plans again under locks. What has left the plan meanwhile is spared; what has joined
        it was never authorised."""
        if self.is_final:
            return
        held = _plan(self.roots, lock=True)
        if _outgrows(held.removed, self.removed) or _outgrows(held.cleared, self.cleared):
            raise Conflict(f"This {self.roots[0]._meta.verbose_name} has just come into use.")
        self.removed, self.children, self.cleared = held.removed, held.children, held.cleared

    def _removes_anonymous(self) -> bool:
        """Only its author could make such a deletion, unless a moderator did."""
        return any(
            model.objects.filter(pk__in=batch, **{FLAG: True}).exists()
            for model, ids in self.removed.items()
            if can_be_anonymous(model)
            for batch in batches(ids)
        )

    def _clear_references(self) -> None:
        for (model, column), ids in self.cleared.items():
            for record in _records(model, ids):
                if column == AUTHOR and is_anonymous(record):
                    # A new time or an entry in the trail would tie it to the person who goes.
                    model.objects.filter(pk=record.pk).update(**{column: None})
                else:
                    setattr(record, column, None)
                    record.save(update_fields=[column])

    def _add(self, model: Model, ids: set[str], *, lock: bool) -> None:
        new = ids - self.removed[model]
        self.removed[model] |= new
        for batch in batches(new):
            for other, column, fate, filters in referrers(model):
                if fate is WhenTargetGoes.STAY:
                    continue
                found = find_ids(other, lock=lock, **filters, **{f"{column}__in": batch})
                if found and fate is None:
                    self.cleared[other, column] |= found
                elif found:
                    if fate is WhenTargetGoes.CHILD:
                        self.children[other] |= found
                    self._add(other, found, lock=lock)


def plan_deletion(records: Sequence[TenantModel]) -> DeletionPlan:
    """It locks nothing, so a preview holds up nobody."""
    for record in records:
        current_scope().account_for_write(getattr(record, record.account_column))
    plan = _plan(records, lock=False)
    plan.is_final = connection.vendor == "sqlite" and connection.in_atomic_block
    return plan


def find_ids(model: Model, *, lock: bool, **conditions: object) -> set[str]:
    """With `lock`, nothing can then change these rows or come to refer to them."""
    rows = model.objects.filter(**conditions)
    found = set(rows.values_list("pk", flat=True))
    if not lock or not connection.features.has_select_for_update:
        return found
    # By key: a locking search would also wait for the rows that it only passes.
    locked: set[str] = set()
    columns = [name.partition("__")[0] for name in conditions]
    for batch in batches(sorted(found)):
        held = model.objects.select_for_update().filter(pk__in=batch).values_list("pk", *columns)
        locked.update(row[0] for row in held if _meets(row[1:], conditions))
    return locked


def _meets(values: Sequence[object], conditions: Mapping[str, Any]) -> bool:
    return all(
        value in wanted if name.endswith("__in") else value == wanted
        for value, (name, wanted) in zip(values, conditions.items(), strict=True)
    )


def _plan(records: Sequence[TenantModel], *, lock: bool) -> DeletionPlan:
    plan = DeletionPlan(records)
    for batch in batches(records):
        model, ids = type(records[0]), {record.pk for record in batch}
        plan._add(model, find_ids(model, lock=True, id__in=ids) if lock else ids, lock=lock)
    remaining = {key: ids - plan.removed.get(key[0], set()) for key, ids in plan.cleared.items()}
    plan.cleared = {key: ids for key, ids in remaining.items() if ids}
    return plan


def _outgrows(now: Mapping[Any, set[str]], planned: Mapping[Any, set[str]]) -> bool:
    return any(ids - planned.get(key, set()) for key, ids in now.items())


def tenant_models() -> list[Model]:
    return [model for model in apps.get_models() if issubclass(model, TenantModel)]


@cache
def referrers(model: Model) -> list[tuple[Model, str, WhenTargetGoes | None, dict[str, Any]]]:
    """Each column that can name a `model`, and what then happens. None clears the column."""
    found: list[tuple[Model, str, WhenTargetGoes | None, dict[str, Any]]] = []
    for other in tenant_models():
        for key in other._meta.concrete_fields:
            if key.remote_field is None or key.related_model is not model:
                continue
            fate = WhenTargetGoes.FOLLOW if key.name in other.follows else WhenTargetGoes.CHILD
            clears = key.remote_field.on_delete is models.SET_NULL
            found.append((other, key.attname, None if clears else fate, {}))
        if (pointer := other.pointer) and (obj_type := getattr(model, "obj_type", None)):
            filters = {pointer.type_field: obj_type}
            found.append((other, pointer.id_field, pointer.when_target_goes, filters))
    return found


def _records(model: Model, ids: set[str]) -> Iterator[TenantModel]:
    for batch in batches(ids):
        yield from model.objects.select_for_update().filter(pk__in=batch)
