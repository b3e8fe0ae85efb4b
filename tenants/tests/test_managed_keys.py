from datetime import datetime, timedelta

import pytest
from django.utils import timezone

from aether.tenancy.ids import new_id
from tests.support.api import Api, blamed, data, ids, refusal
from tests.support.tenants import platform_api

KEYS = "/api/settings/api-keys"
ALL = ["*.write", "*.delete", "email.send", "apiKey.manage"]


@pytest.fixture
def manager(ours):
    return ours.key(capabilities=ALL)


def using(reply):
    return Api({"x-aether-api-key": data(reply)["key"]})


def test_key_is_shown_once_listed_and_revoked(manager, ours, theirs):
    theirs.key()
    reply = manager.post(KEYS, {"name": "Desk", "permissions": ["read"], "expiresInDays": 30})
    made = dict(data(reply))

    assert reply.json()["success"] is True
    lifetime = datetime.fromisoformat(made["expiresAt"]) - datetime.fromisoformat(made["createdAt"])
    assert round(lifetime / timedelta(days=1)) == 30
    assert using(reply).get("event").status_code == 200
    _, listed = data(manager.get(KEYS))
    assert made.pop("key").startswith(listed["prefix"])
    assert listed == {**made, "lastUsedAt": listed["lastUsedAt"]}
    assert listed["lastUsedAt"] is not None
    assert data(manager.delete(f"{KEYS}/{made['id']}")) is True
    assert refusal(using(reply).get("event"), 403) == "API key revoked."
    assert ids(manager.get(KEYS)) == [manager.key.pk]


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({}, "permissions"),
        ({"permissions": [], "capabilities": []}, "permissions"),
        ({"permissions": ["admin"]}, "permissions"),
        ({"permissions": "read"}, "permissions"),
        ({"capabilities": ["event.fly"]}, "capabilities"),
        ({"permissions": ["read"], "name": ""}, "name"),
        ({"permissions": ["read"], "expiresInDays": 10**9}, "expiresInDays"),
        ({"permissions": ["read"], "allow_bypass": True}, "allow_bypass"),
        ({"permissions": ["read"], "for_type": "event"}, "for_type"),
        ({"permissions": ["read"], "for_type": "event_exhibit"}, "for_id"),
    ],
)
def test_bad_request_makes_no_key(body, field, manager):
    assert blamed(manager.post(KEYS, {"name": "New", **body})) == [field]
    assert ids(manager.get(KEYS)) == [manager.key.pk]


def test_other_accounts_keys_and_exhibits_are_out_of_reach(manager, theirs):
    tied = {"for_type": "event_exhibit", "for_id": theirs.one("event_exhibit").pk}

    for other in (theirs.api, platform_api()):
        refusal(manager.delete(f"{KEYS}/{other.key.pk}"), 403)
        assert other.get("event").status_code == 200
    refusal(manager.delete(f"{KEYS}/{new_id()}"), 404)
    refusal(manager.post(KEYS, {"name": "New", "permissions": ["write"], **tied}), 403)


def test_new_key_has_no_more_scope_or_life_than_its_maker(ours):
    ends = (timezone.now() + timedelta(days=1)).replace(microsecond=0)
    maker = ours.key(capabilities=["api_key.manage", "event.write"], expires_on=ends)

    for scope in ({"permissions": ["read"]}, {"capabilities": ["event.delete"]}):
        assert "cannot grant" in refusal(maker.post(KEYS, {"name": "New", **scope}), 403)
    made = data(maker.post(KEYS, {"name": "New", "capabilities": ["event.read"]}))
    assert datetime.fromisoformat(made["expiresAt"]) == ends


def test_server_key_made_by_an_administrator_stays_at_that_level(ours):
    journal, badge = ours.one("journal"), ours.one("event_badge")
    admin = ours.member("administrator", api=ours.key(browser=True, capabilities=ALL))

    made = using(admin.post(KEYS, {"name": "Mine", "capabilities": ALL}))
    made_by_that = using(made.post(KEYS, {"name": "Next", "capabilities": ALL}))

    for api in (made, made_by_that):
        assert ids(api.get("event_badge")) == [badge.pk]
        refusal(api.get(f"journal/{journal.pk}"), 403)
        refusal(api.post("user", {"username": "boss", "manager": True}), 403)


def test_key_made_by_a_user_follows_their_record(ours):
    admin = ours.member("administrator", api=ours.key(browser=True, capabilities=ALL))
    made = using(admin.post(KEYS, {"name": "Mine", "capabilities": ALL}))
    made_by_that = using(made.post(KEYS, {"name": "Next", "capabilities": ALL}))
    own = f"user/{admin.user.pk}"
    ours.change(admin.user, enable_to=timezone.now() + timedelta(days=1))

    for api in (admin, made_by_that):
        refusal(api.patch(own, {"enable_to": None}), 403)
    ours.change(admin.user, administrator=False)
    refusal(made_by_that.patch(own, {"administrator": True}), 403)
    guess = {"username": "nobody", "password": "x"}
    assert refusal(made.post("/v3/action/user/authenticate", guess), 403) == "Login failed."
    ours.change(admin.user, enable=False)
    assert "who made it" in refusal(made.get("event"), 403)
