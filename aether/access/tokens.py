"""The JWTs of logins and share links."""

import time
from functools import cache
from typing import Any

import jwt
from django.conf import settings
from django.utils.crypto import salted_hmac

from aether.access.caller import Caller, Passcode
from aether.errors import Forbidden


class TokenEnded(Forbidden):
    """It opens nothing, but a frontend may well still hold it."""


def issue_token(claims: dict[str, Any], lifetime_seconds: int) -> str:
    now = int(time.time())
    expiry = now + lifetime_seconds
    # Existing frontends read the expiry as `eat`.
    return jwt.encode({**claims, "iat": now, "exp": expiry, "eat": expiry}, _secret(), "HS256")


def issue_share_token(caller: Caller, file_id: str, account_id: str, lifetime: int) -> str:
    """A token that downloads one file for as long as its maker's key and login still could."""
    claims = {"key_id": caller.key.id, "account_id": account_id}
    if user := caller.user:
        claims |= {"user_id": user.id, "account_id": user.account_id, "stamp": user.password_stamp}
    elif caller.passcode:
        claims |= passcode_claims(caller.passcode)
    return issue_token({**claims, "file_id": file_id, "file_account_id": account_id}, lifetime)


def passcode_claims(passcode: Passcode) -> dict[str, str]:
    return {
        "account_id": passcode.account_id,
        "site_id": passcode.site_id,
        "passcode_role": passcode.role,
        "stamp": passcode.stamp,
    }


def read_token(token: str) -> dict[str, Any]:
    required = ["exp", "iat", "key_id", "account_id"]
    try:
        # `iat` is not compared with the clock: another server's may run a moment ahead.
        options: Any = {"require": required, "verify_iat": False}
        return jwt.decode(token, _secret(), ["HS256"], options=options)
    except jwt.ExpiredSignatureError:
        raise TokenEnded("Token expired.") from None
    except jwt.InvalidSignatureError:  # as from the earlier service, or an earlier secret
        raise TokenEnded("Token invalid.") from None
    except (jwt.InvalidTokenError, UnicodeError):
        raise Forbidden("Token invalid.") from None


def password_stamp(password_hash: str | None) -> str:
    """Changes with the password, which ends the tokens issued before."""
    return salted_hmac(__name__, password_hash or "", algorithm="sha256").hexdigest()[:20]


@cache
def _secret() -> str:
    return salted_hmac(__name__, settings.SECRET_KEY, algorithm="sha256").hexdigest()
