from typing import TYPE_CHECKING

from rest_framework.request import Request
from rest_framework.throttling import BaseThrottle

from aether.access.caller import Key
from aether.errors import TooManyRequests
from aether.serving.counting import count_in_window
from aether.serving.visit import claim_share, is_trial

if TYPE_CHECKING:
    from aether.api.views import ApiView


class AccountShareThrottle(BaseThrottle):
    """Refuses nothing: a request beyond its account's share of the threads goes back to wait."""

    def allow_request(self, request: Request, view: "ApiView") -> bool:  # type: ignore[override]
        caller = view.caller
        # A parent that reads its children spends its own share.
        claim_share(caller.home_account_id or caller.account_id or caller.key.id)
        return True


class KeyRateThrottle(BaseThrottle):
    """Holds a key to its `requests_per_minute`, in a refusal that names the limit.

    DRF's own rate throttles read and then write the cache, so requests at once would outrun it.
    """

    def allow_request(self, request: Request, view: "ApiView") -> bool:  # type: ignore[override]
        require_within_rate(view.caller.key)
        return True


def require_within_rate(key: Key) -> None:
    if key.requests_per_minute is None:
        return
    # A trial is counted when it runs again.
    earlier, seconds = count_in_window(key.id, 60, add=not is_trial())
    if earlier >= key.requests_per_minute:
        raise TooManyRequests(
            f"This API key is limited to {key.requests_per_minute:,} requests a minute.",
            headers={"Retry-After": str(seconds)},
        )
