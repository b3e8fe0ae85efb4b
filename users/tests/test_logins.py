import time
from datetime import timedelta

import jwt
import pytest
from django.utils import timezone

from aether.access.tokens import issue_token, read_token
from aether.models import Attempt
from aether.tenancy.ids import new_id
from tests.support.api import Api, blamed, data, ids, refusal
from tests.support.processes import at_once
from tests.support.tenants import platform_api

USER = "/v3/action/user"
PASSWORD = "correct horse battery"
AN_HOUR = timedelta(hours=1)


@pytest.fixture
def user(ours):
    return ours.make("user", username="Zoë", password=PASSWORD, allow_auth_key=True)


def log_in(api, password=PASSWORD, username="zoË", **query):
    return api.post(f"{USER}/authenticate", {"username": username, "password": password}, **query)


def new_key(ours, user):
    key = data(ours.api.get(f"{USER}/{user.pk}/new_auth_key"))["auth_key"]
    return {"user_id": user.pk, "auth_key": key}


def bearing(api, reply):
    return api.with_headers(authorization=f"Bearer {data(reply)['jwt']}")


def test_login_returns_the_user_and_a_token(user, ours):
    role = ours.make("user_role", user_id=user.pk)

    reply = data(log_in(ours.browser, inc_user_role_list="true"))

    claims = jwt.decode(reply.pop("jwt"), options={"verify_signature": False})
    assert [held["id"] for held in reply.pop("user_role_list")] == [role.pk]
    assert reply == data(ours.api.get(f"user/{user.pk}"))
    assert reply["logged_in_on"] is not None
    assert (claims["user_id"], claims["account_id"], claims["super"]) == (user.pk, ours.id, False)
    assert claims["eat"] == claims["exp"] == claims["iat"] + 12 * 3600
    assert user.password.startswith("argon2$argon2id$")


def test_token_works_by_query_and_as_bearer_but_not_without_a_key(user, ours):
    event, reply = ours.one("event"), log_in(ours.browser)
    token = data(reply)["jwt"]

    assert ids(bearing(ours.browser, reply).get("event")) == [event.pk]
    assert ids(platform_api(browser=True).get("event", jwt=token)) == [event.pk]
    refusal(Api().get("event", jwt=token), 403)


def test_same_username_in_another_account_is_another_user(user, ours, theirs):
    theirs.make("user", username="Zoë", password=PASSWORD[::-1])

    refusal(log_in(theirs.api), 403)
    assert blamed(ours.api.post("user", {"username": "ZOË"}), 409) == ["username"]
    assert ours.api.post("user", {"username": "Zoe"}).status_code == 200


def test_server_key_is_told_why_a_login_failed(user, ours):
    refusal(ours.api.post(f"{USER}/authenticate", {"username": "Zoë"}), 400)
    refusal(log_in(ours.api, username="nobody"), 404)
    assert refusal(log_in(ours.api, "wrong"), 403) == "Wrong password."
    assert refusal(log_in(platform_api()), 403) == "Account context required."


@pytest.mark.parametrize(
    ("state", "cause"),
    [
        ({"enable": False}, "disabled"),
        ({"enable_from": timezone.now() + AN_HOUR * 9}, "enable_from"),
        ({"enable_to": timezone.now() - AN_HOUR}, "enable_to"),
    ],
)
def test_closed_user_is_named_only_once_proven_and_loses_their_token(state, cause, user, ours):
    member = bearing(ours.browser, log_in(ours.browser))

    ours.change(user, **state)

    assert cause in refusal(log_in(ours.browser), 403)
    assert cause in refusal(member.get("event"), 403)
    assert refusal(log_in(ours.browser, "wrong"), 403) == "Login failed."


def test_browser_key_gets_one_answer_for_every_failure(user, ours):
    ours.make("user", username="no password")
    replies = [log_in(ours.browser, "wrong", name) for name in ("Zoë", "nobody", "no password")]
    for user_id in (user.pk, new_id(), "x"):
        replies.append(
            ours.browser.post(f"{USER}/authenticate", {"user_id": user_id, "auth_key": "x"})
        )

    assert {(reply.status_code, reply.content) for reply in replies} == {(403, replies[0].content)}


