"""Who may have a person's data, and who may erase it."""

from collections.abc import Collection

from django.contrib import admin
from django.db.models import QuerySet

from aether.access import policy
from aether.access.actions import Action
from aether.access.caller import Caller
from aether.console.requests import ConsoleRequest
from aether.declarations.resources import registry
from aether.declarations.rules import Level, Verb
from aether.errors import Forbidden
from aether.operations.cascades import may_touch_all
from aether.operations.finding import load_record, why_not
from aether.tenancy.anonymity import can_be_anonymous
from aether.tenancy.deletion import Model
from aether.tenancy.ids import is_id
from aether.tenancy.models import Record
from erasure.footprint import Footprint, Ids, type_name
from hosted_files.models import HostedFile, HostedFileLink
from tenants.models import AuditEntry
from users.models import Person

ERASABLE = ("person", "user", "event_person")

ERASE = Action(level=Level.ADMINISTRATOR)
READ_PERSONAL_DATA = Action(level=Level.AUTHENTICATED)  # an administrator, or the person


def find_somebody(obj_type: str, record_id: str) -> Record:
    """The record or, if it was deleted or erased, an unsaved stand-in for it."""
    resource = registry[obj_type]
    if not is_id(record_id):
        raise why_not(resource, record_id)
    ended: QuerySet[AuditEntry] = AuditEntry.objects.filter(
        subject_type=obj_type, obj_id=record_id, action__in=("delete", "erase")
    )
    if not resource.model.objects.filter(pk=record_id).exists() and (entry := ended.first()):
        return resource.model(pk=record_id, account_id=entry.account_id)
    return load_record(resource, record_id)


def require_erasable(caller: Caller, found: Footprint) -> None:
    """An administrator erases journals too, unseen: no refusal may depend on there being any."""
    judged = caller.judged_by_level
    parts = found.removed, found.emptied, found.kept, {} if judged else found.anonymous
    touched = found.stored(*parts, secrets=not judged)
    require_key(caller, Verb.DELETE, [*touched, *(_could_be_secret(found) if judged else ())])
    for model, ids in touched.items():
        if not caller.bypass and not may_touch_all(caller, model, None, ids):
            raise Forbidden(f"The erasure would delete {type_name(model)}, which you may not.")


def require_key(caller: Caller, verb: Verb, models: Collection[Model]) -> None:
    names = {type_name(model) for model in models}
    if lacking := [n for n in sorted(names) if not policy.key_allows(caller, registry[n], verb)]:
        raise Forbidden(policy.missing_capability(", ".join(f"{n}.{verb}" for n in lacking)))


def require_staff_erasable(request: ConsoleRequest, found: Footprint) -> None:
    touched = found.stored(found.removed, found.emptied, found.kept)
    require_staff(request, "delete", [*touched, *_could_be_secret(found)])
    for model, ids in touched.items():
        has_locked = getattr(admin.site._registry.get(model), "has_locked", None)
        if has_locked and has_locked(request, ids):
            raise Forbidden(f"Only a superuser may erase this {model._meta.verbose_name}.")


def require_staff(request: ConsoleRequest, verb: str, models: Collection[Model] | Ids) -> None:
    lacking = {
        str(meta.verbose_name_plural)
        for meta in (model._meta for model in models)
        if not request.user.has_perm(f"{meta.app_label}.{verb}_{meta.model_name}")
    }
    if lacking:
        raise Forbidden(f"This takes the right to {verb} {', '.join(sorted(lacking))}.")


def _could_be_secret(found: Footprint) -> list[Model]:
    if not found.removed.get(Person):
        return []
    own = [r.model for r in registry.all() if r.access.private or can_be_anonymous(r.model)]
    return [*own, HostedFile, HostedFileLink]
