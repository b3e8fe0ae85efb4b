"""Create, update and delete on a caller's behalf. Each must run inside a transaction."""

from dataclasses import replace
from typing import Any

from django.db import IntegrityError, transaction

from aether.access import moderation, policy
from aether.access.caller import Caller
from aether.db.conditions import EVERYTHING, NOTHING, Condition
from aether.declarations.columns import Kind, Row
from aether.declarations.core_types import ACCOUNT, USER
from aether.declarations.resources import Resource, registry
from aether.declarations.rules import Verb
from aether.errors import BadInput, Conflict, Forbidden, NotFound, PreconditionFailed
from aether.operations import cascades
from aether.operations.etags import is_unchanged
from aether.operations.finding import load_record, matches, select_one
from aether.operations.payloads import values_to_create, values_to_update
from aether.tenancy.anonymity import can_be_anonymous
from aether.tenancy.deletion import SOFT_DELETES, plan_deletion
from aether.tenancy.duplicates import find_duplicate
from aether.tenancy.ids import is_id
from aether.tenancy.prepared import load_instance
from aether.tenancy.references import ForeignReference, foreign_keys


class Writer:
    def __init__(
        self,
        caller: Caller,
        resource: Resource,
        parent: tuple[str, str] | None = None,
        *,
        lenient: bool = False,
        if_match: str | None = None,
    ) -> None:
        self.caller = caller
        self._resource = resource
        self._parent = parent
        self._lenient = lenient
        self._if_match = if_match

    def create(self, payload: Any) -> Any:
        self.give_user_a_person()
        resource = self._resource
        writable = policy.require(self.caller, resource, Verb.CREATE)
        values = values_to_create(
            resource, payload, lenient=self._lenient, given=self._from_route()
        )
        self._stamp_person(values)
        record = resource.model()
        if self.caller.bypass and resource.name != ACCOUNT:
            record.account_id = self._account_named(payload, values)
        return self._save(record, values, writable)

    def try_creating(self, payload: object) -> None:
        """Raises what a create would, and rolls the transaction back."""
        try:
            self.create(payload)
        except Conflict as conflict:
            raise BadInput(conflict.detail, details=conflict.details) from None
        transaction.set_rollback(True)

    def update(self, record_id: str, payload: Any) -> Any:
        caller, resource = self.caller, self._resource
        only_publishes = self._only_publishes()
        writable = policy.require(caller, resource, Verb.READ if only_publishes else Verb.UPDATE)
        record = self._lock(record_id, writable)
        changes = values_to_update(
            resource, payload, lenient=self._lenient, shown=self.show(record)
        )
        if not changes:
            return record
        if only_publishes:
            writable = policy.require(caller, resource, policy.update_verb(changes.items()))
        if "person_id" in changes and resource.access.stamps_person and caller.judged_by_level:
            raise Forbidden("person_id comes from the login and cannot be changed.")
        return self._save(record, changes, writable)

    def delete(self, record_id: str, method: str = "delete", *, cascade: bool = False) -> None:
        record = self._lock(record_id, policy.require(self.caller, self._resource, Verb.DELETE))
        self._resource.guard_write(self.caller, record, {})
        if method in SOFT_DELETES:
            setattr(record, *SOFT_DELETES[method])
            record.save()
            return
        plan = plan_deletion([record])
        cascades.require_deletable(self.caller, plan, cascade=cascade)
        try:
            plan.carry_out()
        except IntegrityError:
            raise Conflict(f"This {self._resource.name} has just come into use.") from None

    def show(self, record: Any) -> Row:
        """The record as this caller sees it."""
        row = select_one(self.caller, self._resource, record.pk)
        assert row is not None, "the transaction that wrote it is still open"
        return row

    def give_user_a_person(self) -> None:
        caller, user = self.caller, self.caller.user
        if not (user and caller.judged_by_level and self._resource.access.stamps_person):
            return
        if user.person_id is None and user.account_id == caller.account_id:
            stored = load_record(registry[USER], user.id, lock=True)
            secretly = can_be_anonymous(self._resource.model) or self._resource.access.private
            person_id = stored.ensure_person_unnoticed() if secretly else stored.ensure_person()
            self.caller = replace(caller, user=user._replace(person_id=person_id))

    def _only_publishes(self) -> bool:
        def may(verb: Verb) -> bool:
            return policy.allowed(self.caller, self._resource, verb) is not NOTHING

        switchable = "public" in self._resource.columns
        return switchable and not may(Verb.UPDATE) and (may(Verb.PUBLISH) or may(Verb.UNPUBLISH))

    def _from_route(self) -> Row:
        if self._parent is None or self._parent[0] == ACCOUNT:
            return {}
        return {f"{self._parent[0]}_id": self._parent[1]}

    def _stamp_person(self, values: Row) -> None:
        access = self._resource.access
        # Those who manage orders make them for other people.
        for_another = access.owner and not access.owner_writes and values.get("person_id")
        if access.stamps_person and self.caller.judged_by_level and not for_another:
            values["person_id"] = self.caller.person_id

    def _account_named(self, payload: Row, values: Row) -> str:
        """Under bypass: the parent's account, else the payload's, else a reference's."""
        named = payload.get("account_id") or payload.get("account_id_random")
        candidates = [self._parent, named and (ACCOUNT, named)]
        for key in foreign_keys(self._resource.model):
            if values.get(key.attname):
                candidates.append((key.related_model.obj_type, values[key.attname]))
        for type_name, record_id in filter(None, candidates):
            if record := is_id(record_id) and load_instance(registry[type_name].model, record_id):
                return record.account_id
            raise BadInput.at(f"{type_name}_id", f"No {type_name} has this ID.")
        raise BadInput.at("account_id", "Required under bypass.")

    def _lock(self, record_id: str, writable: Condition) -> Any:
        record = load_record(self._resource, record_id, writable, lock=True)
        if self._parent and getattr(record, f"{self._parent[0]}_id") != self._parent[1]:
            raise NotFound(f"This {self._parent[0]} has no such {self._resource.name}.")
        if self._if_match is not None and not is_unchanged(self._if_match, self.show(record)):
            raise PreconditionFailed(f"This {self._resource.name} has changed since you read it.")
        return record

    def _save(self, record: Any, changes: Row, writable: Condition) -> Any:
        caller, resource = self.caller, self._resource
        policy.require_publishing(caller, resource, record, changes)
        self._require_referable(record, changes)
        resource.guard_write(caller, record, changes)
        if moderation.ends_publication(caller, resource, changes):
            record.public = False
        for name, value in changes.items():
            record.assign(name, value)
        try:
            record.save()
        except IntegrityError:
            # Neither database ends a transaction over this; raising below rolls it back.
            transaction.set_rollback(False)
            raise self._conflict(record) from None
        if writable is not EVERYTHING and not matches(resource, record.pk, writable):
            raise Forbidden(f"This would put the {resource.name} outside your rights.")
        return record

    def _require_referable(self, record: Any, changes: Row) -> None:
        """The model keeps references in the account; this keeps them to what the caller sees."""
        pointer = self._resource.model.pointer
        for name in {*changes, *(pointer[2:] if pointer and pointer[1] in changes else ())}:
            column = self._resource.columns[name]
            target_id = changes.get(name, getattr(record, name))
            if column.kind is not Kind.ID or target_id is None:
                continue
            if column.field.is_relation:
                type_name = column.field.related_model.obj_type
            else:
                type_name = changes.get(pointer.type_field, getattr(record, pointer.type_field))
            if type_name in registry:
                target = registry[type_name]
                visible = policy.referable(self.caller, target, self._resource)
                if visible is not EVERYTHING and not matches(target, target_id, visible):
                    raise ForeignReference(name)

    def _conflict(self, record: Any) -> Conflict:
        duplicate = find_duplicate(record)
        if duplicate is None:
            return Conflict("A record that this one depends on has just changed. Try again.")
        detail, meta = duplicate.message, {}
        readable = policy.allowed(self.caller, self._resource, Verb.READ)
        if duplicate.existing_id and matches(self._resource, duplicate.existing_id, readable):
            detail = f"{detail.removesuffix('.')}: {duplicate.existing_id}."
            meta = {"obj_id": duplicate.existing_id}
        return Conflict(detail, details={duplicate.field: detail}, meta=meta)
