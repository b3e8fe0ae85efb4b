import jwt
import pytest

from aether.access.tokens import issue_token
from tests.support.api import Api, data, ids, refusal, where
from tests.support.tenants import bypass_api, platform_api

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


def test_right_wrong_empty_and_missing_keys_for_every_kind_of_caller(domain, ours):
    ours.change(domain.site, access_key="gate")
    named = {"x_account_id": ours.id}
    shakers = {
        "platform browser key": platform_api(browser=True),
        "platform server key": platform_api(),
        "bypass": bypass_api(),
        "bypass asked for and not granted": platform_api().with_headers(x_no_account_id="bypass"),
        "server key": ours.key(),
        "browser key": ours.browser,
        "browser key, naming the account": ours.browser.with_headers(**named),
        "member": ours.member(),
    }
    searchers = {
        "server key, naming the account": ours.api,
        "platform key, naming the account": platform_api().with_headers(**named),
        "administrator": ours.member("administrator"),
    }

    def outcome(api, *key):
        found = data(shake(ASK, *(where("access_key", "eq", text) for text in key), api=api))
        return ["search" if "access_key" in row else "handshake" for row in found]

    table = {
        name: [outcome(api, "gate"), outcome(api, "wrong"), outcome(api, ""), outcome(api)]
        for name, api in (shakers | searchers).items()
    }

    assert table == {
        **{name: [["handshake"], [], [], []] for name in shakers},
        **{name: [["handshake"], [], [], ["search"]] for name in searchers},
    }
    ours.change(domain.site, access_key=None)
    for name, api in (shakers | searchers).items():
        assert outcome(api, "") == ["handshake"], name
    assert ids(bypass_api().search("site_domain", where("fqdn", "like", "summit%"))) == [domain.pk]


def test_expired_token_blocks_everything_but_the_handshake(domain, ours):
    claims = {"key_id": ours.browser.key.pk, "account_id": ours.id, "user_id": ours.one("user").pk}
    stale = ours.browser.with_headers(authorization=f"Bearer {issue_token(claims, -1)}")

    assert ids(shake(ASK, api=stale)) == [domain.pk]
    for reply in (
        shake(api=stale),
        stale.search("site", ASK),
        stale.post("site_domain/search", b"{"),
    ):
        assert refusal(reply, 403) == "Token expired."
    refusal(shake(ASK, api=ours.browser.with_headers(authorization="Bearer forged")), 403)


def test_token_of_the_earlier_service_opens_nothing_and_blocks_no_handshake(domain, ours):
    token = jwt.encode({"account_id": ours.id, "administrator": True}, "another secret" * 3)
    stale = ours.browser.with_headers(authorization=f"Bearer {token}")

    assert ids(shake(ASK, api=stale)) == [domain.pk]
    assert refusal(stale.search("site", ASK), 403) == "Token invalid."


def test_only_the_handshake_answers_an_unknown_origin(db):
    origin = "https://unknown.example"
    page = Api({"origin": origin, "access-control-request-method": "POST"})

    assert page.request("OPTIONS", "site_domain/search/")["Access-Control-Allow-Origin"] == origin
    assert "Access-Control-Allow-Origin" not in page.request("OPTIONS", "site/search")
