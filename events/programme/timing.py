"""Makes a row's start and end of its cells, in the event's zone."""

from collections.abc import Mapping
from datetime import UTC, date, datetime, timedelta
from typing import NamedTuple
from zoneinfo import ZoneInfo

from aether.console.time_zone import account_time_zone, zone_named
from events.models import Event
from events.programme.moments import (
    Clock,
    DateOrder,
    Unreadable,
    read_clocks,
    read_day,
    read_length,
    split_moment,
)

_FIRST_HOUR = 7  # nothing starts earlier, so "1:30" is after lunch
_EVENING = 17


class Span(NamedTuple):
    """In UTC, where moments compare rightly even in the hour that a clock repeats."""

    start: datetime | None = None
    end: datetime | None = None


def zone_of(event: Event) -> ZoneInfo:
    return zone_named(event.timezone) if event.timezone else account_time_zone()


def days_of(event: Event, zone: ZoneInfo) -> tuple[date, date] | None:
    """The first and the last."""
    if event.start_datetime is None:
        return None
    last = event.end_datetime or event.start_datetime
    return event.start_datetime.astimezone(zone).date(), last.astimezone(zone).date()


class Timing:
    """Reads rows from the top. One with a time and no date is on the date last given."""

    def __init__(self, event: Event, order: DateOrder | None) -> None:
        self.zone, self._order = zone_of(event), order
        self._days = days_of(event, self.zone)
        self._has_end = event.end_datetime is not None
        self._day_above: date | None = None
        self._has_seen_date = False
        self.warnings: list[str] = []  # the reader empties it after each row

    def span(self, cells: Mapping[str, str]) -> Span:
        day_text, clock_text = split_moment(cells.get("date", ""))
        if not day_text:  # "Day 2" and 46460 look like no date
            day_text, clock_text = cells.get("date", ""), ""
        own_day, own_clock = split_moment(cells.get("start", ""))
        if text := own_day or day_text:
            self.forget_day()  # if it cannot be read
            self._day_above = self._day(text)
            if own_day and day_text and self._day(day_text) != self._day_above:
                raise Unreadable("The date and the start name different days.")
        span = self._span(own_clock or clock_text, cells.get("end", ""), self._day_above)
        if span.start and not span.end and "duration" in cells:
            span = Span(span.start, span.start + read_length(cells["duration"]))
        if text and not span.start:
            self.warnings.append("It has a date but no start, so it has no place in the grid.")
        if span.start and self._days:
            day = span.start.astimezone(self.zone).date()
            if day < self._days[0] or (self._has_end and day > self._days[1]):
                self.warnings.append(f"{day.day} {day:%B %Y} is outside the event's dates.")
        return span

    def forget_day(self) -> None:
        """After a row whose date is not known, the rows under it must give their own."""
        self._has_seen_date, self._day_above = True, None

    def session_span(self, cells: Mapping[str, str]) -> Span:
        day_text, clock_text = split_moment(cells.get("session_start", ""))
        day = self._day(day_text) if day_text else self._day_above
        return self._span(clock_text, cells.get("session_end", ""), day)

    def _day(self, text: str) -> date:
        return read_day(text, self._order, self._days)

    def _span(self, start_text: str, end_text: str, day: date | None) -> Span:
        end_day_text, end_text = split_moment(end_text)
        end_day = self._day(end_day_text) if end_day_text else None
        clocks = read_clocks(start_text) if start_text else []
        ends = read_clocks(end_text) if end_text else clocks[1:]
        if not clocks:
            if ends and not end_day:
                raise Unreadable("It has an end but no start.")
            return Span(None, self._moment(end_day, ends[-1]) if end_day and ends else None)
        day = day or self._only_day()
        first, last = self._in_their_halves(clocks[0], ends[-1] if ends else None)
        start = self._moment(day, first)
        if last is None:
            return Span(start)
        if not end_day and first.time.hour >= _EVENING and last.time.hour < _FIRST_HOUR:
            end_day = day + timedelta(1)
        end = self._moment(end_day or day, last)
        if end < start:
            raise Unreadable(
                f"It ends at {last.time:%H:%M}, before its start at {first.time:%H:%M}."
            )
        return Span(start, end)

    def _only_day(self) -> date:
        if not self._has_seen_date and self._days and self._has_end and len(set(self._days)) == 1:
            return self._days[0]
        raise Unreadable("It has a time but no date.")

    def _in_their_halves(self, first: Clock, last: Clock | None) -> tuple[Clock, Clock | None]:
        if first.is_open:
            later = first.in_afternoon()
            if last and last.half == "p" and later.time <= last.time:  # "2-3 PM"
                first = later
            elif first.time.hour < _FIRST_HOUR and not (last and last.half == "a"):
                self.warnings.append(self._taken_for(first))
                first = later
        if last and last.is_open and last.time < first.time <= last.in_afternoon().time:
            if first.half is None:  # else its start has said so
                self.warnings.append(self._taken_for(last))
            last = last.in_afternoon()
        return first, last

    @staticmethod
    def _taken_for(clock: Clock) -> str:
        typed, taken = clock.time, clock.in_afternoon().time
        return f"{typed.hour}:{typed:%M} has no AM or PM, and was read as {taken:%H:%M}."

    def _moment(self, day: date, clock: Clock) -> datetime:
        local = datetime.combine(day, clock.time, clock.zone or self.zone)
        moment = local.astimezone(UTC)
        if clock.zone is None and local.utcoffset() != local.replace(fold=1).utcoffset():
            when = f"{clock.time:%H:%M} on {day.day} {day:%B}"
            if moment.astimezone(self.zone).time() != clock.time:
                raise Unreadable(f"There is no {when} in {self.zone.key}: the clocks skip it.")
            self.warnings.append(f"{when} comes twice in {self.zone.key}. The first was taken.")
        return moment
