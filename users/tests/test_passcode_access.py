import json
import logging

import jwt
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from aether.throttling import Throttle
from tenants.passcodes import ROLES
from tests.support.api import Api, data, ids, refusal
from tests.support.console import Console, change_url
from tests.support.tenants import platform_api
from users import passcode_logins

URL = "/v3/action/auth/authenticate_passcode"
CODES = {role: f"{role}-passcode" for role in ROLES}


@pytest.fixture
def site(ours):
    return ours.make("site", passcode_login=True, access_code_kv_json=CODES)


def try_code(api, site, code):
    return api.post(URL, {"site_id": site.pk, "passcode": code})


def holder(api, site, role):
    token = data(try_code(api, site, CODES[role]))["jwt"]
    return api.with_headers(authorization=f"Bearer {token}")


def test_each_role_has_its_flag_and_its_hours(site, ours):
    hours = {}
    for role, code in CODES.items():
        login = data(try_code(platform_api(browser=True), site, code))
        claims = jwt.decode(login.pop("jwt"), options={"verify_signature": False})
        assert login == {"role": role, "account_id": ours.id, "site_id": site.pk}
        assert {name: claims[name] for name in ROLES} == {name: name == role for name in ROLES}
        assert (claims["account_id"], claims["eat"]) == (ours.id, claims["exp"])
        assert json.loads(claims["json_str"])["auth_type"] == "passcode"
        assert code not in str(claims)
        hours[role] = (claims["exp"] - claims["iat"]) / 3600

    assert hours == {
        "super": 8,
        "manager": 24,
        "administrator": 48,
        "trusted": 48,
        "public": 24,
        "authenticated": 12,
    }


def test_highest_role_wins_and_short_codes_never_match(site, ours):
    codes = {"public": "nine-long", "trusted": "nine-long", "manager": "nine-long"}
    ours.change(site, access_code_kv_json={**codes, "authenticated": 54321})

    assert data(try_code(ours.browser, site, "nine-long"))["role"] == "trusted"
    assert data(try_code(ours.browser, site, "54321"))["role"] == "authenticated"


def test_every_miss_is_the_same(site, ours, theirs):
    code = CODES["trusted"]
    misses = [
        try_code(ours.browser, site, text) for text in ("", code.upper(), f"{code} ", "é" * 9)
    ]
    misses += [ours.browser.post(URL, {"site_id": s, "passcode": code}) for s in ("", "x" * 20)]
    misses.append(try_code(theirs.browser, site, code))
    for values, text in [
        ({"passcode_login": False}, code),
        ({"enable": False}, code),
        ({"access_code_kv_json": {"trusted": "four"}}, "four"),
        ({"access_code_kv_json": {"speakers": code}}, code),
        ({"access_code_kv_json": [code]}, code),
        ({"access_code_kv_json": None}, code),
    ]:
        other = ours.make(
            "site", **{"passcode_login": True, "access_code_kv_json": CODES, **values}
        )
        misses.append(try_code(ours.browser, other, text))

    assert {refusal(miss, 403) for miss in misses} == {"Wrong site or passcode."}


def test_misses_are_throttled_by_site_and_a_hit_neither_counts_nor_forgives(
    site, ours, theirs, monkeypatch
):
    monkeypatch.setattr(passcode_logins, "MISSES", Throttle("wrong passcodes", limit=3))
    other = ours.make("site", passcode_login=True, access_code_kv_json=CODES)
    for _ in range(3):
        data(try_code(ours.browser, site, CODES["public"]))
        refusal(try_code(theirs.browser, site, "wrong"), 403)
        refusal(try_code(ours.browser, site, "half"), 403)
        refusal(try_code(ours.key(), site, "wrong"), 403)

    throttled = try_code(ours.browser, site, CODES["public"])

    assert (throttled.status_code, "Retry-After" in throttled) == (429, True)
    data(try_code(ours.browser, other, CODES["public"]))


def test_token_has_its_level_in_one_account(site, ours, theirs, make_tenant):
    key, child = platform_api(browser=True), make_tenant("Child", ours)
    public, trusted, top = (holder(key, site, role) for role in ("public", "trusted", "super"))
    event = ours.one("event")

    assert ids(public.get("event")) == [event.pk]
    assert "level" in refusal(public.get("person"), 403)
    data(trusted.patch(f"event/{event.pk}", {"name": "Renamed"}))
    refusal(trusted.get("user"), 403)
    [entry] = ours.all("audit_entry", obj_id=event.pk, action="update")
    assert entry.actor == f"passcode:trusted site:{site.pk} key:{key.key.pk}"
    refusal(top.post("user", ours.payload("user", super=True)), 403)
    for other in (theirs, child):
        refusal(top.with_headers(x_account_id=other.id).get("event"), 403)
        refusal(top.get(f"event/{other.one('event').pk}"), 403)
    refusal(
        theirs.browser.with_headers(authorization=top.headers["authorization"]).get("event"), 403
    )


