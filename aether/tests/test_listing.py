import json

import pytest

from aether.operations.search import MAX_CONDITIONS, MAX_DEPTH, MAX_LIST_VALUES, MAX_WORDS
from tests.support.api import blamed, data, ids, refusal, where


@pytest.fixture
def events(ours):
    return [
        ours.make("event", name=name, sort=sort) for name, sort in [("b", 1), ("Á", 2), ("c", None)]
    ]


def test_envelope_of_a_list(ours):
    assert ours.api.get("event/").json() == {
        "data": [],
        "meta": {
            "status_code": 200,
            "status_name": "OK",
            "success": True,
            "data_type": "list",
            "data_list_count": 0,
            "has_more": False,
            "next_cursor": None,
        },
    }


def test_limit_offset_and_total(ours, events):
    page = ours.api.get("event", limit=1, offset=1, inc_total="true")

    assert ids(page) == [events[1].pk]
    assert (page.json()["meta"]["has_more"], page.json()["meta"]["total_count"]) == (True, 3)
    assert ours.api.get("event", limit=3).json()["meta"]["has_more"] is False


def test_limit_defaults_to_100_and_stops_at_10000(ours):
    ours.make_many("organization", 10_001)

    for query, served in [({}, 100), ({"limit": 10**12}, 10_000)]:
        meta = ours.api.get("organization", **query).json()["meta"]
        assert (meta["data_list_count"], meta["has_more"]) == (served, True)


@pytest.mark.parametrize(
    ("query", "positions"),
    [
        ({"name": "a"}, [1]),
        ({"name__in": "a,C"}, [1, 2]),
        ({"name__icontains": "B"}, [0]),
        ({"sort__ne": "1"}, [1, 2]),
        ({"sort__is_null": "true"}, [2]),
        ({"sort__isnull": "False"}, [0, 1]),
        ({"sort__gte": ["1", "2"]}, [1]),
        ({"name": ""}, []),
        ({"priority": "0", "created_on__gt": "2020-01-01"}, [0, 1, 2]),
        ({"order_by_li": '{"name": "asc"}'}, [1, 0, 2]),
        ({"view": "x", "by_alias": "true", "key": "x", "inc_file_count": "true"}, [0, 1, 2]),
    ],
)
def test_query_parameters_filter_and_order(query, positions, ours, events):
    assert ids(ours.api.get("event", **query)) == [events[n].pk for n in positions]


@pytest.mark.parametrize(
    ("query", "field"),
    [
        ({"nmae": "a"}, "nmae"),
        ({"name__regex": "a"}, "name"),
        ({"name": "a\0"}, "name"),
        ({"sort": "abc"}, "sort"),
        ({"sort": ""}, "sort"),
        ({"sort__is_null": "perhaps"}, "sort__is_null"),
        ({"priority": "perhaps"}, "priority"),
        ({"limit": "-1"}, "limit"),
        ({"offset": str(2**63)}, "offset"),
        ({"enabled": "yes"}, "enabled"),
        ({"order_by_li": "name"}, "order_by_li"),
        ({"order_by_li": '{"name": "UP"}'}, "order_by_li"),
        ({"order_by_li": '{"nmae": "ASC"}'}, "nmae"),
        ({"order_by_li": '{"\\ud800": "ASC"}'}, "\\ud800"),
        ({"order_by_li": '{"cfg_json": "ASC"}'}, "cfg_json"),
        ({"for_obj_type": "event"}, "for_obj_id"),
        ({"for_obj_type": "site", "for_obj_id": "x" * 11}, "for_obj_type"),
    ],
)
def test_bad_parameter_is_named_and_returns_no_rows(query, field, ours, events):
    assert blamed(ours.api.get("event", **query)) == [field]
    assert blamed(ours.api.post("event/search", {}, **query)) == [field]


def nested(depth):
    return {"and": [nested(depth - 1) if depth > 1 else where("sort", "ne", 2)]}


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ([], "search"),
        ({"filters": []}, "filters"),
        ({"and": {}}, "and"),
        ({"or": ["x"]}, "search"),
        ({"q": 7}, "q"),
        ({"and": [{"field": "name", "value": "x"}]}, "op"),
        ({"and": [where("nmae", "eq", "x")]}, "nmae"),
        ({"and": [where("account__name", "eq", "x")]}, "account__name"),
        ({"and": [where("name", "regex", "x")]}, "name"),
        ({"and": [where("name", "eq", 0)]}, "name"),
        ({"and": [where("name", "eq", None)]}, "name"),
        ({"and": [where("name", "eq", "\ud800")]}, "name"),
        ({"and": [where("name", "in", "x")]}, "name"),
        ({"and": [where("sort", "contains", "1")]}, "sort"),
        ({"and": [where("sort", "eq", 10**30)]}, "sort"),
        ({"and": [where("sort", "eq", float("nan"))]}, "sort"),
        ({"and": [where("created_on", "gt", "yesterday")]}, "created_on"),
        ({"and": [where("cfg_json", "eq", "{}")]}, "cfg_json"),
    ],
)
def test_bad_search_is_named(body, field, ours):
    assert blamed(ours.api.post("event/search", body)) == [field]


@pytest.mark.parametrize(
    ("build", "limit"),
    [
        (nested, MAX_DEPTH),
        (lambda n: {"or": [where("sort", "ne", 2)] * n}, MAX_CONDITIONS),
        (
            lambda n: {"or": [where("name", "in", ["b"] * (n - 1)), where("name", "in", ["c"])]},
            MAX_LIST_VALUES,
        ),
    ],
)
def test_search_works_at_each_limit_and_is_refused_past_it(build, limit, ours, events):
    assert ids(ours.api.post("event/search", build(limit))) == [events[0].pk, events[2].pk]
    assert f"{limit:,}" in refusal(ours.api.post("event/search", build(limit + 1)), 400)


def test_widest_search_works_on_the_type_with_most_text_fields(ours):
    ours.one("event_badge")
    widest = [{"q": "zz"}] * MAX_WORDS + [where("sort", "eq", 1)] * MAX_CONDITIONS

    assert ids(ours.api.post("event_badge/search", {"or": widest})) == []
    assert blamed(ours.api.post("event_badge/search", {"or": widest, "q": "zz"})) == ["q"]


def test_empty_parts_of_a_search_ask_for_nothing(ours, events):
    assert len(data(ours.api.post("event/search", {"q": " ", "and": [], "or": []}))) == 3
    assert len(data(ours.api.post("event/search"))) == 3


def test_reference_is_filtered_by_either_name(ours):
    badge = ours.one("event_badge")

    for name, value in [("event_id_random", badge.event_id), ("id_random", badge.pk)]:
        assert ids(ours.api.search("event_badge", where(name, "eq", value))) == [badge.pk]


def test_exclude_unset_leaves_out_nulls(ours, events):
    [listed, *_] = data(ours.api.get("event", exclude_unset="true"))

    assert listed == data(ours.api.get(f"event/{events[0].pk}", exclude_unset="True"))
    assert "description" not in listed
    assert listed["hide"] is False


def test_long_text_sorts_the_same_on_either_database(ours):
    made = [ours.make("event", notes="x" * 300 + tail) for tail in "ba"]

    assert ids(ours.api.get("event", order_by_li=json.dumps({"notes": "ASC"}))) == sorted(
        event.pk for event in made
    )
