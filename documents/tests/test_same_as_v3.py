"""For random callers, rows and filters, both doors give just what /v3 gives."""

import json
import random

import pytest

from documents.graphql.shapes import pascal_case
from documents.tests.calls import TYPES, graphql, query, url
from documents.types import document_types
from tests.support.tenants import bypass_api

KINDS = document_types()
DEPTH = 2
# A `where` operator with the search operator that means the same, a field and its values.
TESTS = [
    ("equals", "eq", "group", ["alpha", "BETA"]),
    ("not_equals", "ne", "group", ["alpha"]),
    ("starts_with", "startswith", "group", ["a", "b"]),
    ("in", "in", "sort", [[1, 2], [0]]),
    ("greater_than", "gt", "sort", [0, 1]),
    ("less_than_equal", "lte", "sort", [1]),
    ("equals", "eq", "hide", [True, False]),
]


def populate(tenant, chance, people):
    for obj_type, kind in KINDS.items():
        columns = kind.resource.columns
        for record in (tenant.one(obj_type), tenant.make(obj_type)):
            values = {
                "sort": chance.choice([None, 0, 1, 2]),
                "group": chance.choice([None, "Alpha", "béta"]),
                "hide": chance.random() < 0.25,
                "notes": "For staff",
                **{n: chance.random() < 0.6 for n in ("public", "anonymous") if n in columns},
            }
            if kind.resource.access.owner == "person_id":
                values["person_id"] = chance.choice(people)
            with tenant.scope():
                type(record).objects.filter(pk=record.pk).update(
                    **{name: value for name, value in values.items() if name != "person_id"}
                )
                if "person_id" in values:
                    tenant.change(tenant.fresh(record), person_id=values["person_id"])


def callers(parent, ours, member, chance):
    some = [f"{name}.read" for name in chance.sample(TYPES, len(TYPES) * 2 // 3)]
    exhibit = ours.change(ours.fresh(ours.one("event_exhibit")), leads_api_access=True)
    with_role = ours.member()
    ours.make(
        "user_role",
        user_id=with_role.user.pk,
        capability_li_json=["event_badge.read", "event_person.write"],
        for_type="event",
        for_id=ours.one("event").pk,
    )
    return [
        ours.key(permissions=["read"]),
        ours.key(capabilities=some),
        ours.key(for_type="event_exhibit", for_id=exhibit.pk),
        ours.browser,
        member,
        with_role,
        ours.member("trusted", api=ours.key(browser=True, capabilities=some)),
        ours.member("administrator"),
        parent.key().with_headers(x_account_id=ours.id),
        bypass_api(),
    ]


def random_filter(chance):
    """As documents, GraphQL and search each spell it."""
    tests = chance.sample(TESTS, chance.randint(0, 2))
    picked = [(field, op, v3, chance.choice(values)) for op, v3, field, values in tests]
    connector = chance.choice(["and", "or"])
    where = [{field: {op: value}} for field, op, _, value in picked]
    search = [{"field": field, "op": v3, "value": value} for field, _, v3, value in picked]
    return {connector: where}, {connector.upper(): where}, {connector: search}


class V3:
    """What a document must be, worked out from /v3 alone."""

    def __init__(self, api, perspective):
        self.api, self.perspective, self.readable = api, perspective, {}

    def search(self, obj_type, body):
        order = json.dumps({"created_on": "ASC"})
        found = self.api.post(
            f"{obj_type}/search", body, enabled="all", hidden="all", order_by_li=order
        )
        return self.fitting(obj_type, found.json()["data"]) if found.status_code == 200 else None

    def fitting(self, obj_type, records):
        flags = {"enable": True, "hide": False}
        flags |= {"public": True} if obj_type in ("post", "archive_content") else {}
        return [r for r in records if self.perspective == "draft" or flags.items() <= r.items()]

    def document(self, obj_type, record, depth):
        own_id = f"{obj_type}_id"
        document = {n: v for n, v in record.items() if not (n.endswith("_random") or n == own_id)}
        for reference in KINDS[obj_type].references if depth else ():
            target = reference.target.name
            if target not in self.readable:
                self.readable[target] = {r["id"]: r for r in self.search(target, {}) or ()}
            nested = self.readable[target].get(record.get(reference.column))
            document[reference.name] = nested and self.document(target, nested, depth - 1)
        return document


def without(value, dropped):
    if isinstance(value, list):
        return [without(item, dropped) for item in value]
    if isinstance(value, dict):
        return {n: without(v, dropped) for n, v in value.items() if not dropped(n, v)}
    return value


def selection(kind, depth):
    columns = [column.name for column in kind.resource.full_layout.columns]
    nested = [f"{r.name} {selection(r.target, depth - 1)}" for r in kind.references if depth]
    return "{ " + " ".join(columns + nested) + " }"


@pytest.mark.parametrize("seed", range(2))
def test_documents_and_graphql_give_what_v3_allows(seed, make_tenant):
    chance = random.Random(seed)
    parent = make_tenant("Parent")
    ours, other = make_tenant("Ours", parent), make_tenant("Other")
    member = ours.member()
    populate(ours, chance, [member.user.person_id, ours.make("person").pk])
    populate(other, chance, [other.make("person").pk])
    everyone, seen = callers(parent, ours, member, chance), {"rows": 0, "nested": 0, "refused": 0}

    for round_ in range(5 * len(TYPES)):
        api, obj_type = chance.choice(everyone), TYPES[round_ % len(TYPES)]
        perspective, name = chance.choice(["draft", "draft", "published"]), pascal_case(obj_type)
        where, graphql_where, search = random_filter(chance)
        v3 = V3(api, perspective)
        records = v3.search(obj_type, search)
        options = {"where": where, "perspective": perspective, "sort": "createdAt", "depth": DEPTH}
        listed = query(api, obj_type, **options)
        text = f"""query($w: {name}WhereInput) {{ all: all{name}(where: $w, sort: "createdAt",
            perspective: "{perspective}", limit: 10) {selection(KINDS[obj_type], DEPTH)} }}"""
        asked = graphql(api, text, w=graphql_where).json()

        if records is None:
            seen["refused"] += 1
            assert (listed.status_code, asked["data"]) == (403, {"all": None})
            continue
        expected = [v3.document(obj_type, record, DEPTH) for record in records]
        assert without(listed.json()["data"], lambda name, _: name == "_meta") == expected
        # GraphQL gives null for a field that /v3 leaves out.
        both = without([asked["data"]["all"], expected], lambda _, value: value is None)
        assert both[0] == both[1]
        seen["rows"] += len(expected)
        seen["nested"] += sum(isinstance(d.get("event"), dict) for d in expected)

        pk = chance.choice([ours, other]).one(obj_type).pk
        single, record = api.get(url(pk)), api.get(f"{obj_type}/{pk}")
        assert single.status_code == record.status_code
        if record.status_code == 200:
            shown = without(single.json()["data"], lambda name, _: name == "_meta")
            assert shown == v3.document(obj_type, record.json()["data"], 0)

    assert min(seen.values()) > 5, seen
