"""A programme by day, room and time, with what is wrong in it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import TypeVar

from events.models import Event, EventLocation, EventPresentation, EventPresenter, EventSession
from events.programme.outline import name_key
from events.programme.stored import StoredProgramme, grouped
from events.programme.timing import days_of, zone_of

T = TypeVar("T")


@dataclass(eq=False)
class Slot:
    session: EventSession
    room: EventLocation | None
    talks: list[tuple[EventPresentation, list[EventPresenter]]]
    start: datetime | None
    end: datetime | None
    problems: list[str] = field(default_factory=list)


@dataclass
class Cell:
    """Slots that overlap in one room share a cell."""

    slots: list[Slot] = field(default_factory=list)
    height: int = 1


@dataclass
class Day:
    day: date
    rooms: list[EventLocation | None]
    rows: list[tuple[datetime, list[Cell]]]  # without the cells that a taller one covers


class Grid:
    """Disabled sessions, talks and speakers are shown, and clash with nothing."""

    def __init__(self, event: Event, *, with_speakers: bool = True) -> None:
        stored = StoredProgramme(event)
        self._event, self._zone, self._rooms = event, zone_of(event), stored.rooms
        self.slots = [_slot(one, stored, with_speakers) for one in stored.sessions.values()]
        self._placed = [(slot.start, slot) for slot in self.slots if slot.start]
        self._placed.sort(key=lambda pair: pair[0])
        in_use = [slot for _, slot in self._placed if slot.session.enable]
        _mark_room_clashes(in_use)
        _mark_speaker_clashes(in_use)
        for slot in in_use:
            self._mark_stray_times(slot)

    @property
    def unplaced(self) -> list[Slot]:
        return [slot for slot in self.slots if not slot.start]

    @property
    def troubled(self) -> list[Slot]:
        return [slot for _, slot in self._placed if slot.problems]

    def days(self) -> list[Day]:
        by_day = defaultdict(list)
        for start, slot in self._placed:
            by_day[start.astimezone(self._zone).date()].append((start, slot))
        return [self._day(day, placed) for day, placed in by_day.items()]

    def _day(self, day: date, placed: list[tuple[datetime, Slot]]) -> Day:
        starting = grouped(placed, lambda pair: (pair[0], pair[1].room))
        used = {slot.room for _, slot in placed}
        rooms = [room for room in (*self._rooms.values(), None) if room in used]
        running: dict[EventLocation | None, Cell] = {}
        rows = []
        for moment in dict.fromkeys(start for start, _ in placed):
            cells = []
            for room in rooms:
                cell = running.get(room)
                if cell and any(slot.end and slot.end > moment for slot in cell.slots):
                    cell.height += 1
                else:
                    cells.append(cell := Cell())
                    running[room] = cell
                cell.slots += [slot for _, slot in starting.get((moment, room), ())]
            rows.append((moment, cells))
        return Day(day, rooms, rows)

    def _mark_stray_times(self, slot: Slot) -> None:
        assert slot.start
        day, days = slot.start.astimezone(self._zone).date(), days_of(self._event, self._zone)
        if days and (day < days[0] or (self._event.end_datetime and day > days[1])):
            slot.problems.append("Outside the event's dates.")
        for talk, _ in slot.talks:
            moments = filter(None, (talk.start_datetime, talk.end_datetime))
            if talk.enable and any(
                at < slot.start or (slot.end and at > slot.end) for at in moments
            ):
                slot.problems.append(f"“{talk}” is outside its session's times.")


def _slot(session: EventSession, stored: StoredProgramme, with_speakers: bool) -> Slot:
    talks = stored.talks_in(session)
    start = session.start_datetime or min(
        filter(None, (t.start_datetime for t in talks)), default=None
    )
    end = session.end_datetime or max(filter(None, (t.end_datetime for t in talks)), default=None)
    pairs = [(talk, stored.speakers_of(talk) if with_speakers else []) for talk in talks]
    return Slot(session, stored.room_of(session), pairs, start, end)


def _overlaps(spans: Sequence[tuple[datetime, datetime | None, T]]) -> Iterator[tuple[T, T]]:
    """Each with the earlier one that runs longest, both ways round. Touching is no overlap."""
    longest = None
    for span in sorted(spans, key=lambda span: span[0]):
        if longest and (span[0] < (longest[1] or longest[0]) or span[0] == longest[0]):
            yield longest[2], span[2]
            yield span[2], longest[2]
        if not longest or (span[1] or span[0]) >= (longest[1] or longest[0]):
            longest = span


def _mark_room_clashes(slots: list[Slot]) -> None:
    for room, there in grouped(slots, lambda slot: slot.room).items():
        spans = [(slot.start, slot.end, slot) for slot in there if room and slot.start]
        for slot, other in _overlaps(spans):
            slot.problems.append(f"Room clash with “{other.session}”.")


def _mark_speaker_clashes(slots: list[Slot]) -> None:
    """One person, by their address or their name. A talk with no times takes its session's."""
    appearances = defaultdict(list)
    for slot in slots:
        for talk, speakers in slot.talks:
            start, end = (
                (talk.start_datetime, talk.end_datetime)
                if talk.start_datetime
                else (slot.start, slot.end)
            )
            assert start
            for speaker in speakers if talk.enable else ():
                keys = (speaker.email, speaker.full_name, speaker.event_person_id)
                for key in filter(None, map(name_key, keys)) if speaker.enable else ():
                    appearances[key].append((start, end, (slot, talk, speaker)))
    for spans in appearances.values():
        for (slot, _, speaker), (elsewhere, talk, _) in _overlaps(spans):
            problem = f"Speaker clash: {speaker} is also in “{talk}”."
            if slot is not elsewhere and problem not in slot.problems:
                slot.problems.append(problem)
