"""Gathers a file's rows into sessions and talks, and finds the stored record of each."""

import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import TypeVar
from zoneinfo import ZoneInfo

from aether.spreadsheets.text import clean
from aether.tenancy.models import Record
from events.models import EventPresentation, EventSession
from events.programme.reading import Line
from events.programme.stored import StoredProgramme, grouped


def name_key(name: str | None) -> str:
    """Signs and accents count: "C" and "C++" are two talks."""
    return " ".join(unicodedata.normalize("NFKC", clean(name or "")).casefold().split())


@dataclass(eq=False)
class Talk:
    lines: list[Line]
    record: EventPresentation | None = None


@dataclass(eq=False)
class Session:
    lines: list[Line]  # the first is its own row, if it has one
    talks: list[Talk] = field(default_factory=list)
    record: EventSession | None = None

    @property
    def room(self) -> str:
        return next((line.room for line in self.lines if line.room), "")

    @property
    def start(self) -> datetime | None:
        first = self.lines[0]
        return first.session_span.start or first.span.start


Part = TypeVar("Part", Talk, Session)
R = TypeVar("R", bound=Record)


class Outline:
    def __init__(self, lines: Sequence[Line], stored: StoredProgramme, zone: ZoneInfo) -> None:
        self.sessions: list[Session] = []
        self._stored, self._zone = stored, zone
        self._by_name: dict[str, list[Session]] = {}
        self._by_id: dict[str, Session] = {}
        self._claimed: set[str] = set()
        self._stored_sessions = grouped(stored.sessions.values(), lambda one: name_key(one.name))
        self._stored_talks = grouped(stored.talks.values(), lambda one: name_key(one.name))
        for line in sorted(
            lines, key=lambda line: (not self._named_session(line), bool(line.title))
        ):
            self._add(line)
        self.sessions.sort(key=lambda session: min(line.row for line in session.lines))
        self._match_sessions()
        self._match_talks()

    # Within the file.

    def _add(self, line: Line) -> None:
        session = self._session_for(line)
        session.lines.append(line)
        if not line.title:
            return
        record = self._named_talk(line)
        for talk in session.talks:
            first = talk.lines[0]
            is_alike = name_key(first.title) == name_key(line.title)
            is_alike &= line.span.start in (None, first.span.start)
            if talk.record is record if record else is_alike:
                talk.lines.append(line)
                return
        if record and record.pk in self._claimed:  # a copy of its row, in another session
            record = None
        session.talks.append(Talk([line], self._claim(record)))

    def _session_for(self, line: Line) -> Session:
        record = self._named_session(line)
        if record and (known := self._by_id.get(record.pk)):
            return known
        alike = self._by_name.setdefault(name_key(line.session), [])
        fitting = [] if record else [one for one in alike if self._fits(line, one)]
        if fitting:
            begun = [one for one in fitting if _is_in_order(one.start, line.span.start)]
            return max(begun, key=lambda one: one.start or 0) if begun else fitting[-1]
        session = Session([], record=self._claim(record))
        alike.append(session)
        self.sessions.append(session)
        if record:
            self._by_id[record.pk] = session
        return session

    def _fits(self, line: Line, session: Session) -> bool:
        start = line.session_span.start or line.span.start
        if line.room and session.room and name_key(line.room) != name_key(session.room):
            return False
        if not line.title or line.stands_alone or line.session_span.start:
            return start == session.start
        return not (start and session.start) or self._day(start) == self._day(session.start)

    def _named_talk(self, line: Line) -> EventPresentation | None:
        speaker = self._stored.speakers.get(line.record_id or "")
        talk = self._stored.talks.get(speaker.event_presentation_id if speaker else line.record_id)  # type: ignore[arg-type]
        return talk

    def _named_session(self, line: Line) -> EventSession | None:
        """Another name beside a talk's ID moves the talk; beside a session's, it renames that."""
        if talk := self._named_talk(line):
            session = self._stored.sessions[talk.event_session_id]
            return session if name_key(session.name) == name_key(line.session) else None
        return self._stored.sessions.get(line.record_id or "")

    # Against what is stored, from the surest sign to the least.

    def _match_sessions(self) -> None:
        def in_room(new: Session, old: EventSession) -> bool:
            room = self._stored.room_of(old)
            return not room or not new.room or name_key(room.name) == name_key(new.room)

        def at_start(new: Session, old: EventSession) -> bool:
            return new.start == old.start_datetime

        def on_day(new: Session, old: EventSession) -> bool:
            days = self._day(new.start), self._day(old.start_datetime)
            return None in days or days[0] == days[1]

        def has_its_talks(new: Session, old: EventSession) -> bool:
            talks = self._stored.talks_in(old)
            shared = [
                talk
                for talk in new.talks
                if any(self._is_same_talk(talk, other) for other in talks)
            ]
            return 2 * len(shared) > len(new.talks)

        def named_alike(new: Session) -> list[EventSession]:
            return self._stored_sessions.get(name_key(new.lines[0].session), [])

        self._match(
            self.sessions,
            named_alike,
            lambda new, old: at_start(new, old) and in_room(new, old),
            lambda new, old: has_its_talks(new, old) and on_day(new, old),
            has_its_talks,
            lambda new, old: on_day(new, old) and in_room(new, old),
            lambda new, old: at_start(new, old) and not new.talks,
        )

    def _match_talks(self) -> None:
        homes = {talk: session.record for session in self.sessions for talk in session.talks}

        def in_its_session(talk: Talk) -> list[EventPresentation]:
            return self._stored.talks_in(home) if (home := homes[talk]) else []

        def has_title(new: Talk, old: EventPresentation) -> bool:
            return name_key(new.lines[0].title) == name_key(old.name)

        def at_start(new: Talk, old: EventPresentation) -> bool:
            return new.lines[0].span.start == old.start_datetime

        def named_alike(talk: Talk) -> list[EventPresentation]:
            return self._stored_talks.get(name_key(talk.lines[0].title), [])

        talks = list(homes)
        self._match(talks, in_its_session, lambda *p: has_title(*p) and at_start(*p), has_title)
        self._match(
            talks,
            named_alike,
            lambda new, old: (
                self._shares_speaker(new, old)
                or (old.event_session_id in self._claimed and self._is_same_talk(new, old))
            ),
        )
        self._match(talks, in_its_session, lambda *p: at_start(*p) and self._shares_speaker(*p))

    def _is_same_talk(self, new: Talk, old: EventPresentation) -> bool:
        if name_key(new.lines[0].title) != name_key(old.name):
            return False
        has_speakers = any(line.speakers for line in new.lines) and self._stored.speakers_of(old)
        return not has_speakers or self._shares_speaker(new, old)

    def _shares_speaker(self, new: Talk, old: EventPresentation) -> bool:
        known = {
            name_key(text)
            for speaker in self._stored.speakers_of(old)
            for text in (speaker.email, speaker.full_name)
            if text
        }
        named = (speaker for line in new.lines for speaker in line.speakers)
        return any(name_key(one.email) in known or name_key(one.name) in known for one in named)

    def _match(
        self,
        parts: Sequence[Part],
        candidates: Callable[[Part], Iterable[R]],
        *signs: Callable[[Part, R], bool],
    ) -> None:
        for sign in signs:
            for part in parts:
                if part.record is None:
                    free = (old for old in candidates(part) if old.pk not in self._claimed)
                    part.record = self._claim(next((old for old in free if sign(part, old)), None))  # type: ignore[assignment]

    def _claim(self, record: R | None) -> R | None:
        if record:
            self._claimed.add(record.pk)
        return record

    def _day(self, moment: datetime | None) -> date | None:
        return moment.astimezone(self._zone).date() if moment else None


def _is_in_order(first: datetime | None, second: datetime | None) -> bool:
    return first is not None and second is not None and first <= second
