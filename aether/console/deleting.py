"""Deleting in the console: what it takes along, who may do it, and whether it can be undone."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any

from django.contrib import messages
from django.db import transaction
from django.urls import reverse
from django.utils.html import format_html
from django.utils.text import capfirst

from aether.console.bulk import counted
from aether.console.naming import declared_plural, name_of
from aether.console.requests import ConsoleRequest
from aether.console.visibility import visible
from aether.tenancy.deletion import DeletionPlan, Model, plan_deletion
from aether.tenancy.models import TenantModel
from aether.tenancy.references import batches
from aether.tenancy.scope import current_scope

DAYS_KEPT = 30
_MOST_NAMED = 10

Keeper = Callable[[ConsoleRequest, DeletionPlan], None]

_keepers: list[Keeper] = []


def keeper(function: Keeper) -> Keeper:
    """Registers what carries out a plan so that it can be undone."""
    _keepers[:] = [function]
    return function


@transaction.atomic
def delete_records(request: ConsoleRequest, records: Sequence[TenantModel]) -> None:
    plan = plan_deletion(records)
    if not _can_be_undone(records):
        plan.carry_out()
        return
    _keepers[0](request, plan)
    if not hasattr(request, "offers_undo"):  # once, for a form that deletes several of its rows
        request.offers_undo = True
        link = 'A mistake? Restore it from <a class="underline" href="{}">Recently deleted</a>.'
        offer = format_html(link, reverse("admin:recently_deleted"))
        transaction.on_commit(lambda: messages.info(request, offer, fail_silently=True))


def _can_be_undone(records: Sequence[TenantModel]) -> bool:
    is_in_an_account = current_scope().account_ids is not None
    return bool(_keepers and records) and is_in_an_account and records[0].restorable


def lost_for_good(plan: DeletionPlan) -> dict[Model, set[str]]:
    """Records that are not kept, such as a person's journals, and all that is theirs."""
    lost: dict[Model, set[str]] = {}
    for model, ids in plan.removed.items():
        for batch in batches(() if model.restorable else ids):
            stand_ins = [model(id=pk, account_id=plan.roots[0].account_id) for pk in batch]
            for other, found in plan_deletion(stand_ins).removed.items():
                lost.setdefault(other, set()).update(found)
    return lost


def visible_counts(ids_by_model: Mapping[Model, Collection[str]]) -> dict[Model, int]:
    counts = {
        model: sum(visible(model.objects.filter(pk__in=batch)).count() for batch in batches(ids))
        for model, ids in ids_by_model.items()
        if model.audited
    }
    return {model: count for model, count in counts.items() if count}


def needed_permissions(
    plan: DeletionPlan, verb: str, without: Mapping[Model, set[str]]
) -> list[str]:
    """To `verb` what was chosen and its children, and to change what loses a reference."""
    children = [model for model, ids in plan.children.items() if ids - without.get(model, set())]
    needed = {_permission(model, verb) for model in (type(plan.roots[0]), *children)}
    return sorted(needed | {_permission(model, "change") for model, _ in plan.cleared})


def _permission(model: Model, verb: str) -> str:
    return f"{model._meta.app_label}.{verb}_{model._meta.model_name}"


def preview_deletion(
    site: Any, request: ConsoleRequest, records: list[Any]
) -> tuple[Any, Any, Any, Any]:
    """What Django's confirmation page takes: names, counts by type, and two kinds of obstacle."""
    plan = plan_deletion(records)
    counts = visible_counts(plan.removed)
    forbidden = set()
    if not request.user.is_superuser:
        touched = [(model, ids, "delete") for model, ids in plan.children.items()]
        touched += [(model, ids, "change") for (model, _), ids in plan.cleared.items()]
        for model, ids, verb in touched:
            plural = capfirst(model._meta.verbose_name_plural)
            if not request.user.has_perm(_permission(model, verb)):
                forbidden.add(plural)
            elif site.is_registered(model) and site.get_model_admin(model).has_locked(request, ids):
                forbidden.add(f"{plural} that you may not change")
    lines = [name_of(record) for record in records[:_MOST_NAMED]]
    if len(records) > _MOST_NAMED:
        lines.append(f"And {len(records) - _MOST_NAMED:,} more")
    for (model, column), ids in plan.cleared.items():
        field: Any = model._meta.get_field(column)
        lines.append(f"Kept, but with no {field.verbose_name}: {counted(len(ids), model)}")
    request.undo_notice = _undo_notice(records, counts)
    request.deletion_counts = [(model._meta.verbose_name_plural, n) for model, n in counts.items()]
    return lines, {declared_plural(model): n for model, n in counts.items()}, forbidden, []


def _undo_notice(records: Sequence[TenantModel], counts: Mapping[Model, int]) -> str:
    if not _can_be_undone(records):
        return "This cannot be undone: it will not be in Recently deleted."
    notice = f"You can undo this for {DAYS_KEPT} days, from Recently deleted."
    if lost := [counted(count, model) for model, count in counts.items() if not model.restorable]:
        notice += f" These cannot be restored: {', '.join(lost)}."
    return notice
