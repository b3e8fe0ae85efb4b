from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import TypeVar

from events.models import Event, EventLocation, EventPresentation, EventPresenter, EventSession

T = TypeVar("T")

MODELS = (EventLocation, EventSession, EventPresentation, EventPresenter)
_ORDER = ("sort", "created_on", "pk")


def permissions(*verbs: str) -> list[str]:
    return [f"events.{verb}_{model._meta.model_name}" for model in MODELS for verb in verbs]


def grouped(items: Iterable[T], key: Callable[[T], object]) -> dict[object, list[T]]:
    groups = defaultdict(list)
    for item in items:
        groups[key(item)].append(item)
    return groups


class StoredProgramme:
    """An event's rooms, sessions, talks and speakers by ID, read in four queries."""

    def __init__(self, event: Event) -> None:
        self.rooms: dict[str, EventLocation] = event.locations.order_by(*_ORDER).in_bulk()
        self.sessions: dict[str, EventSession] = event.sessions.order_by(
            "start_datetime", *_ORDER
        ).in_bulk()
        self.talks: dict[str, EventPresentation] = event.presentations.order_by(
            "start_datetime", *_ORDER
        ).in_bulk()
        self.speakers: dict[str, EventPresenter] = event.presenters.order_by(*_ORDER).in_bulk()
        self._talks_in = grouped(self.talks.values(), lambda talk: talk.event_session_id)
        self._speakers_of = grouped(self.speakers.values(), lambda one: one.event_presentation_id)

    def talks_in(self, session: EventSession) -> list[EventPresentation]:
        return self._talks_in.get(session.pk, [])

    def speakers_of(self, talk: EventPresentation) -> list[EventPresenter]:
        return self._speakers_of.get(talk.pk, [])

    def room_of(self, session: EventSession) -> EventLocation | None:
        return self.rooms.get(session.event_location_id or "")
