"""The global rows as pycountry, Babel and tzdata give them."""

from collections.abc import Callable
from importlib.resources import files
from typing import Any

import pycountry

from lookups.country_names import KOSOVO, common_name
from lookups.models import Country, CountrySubdivision, Lookup, TimeZone

Source = dict[str, dict[str, str | None]]  # by group, the columns that a refresh keeps up to date

COMMON_TIME_ZONES = frozenset(
    [
        *("UTC", "US/Eastern", "US/Central", "US/Mountain", "US/Pacific"),
        *("America/New_York", "America/Chicago", "America/Denver", "America/Los_Angeles"),
        *("America/Phoenix", "America/Anchorage", "Pacific/Honolulu", "America/Toronto"),
        *("America/Vancouver", "America/Mexico_City", "America/Sao_Paulo"),
        *("Europe/London", "Europe/Paris", "Europe/Berlin", "Africa/Lagos", "Africa/Johannesburg"),
        *("Asia/Dubai", "Asia/Kolkata", "Asia/Singapore", "Asia/Shanghai", "Asia/Tokyo"),
        *("Australia/Sydney", "Pacific/Auckland"),
    ]
)


def _countries() -> Source:
    countries: Source = {
        country.alpha_2: {
            "name": _name(country),
            "description": _official_name(country),
            "alpha_2_code": country.alpha_2,
            "alpha_3_code": country.alpha_3,
            "numeric_code": country.numeric,
        }
        for country in pycountry.countries
    }
    kosovo = {"name": common_name(KOSOVO), "alpha_2_code": KOSOVO, "alpha_3_code": "XKX"}
    return {KOSOVO: kosovo, **countries}


def _name(country: Any) -> str:
    """With the apostrophe that keyboards have, since clients filter lists by it."""
    return (common_name(country.alpha_2) or country.name).replace("\u2019", "'")


def _official_name(country: Any) -> str | None:
    in_iso = None if country.name == _name(country) else country.name
    return getattr(country, "official_name", in_iso)


def _subdivisions() -> Source:
    return {
        subdivision.code: {
            "name": subdivision.name,
            "description": subdivision.type,
            "code": subdivision.code,
            "country_alpha_2_code": subdivision.country_code,
        }
        for subdivision in pycountry.subdivisions
    }


def _time_zones() -> Source:
    # zoneinfo would add whatever the operating system has, such as "localtime".
    names = files("tzdata").joinpath("zones").read_text(encoding="utf-8").split()
    return {name: {"name": name} for name in names}


SOURCES: dict[type[Lookup], Callable[[], Source]] = {
    Country: _countries,
    CountrySubdivision: _subdivisions,
    TimeZone: _time_zones,
}
