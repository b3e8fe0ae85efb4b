import pytest

from aether.declarations.resources import registry
from tests.support.api import blamed, data, ids, refusal
from tests.support.tenants import bypass_api, everything_stored

JOURNALS = ("journal", "journal_entry")


@pytest.fixture
def agency(make_tenant):
    return make_tenant("Agency")


@pytest.fixture
def client_a(make_tenant, agency):
    return make_tenant("Client A", agency)


@pytest.fixture
def client_b(make_tenant, agency):
    return make_tenant("Client B", agency)


@pytest.mark.parametrize("obj_type", sorted(registry))
def test_parent_reads_its_child_three_ways_and_changes_nothing(obj_type, agency, client_a, theirs):
    record, stranger = client_a.one(obj_type), theirs.one(obj_type)
    url, inside = f"{obj_type}/{record.pk}", agency.api.with_headers(x_account_id=client_a.id)
    readable = obj_type not in JOURNALS
    payload = client_a.payload(obj_type)
    before = everything_stored()

    widened = ids(agency.api.get(obj_type, include_child_accounts="true"))

    assert (record.pk in widened) == (record.pk in ids(inside.get(obj_type))) == readable
    assert stranger.pk not in widened
    assert record.pk not in ids(agency.api.get(obj_type))
    for api in (agency.api, inside):
        assert api.get(url).status_code == (200 if readable else 403)
        refusal(api.patch(url, {"notes": "x"}), 403)
        refusal(api.delete(url, method="hide"), 403)
    refusal(inside.post(obj_type, payload), 403)
    assert everything_stored() == before


def test_children_are_chosen_by_query_or_body_under_either_name(agency, client_a, client_b, theirs):
    own, a, b = (tenant.one("event").pk for tenant in (agency, client_a, client_b))
    api = agency.api

    assert ids(api.post("event/search", {"includeChildOrganizations": True})) == [own, a, b]
    assert ids(api.get("event", filterOrganizationIds=f"{agency.id},{client_b.id}")) == [own, b]
    chosen = {"include_child_accounts": True, "filter_account_ids": [client_a.id]}
    assert ids(api.post("event/search", chosen)) == [a]
    assert ids(bypass_api().post("event/search", chosen)) == [a]
    refusal(api.get("event", filter_account_ids=[client_a.id, theirs.id]), 403)
    assert blamed(api.get("event", include_child_accounts="perhaps")) == ["include_child_accounts"]


def test_nested_routes_read_a_child_and_write_nothing(agency, client_a):
    badge = client_a.one("event_badge")
    url = f"event/{badge.event_id}/event_badge"

    assert ids(agency.api.get(url)) == [badge.pk]
    assert data(agency.api.get(f"{url}/{badge.pk}"))["id"] == badge.pk
    refusal(agency.api.post(url, {}), 403)
    refusal(agency.api.post("event_badge", {"event_id": badge.event_id}), 403)


def test_parent_keeps_its_own_journals_and_sees_no_site_key(agency, client_a):
    own, _ = agency.one("journal"), client_a.one("journal")
    site = client_a.make("site", access_key="SECRET", cfg_json={"x_secret": "SECRET"})
    client_a.make("site_domain", site_id=site.pk)
    family = {"include_child_accounts": "true"}

    assert ids(agency.api.get("journal", **family)) == [own.pk]
    trail = data(agency.api.get("audit_entry", obj_type="journal", **family))
    assert [entry["obj_id"] for entry in trail] == [own.pk]
    for reply in (
        agency.api.get(f"site/{site.pk}"),
        *(agency.api.get(name, **family) for name in ("site", "site_domain", "audit_entry")),
    ):
        assert data(reply)
        assert b"SECRET" not in reply.content


def test_it_takes_a_server_key_or_an_administrator(agency, client_a):
    event = client_a.one("event")

    for api, status in ((agency.member("administrator"), 200), (agency.member("trusted"), 403)):
        assert api.get(f"event/{event.pk}").status_code == status
        assert api.get("event", include_child_accounts="true").status_code == status
        assert api.with_headers(x_account_id=client_a.id).get("event").status_code == status


def test_child_sees_neither_parent_nor_sibling(agency, client_a, client_b):
    for other in (agency, client_b):
        refusal(client_a.api.get(f"event/{other.one('event').pk}"), 403)
        refusal(client_a.api.with_headers(x_account_id=other.id).get("event"), 403)
    assert ids(client_a.api.get("event", include_child_accounts="true")) == []


def test_disabled_child_is_closed_to_its_parent(agency, client_a):
    event = client_a.one("event")
    client_a.change(client_a.account, enable=False)

    refusal(agency.api.get(f"event/{event.pk}"), 403)
    assert ids(agency.api.get("event", include_child_accounts="true")) == []


def test_hierarchy_is_one_level_deep_and_set_only_under_bypass(agency, client_a, ours, theirs):
    def adopt(api, child, parent):
        return api.patch(f"account/{child.id}", {"parent_account_id": parent and parent.id})

    refusal(adopt(ours.api, ours, agency), 403)
    refusal(adopt(client_a.api, client_a, None), 403)
    assert adopt(client_a.api, client_a, agency).status_code == 200  # its current value
    for child, parent in ((ours, client_a), (agency, theirs), (ours, ours)):
        assert blamed(adopt(bypass_api(), child, parent)) == ["parent_account_id"]
    assert data(adopt(bypass_api(), ours, agency))["parent_account_id"] == agency.id
