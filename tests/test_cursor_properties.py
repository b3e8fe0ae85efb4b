"""Paging by cursor, with ties, nulls and rows added meanwhile, returns each original row once."""

import base64
import json
import random

import pytest

from tests.support.api import blamed, ids
from tests.test_search_properties import in_order, random_badges, random_order


def pages(fetch):
    cursor = ""
    while cursor is not None:
        reply = fetch(cursor)
        yield ids(reply)
        meta = reply.json()["meta"]
        cursor = meta["next_cursor"]
        assert meta["has_more"] == (cursor is not None)


@pytest.mark.parametrize("seed", range(3))
def test_cursor_returns_each_original_row_once_in_order(seed, ours, theirs):
    chance = random.Random(seed)
    badges = random_badges(ours, chance, 30)
    random_badges(theirs, chance, 30)

    for _ in range(12):
        order, original, seen = random_order(chance), list(badges), []
        query = {"order_by_li": json.dumps(order), "limit": chance.randint(1, 9)}

        for page in pages(
            lambda cursor, query=query: ours.api.get("event_badge", cursor=cursor, **query)
        ):
            seen += page
            if chance.random() < 0.3:
                badges += random_badges(ours, chance, 1)

        expected = in_order(original, order)
        assert len(seen) == len(set(seen))
        assert [found for found in seen if found in expected] == expected, order


@pytest.mark.parametrize("direction", ["ASC", "DESC"])
@pytest.mark.parametrize(
    ("obj_type", "field"),
    [
        ("event", "notes"),
        ("order", "total_amount"),
        ("event_file", "hosted_file_size"),
        ("event_exhibit_tracking", "event_badge_full_name"),
        ("post", "person_id"),
    ],
)
def test_cursor_works_on_long_computed_joined_and_masked_fields(obj_type, field, direction, ours):
    ours.change(ours.one("hosted_file"), size=10)
    for tail in "cabac":
        ours.make(obj_type, notes="é" * 300 + tail)
    api, order = ours.member("trusted"), json.dumps({field: direction})

    paged = pages(
        lambda c: api.post(f"{obj_type}/search", {}, order_by_li=order, limit=2, cursor=c)
    )

    assert [found for page in paged for found in page] == ids(api.get(obj_type, order_by_li=order))


def test_cursor_of_another_order_or_made_up_is_400(ours):
    ours.make_many("event", 2)
    cursor = ours.api.get("event", limit=1).json()["meta"]["next_cursor"]
    signature = json.loads(base64.urlsafe_b64decode(cursor + "=="))[0]
    forged = [
        base64.urlsafe_b64encode(json.dumps(v).encode()).decode()
        for v in ([signature, [], 1], [signature], 7)
    ]

    assert blamed(ours.api.get("event", cursor=cursor, order_by_li='{"name":"ASC"}')) == ["cursor"]
    assert blamed(ours.api.get("event", cursor=cursor, offset=1)) == ["offset"]
    for bad in ("x", "é", cursor[:-4], *forged):
        assert blamed(ours.api.get("event", cursor=bad)) == ["cursor"]
