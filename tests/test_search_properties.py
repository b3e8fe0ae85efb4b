"""Random search trees over random rows equal a plain Python evaluation."""

import json
import operator
import random
import re
import unicodedata
from datetime import UTC, datetime, timedelta

import pytest

from aether.declarations.resources import registry
from aether.operations.search import OPERATORS
from events.models import EventBadge
from tests.support.api import ids

# Listed in the collation's order; each string holds the spellings of one character.
ALPHABET = [" ", "_", "!", ".", "'", "\\", "%", "1", "aAáÄ", "b", "eEéÈ", "nNñ", "z", "😀", "😁"]
RANK = {spellings[0]: position for position, spellings in enumerate(ALPHABET)}
START = datetime(2026, 3, 1, tzinfo=UTC)
ORDERINGS = {"gt": operator.gt, "gte": operator.ge, "lt": operator.lt, "lte": operator.le}


def fold(text):
    letters = unicodedata.normalize("NFD", text.lower())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def random_text(chance):
    return "".join(chance.choice(chance.choice(ALPHABET)) for _ in range(chance.randrange(4)))


VALUES = {
    "family_name": random_text,
    "affiliations": random_text,
    "notes": random_text,
    "external_id": random_text,  # exact
    "sort": lambda chance: chance.randrange(-2, 3),
    "priority": lambda chance: chance.random() < 0.5,
    "allow_tracking": lambda chance: chance.random() < 0.5,
    "printed_on": lambda chance: (
        START + timedelta(microseconds=chance.choice([0, 1, 10**6, 10**12]))
    ),
}
TEXT = ("family_name", "affiliations", "notes", "external_id")


def random_badges(tenant, chance, count):
    event = tenant.one("event")
    badges = [
        EventBadge(
            event=event,
            **{
                name: make(chance)
                for name, make in VALUES.items()
                if name == "priority" or chance.random() < 0.8
            },
        )
        for _ in range(count)
    ]
    with tenant.scope():
        return EventBadge.objects.bulk_create(badges)


def random_condition(chance):
    op = chance.choice(OPERATORS)
    is_pattern = op in ("like", "contains", "startswith", "endswith")
    name = chance.choice(TEXT if is_pattern else list(VALUES))
    if op == "in":
        value = [VALUES[name](chance) for _ in range(chance.randrange(4))]
    elif op == "like":
        value = "".join(chance.choice(["%", "_", random_text(chance)]) for _ in range(3))
    else:
        value = VALUES[name](chance)
    return {"field": name, "op": op, "value": value}


def random_group(chance, depth):
    def member():
        nests = depth and chance.random() < 0.3
        return random_group(chance, depth - 1) if nests else random_condition(chance)

    group = {}
    if chance.random() < 0.4:
        group["and"] = [member() for _ in range(chance.randint(1, 2))]
    if chance.random() < 0.8:
        group["or"] = [member() for _ in range(chance.randint(1, 4))]
    if chance.random() < 0.15:
        group["q"] = random_text(chance)
    return group


def sort_key(name, value):
    if name in TEXT and name != "external_id":
        return [RANK[character] for character in fold(value)]
    return value


def holds(node, badge):
    if "field" in node:
        return compares(node["field"], node["op"], node["value"], getattr(badge, node["field"]))
    texts = [getattr(badge, name) or "" for name in registry["event_badge"].search_fields]
    return (
        all(any(fold(word) in fold(text) for text in texts) for word in node.get("q", "").split())
        and all(holds(member, badge) for member in node.get("and", []))
        and ("or" not in node or any(holds(member, badge) for member in node["or"]))
    )


def compares(name, op, wanted, actual):
    if actual is None:
        return op in ("is_null", "ne")
    if op in ("is_null", "is_not_null"):
        return op == "is_not_null"
    if op in ("eq", "ne", "in"):
        options = wanted if op == "in" else [wanted]
        return (sort_key(name, actual) in [sort_key(name, value) for value in options]) != (
            op == "ne"
        )
    if op in ORDERINGS:
        return ORDERINGS[op](sort_key(name, actual), sort_key(name, wanted))
    if name != "external_id":
        actual, wanted = fold(actual), fold(wanted)
    if op == "like":
        pattern = "".join({"%": ".*", "_": "."}.get(c) or re.escape(c) for c in wanted)
        return re.fullmatch(pattern, actual) is not None
    return wanted in actual if op == "contains" else getattr(actual, op)(wanted)


def in_order(badges, order):
    result = sorted(badges, key=lambda badge: badge.pk, reverse=[*order.values()][-1] == "DESC")
    for name, direction in reversed(order.items()):

        def key(badge, name=name):
            value = getattr(badge, name)
            return (False, 0) if value is None else (True, sort_key(name, value))

        result.sort(key=key, reverse=direction == "DESC")
    return [badge.pk for badge in result]


def random_order(chance):
    names = chance.sample(list(VALUES), chance.randint(1, 3))
    return {name: chance.choice(["ASC", "DESC"]) for name in names}


@pytest.mark.parametrize("seed", range(4))
def test_search_equals_plain_python(seed, ours, theirs):
    chance = random.Random(seed)
    badges = random_badges(ours, chance, 60)
    random_badges(theirs, random.Random(seed), 60)
    sizes = set()

    for _ in range(150):
        tree, order = random_group(chance, depth=3), random_order(chance)
        body = json.dumps(tree, default=datetime.isoformat).encode()

        found = ids(ours.api.post("event_badge/search", body, order_by_li=json.dumps(order)))

        assert found == in_order([b for b in badges if holds(tree, b)], order), (tree, order)
        sizes.add(len(found))
    assert len(sizes) > 20, "the trees should select many different sets"
