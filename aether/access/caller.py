"""Who is asking: a key, an account context and perhaps a user."""

from dataclasses import dataclass, replace
from datetime import datetime
from typing import NamedTuple

from aether.access.capabilities import Grants
from aether.declarations.core_types import ACCOUNT
from aether.declarations.rules import Level
from aether.released_names import FIRST_TIED_TYPE
from aether.tenancy.scope import Scope, account_scope, reading_scope, unscoped


class Tie(NamedTuple):
    """The one record that a key works for."""

    type_name: str
    record_id: str


class Key(NamedTuple):
    id: str
    account_id: str | None  # None: a platform key
    grants: Grants
    browser: bool = False
    allow_bypass: bool = False
    exhibit_id: str | None = None  # the released spelling of `tied_to`
    expires_on: datetime | None = None
    # A server key that a user made through a browser key does no more than that user can.
    level_cap: Level | None = None
    maker_id: str | None = None
    tied_to: Tie | None = None
    requests_per_minute: int | None = None

    @property
    def tie(self) -> Tie | None:
        return Tie(FIRST_TIED_TYPE, self.exhibit_id) if self.exhibit_id else self.tied_to


class Role(NamedTuple):
    grants: Grants
    for_type: str | None
    for_id: str | None

    @property
    def account_wide(self) -> bool:
        return self.for_type in (None, ACCOUNT)


class Member(NamedTuple):
    """A logged-in user, as their record stands now."""

    id: str
    account_id: str
    person_id: str | None
    level: Level
    password_stamp: str = ""
    roles: tuple[Role, ...] = ()
    recent_auth_key_login: bool = False


class Passcode(NamedTuple):
    """A login by a site's shared code. It has a level and no user, so it owns nothing."""

    account_id: str
    site_id: str
    role: str
    level: Level
    stamp: str


@dataclass(slots=True)
class Caller:
    key: Key
    account_id: str | None = None
    user: Member | None = None
    bypass: bool = False
    named_account: bool = False  # by x-account-id
    # Not empty when the request reaches into child accounts, which makes it read-only.
    reads_accounts: tuple[str, ...] = ()
    home_account_id: str | None = None  # the login's account, else the key's
    shared_file_id: str | None = None  # set by a share link, which opens nothing else
    passcode: Passcode | None = None

    @property
    def login_level(self) -> Level:
        """What the token gives, whatever the key."""
        login = self.user or self.passcode
        return login.level if login else Level.GUEST

    @property
    def lacks_login(self) -> bool:
        return self.key.browser and self.user is None and self.passcode is None

    @property
    def has_context(self) -> bool:
        return self.bypass or self.account_id is not None

    @property
    def judged_by_level(self) -> bool:
        """False for an ordinary server key, which does all that its scope allows."""
        return self.key.browser or self.key.level_cap is not None

    @property
    def level(self) -> Level:
        own = self.login_level
        if self.key.browser:
            return own
        return Level.SUPER if self.bypass else max(own, self.key.level_cap or Level.MANAGER)

    @property
    def person_id(self) -> str | None:
        return self.user.person_id if self.user else None

    @property
    def account_wide_grants(self) -> Grants:
        """What the user's roles add, not counting roles that are for one record."""
        roles = self.user.roles if self.user else ()
        return frozenset().union(*(role.grants for role in roles if role.account_wide))

    @property
    def label(self) -> str:
        """How the audit trail names the caller."""
        if self.passcode:
            return f"passcode:{self.passcode.role} site:{self.passcode.site_id} key:{self.key.id}"
        return f"user:{self.user.id} key:{self.key.id}" if self.user else f"key:{self.key.id}"

    def scope(self) -> Scope:
        if self.bypass and not self.reads_accounts:
            return unscoped("an allow_bypass key asked for every account")
        if self.account_id is None or self.reads_accounts:
            return reading_scope(self.reads_accounts)
        return account_scope(self.account_id)

    def reading(self, *account_ids: str) -> "Caller":
        home = self.home_account_id if self.reads_accounts else self.account_id
        return replace(self, reads_accounts=account_ids, home_account_id=home)
