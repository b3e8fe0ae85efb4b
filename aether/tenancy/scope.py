"""Which accounts the running code may touch.

A scope is entered per API request, per console request, per task and per command.
With none, every query on a tenant table raises.
"""

from collections.abc import Iterable
from contextvars import ContextVar, Token


class ScopeError(RuntimeError):
    """A programming error: tenant data was touched outside a scope that allows it."""


class Scope:
    __slots__ = ("_token", "account_ids", "writable")
    _token: "Token[Scope]"

    def __init__(self, account_ids: tuple[str, ...] | None, *, writable: bool) -> None:
        self.account_ids = account_ids  # None: every account
        self.writable = writable

    def __enter__(self) -> None:
        self._token = _current.set(self)

    def __exit__(self, *_: object) -> None:
        _current.reset(self._token)

    def require_readable(self, account_ids: Iterable[str | None]) -> None:
        """The second check, of rows that SQL has already filtered. None is a global row."""
        if self.account_ids is not None and set(account_ids).difference(self.account_ids, [None]):
            raise ScopeError("A query returned a row from outside the scope.")

    def account_for_write(self, account_id: str | None) -> str | None:
        """The account that a record claiming `account_id` is saved under."""
        if not self.writable:
            raise ScopeError("This scope is read-only.")
        if self.account_ids is None:
            return account_id
        if account_id not in (None, self.account_ids[0]):
            raise ScopeError("The record belongs to an account outside the scope.")
        return self.account_ids[0]


_current: ContextVar[Scope] = ContextVar("aether_scope")


def current_scope() -> Scope:
    try:
        return _current.get()
    except LookupError:
        raise ScopeError("No account scope: wrap this in account_scope(account_id).") from None


def account_scope(account_id: str) -> Scope:
    """Read and write one account."""
    if not account_id:
        raise ScopeError("account_scope needs an account ID.")
    return Scope((account_id,), writable=True)


def reading_scope(account_ids: Iterable[str]) -> Scope:
    """Read these accounts, which may be none, and write nothing."""
    return Scope(tuple(account_ids), writable=False)


def unscoped(reason: str) -> Scope:
    """Step outside: read and write every account. A test keeps the list of its callers."""
    if not reason:
        raise ScopeError("Leaving the account scope takes a reason.")
    return Scope(None, writable=True)
