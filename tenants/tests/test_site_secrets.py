import pytest

from tests.support.api import blamed, data, ids, refusal, where

CFG = {
    "theme": "dark",
    "pay": {"stripe_secret": "SECRET"},
    "maps": [{"z": 1, "x_api_key": "SECRET"}],
}
MASKED_CFG = {"theme": "dark", "pay": {}, "maps": [{"z": 1}]}


@pytest.fixture
def site(ours):
    site = ours.make("site", access_key="SECRET", access_code_kv_json={"a": "SECRET"}, cfg_json=CFG)
    ours.make("site_domain", site_id=site.pk, access_key="SECRET")
    return site


def test_only_those_who_may_write_the_site_see_its_secrets(site, ours):
    for api in (ours.api, ours.member("administrator")):
        assert data(api.get(f"site/{site.pk}"))["cfg_json"] == CFG
    for api in (ours.key(permissions=["read"]), ours.member("trusted")):
        assert data(api.get(f"site/{site.pk}"))["cfg_json"] == MASKED_CFG
        for obj_type in ("site", "site_domain", "audit_entry"):
            assert b"SECRET" not in api.get(obj_type).content


@pytest.mark.parametrize(
    ("obj_type", "field"),
    [("site", "access_key"), ("site", "cfg_json"), ("site_domain", "site_access_key")],
)
def test_hidden_field_cannot_be_filtered_or_sorted(obj_type, field, site, ours):
    api = ours.key(permissions=["read"]).with_headers(x_account_id=ours.id)

    assert blamed(api.search(obj_type, where(field, "is_not_null"))) == [field]
    assert blamed(api.get(obj_type, **{field: "SECRET"})) == [field]
    assert blamed(api.get(obj_type, order_by_li=f'{{"{field}": "ASC"}}')) == [field]
    assert ids(api.post(f"{obj_type}/search", {"q": "SECRET"})) == []


def test_sending_the_masked_record_back_erases_nothing(site, ours):
    masked = data(ours.key(permissions=["read"]).get(f"site/{site.pk}"))
    masked["cfg_json"]["theme"] = "light"

    stored = data(ours.api.patch(f"site/{site.pk}", masked))

    assert (stored["access_key"], stored["cfg_json"]) == ("SECRET", {**CFG, "theme": "light"})


def test_secret_sent_as_null_is_removed(site, ours):
    stored = data(ours.api.patch(f"site/{site.pk}", {"cfg_json": {"pay": {"stripe_secret": None}}}))

    assert stored["cfg_json"] == {"pay": {}}


def test_domains_key_is_set_only_by_those_who_may_write_the_site(site, ours):
    api = ours.key(capabilities=["site_domain.write"])
    [domain] = ours.all("site_domain")

    assert data(api.patch(f"site_domain/{domain.pk}", {"access_key": None, "sort": 1}))["sort"] == 1
    for key in ("mine", ""):
        refusal(api.patch(f"site_domain/{domain.pk}", {"access_key": key}), 403)
    assert ours.fresh(domain).access_key == "SECRET"


def test_novi_key_is_write_only_and_does_not_follow_a_new_address(ours):
    cfg = ours.one("account_cfg")
    url, both = f"account_cfg/{cfg.pk}", {"novi_api_key": "SECRET"}

    assert (
        b"SECRET"
        not in ours.api.patch(url, {**both, "novi_api_root_url": "https://a.example"}).content
    )
    assert blamed(ours.api.search("account_cfg", where("novi_api_key", "like", "S%"))) == [
        "novi_api_key"
    ]
    ours.api.patch(url, {**both, "novi_api_root_url": "https://b.example"})
    assert ours.fresh(cfg).novi_api_key == "SECRET"
    ours.api.patch(url, {"novi_api_root_url": "https://c.example"})
    assert ours.fresh(cfg).novi_api_key is None


def test_account_has_exactly_one_cfg(ours):
    refusal(ours.api.post("account_cfg", {}), 409)
    refusal(ours.api.delete(f"account_cfg/{ours.one('account_cfg').pk}"), 403)
