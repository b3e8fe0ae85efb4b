"""Makes a new row's keys in Python. SQLite's trigger would have to write the row a second time."""

from collections.abc import Sequence

from django.db.models import Model

from aether.db.collation import loose_key
from aether.db.text_keys.declaring import SEARCH_KEY, SORT_KEY, keys_of
from aether.db.text_search import respell


def sqlite_key_columns(records: Sequence[Model]) -> dict[str, tuple[bytes | None, ...]]:
    """By column. None at all if a text is yet to be made from another kind of value."""
    if (keys := keys_of(type(records[0]))) is None:
        return {}
    texts = {name: [getattr(r, name) for r in records] for name in keys.searched + keys.sorted_by}
    if not all(set(map(type, column)) <= {str, type(None)} for column in texts.values()):
        return {}
    columns = {SORT_KEY.format(name): tuple(map(loose_key, texts[name])) for name in keys.sorted_by}
    searched = zip(*(texts[name] for name in keys.searched), strict=True)
    joined = ("".join(filter(None, row)) for row in searched)
    return columns | {SEARCH_KEY: tuple(loose_key(respell(text)) for text in joined)}
