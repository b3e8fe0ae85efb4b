from collections.abc import Mapping, Sequence
from typing import Any

from django.db.models import F, Q, QuerySet

from aether.db.text_search import Holds, words_in
from aether.tenancy.ids import is_id

_MAX_WORDS = 10


def matching(
    rows: QuerySet[Any], names: Sequence[str], text: str, joined: Mapping[str, Any] | None = None
) -> QuerySet[Any]:
    """The rows that hold every word in one of these fields, however it is spelled.

    A word may also be a record's whole ID.
    """
    columns = [(joined or {}).get(name) or F(name) for name in names if name != "id"]
    for word in words_in(text.replace("\0", " "))[:_MAX_WORDS]:
        found = Q(pk=word) if is_id(word) and "id" in names else Q(pk__in=())
        for column in columns:
            found |= Q(Holds.word(column, word))
        rows = rows.filter(found)
    return rows
