"""The key, and the account context."""

from datetime import timedelta

import pytest
from django.utils import timezone

from aether.tenancy.ids import new_id
from tests.support.api import Api, data, ids, refusal
from tests.support.tenants import bypass_api, platform_api


def test_missing_and_unknown_keys_are_named(ours):
    secret = ours.api.headers["x-aether-api-key"]

    assert "API key required" in refusal(Api({"x-aether-api-token": secret}).get("event"), 403)
    assert "API key required" in refusal(Api().get("event", key=secret), 403)
    assert refusal(Api({"x-api-key": secret.swapcase()}).get("event"), 403) == "API key unknown."


@pytest.mark.parametrize(
    ("change", "detail"),
    [
        ({"enable": False}, "API key disabled."),
        ({"expires_on": timezone.now() - timedelta(seconds=1)}, "API key expired."),
        ({"revoked_on": timezone.now()}, "API key revoked."),
    ],
)
def test_ended_key_is_refused_with_its_cause(change, detail, ours):
    assert data(ours.api.get("event")) == []

    ours.change(ours.api.key, **change)

    assert refusal(ours.api.get("event"), 403) == detail


def test_bound_key_gets_one_answer_for_any_other_account(ours, theirs):
    answers = {
        refusal(ours.api.with_headers(x_account_id=named).get("event"), 403)
        for named in (theirs.id, new_id(), "é")
    }

    assert answers == {"x-account-id contradicts the API key's account."}


def test_unknown_or_disabled_account_is_refused(ours):
    api = ours.api
    ours.change(ours.account, enable=False)

    for caller in (
        api,
        *(platform_api().with_headers(x_account_id=i) for i in (ours.id, new_id())),
    ):
        assert refusal(caller.get("event"), 403) == "Account unknown or disabled."


def test_bypass_header_grants_nothing_to_other_keys(ours, theirs):
    mine, _ = ours.one("event"), theirs.one("event")

    assert ids(ours.key().with_headers(x_no_account_id="bypass").get("event")) == [mine.pk]
    assert ids(platform_api().with_headers(x_no_account_id="bypass").get("event")) == []
    assert ids(platform_api(allow_bypass=True).get("event", key="bypass")) == []


def test_account_header_comes_before_bypass(ours, theirs):
    mine, _ = ours.one("event"), theirs.one("event")

    assert ids(bypass_api().with_headers(x_account_id=ours.id).get("event")) == [mine.pk]


def test_bypass_is_logged(ours, caplog):
    bypass = bypass_api()

    bypass.get("event")

    assert f"account=bypass key={bypass.key.pk}" in caplog.text


@pytest.mark.parametrize(
    ("scope", "may"),
    [
        ({"permissions": ["read"]}, "read"),
        ({"permissions": ["write"]}, "read create update publish unpublish delete"),
        ({"permissions": ["write"], "capabilities": ["event.write"]}, ""),
        ({"capabilities": ["*.read"]}, "read"),
        ({"capabilities": ["post.write"]}, "read create update publish unpublish"),
        ({"capabilities": ["post.delete"]}, "read delete"),
        ({"capabilities": ["asset.upload", "email.send", "apiKey.manage"]}, ""),
        ({"capabilities": ["document.create"]}, "read create"),
        ({"capabilities": ["document.update"]}, "read update publish unpublish"),
        ({"capabilities": ["document.publish"]}, "read publish"),
        ({"capabilities": ["document.unpublish"]}, "read unpublish"),
    ],
)
def test_scope_allows_exactly_this(scope, may, ours):
    api = ours.key(**scope)

    def post(**values):
        return f"post/{ours.make('post', **values).pk}"

    replies = {
        "read": api.get(post()),
        "create": api.post("post", {"title": "x"}),
        "update": api.patch(post(), {"title": "x", "public": True}),
        "publish": api.patch(post(), {"public": True}),
        "unpublish": api.patch(post(public=True), {"public": False}),
        "delete": api.delete(post()),
    }

    assert {verb: reply.status_code for verb, reply in replies.items()} == {
        verb: 200 if verb in may.split() else 403 for verb in replies
    }


def test_refusal_names_the_missing_capability(ours):
    assert "event.write" in refusal(ours.key(permissions=["read"]).post("event", {}), 403)
