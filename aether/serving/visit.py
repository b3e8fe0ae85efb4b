"""What code in a request thread can ask of the edge. Each also works under a plain WSGI server."""

import time
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass
from typing import TypeVar

V = TypeVar("V", bound=Callable[..., object])


class RunAgain(BaseException):
    """Ends a run that has changed nothing yet. Not an Exception, which Django would answer."""


class BodyWanted(RunAgain):
    def __init__(self, limit: int) -> None:
        self.limit = limit


class ShareTaken(RunAgain):
    """The caller's account has all the threads that it may have."""


@dataclass(slots=True)
class Visit:
    """One run of a request through Django."""

    join_account: Callable[[str], bool]
    is_trial: bool = False
    reply_not_before: float = 0


current: ContextVar[Visit | None] = ContextVar("visit", default=None)


def takes_upload(view: V) -> V:
    """Marks a view, or view class, whose body may be larger than an ordinary one.

    Such a view gets a trial run before a large body is received, so that it can refuse. The trial
    ends at its first read of the body: until then it must change nothing.
    """
    view.takes_upload = True  # type: ignore[attr-defined]
    return view


def is_trial() -> bool:
    visit = current.get()
    return visit is not None and visit.is_trial


def expect_body(limit: int) -> None:
    """Ends a trial run: the edge receives at most `limit` bytes, and runs the request again."""
    if is_trial():
        raise BodyWanted(limit)


def claim_share(account_id: str) -> None:
    """Counts this thread against the account. Call it before anything is changed."""
    visit = current.get()
    if visit is not None and not visit.join_account(account_id):
        raise ShareTaken


def hold_reply(seconds: float) -> None:
    """The reply leaves no sooner than this long from now."""
    if visit := current.get():
        visit.reply_not_before = max(visit.reply_not_before, time.monotonic() + seconds)
    else:
        time.sleep(seconds)
