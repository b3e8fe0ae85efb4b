"""Each document type, through both doors."""

import pytest

from documents.graphql.shapes import pascal_case
from documents.tests.calls import (
    TYPES,
    answer,
    create,
    failure,
    fault,
    field_for_one,
    found,
    graphql,
    put,
    query,
    result,
    url,
)
from tests.every_type.types import CREATED, each
from tests.support.tenants import everything_stored


def test_documents_are_what_the_capabilities_cover_less_journals(ours):
    api = ours.key(capabilities=["document.read"])
    covered = {name for name in CREATED if api.get(name).status_code == 200}

    assert covered - {"journal", "journal_entry"} == set(TYPES) & set(CREATED)


@each([name for name in TYPES if name in CREATED])
def test_life_of_a_document(obj_type, ours):
    api = ours.key(capabilities=[f"document.{v}" for v in ("create", "update", "delete")])

    def status(response, code=200):
        return answer(response, code)["data"]["_meta"]["status"]

    made = create(api, obj_type, ours.payload(obj_type))
    pk = made.json()["data"]["id"]
    assert status(made, 201) == "draft"
    assert pk not in found(query(api, obj_type, perspective="published"))
    assert status(api.post(url(pk, "/publish"))) == "published"
    assert answer(put(api, pk, {"sort": 4}))["data"]["sort"] == 4
    assert pk in found(query(api, obj_type, perspective="published", where={"sort": 4}, depth=5))
    assert status(api.delete(url(pk, "/publish"))) == "draft"
    answer(api.delete(url(pk)))
    failure(api.get(url(pk)), 404)

    name = pascal_case(obj_type)
    creation = f"mutation($d: {name}DataInput!) {{ made: create{name}(data: $d) {{ id }} }}"
    pk = result(graphql(api, creation, d=ours.payload(obj_type)))["made"]["id"]
    steps = f"""mutation($id: ID!) {{
        on: publish{name}(id: $id) {{ _meta {{ status }} }}
        changed: update{name}(id: $id, data: {{sort: 7}}) {{ sort }}
        off: unpublish{name}(id: $id) {{ _meta {{ status }} }}
        gone: delete{name}(id: $id) {{ success }} }}"""
    assert result(graphql(api, steps, id=pk)) == {
        "on": {"_meta": {"status": "published"}},
        "changed": {"sort": 7},
        "off": {"_meta": {"status": "draft"}},
        "gone": {"success": True},
    }


@each(TYPES)
def test_another_accounts_document_is_out_of_reach(obj_type, ours, theirs):
    record, api, name = theirs.one(obj_type), ours.api, pascal_case(obj_type)
    before = everything_stored()

    for response in (
        api.get(url(record)),
        put(api, record, {"sort": 1, "extra": 1}),
        api.post(url(record, "/publish")),
        api.delete(url(record, "/publish")),
        api.delete(url(record)),
    ):
        failure(response, 403)
    for text in (
        f'{{ {field_for_one(obj_type)}(id: "{record.pk}", perspective: "draft") {{ id }} }}',
        f'mutation {{ update{name}(id: "{record.pk}", data: {{sort: 1}}) {{ id }} }}',
        f'mutation {{ unpublish{name}(id: "{record.pk}") {{ id }} }}',
        f'mutation {{ delete{name}(id: "{record.pk}") {{ success }} }}',
    ):
        assert fault(graphql(api, text))[0] == "FORBIDDEN"
    assert found(query(api, obj_type, where={"organizationId": theirs.id})) == []
    assert result(graphql(api, f'{{ all: all{name}(perspective: "draft") {{ id }} }}')) == {
        "all": []
    }
    assert everything_stored() == before


@pytest.mark.parametrize("kind", ["read_key", "tied", "guest", "member", "trusted", "parent"])
def test_each_kind_of_caller_writes_what_v3_lets_it(kind, make_tenant):
    parent = make_tenant("Parent")
    ours = make_tenant("Ours", parent)
    exhibit = ours.change(ours.one("event_exhibit"), leads_api_access=True)
    api = {
        "read_key": lambda: ours.key(permissions=["read"]),
        "tied": lambda: ours.key(for_type="event_exhibit", for_id=exhibit.pk),
        "guest": lambda: ours.browser,
        "member": ours.member,
        "trusted": lambda: ours.member("trusted"),
        "parent": lambda: parent.key().with_headers(x_account_id=ours.id),
    }[kind]()

    for obj_type in TYPES:
        record, name = ours.one(obj_type), pascal_case(obj_type)
        may = api.patch(f"{obj_type}/{record.pk}", {"sort": 1}).status_code == 200
        mutation = f'mutation {{ update{name}(id: "{record.pk}", data: {{sort: 3}}) {{ id }} }}'

        assert put(api, record, {"sort": 2}).status_code == (200 if may else 403), obj_type
        assert ("errors" not in graphql(api, mutation).json()) == may, obj_type
        assert ours.fresh(record).sort == (3 if may else None)
