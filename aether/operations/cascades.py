"""A deletion takes the right to delete all that it removes, and to change all that it clears."""

from typing import Any

from aether.access import disclosure, policy
from aether.access.caller import Caller
from aether.db.conditions import EVERYTHING, Is, Path, all_of
from aether.declarations.core_types import PERSON
from aether.declarations.resources import Resource, registry
from aether.declarations.rules import Verb
from aether.errors import Conflict, Forbidden
from aether.operations import rows
from aether.tenancy.deletion import DeletionPlan
from aether.tenancy.references import batches


def require_deletable(caller: Caller, plan: DeletionPlan, *, cascade: bool) -> None:
    root: Any = plan.roots[0]

    def name_of(model: Any) -> str | None:
        resource = registry[model.obj_type]
        secret = root.obj_type == PERSON and not disclosure.may_know_dependants(caller, resource)
        return None if secret else resource.name

    if plan.dependants and not cascade:
        names = sorted(filter(None, map(name_of, plan.dependants)))
        raise Conflict(
            f"This {root.obj_type} is still used by {', '.join(names) or 'others'}; "
            "send cascade=true to delete it anyway.",
            details=dict.fromkeys(names, "Refers to this record."),
        )
    if caller.bypass:
        return
    removals = [(model, None, ids) for model, ids in plan.children.items()]
    clearings = [(model, column, ids) for (model, column), ids in plan.cleared.items()]
    # What may be named goes first, so that the same refusal comes with secrets and without.
    for model, column, ids in sorted((*removals, *clearings), key=lambda t: not name_of(t[0])):
        if may_touch_all(caller, model, column, ids):
            continue
        if root.obj_type == PERSON and caller.judged_by_level:
            raise Forbidden("The cascade would change records that you may not.")
        verb = "update" if column else "delete"
        raise Forbidden(f"The cascade would {verb} {name_of(model)}, which you may not.")


def may_touch_all(caller: Caller, model: Any, column: str | None, ids: set[str]) -> bool:
    """To clear `column` in these records or, with none, to delete them."""
    resource = registry[model.obj_type]
    permitted = policy.allowed(caller, resource, Verb.UPDATE if column else Verb.DELETE)
    guarded = type(resource).guard_write is not Resource.guard_write
    for batch in batches(ids):
        among = all_of(Is(Path("id"), "in", batch), permitted)
        if permitted is not EVERYTHING and rows.count(model, among) < len(batch):
            return False
        for record in model.objects.filter(pk__in=batch) if guarded else ():
            resource.guard_write(caller, record, {column: None} if column else {})
    return True
