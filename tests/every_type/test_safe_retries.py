from tests.every_type.types import CREATED, each
from tests.support.api import blamed, data, refusal
from tests.support.tenants import everything_stored


@each(CREATED)
def test_resent_create_stale_update_and_the_trail_they_leave(obj_type, ours):
    api, payload = ours.api.with_headers(idempotency_key="one"), ours.payload(obj_type)

    first, again = api.post(obj_type, payload), api.post(obj_type, payload)
    url = f"{obj_type}/{data(first)['id']}"
    guarded = ours.api.with_headers(if_match=first["ETag"])
    data(guarded.patch(url, {"sort": 5}))
    refusal(guarded.patch(url, {"sort": 6}), 412)
    data(ours.api.delete(url))

    assert again.content == first.content
    trail = data(ours.api.get("audit_entry", obj_type=obj_type, obj_id=data(first)["id"]))
    assert [entry["action"] for entry in trail] == ["create", "update", "delete"]
    assert list(trail[1]["changes_json"]) == ["sort"]


@each(CREATED)
def test_bulk_does_all_or_nothing_and_stays_in_the_account(obj_type, ours, theirs):
    kept, doomed, foreign = ours.make(obj_type), ours.make(obj_type), theirs.one(obj_type)
    body = {
        "create": [ours.payload(obj_type)],
        "update": [{"id": kept.pk, "sort": 1}],
        "delete": [doomed.pk],
    }
    crossing = {
        **body,
        "update": [{"id": foreign.pk, "sort": 1}],
        "delete": [doomed.pk, foreign.pk],
    }
    api = ours.api
    before = everything_stored()

    assert blamed(api.post(f"{obj_type}/bulk", crossing), 403) == ["update.0", "delete.1"]
    assert everything_stored() == before
    done = data(api.post(f"{obj_type}/bulk", body))
    assert done["create"] == [data(api.get(f"{obj_type}/{done['create'][0]['id']}"))]
    assert (done["update"][0]["sort"], done["delete"]) == (1, [doomed.pk])
    assert ours.fresh(doomed) is None