@pytest.mark.parametrize("username", ["Zoë", "nobody"])
def test_eleventh_try_in_15_minutes_is_429(username, user, ours):
    other = ours.make("user", password=PASSWORD)

    assert {log_in(ours.browser, "wrong", username).status_code for _ in range(10)} == {403}
    throttled = log_in(ours.browser, username=username)

    refusal(throttled, 429)
    assert 0 < int(throttled["Retry-After"]) <= 900
    assert log_in(ours.browser, username=other.username).status_code == 200
    Attempt.objects.update(made_on=timezone.now() - timedelta(minutes=15))
    assert log_in(ours.browser).status_code == 200


def test_successful_logins_are_not_throttled(user, ours):
    assert {log_in(ours.browser).status_code for _ in range(12)} == {200}


def test_guessing_through_verify_password_is_throttled_too(user, ours):
    guess = {"user_id": user.pk, "current_password": "wrong"}

    statuses = [ours.api.post(f"{USER}/verify_password", guess).status_code for _ in range(11)]

    assert statuses == [403] * 10 + [429]


def test_auth_key_works_once_and_is_stored_hashed(user, ours):
    credentials = new_key(ours, user)
    stale_copy = ours.fresh(user)

    assert credentials["auth_key"] not in str(stale_copy.column_values())
    assert data(ours.browser.post(f"{USER}/authenticate", credentials))["email_verified"] is False
    ours.change(stale_copy, name="Saved from before the login")
    refusal(ours.browser.post(f"{USER}/authenticate", credentials), 403)


def test_valid_email_verifies_the_address_until_it_changes(user, ours):
    credentials = {**new_key(ours, user), "valid_email": True}

    assert data(ours.api.post(f"{USER}/authenticate", credentials))["email_verified"] is True
    assert (
        data(ours.api.patch(f"user/{user.pk}", {"email": "new@example.org"}))["email_verified"]
        is False
    )


@pytest.mark.parametrize(
    "change",
    [
        {"allow_auth_key": False},
        {"auth_key_expires_on": timezone.now()},
        {"email": "b@example.org"},
    ],
)
def test_auth_key_ends(change, user, ours):
    credentials = new_key(ours, user)

    ours.change(ours.fresh(user), **change)

    refusal(ours.api.post(f"{USER}/authenticate", credentials), 403)


def test_one_of_ten_concurrent_uses_of_an_auth_key_succeeds(serve, user, ours):
    api = ours.browser.on(serve("--workers", "2", "--no-worker"))

    for _ in range(3):
        Attempt.objects.all().delete()
        sent = new_key(ours, user)
        statuses = at_once(
            10, lambda _, sent=sent: api.post(f"{USER}/authenticate", sent).status_code
        )
        assert sorted(statuses) == [200] + [403] * 9


def test_verify_password(user, ours, theirs):
    def verify(password=PASSWORD, api=ours.api, **who):
        return api.post(f"{USER}/verify_password", {**who, "current_password": password})

    assert data(verify(username="zoë")) is data(verify(user_id=user.pk)) is True
    refusal(verify("wrong", user_id=user.pk), 403)
    refusal(verify(user_id=ours.make("user").pk), 400)
    refusal(verify(username="nobody"), 404)
    refusal(verify(user_id=new_id()), 404)
    refusal(verify(user_id=user.pk, api=theirs.api), 403)
    for who in ({"user_id": user.pk}, {"username": "nobody"}):
        assert refusal(verify(**who, api=ours.member()), 403) == "Only that user may do this."


def test_changing_the_password_ends_its_tokens(user, ours):
    member, url = bearing(ours.browser, log_in(ours.browser)), f"{USER}/{user.pk}/change_password"
    change = {"new_password": "another long one", "current_password": PASSWORD}

    assert blamed(member.post(url, {**change, "new_password": "too short"})) == ["new_password"]
    refusal(member.post(url, {**change, "current_password": "wrong"}), 403)
    refusal(member.post(url, {"new_password": "another long one"}), 403)
    refusal(ours.member().post(url, change), 403)
    assert data(member.post(url, change)) is True
    assert "password has changed" in refusal(member.get("event"), 403)
    assert log_in(ours.browser, "another long one").status_code == 200


