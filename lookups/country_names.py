"""What countries are called: CLDR's common names for lists, and every other name for resolving."""

from collections.abc import Iterator
from functools import cache

import pycountry

from aether.db.text_search import fold
from aether.spreadsheets.text import words_of

KOSOVO = "XK"  # in CLDR and in common use, but not in ISO 3166

_LANGUAGES = ("en", "de", "fr", "es", "pt", "it", "nl", "ja")
# Former and everyday names that neither source has.
_ALSO_KNOWN_AS = {
    "AE": ("UAE",),
    "CD": ("DR Congo", "DRC", "Democratic Republic of the Congo", "Democratic Republic of Congo"),
    "CG": ("Republic of Congo",),
    "CI": ("Ivory Coast",),
    "CV": ("Cape Verde",),
    "GB": ("UK", "Great Britain", "Britain", "England", "Scotland", "Wales", "Northern Ireland"),
    "IE": ("Republic of Ireland",),
    "KR": ("Korea", "Republic of Korea"),
    "MK": ("Macedonia",),
    "MM": ("Burma",),
    "MO": ("Macau",),
    "NL": ("Holland",),
    "PS": ("Palestine",),
    "SZ": ("Swaziland",),
    "TL": ("East Timor",),
    "TR": ("Turkey",),
    "US": ("U.S.", "U.S.A."),
    "VA": ("Vatican", "Holy See"),
    KOSOVO: ("Republic of Kosovo",),
}
_SHORT_FOR = {"st": "saint", "and": "", "the": ""}  # "&" is no word, so "and" must be none


def common_name(code: str, language: str = "en") -> str | None:
    from babel import Locale  # only seeding and a name that is not on the list need it

    return Locale(language).territories.get(code)


def country_named(name: str) -> str | None:
    """The two-letter code."""
    return _codes_by_name().get(_key(name))


@cache
def _codes_by_name() -> dict[str, str]:
    codes: dict[str, str] = {}
    for code, name in _names():
        if name:
            codes.setdefault(_key(name), code)
    return codes


def _names() -> Iterator[tuple[str, str | None]]:
    """The more telling first."""
    for country in pycountry.countries:
        for kind in ("name", "official_name", "common_name"):
            yield country.alpha_2, getattr(country, kind, None)
    for code, names in _ALSO_KNOWN_AS.items():
        yield from ((code, name) for name in names)
    codes = [KOSOVO, *(country.alpha_2 for country in pycountry.countries)]
    yield from ((code, common_name(code, language)) for language in _LANGUAGES for code in codes)


def _key(name: str) -> str:
    return "".join(_SHORT_FOR.get(word, word) for word in words_of(fold(name[:200])))
