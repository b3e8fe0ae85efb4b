"""The global rows as pycountry and tzdata give them."""

from collections.abc import Callable
from importlib.resources import files

import pycountry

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
    return {
        country.alpha_2: {
            "name": country.name,
            "description": getattr(country, "official_name", None),
            "alpha_2_code": country.alpha_2,
            "alpha_3_code": country.alpha_3,
            "numeric_code": country.numeric,
        }
        for country in pycountry.countries
    }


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
