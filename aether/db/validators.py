from functools import cache
from zoneinfo import available_timezones

from django.core.exceptions import ValidationError
from django.core.mail.message import sanitize_address
from django.core.validators import validate_email


def validate_time_zone(name: str) -> None:
    if name not in _zone_names():
        raise ValidationError("Must be an IANA time zone, such as America/New_York.")


def validate_address(address: str) -> None:
    """Django's own check passes some that its mail code then cannot encode."""
    validate_email(address)
    try:
        sanitize_address(("", address), "utf-8")
    except ValueError:
        raise ValidationError("Enter a valid email address.") from None


def validate_one_line(text: str) -> None:
    if text.splitlines() != [text]:
        raise ValidationError("Must not contain a line break.")


_zone_names = cache(available_timezones)
