"""Tells staff what a deletion takes along, and finds what they may not delete."""

from typing import Any

from django.utils.text import capfirst

from aether.console.visibility import visible
from aether.tenancy.deletion import plan_deletion
from aether.tenancy.references import batches


def preview_deletion(site: Any, request: Any, records: list[Any]) -> tuple[Any, Any, Any, Any]:
    """What Django's confirmation page takes: names, counts by type, and two kinds of obstacle."""
    plan = plan_deletion(records)
    counts = {}
    forbidden = set()
    for model, ids in plan.removed.items():
        if count := sum(visible(model.objects.filter(pk__in=b)).count() for b in batches(ids)):
            counts[model._meta.verbose_name_plural] = count
    if not request.user.is_superuser:
        touched = [(model, ids, "delete") for model, ids in plan.children.items()]
        touched += [(model, ids, "change") for (model, _), ids in plan.cleared.items()]
        for model, ids, verb in touched:
            meta = model._meta
            if not request.user.has_perm(f"{meta.app_label}.{verb}_{meta.model_name}"):
                forbidden.add(capfirst(meta.verbose_name_plural))
            elif site.is_registered(model):
                if site.get_model_admin(model).has_locked(request, ids):
                    forbidden.add(f"{capfirst(meta.verbose_name_plural)} that you may not change")
    lines = [str(record) for record in records]
    for (model, column), ids in plan.cleared.items():
        meta, field = model._meta, model._meta.get_field(column)
        kept = f"{len(ids):,} {meta.verbose_name if len(ids) == 1 else meta.verbose_name_plural}"
        lines.append(f"Kept, but with no {field.verbose_name}: {kept}")  # type: ignore[union-attr]
    return lines, counts, forbidden, []
