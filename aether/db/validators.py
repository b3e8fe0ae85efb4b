from functools import cache
from zoneinfo import available_timezones

from django.core.exceptions import ValidationError


def validate_time_zone(name: str) -> None:
    if name not in _zone_names():
        raise ValidationError("Must be an IANA time zone, such as America/New_York.")


def validate_one_line(text: str) -> None:
    if text.splitlines() != [text]:
        raise ValidationError("Must not contain a line break.")


_zone_names = cache(available_timezones)
