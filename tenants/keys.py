"""Making, revoking and recognising API keys."""

import time
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from typing import Any

import orjson
from django.db import OperationalError
from django.utils import timezone

from aether.access.caller import Key, Tie
from aether.access.capabilities import grants_of
from aether.db.locks import waiting_at_most
from aether.db.params import Param
from aether.declarations.rules import Level
from aether.errors import BadInput, Forbidden
from aether.released_names import FIRST_TIED_TYPE
from aether.tenancy.prepared import PreparedQuery
from aether.tenancy.scope import Scope, account_scope, unscoped
from tenants.models import ApiKey
from tenants.models.keys import hash_key

MAX_LIFETIME_DAYS = 36_500
_LAST_USE_PRECISION_SECONDS = 60

_COLUMNS = (
    *("id", "account_id", "permissions", "capabilities", "browser", "allow_bypass", "for_id"),
    *("expires_on", "level_cap", "maker_id", "enable", "revoked_on", "account__enable"),
    "for_type",
    "requests_per_minute",
)
_BY_HASH = PreparedQuery(lambda: ApiKey.objects.filter(key_hash=Param("v")).values_list(*_COLUMNS))
_BY_ID = PreparedQuery(lambda: ApiKey.objects.filter(id=Param("v")).values_list(*_COLUMNS))

_use_noted_at: dict[str, float] = {}


def key_scope(account_id: str | None) -> Scope:
    if account_id:
        return account_scope(account_id)
    return unscoped("a key is found before its account is known, and a platform key has none")


def issue_key(name: str, **properties: Any) -> tuple[ApiKey, str]:
    """Save a key in the current scope. The secret returned is not kept anywhere."""
    key = ApiKey(name=name, **properties)
    secret = key.generate_secret()
    key.clean_fields(exclude=["account", "level_cap"])
    key.save()
    return key, secret


def expiry_after(days: int | None) -> datetime | None:
    if days is not None and not 1 <= days <= MAX_LIFETIME_DAYS:
        raise BadInput(f"The expiry must be from 1 to {MAX_LIFETIME_DAYS:,} days away.")
    return None if days is None else timezone.now() + timedelta(days=days)


def recognise_key(secret: str) -> Key:
    """Read from the database every time, so that a revocation holds at once in every process."""
    with key_scope(None):
        return _usable(_BY_HASH.first(v=hash_key(secret)))


def key_with_id(key_id: str) -> Key:
    with key_scope(None):
        return _usable(_BY_ID.first(v=key_id))


def _usable(row: Sequence[Any] | None) -> Key:
    if row is None:
        raise Forbidden("API key unknown.")
    key_id, account_id, permissions, capabilities, browser, allow_bypass, for_id = row[:7]
    expires_on, level_cap, maker_id, enabled, revoked_on, account_enabled, for_type = row[7:14]
    expires_on = expires_on and expires_on.replace(tzinfo=UTC)
    if revoked_on:
        raise Forbidden("API key revoked.")
    if not enabled:
        raise Forbidden("API key disabled.")
    if expires_on and expires_on <= timezone.now():
        raise Forbidden("API key expired.")
    if account_id and not account_enabled:
        raise Forbidden("Account unknown or disabled.")
    _note_use(key_id)
    return Key(
        id=key_id,
        account_id=account_id,
        grants=grants_of(tuple(orjson.loads(permissions)), tuple(orjson.loads(capabilities))),
        browser=bool(browser),
        allow_bypass=bool(allow_bypass),
        exhibit_id=for_id if for_type == FIRST_TIED_TYPE else None,
        tied_to=Tie(for_type, for_id) if for_id else None,
        expires_on=expires_on,
        level_cap=None if level_cap is None else Level(level_cap),
        maker_id=maker_id,
        requests_per_minute=row[14],
    )


def _note_use(key_id: str) -> None:
    now = time.time()
    if now - _use_noted_at.get(key_id, 0) >= _LAST_USE_PRECISION_SECONDS:
        _use_noted_at[key_id] = now
        try:
            with waiting_at_most(0.02):
                ApiKey.objects.filter(pk=key_id).update(last_used_on=timezone.now())
        except OperationalError:  # not worth failing or delaying a request for: try again soon
            _use_noted_at[key_id] = now - _LAST_USE_PRECISION_SECONDS + 1
