from dataclasses import replace
from functools import cached_property
from typing import Any

from django.db.models import Case, F, When

from aether.access import policy
from aether.access.actions import require_action
from aether.access.caller import Caller
from aether.db.conditions import NOTHING, Condition, Is, Path, all_of
from aether.declarations.columns import Column, Layout, Row
from aether.declarations.resources import Resource, register, registry
from aether.declarations.rules import ADMINS_ONLY, MEMBERS_READ_ADMINS_WRITE, Access, Level, Verb
from aether.errors import Forbidden
from aether.tenancy.embedded_secrets import with_secrets_of, without_secrets
from tenants import models
from tenants.access import HANDSHAKE, manages_passcode_login, sees_site_secrets
from tenants.handshake import Handshake, has_handshake_shape, offers_access_key

_PASSCODES = "access_code_kv_json"


@register
class AccountResource(Resource):
    model = models.Account
    access = MEMBERS_READ_ADMINS_WRITE
    search_fields = ("name", "short_name", "code")

    def closed_to(self, caller: Caller, verb: Verb) -> str | None:
        if verb in (Verb.CREATE, Verb.DELETE) and not caller.bypass:
            return "Accounts are created and deleted only under bypass or by operators."
        return None

    def guard_write(self, caller: Caller, record: Any, changes: Row) -> None:
        # Disabling the account would lock out every key that could enable it again.
        for name in ("parent_account_id", "enable"):
            if name in changes and not caller.bypass:
                raise Forbidden(f"An account's {name} is set only under bypass or by operators.")


@register
class AccountCfgResource(Resource):
    model = models.AccountCfg
    access = ADMINS_ONLY
    search_fields = ("from_name", "from_email")
    write_only = {"novi_api_key": ()}

    def closed_to(self, caller: Caller, verb: Verb) -> str | None:
        return "An account_cfg is deleted only with its account." if verb is Verb.DELETE else None


class SiteSecretsResource(Resource):
    """Access keys, passcodes and the secrets in `cfg_json` are for those who may write the site."""

    def is_masked_for(self, caller: Caller) -> bool:
        return not sees_site_secrets(caller)

    def mask(self, column: Column) -> Column | None:
        if column.name.endswith("access_key") or column.name == _PASSCODES:
            return None
        if column.name == "cfg_json":
            return replace(column, present=without_secrets, searchable=False)
        return column

    def guard_write(self, caller: Caller, record: Any, changes: Row) -> None:
        sets_key = changes.get("access_key") or (
            "access_key" in changes and not record._state.adding
        )
        if sets_key and self.is_masked_for(caller):
            raise Forbidden("Setting an access_key takes the right to write the site.")
        if "cfg_json" in changes:
            changes["cfg_json"] = with_secrets_of(record.cfg_json, changes["cfg_json"])


@register
class SiteResource(SiteSecretsResource):
    model = models.Site
    internal = ("passcode_login_ended_on",)
    access = MEMBERS_READ_ADMINS_WRITE
    search_fields = ("name", "code")

    def layout(self, caller: Caller) -> Layout:
        if self.is_masked_for(caller) or manages_passcode_login(caller):
            return super().layout(caller)
        return self._layout_without_live_passcodes

    def guard_write(self, caller: Caller, record: Any, changes: Row) -> None:
        super().guard_write(caller, record, changes)
        switches = changes.get("passcode_login", record.passcode_login) != record.passcode_login
        sets_live_codes = record.passcode_login and _PASSCODES in changes
        if (switches or sets_live_codes) and not manages_passcode_login(caller):
            raise Forbidden(
                "Changing passcode_login, or the codes while it is on, takes a manager."
            )

    @cached_property
    def _layout_without_live_passcodes(self) -> Layout:
        shown = Case(When(passcode_login=False, then=F(_PASSCODES)))
        codes = replace(self.columns[_PASSCODES], expression=shown)
        return Layout(self.model, {**self.columns, _PASSCODES: codes}.values())


@register
class SiteDomainResource(SiteSecretsResource):
    model = models.SiteDomain
    access = ADMINS_ONLY
    parents = ("site",)
    search_fields = ("fqdn",)
    joined = {"site_access_key": F("site__access_key"), "site_domain_access_key": F("access_key")}

    def search_instead(self, caller: Caller, body: Any) -> list[Row] | None:
        if caller.bypass:
            may_be_search = not has_handshake_shape(body)
        else:
            knows_account = caller.named_account or caller.login_level >= Level.ADMINISTRATOR
            may_be_search = knows_account and not offers_access_key(body)
        if may_be_search:
            if policy.allowed(caller, self, Verb.READ) is not NOTHING:
                return None
        require_action(caller, HANDSHAKE)
        return self._handshake.answer(body, caller.key.account_id)

    def is_asked_before_login(self, body: object) -> bool:
        return has_handshake_shape(body)

    @cached_property
    def _handshake(self) -> Handshake:
        return Handshake(self.masked_layout)


@register
class DataStoreResource(Resource):
    model = models.DataStore
    access = MEMBERS_READ_ADMINS_WRITE
    search_fields = ("code", "name")


@register
class ActivityLogResource(Resource):
    model = models.ActivityLog
    access = replace(ADMINS_ONLY, create=Level.AUTHENTICATED, stamps_person=True)
    search_fields = ("action", "name", "source")


@register
class AuditEntryResource(Resource):
    model = models.AuditEntry
    access = Access(Level.ADMINISTRATOR, Level.NOBODY)
    search_fields = ("action", "obj_type", "actor", "source")
    internal = ("subject_type",)
    joined = {"obj_type": F("subject_type")}

    def member_rows(self, caller: Caller, verb: Verb, by_rank: Condition) -> Condition:
        """That somebody keeps a journal is their secret too."""
        return all_of(by_rank, self.rows_open_to_parent())

    def rows_open_to_parent(self) -> Condition:
        private = [other.name for other in registry.all() if other.access.private]
        return all_of(*(Is(Path("subject_type"), "ne", name) for name in private))

    def closed_to(self, caller: Caller, verb: Verb) -> str | None:
        return "Nobody writes the audit trail."
