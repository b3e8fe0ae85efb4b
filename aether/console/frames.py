"""A record that staff work inside, such as an event: its name, its tabs and its time zone."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

from django.db.models import DateTimeField, Model
from django.templatetags.tz import do_timezone

from aether.console.time_zone import zone_named

if TYPE_CHECKING:
    from aether.console.requests import ConsoleRequest


class Link(NamedTuple):
    title: str
    url: str
    is_current: bool = False


@dataclass(frozen=True)
class Frame:
    record: Model
    url: str
    tabs: Sequence[Link]
    pages: Sequence[Link]  # those of the current tab
    # What keeps the current model's list inside the record.
    list_filters: Mapping[str, str] = field(default_factory=dict)

    @property
    def title(self) -> str | None:
        """That of the current page."""
        return next((page.title for page in self.pages if page.is_current), None)


# Given a model's list or form, and the ID in its URL if any, a framer may set `request.frame`.
Framer = Callable[["ConsoleRequest", type[Model], str | None], None]

framers: list[Framer] = []


def framer(function: Framer) -> Framer:
    framers.append(function)
    return function


# The names of the references by which records belong to a frame's record. An app adds its own.
# Such a record has that record's time zone, and its form offers only what shares it.
frame_keys: list[str] = []


def frame_key_of(model: type[Model]) -> str | None:
    return next((key for key in frame_keys if hasattr(model, key)), None)


# Given the rows of a list that is in no frame: the zone of each that has its own, by its ID.
ZoneFinder = Callable[[type[Model], Sequence[Model]], Mapping[str, str]]

zone_finders: list[ZoneFinder] = []


def show_in_own_zones(model: type[Model], rows: Iterable[Model], columns: Sequence[Any]) -> None:
    fields = model._meta.concrete_fields
    names = [f.name for f in fields if isinstance(f, DateTimeField) and f.name in columns]
    for find_zones in zone_finders if names else ():
        zones = find_zones(model, list(rows))
        for row, name in ((row, name) for row in rows if row.pk in zones for name in names):
            if moment := getattr(row, name):
                # Django's pages leave a time that this filter has converted as it is.
                setattr(row, name, do_timezone(moment, zone_named(zones[row.pk])))


def without_frame(request: "ConsoleRequest", entries: Sequence[Any]) -> tuple[Any, ...]:
    """A list inside a record needs neither a column nor a filter for that record."""
    filters = request.frame.list_filters if request.frame else ()
    fixed = [name.partition("__")[0] for name in filters if name in request.GET]
    return tuple(entry for entry in entries if entry not in fixed)