def test_login_by_auth_key_may_set_a_password_for_15_minutes(user, ours, monkeypatch):
    member = bearing(ours.browser, ours.browser.post(f"{USER}/authenticate", new_key(ours, user)))
    change, now = {"new_password": "another long one"}, time.time()

    refusal(member.post(f"{USER}/{ours.make('user').pk}/change_password", change), 403)
    with monkeypatch.context() as later:
        later.setattr(time, "time", lambda: now + 15 * 60 + 1)
        refusal(member.post(f"{USER}/{user.pk}/change_password", change), 403)
    assert data(member.post(f"{USER}/{user.pk}/change_password", change)) is True


def test_password_is_written_through_crud_and_never_read(ours):
    created = ours.api.post("user", {"username": "zoë", "new_password": PASSWORD})
    url = f"user/{data(created)['id']}"

    assert b"password" not in created.content
    assert blamed(ours.api.patch(url, {"password": "short"})) == ["password"]
    assert data(ours.api.patch(url, {"password": None, "name": "Zoë"}))["name"] == "Zoë"
    assert log_in(ours.api).status_code == 200
    for name in ("password", "auth_key_hash", "username_key"):
        assert blamed(ours.api.get("user", **{name: "x"})) == [name]


def test_bad_token_is_refused_and_never_a_guest(user, ours):
    ours.make("post", public=True)
    token = data(log_in(ours.browser))["jwt"]
    claims = read_token(token)
    forged = [
        issue_token(claims, -1),
        jwt.encode(claims, "x" * 64),
        jwt.encode(claims, None, "none"),
        token[:-2],
        "é",
    ]

    for bad in forged:
        assert "Token" in refusal(ours.browser.get("post", jwt=bad), 403)
        refusal(ours.api.with_headers(authorization=f"Bearer {bad}").get("post"), 403)


def test_rights_come_from_the_record_not_the_claims(user, ours):
    ours.change(user, administrator=True)
    member = bearing(ours.browser, log_in(ours.browser))
    assert member.get("site_domain").status_code == 200

    ours.change(user, administrator=False)

    refusal(member.get("site_domain"), 403)


def test_legacy_routes_are_off_by_default_and_marked_when_on(user, ours, settings, caplog):
    credentials = {"username": "Zoë", "password": PASSWORD}
    refusal(ours.api.get("/user/authenticate", **credentials), 404)

    settings.AETHER_LEGACY_ROUTES = True
    replies = [
        ours.api.get("/user/authenticate", **credentials),
        ours.api.get("/user/lookup", user_id=user.pk),
        ours.api.get("/user/lookup_email", email=user.email.upper()),
        ours.api.get("/user/lookup_username", username="ZOË"),
    ]
    missing = ours.api.get("/user/lookup_username", username="nobody")

    assert [data(reply)["id"] for reply in replies] == [user.pk] * 4
    assert {reply["Deprecation"] for reply in (*replies, missing)} == {"true"}
    refusal(missing, 404)
    assert "Deprecated route /user/authenticate" in caplog.text
    assert "horse" not in caplog.text


def test_limit_on_one_kind_of_login_says_nothing_about_the_other(user, ours):
    for name in ("zoë", "nobody"):
        for _ in range(10):
            ours.browser.post(f"{USER}/authenticate", {"user_id": name, "auth_key": "x"})

        refusal(log_in(ours.browser, "wrong", name), 403)


def test_many_right_logins_at_once_are_not_throttled(serve, user, ours):
    api = ours.browser.on(serve("--workers", "2", "--no-worker"))
    for _ in range(9):
        log_in(api, "wrong")

    assert at_once(12, lambda _: log_in(api).status_code) == [200] * 12


def test_first_login_through_a_browser_key_gives_the_user_a_person(user, ours):
    assert data(log_in(ours.api))["person_id"] is None
    assert data(log_in(ours.browser))["person_id"] == ours.all("person")[0].pk
