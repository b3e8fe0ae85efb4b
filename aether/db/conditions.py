"""Conditions on rows, as plain data. Searches and access rules are both written with them.

`split` parts a condition into its shape and its values. SQL is built from the shape alone, so
a statement that is kept for the next request cannot hold a value of this one.
"""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

from django.db.models import Exists, F, OuterRef, Q, lookups

from aether.db.collation import Collated, Like, LooseLike, LooseStart
from aether.db.params import Param
from aether.db.text_keys.querying import MayHold
from aether.db.text_search import Holds

_COMPARISONS = {
    "eq": lookups.Exact,
    "gt": lookups.GreaterThan,
    "gte": lookups.GreaterThanOrEqual,
    "lt": lookups.LessThan,
    "lte": lookups.LessThanOrEqual,
    "in": lookups.In,
}
_NEGATIONS = {"ne": "eq", "not_in": "in"}


class Operand(Hashable, Protocol):
    @property
    def loose(self) -> bool:
        """Whether it is text that ignores case and accents."""

    @property
    def expression(self) -> Any: ...


class Path(NamedTuple):
    """An exact column, by its ORM path."""

    name: str
    loose: bool = False

    @property
    def expression(self) -> F:
        return F(self.name)


class Is(NamedTuple):
    """`op` is eq, ne, gt, gte, lt, lte, in, not_in, like, is_null or is_not_null, or one of:

    - `starts`, as `like` for a pattern whose only wildcard is a last `%`
    - `holds`, with the pair from `text_search.patterns_for`
    - `may_hold`, with a folded word, for the search key of the operand's row
    """

    operand: Operand
    op: str
    value: Any = None


@dataclass(frozen=True, slots=True)
class Group:
    connector: str
    members: tuple["Condition", ...]


class Related(NamedTuple):
    """Some row of `model` in scope has `their_field` equal to `own_field` and meets `condition`."""

    own_field: str
    model: Any
    their_field: str
    condition: "Condition"


Condition = Is | Group | Related
Shape = tuple[Any, ...]

EVERYTHING = Group(Q.AND, ())
NOTHING = Group(Q.OR, ())


def equal(path: str, value: Any) -> Condition:
    return NOTHING if value is None else Is(Path(path), "eq", value)


def all_of(*members: Condition) -> Condition:
    return _group(members, neutral=EVERYTHING, deciding=NOTHING)


def any_of(*members: Condition) -> Condition:
    return _group(members, neutral=NOTHING, deciding=EVERYTHING)


def _group(members: Iterable[Condition], neutral: Group, deciding: Group) -> Condition:
    kept = []
    for member in members:
        if member is deciding:
            return deciding
        if member is not neutral:
            kept.append(member)
    if not kept:
        return neutral
    return kept[0] if len(kept) == 1 else Group(neutral.connector, tuple(kept))


def split(condition: Condition, values: dict[Hashable, Any]) -> Shape:
    """Return the condition's shape, and add its values to `values` under numbered slots."""
    if isinstance(condition, Group):
        return (Group, condition.connector, *[split(m, values) for m in condition.members])
    if isinstance(condition, Related):
        return (Related, *condition[:3], split(condition.condition, values))
    operand, op, value = condition
    first = len(values)
    if op in ("in", "not_in", "holds"):
        values.update(enumerate(value, first))
    elif op not in ("is_null", "is_not_null"):
        values[first] = value
    return (Is, operand, op, range(first, len(values)))


def to_q(shape: Shape) -> Q:
    if shape[0] is Group:
        _, connector, *members = shape
        if not members and connector == Q.OR:
            return Q(pk__in=())
        return Q(*map(to_q, members), _connector=connector)
    if shape[0] is Related:
        _, own_field, model, their_field, inner = shape
        return Q(Exists(model.objects.filter(to_q(inner), **{their_field: OuterRef(own_field)})))
    return _comparison(*shape[1:])


def required_by(shape: Shape) -> Iterator[tuple[Operand, str]]:
    """The operand and `op` of each comparison that all its rows meet."""
    if shape[0] is Is:
        yield shape[1:3]
    elif shape[:2] == (Group, Q.AND):
        for member in shape[2:]:
            yield from required_by(member)


def comparable(operand: Operand) -> Any:
    """The expression by which the operand is compared and sorted."""
    return Collated(operand.expression) if operand.loose else operand.expression


def _comparison(operand: Operand, op: str, slots: range) -> Q:
    if op in ("is_null", "is_not_null"):
        return Q(lookups.IsNull(operand.expression, op == "is_null"))
    if op in _NEGATIONS:  # a null differs from every value
        same = _comparison(operand, _NEGATIONS[op], slots)
        return ~(same & _comparison(operand, "is_not_null", slots))
    if not slots:
        return Q(pk__in=())
    if op == "holds":
        return Q(Holds(operand.expression, *map(Param, slots)))
    if op == "may_hold":
        return Q(MayHold(operand.expression, Param(*slots)))
    if op == "starts" and operand.loose:
        return Q(LooseStart(operand.expression, Param(*slots)))
    if op in ("like", "starts"):
        return Q((LooseLike if operand.loose else Like)(operand.expression, Param(*slots)))
    return Q(_COMPARISONS[op](comparable(operand), Param(*slots, loose=operand.loose)))
