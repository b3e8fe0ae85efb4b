from functools import cache
from typing import Any, NamedTuple

from django.apps import apps
from django.db.models import Model

SEARCH_KEY = "search__key"
SORT_KEY = "{}__sort_key"
SEARCH_INDEX = "{}_by_search_key"
LONGEST_ON_MARIADB = 1_000  # bytes, so that it fits in an index


class TextKeys(NamedTuple):
    """A model's `text_keys`. After a change, `migrate` makes the keys anew."""

    within: str  # the column that each index begins with
    searched: tuple[str, ...]
    sorted_by: tuple[str, ...]


def keys_of(model: type[Model]) -> TextKeys | None:
    return getattr(model, "text_keys", None)


def has_sort_key(field: Any) -> bool:
    keys = keys_of(field.model)
    return keys is not None and field.column in keys.sorted_by


@cache
def keyed_tables() -> dict[str, TextKeys]:
    return {model._meta.db_table: keys for model in apps.get_models() if (keys := keys_of(model))}
