"""Guesses whose a request is before it has a thread. The guess decides only where it waits."""

import re
from collections.abc import Hashable
from threading import Lock

from cachetools import FIFOCache
from django.conf import settings

from aether.serving.environ import Environ

_CREDENTIALS = ("HTTP_X_AETHER_API_KEY", "HTTP_X_API_KEY", "HTTP_AUTHORIZATION")
_TOKEN_IN_URL = re.compile(r"(?:^|&)(?:jwt|api_key)=([^&]*)")


class Lanes:
    """Credentials have a lane of their own until Django has named their account."""

    def __init__(self) -> None:
        self._accounts: FIFOCache[Hashable, str] = FIFOCache(20_000)
        self._lock = Lock()
        self._session = re.compile(rf"\b{re.escape(settings.SESSION_COOKIE_NAME)}=([^;]*)")

    def sender_of(self, environ: Environ) -> Hashable:
        """A hash, so that no secret is kept. Those who send none share a lane by route."""
        sent = [environ.get(name) for name in _CREDENTIALS]
        if found := _TOKEN_IN_URL.search(environ["QUERY_STRING"]):
            sent.append(found[1])
        if not any(sent) and (found := self._session.search(environ.get("HTTP_COOKIE", ""))):
            sent.append(found[1])
        if any(sent):
            return hash((*sent, environ.get("HTTP_X_ACCOUNT_ID")))
        return ("anonymous", environ["PATH_INFO"][1:].partition("/")[0])

    def lane_of(self, sender: Hashable) -> Hashable:
        with self._lock:
            return self._accounts.get(sender, sender)

    def learn(self, sender: Hashable, account_id: str) -> None:
        if isinstance(sender, int):
            with self._lock:
                self._accounts[sender] = account_id
