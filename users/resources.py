from dataclasses import replace
from typing import Any

from aether.access import escalation
from aether.access.caller import Caller, Member
from aether.access.capabilities import grants_of
from aether.db.conditions import Condition, equal
from aether.declarations.columns import Row
from aether.declarations.resources import Resource, register
from aether.declarations.rules import ADMINS_ONLY, TRUSTED_ONLY
from aether.errors import Forbidden
from users import models


def require_not_outranked(caller: Caller, user: models.User) -> None:
    escalation.require_not_outranked(caller, user.level, user.role_grants)


@register
class UserResource(Resource):
    model = models.User
    access = replace(ADMINS_ONLY, owner_writes=False)
    search_fields = ("username", "name", "email")
    write_only = {"password": ("new_password",)}
    internal = ("username_key", "auth_key_hash", "auth_key_expires_on", "auth_key_mailed")

    def own_rows(self, user: Member) -> Condition:
        return equal("id", user.id)

    def guard_write(self, caller: Caller, record: Any, changes: Row) -> None:
        if changes:
            escalation.require_more_than_passcode(caller, "or change a user")
        if not record._state.adding:
            require_not_outranked(caller, record)
        escalation.require_holding_flags(caller, changes)
        escalation.require_not_extending_oneself(caller, record.pk, changes)
        # Whoever logs in as a person's user reads that person's journals.
        if (
            caller.judged_by_level
            and changes.get("person_id", record.person_id) != record.person_id
        ):
            raise Forbidden("A user's person_id cannot be set through a browser key.")


@register
class UserRoleResource(Resource):
    model = models.UserRole
    access = ADMINS_ONLY
    parents = ("user",)
    search_fields = ("code", "name")

    def guard_write(self, caller: Caller, record: Any, changes: Row) -> None:
        if changes:
            escalation.require_more_than_passcode(caller, "or change a role")
        for user in models.User.objects.filter(pk__in={record.user_id, changes.get("user_id")}):
            require_not_outranked(caller, user)
        # Moving, widening or enabling a role grants it anew.
        if changes.keys() & {"capability_li_json", "user_id", "for_type", "for_id", "enable"}:
            names = changes.get("capability_li_json", record.capability_li_json)
            escalation.require_holding_role_grants(caller, grants_of((), tuple(names or ())))


@register
class PersonResource(Resource):
    model = models.Person
    access = replace(TRUSTED_ONLY, owner="id")
    parents = ("organization",)
    search_fields = ("full_name", "middle_name", "email", "professional_title", "affiliations")


@register
class OrganizationResource(Resource):
    model = models.Organization
    access = TRUSTED_ONLY
    search_fields = ("name",)


@register
class AddressResource(Resource):
    model = models.Address
    access = TRUSTED_ONLY
    search_fields = ("name", "line_1", "city", "postal_code")


@register
class ContactResource(Resource):
    model = models.Contact
    access = TRUSTED_ONLY
    search_fields = ("name", "email")
