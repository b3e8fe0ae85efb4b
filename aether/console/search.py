from collections.abc import Mapping, Sequence
from typing import Any

from django.db.models import F, Q, QuerySet

from aether.db.collation import LooseLike, escape_like
from aether.tenancy.ids import is_id

_MAX_WORDS = 10


def matching(
    rows: QuerySet[Any], names: Sequence[str], text: str, joined: Mapping[str, Any] | None = None
) -> QuerySet[Any]:
    """The rows that hold every word in one of these fields, whatever its case and accents.

    A word may also be a record's whole ID.
    """
    columns = [(joined or {}).get(name) or F(name) for name in names if name != "id"]
    for word in text.replace("\0", " ").split()[:_MAX_WORDS]:
        found = Q(pk=word) if is_id(word) and "id" in names else Q(pk__in=())
        for column in columns:
            found |= Q(LooseLike(column, f"%{escape_like(word)}%"))
        rows = rows.filter(found)
    return rows
