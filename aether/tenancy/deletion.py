"""Works out all that a deletion touches, so that it can be refused, authorised and audited."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from django.apps import apps
from django.db import models, transaction

from aether.tenancy.changes import Change, announce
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

    @property
    def dependants(self) -> list[Model]:
        """The models with records that only a cascade may remove or change."""
        return list(dict.fromkeys([*self.children, *(model for model, _ in self.cleared)]))

    def carry_out(self) -> tuple[int, dict[str, int]]:
        with transaction.atomic():
            for (model, column), ids in self.cleared.items():
                for record in _records(model, ids):
                    setattr(record, column, None)
                    record.save(update_fields=[column])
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

    def _add(self, model: Model, ids: set[str]) -> None:
        new = ids - self.removed[model]
        self.removed[model] |= new
        for batch in batches(new):
            for other, column, fate, filters in _referrers(model):
                rows = other.objects.filter(**filters, **{f"{column}__in": batch})
                found = set(rows.values_list("pk", flat=True))
                if found and fate is None:
                    self.cleared[other, column] |= found
                elif found:
                    if fate is WhenTargetGoes.CHILD:
                        self.children[other] |= found
                    self._add(other, found)


def plan_deletion(records: Sequence[TenantModel]) -> DeletionPlan:
    plan = DeletionPlan(records)
    for record in records:
        current_scope().account_for_write(getattr(record, record.account_column))
    if records:
        plan._add(type(records[0]), {record.pk for record in records})
    remaining = {key: ids - plan.removed.get(key[0], set()) for key, ids in plan.cleared.items()}
    plan.cleared = {key: ids for key, ids in remaining.items() if ids}
    return plan


def tenant_models() -> list[Model]:
    return [model for model in apps.get_models() if issubclass(model, TenantModel)]


@cache
def _referrers(model: Model) -> list[tuple[Model, str, WhenTargetGoes | None, dict[str, Any]]]:
    """Each column that can name a `model`, and what then happens. None clears the column."""
    found: list[tuple[Model, str, WhenTargetGoes | None, dict[str, Any]]] = []
    for other in tenant_models():
        for key in other._meta.concrete_fields:
            if key.remote_field is None or key.related_model is not model:
                continue
            fate = WhenTargetGoes.FOLLOW if key.name in other.follows else WhenTargetGoes.CHILD
            clears = key.remote_field.on_delete is models.SET_NULL
            found.append((other, key.attname, None if clears else fate, {}))
        pointer = other.pointer
        if pointer and pointer.when_target_goes is not WhenTargetGoes.STAY:
            if obj_type := getattr(model, "obj_type", None):
                filters = {pointer.type_field: obj_type}
                found.append((other, pointer.id_field, pointer.when_target_goes, filters))
    return found


def _records(model: Model, ids: set[str]) -> Iterator[TenantModel]:
    for batch in batches(ids):
        yield from model.objects.select_for_update().filter(pk__in=batch)