def test_token_owns_nothing_reads_no_journal_and_makes_no_key(site, ours):
    key = ours.key(browser=True, capabilities=["*.write", "api_key.manage"])
    public, top = holder(key, site, "public"), holder(key, site, "super")
    journal = ours.make("journal", person_id=None)
    ours.make("order", person_id=None)

    post = data(public.post("post", {"title": "Mine?"}))

    assert post["person_id"] is None
    refusal(public.patch(f"post/{post['id']}", {"title": "Mine"}), 403)
    refusal(public.get("order"), 403)
    for reply in (
        top.get("journal"),
        top.get(f"journal/{journal.pk}"),
        top.post("journal", {"name": "J"}),
    ):
        refusal(reply, 403)
    for browser in (True, False):
        asked = {"name": "Key", "capabilities": ["event.read"], "browser": browser}
        assert "passcode" in refusal(top.post("/api/settings/api-keys", asked), 403)


def test_token_cannot_get_at_a_users_login(site, ours):
    top, user = holder(ours.browser, site, "super"), ours.make("user", allow_auth_key=True)
    actions = f"/v3/action/user/{user.pk}"

    for reply in (
        top.get(f"{actions}/new_auth_key"),
        top.post(f"{actions}/change_password", {"new_password": "a long new password"}),
        top.patch(f"user/{user.pk}", {"email": "mine@example.org"}),
        top.post("user", ours.payload("user")),
        top.post("user_role", ours.payload("user_role")),
    ):
        assert "passcode" in refusal(reply, 403)
    assert data(top.get(f"user/{user.pk}"))["email"] == user.email


@pytest.mark.parametrize(
    "change",
    [{"access_code_kv_json": {**CODES, "trusted": "another"}}, {"passcode_login": False}],
)
def test_token_and_its_share_links_end_with_the_code(change, site, ours):
    trusted = holder(ours.browser, site, "trusted")
    upload = {
        "file": SimpleUploadedFile("a.txt", b"a"),
        "link_to_type": "site",
        "link_to_id": site.pk,
    }
    [file] = data(ours.api.upload("/v3/action/hosted_file/upload", upload))
    link = data(trusted.post(f"/v3/action/hosted_file/{file['id']}/share_link", {}))["url"]
    link = link[link.index("/v3/") :]
    ours.change(site, access_code_kv_json={**CODES, "public": "another"})
    assert Api().get(link).status_code == 200

    ours.change(site, **change)

    for reply in trusted.get("event"), Api().get(link):
        assert "passcode" in refusal(reply, 403)
    ours.change(site, passcode_login=True)
    data(try_code(trusted, site, CODES["manager"]))  # an ended token does not block a new login


def test_administrator_cannot_reach_a_higher_level_through_the_codes(site, ours):
    url, closed = f"site/{site.pk}", ours.make("site", access_code_kv_json=CODES)

    for api in ours.member("administrator"), holder(ours.browser, site, "administrator"):
        shown = data(api.get(url))
        assert shown["access_code_kv_json"] is None
        data(api.patch(url, {**shown, "name": f"{shown['name']}!"}))
        refusal(api.patch(url, {"access_code_kv_json": {"manager": "my-own-code"}}), 403)
        refusal(api.patch(url, {"passcode_login": False}), 403)
        refusal(api.patch(f"site/{closed.pk}", {"passcode_login": True}), 403)
        refusal(api.post("site", {"name": "New", "passcode_login": True}), 403)
        assert data(api.get(f"site/{closed.pk}"))["access_code_kv_json"] == CODES
    assert data(ours.member("manager").get(url))["access_code_kv_json"] == CODES


def test_legacy_route_needs_its_setting_and_no_code_is_logged(site, ours, settings, caplog):
    caplog.set_level(logging.DEBUG)
    body = {"site_id": site.pk, "passcode": CODES["trusted"]}
    refusal(ours.browser.post("/api/authenticate_passcode", body), 404)
    settings.AETHER_LEGACY_ROUTES = True

    assert data(ours.browser.post("/api/authenticate_passcode", body))["role"] == "trusted"
    assert "authenticate_passcode" in caplog.text
    assert CODES["trusted"] not in caplog.text


def test_console_says_which_codes_log_nobody_in(site, ours):
    console = Console(ours)

    saved = console.submit(change_url(site), access_code_kv_json="manager = short\nstaff = heron")

    page = console.get(saved.url).text
    assert "manager logs nobody in: it needs 10 characters" in page
    assert "“staff” is not a role" in page


def test_switching_the_login_on_again_revives_no_token(site, ours):
    earlier = holder(ours.browser, site, "trusted")

    for is_on in (False, True):
        data(ours.api.patch(f"site/{site.pk}", {"passcode_login": is_on}))

    refusal(earlier.get("event"), 403)
    later = holder(ours.browser, site, "trusted")
    data(ours.api.patch(f"site/{site.pk}", {"name": "Renamed"}))
    assert data(later.get("event")) == []
