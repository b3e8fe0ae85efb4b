"""Works out who is asking, from a request's key, token and account headers."""

import time
from datetime import UTC, datetime
from typing import Any

import orjson
from django.http import HttpRequest
from django.utils.crypto import constant_time_compare

from aether.access import policy
from aether.access.caller import Caller, Key, Member, Role, Tie
from aether.access.capabilities import grants_of
from aether.access.tokens import TokenEnded, password_stamp, read_token
from aether.db.params import Param
from aether.declarations.resources import registry
from aether.declarations.rules import Level
from aether.errors import Forbidden
from aether.operations.finding import matches
from aether.tenancy.ids import is_id
from aether.tenancy.prepared import PreparedQuery
from aether.tenancy.scope import reading_scope
from tenants.keys import key_with_id, recognise_key
from tenants.models import Account
from users.models import User, UserRole
from users.passcode_logins import passcode_of

RECENT_LOGIN_SECONDS = 15 * 60

_ACCOUNT = PreparedQuery(lambda: Account.objects.filter(enable=True).values_list("parent_account"))
_USER = PreparedQuery(
    lambda: User.objects.filter(id=Param("id"), account__enable=True).values_list(
        *("person_id", "password", "enable", "enable_from", "enable_to"),
        *("trusted", "administrator", "manager", "super"),
    )
)
_ROLES = PreparedQuery(
    lambda: UserRole.objects.filter(user=Param("id"), enable=True).values_list(
        "capability_li_json", "for_type", "for_id"
    )
)


def identify(
    request: HttpRequest, *, token_alone: bool = False, ignore_token: bool = False
) -> Caller:
    headers = request.META
    secret = headers.get("HTTP_X_AETHER_API_KEY") or headers.get("HTTP_X_API_KEY")
    if token_alone and not secret:
        secret = request.GET.get("api_key")
    token = None if ignore_token else _token(request)
    if not secret and not (token and token_alone):
        raise Forbidden("API key required: send x-aether-api-key.")
    key = recognise_key(secret.strip()) if secret else None
    claims = read_token(token) if token else {}
    named = headers.get("HTTP_X_ACCOUNT_ID", "").strip() or None
    if key is None or "file_id" in claims:
        key = key_with_id(claims["key_id"])
        if "file_id" not in claims:
            # Its holder was never given the key: a login alone does what its user's level allows.
            key = key._replace(browser=True)
    if key.maker_id:
        key = _within_makers_level(key)
    caller = Caller(key, user=_member(claims), named_account=named is not None)
    if "passcode_role" in claims:
        caller.passcode = passcode_of(claims)
    if "file_id" in claims:
        caller.shared_file_id, named = claims["file_id"], claims["file_account_id"]
    _enter_account(caller, named)
    if caller.account_id is None and key.allow_bypass:
        caller.bypass = headers.get("HTTP_X_NO_ACCOUNT_ID", "").strip().lower() == "bypass"
    if tie := key.tie:
        _require_working(key, tie)
    return caller


def login_refusal(enabled: bool, start: datetime | None, end: datetime | None) -> str | None:
    now = datetime.now(UTC)
    if not enabled:
        return "User disabled."
    if start and now < start.replace(tzinfo=UTC):
        return "User not enabled yet: it is before enable_from."
    if end and now > end.replace(tzinfo=UTC):
        return "User no longer enabled: it is after enable_to."
    return None


def _token(request: HttpRequest) -> str | None:
    if "jwt=" in request.META.get("QUERY_STRING", "") and (token := request.GET.get("jwt")):
        return token
    scheme, _, token = request.META.get("HTTP_AUTHORIZATION", "").partition(" ")
    return token.strip() if scheme.lower() == "bearer" else None


def _member(claims: dict[str, Any]) -> Member | None:
    """Rights come from the user's record as it is now, never from the claims."""
    if "user_id" not in claims:
        return None
    with reading_scope([claims["account_id"]]):
        row = _USER.first(id=claims["user_id"])
        if row is None:
            raise TokenEnded("Token invalid: its user or account is gone or disabled.")
        person_id, password, enabled, start, end, *flags = row
        if refusal := login_refusal(enabled, start, end):
            raise TokenEnded(refusal)
        if not constant_time_compare(claims.get("stamp", ""), password_stamp(password)):
            raise TokenEnded("Token ended: the password has changed.")
        roles = tuple(
            Role(grants_of((), tuple(orjson.loads(names))), for_type, for_id)
            for names, for_type, for_id in _ROLES.rows({"id": claims["user_id"]})
            if names
        )
    is_recent = time.time() - claims["iat"] < RECENT_LOGIN_SECONDS
    return Member(
        id=claims["user_id"],
        account_id=claims["account_id"],
        person_id=person_id,
        level=Level.of(*flags),
        password_stamp=claims["stamp"],
        roles=roles,
        recent_auth_key_login=is_recent and claims.get("by_auth_key", False),
    )


def _within_makers_level(key: Key) -> Key:
    with reading_scope([key.account_id or ""]):
        row = _USER.first(id=key.maker_id)
    if row is None or login_refusal(*row[2:5]):
        raise Forbidden("API key ended: the user who made it is gone or disabled.")
    return key._replace(level_cap=min(key.level_cap or Level.GUEST, Level.of(*row[5:])))


def _enter_account(caller: Caller, named: str | None) -> None:
    key, user = caller.key, caller.user
    login = user or caller.passcode
    if login and key.account_id not in (None, login.account_id):
        raise Forbidden("The token belongs to another account than the API key.")
    home = caller.home_account_id = login.account_id if login else key.account_id
    caller.account_id = named or home
    if caller.account_id == home:
        return
    with reading_scope([named] if named and is_id(named) else []):
        found = _ACCOUNT.first()
    crosses = key.account_id is None and (login is None or login.level is Level.SUPER)
    if crosses and found is None:
        raise Forbidden("Account unknown or disabled.")
    if not crosses:
        if found is None or found[0] != home or not named:
            holder = "token" if login else "API key"
            raise Forbidden(f"x-account-id contradicts the {holder}'s account.")
        policy.require_child_access(caller)
        caller.reads_accounts = (named,)
    if user:
        # Nobody owns anything, or holds a role, outside their own account.
        caller.user = user._replace(person_id=None, roles=())


def _require_working(key: Key, tie: Tie) -> None:
    resource = registry[tie.type_name]
    if resource.tied_keys is None:
        raise Forbidden(policy.limits_of(tie))
    with reading_scope([key.account_id or ""]):
        for condition, refusal in resource.tied_keys.work_while:
            if not matches(resource, tie.record_id, condition):
                raise Forbidden(refusal)
