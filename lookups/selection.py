"""Narrows the winners down, for a list or to the one that a text names."""

import re
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple
from unicodedata import normalize

from aether.db.collation import loose_key
from aether.db.text_search import fold
from lookups.country_names import country_named
from lookups.models import Country, Lookup
from lookups.models.base import group_key
from lookups.ranking import Item

_ACCENTS = re.compile("[\u0300-\u036f]")


class Filters(NamedTuple):
    only_priority: bool = False
    include_disabled: bool = False
    country: str | None = None
    whitelist: tuple[str, ...] = ()  # groups; none leaves the list unrestricted


def is_shown(item: Item) -> bool:
    return item["enable"] and not item["hide"]


def select(items: list[Item], filters: Filters) -> list[Item]:
    if not filters.include_disabled:
        items = [item for item in items if is_shown(item)]
    if filters.only_priority:
        items = [item for item in items if item["priority"]]
    if filters.country:
        country = filters.country.upper()
        items = [item for item in items if _country_of(item) == country]
    if filters.whitelist:
        allowed = set(map(group_key, filters.whitelist))
        items = [item for item in items if group_key(item["group"]) in allowed]
    return items


def find(model: type[Lookup], items: list[Item], text: str) -> Item | None:
    """The best match, which may be disabled: a worse one must not answer in its place."""
    steps: Iterable[tuple[Iterable[str], Callable[[str], Any]]] = (
        (["group"], str.casefold),
        (model.identifying_codes, str.casefold),
        (["name", "label"], str.casefold),
        (["name", "label"], _spelling),
    )
    for fields, simplify in steps:
        wanted = simplify(text.strip())
        found = [i for field in fields for i in items if i[field] and simplify(i[field]) == wanted]
        if found:
            return next((item for item in found if item["enable"]), found[0])
    code = country_named(text) if model is Country else None
    return next((item for item in items if item["group"].upper() == code), None)


def search(model: type[Lookup], items: list[Item], text: str) -> list[Item]:
    """The items that hold every word, whatever its case and accents."""
    words = _plain(text).split()
    if not words:
        return items
    fields = ("group", "name", "label", *model.code_fields)
    texts = (_plain(" ".join(item[field] or "" for field in fields)) for item in items)
    code = country_named(text) if model is Country else None
    return [
        item
        for item, held in zip(items, texts, strict=True)
        if item["group"] == code or all(word in held for word in words)
    ]


def _country_of(subdivision: Item) -> str:
    """An account's own subdivision may name its country only in its group, as US-ZZ."""
    return (subdivision["country_alpha_2_code"] or subdivision["group"].partition("-")[0]).upper()


def _spelling(text: str) -> bytes | None:
    return loose_key(fold(text))


def _plain(text: str) -> str:
    return _ACCENTS.sub("", normalize("NFKD", fold(text))).casefold().replace("_", " ")
