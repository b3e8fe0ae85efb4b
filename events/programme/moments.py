"""Dates and times of day, as people type them into a programme."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from contextlib import suppress
from datetime import date, datetime, time, timedelta, tzinfo
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from babel.dates import get_day_names, get_month_names

from aether.spreadsheets.text import key_of, quoted, tokens_of

_LANGUAGES = ("en", "de", "fr", "es", "pt", "it", "nl")
_FILLERS = frozenset(
    ["st", "nd", "rd", "th", "er", "of", "the", "de", "den", "le", "年", "月", "日"]
)
_NTH_DAY = re.compile(r"(?:day|tag|jour|dia|giorno|dag)(\d\d?)")
_NUMERIC = re.compile(r"(?<![\d/.-])(\d\d?) ?[-/.] ?(\d\d?)(?![\d:])")
_EXCELS_DAY_ZERO = date(1899, 12, 30)
_EXCELS_DAYS = range(36_526, 73_051)  # this century

_HALF = r"(?:\s*(?P<half>[ap])\.?\s?m?\.?)?"
_OFFSET = r"(?:\s*(?P<offset>z|utc|[-+]\d\d:?\d\d))?"
_CLOCK = re.compile(
    r"(?P<hour>\d\d?)(?:\s?[:.h時]?\s?(?P<minute>\d\d)分?(?::(?P<second>\d\d)(?:\.\d+)?)?)?"
    rf"\s*(?:h|hrs|uhr|uur|時)?{_HALF}{_OFFSET}"
)
_CLOCK_AFTER_DATE = re.compile(
    r"(?:,?\s+(?:at |um |à )?|(?<=\d)t)(?=\d\d?(?::\d\d|h|時|(?:\.\d\d)?\s*(?:[ap]\.?m\b|uhr)))"
)
_RANGE = re.compile(r"\s*(?:[-\u2013\u2014~\u301c]|\b(?:to|bis|until|à|tot)\b)\s*")
_HAS_OFFSET = re.compile(r"\d:\d\d:\d\d(?:\.\d+)?[-+]\d\d:?\d\d$")
_LENGTH = re.compile(
    r"(?:(\d+) ?(?:h|hrs?|hours?|std\.?|:) ?)?(?:(\d+) ?(?:m|min\w*\.?|')?)?(?::00)?"
)
_NAMED_CLOCKS = {"noon": "12:00", "12 noon": "12:00", "midday": "12:00", "midnight": "00:00"}


class Unreadable(Exception):
    """The row is skipped, for the reason given."""


class DateOrder(StrEnum):
    DAY_FIRST = "day_first"
    MONTH_FIRST = "month_first"


class Clock(NamedTuple):
    time: time
    half: str | None  # "a" or "p"
    is_open: bool  # "1:30" may be either half of the day; "01:30" and "1:30 PM" are not
    zone: tzinfo | None = None

    def in_afternoon(self) -> "Clock":
        return Clock(self.time.replace(hour=self.time.hour % 12 + 12), "p", False, self.zone)


def split_moment(text: str) -> tuple[str, str]:
    """The date and the time of day in a cell that may hold either or both."""
    text = " ".join(unicodedata.normalize("NFKC", text).lower().split())
    for found in _CLOCK_AFTER_DATE.finditer(text):
        if _is_like_a_date(before := text[: found.start()]):
            return before, text[found.end() :]
    return (text, "") if _is_like_a_date(text) else ("", text)


def _is_like_a_date(text: str) -> bool:
    if re.search(r"\d([-/.])\d\d?\1\d|\d/\d|\d月", text):
        return ":" not in text
    return any(word in _months() or word in _weekdays() for word in tokens_of(text))


def swappable(text: str) -> tuple[int, int] | None:
    """The two numbers of a date such as 03/04/2027, of which either could come first."""
    if any(word in _months() and word not in _weekdays() for word in tokens_of(text)):
        return None
    found = _NUMERIC.search(text)
    return (int(found[1]), int(found[2])) if found else None


def read_day(text: str, order: DateOrder | None, event_days: tuple[date, date] | None) -> date:
    """`event_days`, the first and the last, give a missing year, and "Monday" or "Day 2"."""
    tokens = [token for token in tokens_of(text) if token not in _FILLERS]
    numbers = [token for token in tokens if token.isdecimal()]
    words = [token for token in tokens if not token.isdecimal()]
    if event_days and (nth := _NTH_DAY.fullmatch(key_of(text))):
        return event_days[0] + timedelta(int(nth[1]) - 1)
    if not words and len(numbers) == 1 and text.isdecimal() and int(text[:9]) in _EXCELS_DAYS:
        return _EXCELS_DAY_ZERO + timedelta(int(text))
    # "mar" is March, or Tuesday in three languages.
    months = sorted((word for word in words if word in _months()), key=_weekdays().__contains__)
    month = months[0] if months and len(numbers) < 3 and not swappable(text) else None
    if month:
        words.remove(month)
    if len(words) <= 1 and all(word in _weekdays() for word in words):
        weekdays = _weekdays()[words[0]] if words else range(7)
        with suppress(ValueError, OverflowError):
            days = _candidates(numbers, min(_months()[month]) if month else None, order, event_days)
            fitting = [day for day in days if day.weekday() in weekdays]
            if len(fitting) == 1:
                return fitting[0]
            if len(days) == 1:
                raise Unreadable(f"{quoted(text)} names the wrong weekday: it is a {days[0]:%A}.")
    raise Unreadable(f"{quoted(text)} is not a date. Write it as 2027-03-14 or 14 March 2027.")


def _candidates(
    numbers: list[str],
    month: int | None,
    order: DateOrder | None,
    event_days: tuple[date, date] | None,
) -> list[date]:
    if not numbers and not month and event_days:
        length = min((event_days[1] - event_days[0]).days, 14)
        return [event_days[0] + timedelta(offset) for offset in range(length + 1)]
    if len(numbers) == 1 and len(numbers[0]) == 8:
        return [date.fromisoformat(numbers[0])]
    year_first = bool(numbers) and len(numbers[0]) == 4
    values = list(map(int, numbers))
    year = values.pop(0 if year_first else -1) if len(values) == (2 if month else 3) else None
    if month:
        [day] = values
    else:
        day, month = values
        if year_first or order is DateOrder.MONTH_FIRST:
            day, month = month, day
    if year is not None:
        if not (year < 100 or 1900 < year < 2200):
            raise ValueError(year)
        return [date(year + 2000 * (year < 100), month, day)]
    if event_days is None:
        raise Unreadable("The date has no year, and the event has no dates to take it from.")
    first = event_days[0]
    years = (first.year - 1, first.year, first.year + 1)
    return [date(min(years, key=lambda y: abs(date(y, month, 1) - first)), month, day)]


def read_clocks(text: str) -> list[Clock]:
    """One time of day, or the two of a range such as "9-10:30 AM"."""
    parts = [text] if _HAS_OFFSET.search(text) else _RANGE.split(text)
    clocks = [clock for part in parts if (clock := _read_clock(part))]
    if len(clocks) != len(parts) or len(parts) > 2:
        raise Unreadable(f"{quoted(text)} is not a time. Write it as 14:30 or 2:30 PM.")
    return clocks


def _read_clock(text: str) -> Clock | None:
    if re.fullmatch(r"0[.,]\d{3,}", text):  # a spreadsheet's part of a day
        text = "{:02}:{:02}".format(*divmod(round(float(text.replace(",", ".")) * 1440), 60))
    found = _CLOCK.fullmatch(_NAMED_CLOCKS.get(text, text))
    if not found:
        return None
    hour, minute, second = (int(found[part] or 0) for part in ("hour", "minute", "second"))
    half, offset = found["half"], found["offset"]
    if minute > 59 or second > 59 or (hour, minute) > (24, 0) or (half == "a" and hour > 12):
        return None
    is_open = not half and not offset and 0 < hour < 12 and not found["hour"].startswith("0")
    hour = hour % 12 + 12 * (half == "p") if half else hour % 24
    try:
        zone = offset and datetime.strptime("Z" if offset.isalpha() else offset, "%z").tzinfo
    except ValueError:
        return None
    return Clock(time(hour, minute, second), half, is_open, zone or None)


def read_length(text: str) -> timedelta:
    found = _LENGTH.fullmatch(text.lower()) if len(text) < 20 else None
    minutes = 60 * int(found[1] or 0) + int(found[2] or 0) if found else 0
    if not 0 < minutes <= 24 * 60:
        raise Unreadable(f"{quoted(text)} is not a duration. Write it in minutes, as 45.")
    return timedelta(minutes=minutes)


@cache
def _months() -> dict[str, set[int]]:
    return _names(get_month_names) | {"sept": {9}, "mrz": {3}}


@cache
def _weekdays() -> dict[str, set[int]]:
    return _names(get_day_names) | {"tues": {1}, "thur": {3}, "thurs": {3}}


def _names(lookup: Callable[..., Mapping[int, str]]) -> dict[str, set[int]]:
    found: dict[str, set[int]] = {}
    for language in _LANGUAGES:
        for width in ("wide", "abbreviated"):
            for number, name in lookup(width, locale=language).items():
                found.setdefault(tokens_of(name)[0], set()).add(number)
    return found
