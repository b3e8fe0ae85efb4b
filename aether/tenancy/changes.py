"""Tells listeners, inside the same transaction, what changed and who did it."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from typing import TYPE_CHECKING, Any, NamedTuple

from django.dispatch import Signal

from aether.tenancy.anonymity import is_anonymous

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

    @property
    def is_discreet(self) -> bool:
        """Whether no copy may say who made this change, or in which request."""
        return is_anonymous(self.record, self.before)


records_changed = Signal()  # arguments: changes, actor
# Just before a person's erasure, which announces nothing record by record. It carries no values.
erasing_records = Signal()  # arguments: account_id, action (update or delete), ids; sent by a model

_actor: ContextVar[Actor] = ContextVar("aether_actor", default=Actor("script"))  # noqa: B039


@contextmanager
def acting_as(actor: Actor) -> Iterator[None]:
    token = _actor.set(actor)
    try:
        yield
    finally:
        _actor.reset(token)


def discreetly() -> AbstractContextManager[None]:
    """Through the API, whoever changes something anonymous may well be its author."""
    actor = _actor.get()
    return acting_as(Actor("api") if actor.source == "api" else actor)


def announce(changes: Sequence[Change]) -> None:
    """Listeners are never told who made a discreet change, or those that came with it."""
    with discreetly() if any(change.is_discreet for change in changes) else nullcontext():
        records_changed.send(sender=None, changes=changes, actor=_actor.get())
