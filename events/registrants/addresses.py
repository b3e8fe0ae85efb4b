"""Postal addresses that a form divides otherwise than a profile does."""

import re

_CODE = r"(?P<postal_code>(?:[A-Z]{1,2}-)?\d{4,5}(?:-\d{3,4}| ?[A-Z]{2}(?= \W?\w?[a-z]))?)"
_CITY = r"(?P<city>[^\W\d][^\d,/]*(?:/[^\d,/]+)?(?<! ))"
_PLACES = [re.compile(f"{_CODE}[ ,/]+{_CITY}"), re.compile(f"{_CITY}[ ,/]+{_CODE}")]
_LONGEST_PLACE = 100
_LONGEST_NUMBER = 20

PARTS = ("house_number", "postal_code_and_city")


def take_part(values: dict[str, str], part: str, text: str) -> bool:
    """Adds one of `PARTS` to the values. False if it does not fit in with them."""
    return (_take_number if part == "house_number" else _take_place)(values, text)


def _take_number(values: dict[str, str], number: str) -> bool:
    street = values.get("address_line_1", "")
    if not street or street[-1].isdecimal() or street.endswith(f" {number}"):
        return False
    if len(number) > _LONGEST_NUMBER or not number[0].isdecimal():
        return False
    values["address_line_1"] = f"{street} {number}"
    return True


def _take_place(values: dict[str, str], text: str) -> bool:
    if len(text) > _LONGEST_PLACE or "city" in values or "postal_code" in values:
        return False
    found = next(filter(None, (place.fullmatch(text) for place in _PLACES)), None)
    values |= found.groupdict() if found else {}
    return found is not None
