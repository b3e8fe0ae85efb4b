"""A site's shared passcodes: which role a code stands for, and what that role is worth."""

from typing import NamedTuple

from django.utils.crypto import constant_time_compare

from aether.declarations.rules import Level

SHORTEST = 5
_SHORTEST_FOR_ADMINISTRATORS = 10


class PasscodeRole(NamedTuple):
    level: Level
    hours: int

    @property
    def shortest(self) -> int:
        return _SHORTEST_FOR_ADMINISTRATORS if self.level >= Level.ADMINISTRATOR else SHORTEST


# The highest first. A shared code never crosses accounts, so `super` is only a manager.
ROLES = {
    "super": PasscodeRole(Level.MANAGER, 8),
    "manager": PasscodeRole(Level.MANAGER, 24),
    "administrator": PasscodeRole(Level.ADMINISTRATOR, 48),
    "trusted": PasscodeRole(Level.TRUSTED, 48),
    "public": PasscodeRole(Level.AUTHENTICATED, 24),
    "authenticated": PasscodeRole(Level.AUTHENTICATED, 12),
}


def usable_codes(stored: object) -> dict[str, str]:
    """By role, the highest first. `access_code_kv_json` may hold any JSON."""
    given = stored if isinstance(stored, dict) else {}
    codes = {name: str(given[name]) for name in ROLES if type(given.get(name)) in (str, int)}
    return {name: code for name, code in codes.items() if len(code) >= ROLES[name].shortest}


def role_of(offered: str, codes: dict[str, str]) -> str | None:
    matched = [name for name, code in codes.items() if constant_time_compare(offered, code)]
    return matched[0] if matched else None


def unusable_codes(stored: object) -> list[str]:
    """For staff: why each of the other entries logs nobody in."""
    usable = usable_codes(stored)
    return [
        f"The passcode for {name} logs nobody in: it needs {ROLES[name].shortest} characters."
        if name in ROLES
        else f"“{name}” is not a role, so its passcode logs nobody in."
        for name in (stored if isinstance(stored, dict) else ())
        if name not in usable
    ]
