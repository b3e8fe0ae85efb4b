"""What each table holds about people. An app says so in its `personal_data` module.

Erasure, a person's own export and the stored replies all follow these declarations.
"""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from enum import Enum
from functools import cache
from typing import TypeVar

from django.db.models import Model

from aether.discovery import app_modules
from aether.tenancy.changes import Change
from aether.tenancy.models import TenantModel

_WORD = re.compile(r'[^\s<>(),;:"\\]+')


class OnErasure(Enum):
    """What becomes of a record that refers to an erased one. Anonymous records always stay."""

    REMOVE = "goes, with all that refers to it"
    UNLINK = "stays, without the reference"


@dataclass(frozen=True)
class PersonalData:
    model: type[TenantModel]
    on_erasure: OnErasure
    # The record stands for somebody, and these references name the same somebody.
    same_person: tuple[str, ...] | None = None
    addresses: tuple[str, ...] = ()  # columns that hold their email address
    emptied: tuple[str, ...] = ()  # columns that a record loses when it is unlinked
    # Related names: a record to remove stays, emptied, while others have one of these on it.
    kept_for: tuple[str, ...] = ()
    # A column that takes this value hides what was shown, so copies must let go of it too.
    hidden_by: Mapping[str, object] = field(default_factory=dict)


@dataclass(frozen=True)
class Erased:
    """Whose values a copy must lose. It never names an anonymous record, which would tie it."""

    account_id: str
    # By type: their records, with those that were deleted earlier.
    ids_by_type: Mapping[str, Collection[str]]
    addresses: frozenset[str]  # in lower case
    event_id: str | None = None  # set when the attendees of one event are erased
    unlinked: frozenset[str] = frozenset()  # those among them that stay, such as orders

    @property
    def ids(self) -> set[str]:
        return {record_id for ids in self.ids_by_type.values() for record_id in ids}

    def is_addressed_in(self, content: bytes) -> bool:
        words = _WORD.findall(content.decode(errors="replace").lower())
        return any(word.strip(".'") in self.addresses for word in words if "@" in word)


Cleaner = Callable[[Erased], None]
C = TypeVar("C", bound=Cleaner)

_declared: dict[type[Model], PersonalData] = {}
_cleaners: list[Cleaner] = []
_accounted_for: set[type[Model]] = set()


def declare(*declarations: PersonalData) -> None:
    _declared.update({each.model: each for each in declarations})


def cleans_copy(*models: type[Model]) -> Callable[[C], C]:
    """Registers what takes erased values out of these tables, or out of a copy that is no table.

    It runs in the erasure's transaction and account, before the records themselves go.
    """

    def register(cleaner: C) -> C:
        _cleaners.append(cleaner)
        _accounted_for.update(models)
        return cleaner

    return register


def holds_no_personal_data(*models: type[Model]) -> None:
    """For tables of IDs, digests and settings."""
    _accounted_for.update(models)


def declarations() -> Mapping[type[Model], PersonalData]:
    _discover()
    return _declared


def cleaners() -> list[Cleaner]:
    _discover()
    return _cleaners


def is_accounted_for(model: type[Model]) -> bool:
    return model in declarations() or model in _accounted_for


def withdraws(change: Change) -> bool:
    """Whether copies of the record now show what the record itself no longer does."""
    declared = declarations().get(type(change.record))
    if declared is None or change.action not in ("update", "delete"):
        return False
    hidden = (
        change.after.get(column, ...) == value for column, value in declared.hidden_by.items()
    )
    return change.action == "delete" or any(hidden)


@cache
def _discover() -> None:
    list(app_modules("personal_data"))
