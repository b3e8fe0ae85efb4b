"""Notices when an open socket's rights have changed.

Identifying thousands of callers every few seconds would fill a core. So the rows that their rights
rest on are read together, and only a caller for whom those differ is identified again.
"""

import time
from collections import defaultdict
from collections.abc import Container, Mapping
from datetime import datetime

from django.utils import timezone

from aether.errors import Forbidden
from aether.tenancy.models import TenantModel
from aether.tenancy.references import batches
from aether.tenancy.scope import unscoped
from live.sockets.admission import Credentials, Rights, rights_of
from tenants.models import Account, ApiKey, Site
from users.models import User, UserRole

Source = tuple[type[TenantModel], str]  # a table, and the column by which its rows are found

_WATCHED: dict[Source, tuple[str, ...]] = {
    (ApiKey, "id"): ("revoked_on", "expires_on"),
    (Account, "id"): (),
    (User, "id"): ("enable_from", "enable_to"),
    (UserRole, "user_id"): (),
    (Site, "id"): ("passcode_login",),
}


class Rechecker:
    def __init__(self) -> None:
        self._seen: dict[Credentials, list[object]] = {}

    def changed(
        self, held: Mapping[Credentials, Rights], fresh: Container[Credentials]
    ) -> dict[Credentials, Rights | Forbidden]:
        """The `fresh` are identified anyway: their rows may have changed since they came."""
        grounds = {credentials: _grounds(rights) for credentials, rights in held.items()}
        states = _read({ground for each in grounds.values() for ground in each})
        found: dict[Credentials, Rights | Forbidden] = {}
        seen = {}
        for credentials, rights in held.items():
            has_expired = rights.token_expiry is not None and rights.token_expiry <= time.time()
            state = [has_expired, *(states[ground] for ground in grounds[credentials])]
            try:
                if credentials in fresh or state != self._seen.get(credentials):
                    found[credentials] = rights_of(credentials)
                seen[credentials] = state
            except Forbidden as refusal:
                found[credentials] = refusal
        self._seen = seen
        return found


def _grounds(rights: Rights) -> list[tuple[Source, str]]:
    caller = rights.caller
    user_id = caller.user and caller.user.id
    named: list[tuple[Source, str | None]] = [
        ((ApiKey, "id"), caller.key.id),
        ((Account, "id"), caller.account_id),
        ((Account, "id"), caller.home_account_id),
        ((User, "id"), caller.key.maker_id),
        ((User, "id"), user_id),
        ((UserRole, "user_id"), user_id),
        ((Site, "id"), caller.passcode and caller.passcode.site_id),
    ]
    return [(source, value) for source, value in named if value]


def _read(grounds: set[tuple[Source, str]]) -> Mapping[tuple[Source, str], set[object]]:
    """Each time comes with whether it has passed, so an expiry counts as a change."""
    states: defaultdict[tuple[Source, str], set[object]] = defaultdict(set)
    now = timezone.now()
    with unscoped("one process has the sockets of many accounts, and of platform keys"):
        for source, columns in _WATCHED.items():
            model, by = source
            for batch in batches([value for each, value in grounds if each == source]):
                rows = model.objects.filter(**{f"{by}__in": batch})
                for value, *cells in rows.values_list(by, "pk", "enable", "updated_on", *columns):
                    passed = [cell <= now for cell in cells if isinstance(cell, datetime)]
                    states[source, value].add((*cells, *passed))
    return states
