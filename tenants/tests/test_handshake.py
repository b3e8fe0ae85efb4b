import pytest

from tests.support.api import data, ids, where
from tests.support.tenants import platform_api

HOST = "summit.example.org"
ASK = where("fqdn", "eq", HOST)


@pytest.fixture
def domain(ours):
    cfg = {
        "theme": "dark",
        "maps": [{"zoom": 2, "maps_api_key": "SECRET"}],
        "smtp_password": "SECRET",
    }
    site = ours.make("site", cfg_json=cfg, access_code_kv_json={"admin": "SECRET"})
    return ours.make("site_domain", site_id=site.pk, fqdn=HOST, notes="SECRET")


def shake(*conditions, api=None):
    return (api or platform_api(browser=True)).search("site_domain", *conditions)


def test_reply_has_the_account_and_the_sites_settings_but_no_secret(domain, ours):
    ours.change(domain, access_key="SECRET")

    reply = shake(where("fqdn", "eq", HOST.upper()), where("access_key", "eq", "SECRET"))

    [found] = data(reply)
    assert (found["account_id"], found["site_id"]) == (ours.id, domain.site_id)
    assert found["cfg_json"] == {"theme": "dark", "maps": [{"zoom": 2}]}
    assert b"SECRET" not in reply.content


@pytest.mark.parametrize(
    ("site_key", "domain_key", "sent", "found"),
    [
        (None, None, "anything", True),
        ("", "", None, True),
        (None, None, False, True),
        (None, "door", "door", True),
        (None, "door", "DOOR", False),
        (None, "door", "door ", False),
        (None, "door", "", False),
        (None, "door", True, False),
        ("gate", "door", "gate", True),
        ("gate", "door", "door", False),
        ("gate", None, None, False),
    ],
)
def test_sites_key_comes_before_the_domains(site_key, domain_key, sent, found, domain, ours):
    ours.change(domain.site, access_key=site_key)
    ours.change(domain, access_key=domain_key)

    assert ids(shake(ASK, where("access_key", "eq", sent))) == ([domain.pk] if found else [])


@pytest.mark.parametrize("part", ["domain", "site", "account"])
def test_disabled_part_is_a_miss(part, domain, ours):
    ours.change(
        {"domain": domain, "site": domain.site, "account": ours.account}[part], enable=False
    )

    assert ids(shake(ASK)) == []


@pytest.mark.parametrize(
    "body",
    [
        {},
        {"q": "summit"},
        {"or": [ASK]},
        {"and": [{"and": [ASK]}]},
        {"and": [where("fqdn", "like", "%")]},
        {"and": [where("fqdn", "in", [HOST])]},
        {"and": [where("fqdn", "eq", "sümmit.example.org")]},
        {"and": [where("fqdn", "eq", [HOST])]},
        {"and": [ASK, where("access_key", "startswith", "a")]},
        {"and": [ASK, where("access_key", "eq", "a"), where("access_key", "eq", "b")]},
        {"and": [ASK, where("enable", "eq", True)]},
    ],
)
def test_only_the_one_shape_finds_anything(body, domain):
    assert ids(platform_api().post("site_domain/search", body)) == []


def test_bound_key_finds_only_its_own_domains(domain, ours, theirs):
    assert ids(shake(ASK, api=ours.key(capabilities=["event.read"]))) == [domain.pk]
    assert ids(shake(ASK, api=theirs.key())) == []


def test_only_a_reader_who_names_the_account_searches_as_usual(domain, ours):
    ours.change(domain, access_key="door")

    assert data(shake(api=ours.api))[0]["site_domain_access_key"] == "door"
    assert ids(shake(api=ours.member("administrator"))) == [domain.pk]
    for api in (
        ours.key(),
        ours.browser.with_headers(x_account_id=ours.id),
        ours.member("trusted"),
    ):
        assert ids(shake(ASK, api=api)) == []
