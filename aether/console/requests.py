from typing import TYPE_CHECKING

from django.http import HttpRequest

from aether.console.frames import Frame
from aether.tenancy.models import Record

if TYPE_CHECKING:
    from django.contrib.auth.models import _User as Staff  # the stubs' name for AUTH_USER_MODEL


class ConsoleRequest(HttpRequest):
    """For annotations: a request that has passed `ConsoleMiddleware` and the login."""

    user: "Staff"
    id: str
    # None only for staff with no account, who reach no page or list that is inside one.
    account: Record
    account_id: str
    frame: Frame | None
    # Left by one step of a request for a later one, and absent until then.
    late_failure: Exception
    nameless: tuple[str, str]  # a saved or deleted record's `str`, and what to call it
    offers_undo: bool
    undo_notice: str
    deletion_counts: list[tuple[object, int]]
