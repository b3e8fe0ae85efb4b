"""How long the database may take. Commands and migrations set no limits, and so have none."""

from contextlib import AbstractContextManager
from contextvars import ContextVar
from typing import NamedTuple

from django.conf import settings

from aether.errors import Unavailable


class Limits(NamedTuple):
    read_seconds: float | None = None  # for one query that neither writes nor locks
    silence_seconds: float | None = None  # for MariaDB's answer to anything else


class QueryTooSlow(Unavailable):
    def __init__(self, seconds: float) -> None:
        super().__init__(
            f"The query took longer than the limit of {seconds:g} s (AETHER_QUERY_SECONDS)."
            " Ask for less, or with fewer conditions."
        )


_limits: ContextVar[Limits] = ContextVar("aether_time_limits", default=Limits())  # noqa: B039
current_limits = _limits.get


def request_limits() -> AbstractContextManager[None]:
    return _Within(Limits(settings.AETHER_QUERY_SECONDS, settings.AETHER_DATABASE_SILENCE_SECONDS))


def no_read_limit() -> AbstractContextManager[None]:
    """For jobs and exports, which may read for long but must not wait for a dead server."""
    return _Within(Limits(None, settings.AETHER_DATABASE_SILENCE_SECONDS))


def is_plain_read(sql: str) -> bool:
    return sql.startswith(("SELECT", "(SELECT", "WITH")) and " FOR UPDATE" not in sql[-30:]


class _Within:
    """Not a generator, which would cost each request several times as much."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits

    def __enter__(self) -> None:
        self._token = _limits.set(self._limits)

    def __exit__(self, *_: object) -> None:
        _limits.reset(self._token)
