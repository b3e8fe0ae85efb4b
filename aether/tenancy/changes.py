"""Tells listeners, inside the same transaction, what changed and who did it."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING, Any, NamedTuple

from django.dispatch import Signal

if TYPE_CHECKING:
    from aether.tenancy.models import TenantModel


class Actor(NamedTuple):
    source: str  # api, console, command or job
    name: str | None = None
    request_id: str | None = None


class Change(NamedTuple):
    action: str  # create, update or delete; or one word for many rows, such as import
    record: "TenantModel"
    before: Mapping[str, Any]
    after: Mapping[str, Any]


records_changed = Signal()  # arguments: changes, actor

_actor: ContextVar[Actor] = ContextVar("aether_actor", default=Actor("script"))  # noqa: B039


@contextmanager
def acting_as(actor: Actor) -> Iterator[None]:
    token = _actor.set(actor)
    try:
        yield
    finally:
        _actor.reset(token)


def announce(changes: Sequence[Change]) -> None:
    records_changed.send(sender=None, changes=changes, actor=_actor.get())
