"""Logging in by a site's passcode, and recognising the token afterwards."""

from datetime import datetime
from typing import Any, NamedTuple

import orjson
from django.utils.crypto import constant_time_compare

from aether.access.caller import Key, Passcode
from aether.access.tokens import TokenEnded, issue_token, passcode_claims, password_stamp
from aether.db.params import Param
from aether.errors import Forbidden
from aether.tenancy.ids import is_id
from aether.tenancy.prepared import PreparedQuery
from aether.tenancy.scope import reading_scope
from aether.throttling import Throttle
from tenants import passcodes
from tenants.handshake import domain_scope
from tenants.models import Site

# A whole hall shares it, and frontends send a code at each keystroke.
MISSES = Throttle("wrong passcodes for this site", limit=1000)
_MISS = "Wrong site or passcode."

_OPEN_SITE = PreparedQuery(
    lambda: Site.objects.filter(
        id=Param("id"), passcode_login=True, enable=True, account__enable=True
    ).values_list("account_id", "access_code_kv_json", "passcode_login_ended_on")
)


class PasscodeLogin(NamedTuple):
    jwt: str
    role: str
    account_id: str
    site_id: str


def log_in(key: Key, site_id: str, offered: str) -> PasscodeLogin:
    if len(offered) < passcodes.SHORTEST or not is_id(site_id):
        raise Forbidden(_MISS)  # it can match nothing, so it is no guess
    with domain_scope(key.account_id):
        account_id, codes, ended_on = _open_site(site_id)
    # Another account's key cannot use up the site's tries.
    with MISSES.counting_failures(account_id or key.account_id or "", site_id):
        role = passcodes.role_of(offered, codes)
        if role is None:
            raise Forbidden(_MISS)
    about = {"auth_type": "passcode", "site_id": site_id, "role": role}
    claims = {
        "key_id": key.id,
        **passcode_claims(_passcode(account_id, site_id, role, codes[role], ended_on)),
        **{name: name == role for name in passcodes.ROLES},
        "json_str": orjson.dumps(about).decode(),
    }
    token = issue_token(claims, passcodes.ROLES[role].hours * 3600)
    return PasscodeLogin(token, role, account_id, site_id)


def passcode_of(claims: dict[str, Any]) -> Passcode:
    """From the site as it stands now."""
    with reading_scope([claims["account_id"]]):
        account_id, codes, ended_on = _open_site(claims["site_id"])
    if code := codes.get(role := claims["passcode_role"]):
        passcode = _passcode(account_id, claims["site_id"], role, code, ended_on)
        if constant_time_compare(claims["stamp"], passcode.stamp):
            return passcode
    raise TokenEnded("Token ended: its passcode has changed or is switched off.")


def _open_site(site_id: str) -> tuple[str, dict[str, str], datetime | None]:
    account_id, stored, ended_on = _OPEN_SITE.first(id=site_id) or ("", None, None)
    return account_id, passcodes.usable_codes(stored and orjson.loads(stored)), ended_on


def _passcode(
    account_id: str, site_id: str, role: str, code: str, ended_on: datetime | None
) -> Passcode:
    stamp = password_stamp(f"{site_id} {role} {code} {ended_on}")
    return Passcode(account_id, site_id, role, passcodes.ROLES[role].level, stamp)
