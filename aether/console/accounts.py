"""The accounts that a member of staff may work in, and the one they work in now."""

from typing import Any

from aether.console.requests import ConsoleRequest
from aether.console.search import matching
from aether.declarations.resources import registry
from aether.tenancy.scope import Scope, reading_scope, unscoped

SESSION_KEY = "account_id"


def every_account(staff: Any) -> Scope:
    """The scope of what lies above accounts: accounts themselves, staff and platform keys."""
    if not staff.is_superuser:
        raise PermissionError("Only a superuser reaches every account.")
    return unscoped("a superuser manages accounts, staff and platform keys")


def accounts_of(staff: Any, limit: int, search: str = "", **filters: Any) -> list[Any]:
    accounts = registry["account"].model.objects.filter(**filters)
    if staff.is_superuser:
        scope = every_account(staff)
    else:
        assigned = staff.accounts.through.objects.filter(staff=staff.pk)
        scope = reading_scope(assigned.values_list("account_id", flat=True))
        accounts = accounts.filter(enable=True)
    with scope:
        return list(matching(accounts, ("name", "code"), search).order_by("created_on")[:limit])


def current_account(request: ConsoleRequest) -> Any:
    """The account last chosen, while it is still theirs; else their oldest; else None."""
    chosen = request.session.get(SESSION_KEY)
    found = (chosen and accounts_of(request.user, 1, pk=chosen)) or accounts_of(request.user, 1)
    if found and found[0].pk != chosen:
        request.session[SESSION_KEY] = found[0].pk
    return found[0] if found else None
