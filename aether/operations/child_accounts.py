"""Lets a parent account's list or search reach into its child accounts."""

from typing import Any, ClassVar

from rest_framework import serializers

from aether.access import policy
from aether.access.caller import Caller
from aether.declarations.core_types import ACCOUNT
from aether.declarations.resources import registry
from aether.errors import Forbidden
from aether.operations import fields
from aether.tenancy.scope import unscoped

MAX_ACCOUNTS = 500  # so that they fit in a URL


class ChildAccountsSerializer(serializers.Serializer[Any]):
    ALIASES: ClassVar = {
        "includeChildOrganizations": "include_child_accounts",
        "filterOrganizationIds": "filter_account_ids",
    }

    include_child_accounts = fields.Flag(required=False, allow_null=True)
    filter_account_ids = serializers.ListField(
        child=fields.Id(), required=False, allow_null=True, max_length=MAX_ACCOUNTS
    )


def widen_to_children(caller: Caller, options: dict[str, Any]) -> Caller:
    """The caller as a reader of the accounts asked for."""
    wanted = options.get("filter_account_ids") or []
    if caller.bypass and wanted:
        return caller.reading(*dict.fromkeys(wanted))
    if caller.account_id and (wanted or options.get("include_child_accounts")):
        family = [caller.account_id]
        if options.get("include_child_accounts") or set(wanted) != {caller.account_id}:
            policy.require_child_access(caller)
            family += _child_ids(caller.account_id)
        if not set(wanted) <= set(family):
            raise Forbidden("filter_account_ids may name only this account and its children.")
        if (chosen := list(dict.fromkeys(wanted)) or family) != [caller.account_id]:
            caller = caller.reading(*chosen)
    return caller


def _child_ids(account_id: str) -> list[str]:
    with unscoped("a parent account finds its children"):
        children = registry[ACCOUNT].model.objects.filter(parent_account=account_id, enable=True)
        return list(children.values_list("id", flat=True))
