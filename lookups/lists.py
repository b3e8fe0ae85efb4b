"""Winners and rendered lists, kept in each process under a digest of what they were made from.

Every request reads its own overrides and the global revision, in one query, and looks under their
digest. So nothing is ever invalidated, and a kept list can only be found by a caller who could
have made the same one.
"""

from collections.abc import Iterable
from functools import cache
from hashlib import blake2b
from typing import Any, NamedTuple

from django.db.models import CharField, Value

from aether.api.envelope import envelope
from aether.json_encoding import to_json
from aether.tenancy.prepared import PreparedQuery
from lookups.models import GlobalRevision, Lookup
from lookups.ranking import Item, RawRow, Viewpoint, in_scopes, rank, ranked_columns
from lookups.selection import Filters, select
from lookups.sized_cache import SizedCache

_CAPACITY = 32_000_000  # bytes, for each of the two caches
_BYTES_PER_ITEM = 1_200  # in memory, without its description
_BYTES_PER_ENTRY = 500


class RenderedList(NamedTuple):
    body: bytes
    etag: str


class _Inputs(NamedTuple):
    revision: str | None
    overrides: bytes  # their digest


_winners: SizedCache[list[Item]] = SizedCache(_CAPACITY)
_rendered: SizedCache[RenderedList] = SizedCache(_CAPACITY)


def winners(model: type[Lookup], viewpoint: Viewpoint) -> list[Item]:
    """Every group's winner, in list order. Other requests share these: do not change them."""
    return _winners_from(model, viewpoint, _read_inputs(model, viewpoint))[0]


def rendered_list(model: type[Lookup], viewpoint: Viewpoint, filters: Filters) -> RenderedList:
    inputs, variant = _read_inputs(model, viewpoint), _digest(tuple(filters))
    if rendered := _rendered.get((model, inputs, variant)):
        return rendered
    items, inputs = _winners_from(model, viewpoint, inputs)
    body = to_json(envelope(select(items, filters)))
    rendered = RenderedList(body, f'"{blake2b(body, digest_size=16).hexdigest()}"')
    _rendered.put((model, inputs, variant), rendered, len(body) + _BYTES_PER_ENTRY)
    return rendered


def _winners_from(
    model: type[Lookup], viewpoint: Viewpoint, inputs: _Inputs
) -> tuple[list[Item], _Inputs]:
    if (items := _winners.get((model, inputs))) is not None:
        return items, inputs
    ranking = rank(model, viewpoint)
    # An override may have changed since `inputs` was read, and may change back. File the result
    # under what it was really made from. A revision needs no such care: it never comes back.
    inputs = inputs._replace(overrides=_digest_of_rows(ranking.overrides))
    size = sum(_BYTES_PER_ITEM + len(item["description"] or "") for item in ranking.items)
    _winners.put((model, inputs), ranking.items, size + _BYTES_PER_ENTRY)
    return ranking.items, inputs


def _read_inputs(model: type[Lookup], viewpoint: Viewpoint) -> _Inputs:
    revision, overrides = None, []
    for row in _inputs_query(model).rows(viewpoint.scope_keys):
        row_id, account_id = row[:2]
        if account_id is None:
            revision = row_id
        else:
            overrides.append(row)
    return _Inputs(revision, _digest_of_rows(overrides))


@cache
def _inputs_query(model: type[Lookup]) -> PreparedQuery:
    """The overrides, and one row with no account that has the revision for its ID."""
    columns = ranked_columns(model)
    overrides = model.objects.filter(in_scopes("account", "object")).values_list(*columns)
    padding = [Value(None, CharField()) for _ in columns[1:]]
    revision = GlobalRevision.objects.filter(pk=model.lu_type).values_list("token", *padding)
    return PreparedQuery(lambda: overrides.union(revision, all=True))


def _digest_of_rows(rows: Iterable[RawRow]) -> bytes:
    return _digest(sorted(rows))  # by ID, the first column


def _digest(value: Any) -> bytes:
    return blake2b(to_json(value), digest_size=32).digest()
