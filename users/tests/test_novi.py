from uuid import uuid4

import pytest
from django.core.cache import cache

from tests.support.api import blamed, data, refusal
from tests.support.novi import MEMBER, NoviStandIn
from tests.support.processes import free_port
from users.outbound import is_public

pytestmark = pytest.mark.usefixtures("private_urls")

KEY = "c2VjcmV0LW5vdmk="


def point_at(tenant, url, **more):
    tenant.change(tenant.one("account_cfg"), novi_api_root_url=url, novi_api_key=KEY, **more)


def check(tenant, customer=None):
    return tenant.browser.get(f"/v3/action/idaa/novi_member/{customer or uuid4()}")


@pytest.mark.parametrize(
    ("customer", "full_name", "email"),
    [
        (MEMBER, "Maria G.", "maria+aa@example.org"),
        ({"data": MEMBER}, "Maria G.", "maria+aa@example.org"),
        ({"Name": "Example Group", "FirstName": None, "Active": False}, "Example Group", None),
        ({"Email": "a@example.org"}, None, "a@example.org"),
    ],
)
def test_member_is_verified(customer, full_name, email, ours):
    uuid = uuid4()
    with NoviStandIn(json=customer) as novi:
        point_at(ours, novi.url)

        assert data(check(ours, uuid)) == {"verified": True, "full_name": full_name, "email": email}
    assert novi.requests == [(f"/api/customers/{uuid}", f"Basic {KEY}")]


@pytest.mark.parametrize(
    ("answer", "status"),
    [
        ({"status": 404}, 404),
        ({"json": {}}, 404),
        ({"json": {"data": None}}, 404),
        ({"json": {"FirstName": " ", "Active": True}}, 404),
        ({"json": {**MEMBER, "Active": False}}, 404),
        ({"status": 429}, 429),
        ({"status": 500}, 503),
        ({"status": 401}, 503),
        ({"status": 403}, 503),
        ({"body": b"<html>"}, 503),
        ({"json": [MEMBER]}, 503),
        ({"body": b" " * 2**21}, 503),
        ({"status": 302, "headers": {"Location": "/api/customers/x"}}, 503),
        ({"json": MEMBER, "stall": "before"}, 503),
        ({"json": MEMBER, "stall": "drip"}, 503),
    ],
    ids=lambda value: str(value)[:40],
)
def test_other_answers_are_mapped_and_not_cached(answer, status, ours, monkeypatch, caplog):
    if "stall" in answer:
        monkeypatch.setattr("users.novi.TIMEOUT_SECONDS", 1)
    uuid = uuid4()
    with NoviStandIn(**answer) as novi:
        point_at(ours, novi.url, novi_require_active=True)

        replies = [check(ours, uuid), check(ours, uuid)]

    for reply in replies:
        assert KEY not in refusal(reply, status) + caplog.text
    assert len(novi.requests) == 2


@pytest.mark.parametrize(
    ("answer", "path"),
    [
        ({"status": 404, "body": b"<html>Not found</html>"}, "/api/"),
        ({"status": 404, "body": b"", "headers": {"Content-Type": "text/html"}}, "/api/"),
        ({"status": 404, "json": {"Message": "No such route"}}, "/"),
        ({"json": {"welcome": "to another service"}}, "/api/"),
    ],
)
def test_wrong_address_does_not_mean_not_a_member(answer, path, ours):
    with NoviStandIn(**answer) as novi:
        point_at(ours, f"http://127.0.0.1:{novi.port}{path}")

        refusal(check(ours), 503)


def test_retry_after_is_passed_on(ours):
    with NoviStandIn(429, headers={"Retry-After": "17"}) as novi:
        point_at(ours, novi.url)

        assert check(ours)["Retry-After"] == "17"


def test_not_configured_or_not_listening_is_503(ours):
    assert "not configured" in refusal(check(ours), 503)
    point_at(ours, f"http://127.0.0.1:{free_port()}")
    assert "connection failed" in refusal(check(ours), 503)


def test_verified_result_is_cached_per_account_for_4_hours(ours, theirs, monkeypatch):
    uuid, stored, real_set = uuid4(), [], cache.set
    monkeypatch.setattr(cache, "set", lambda *given: (stored.append(given), real_set(*given)))
    with NoviStandIn(json=MEMBER) as novi:
        point_at(ours, novi.url)
        point_at(theirs, novi.url)

        assert data(check(ours, uuid)) == data(check(ours, str(uuid).upper()))
        assert len(novi.requests) == 1
        check(theirs, uuid)
        assert len(novi.requests) == 2
    key, _, seconds = stored[0]
    assert key.startswith(f"idaa:novi_member:{ours.id}:")
    assert seconds == 4 * 3600


@pytest.mark.parametrize(
    "text", ["x", "..", uuid4().hex, f"{uuid4()}%3Fa", f"{uuid4()}%0A"], ids=range(5)
)
def test_malformed_uuid_is_not_sent(text, ours):
    with NoviStandIn(json=MEMBER) as novi:
        point_at(ours, novi.url)

        assert blamed(check(ours, text)) == ["uuid"]
    assert novi.requests == []


@pytest.mark.parametrize("start", ["http://127.0.0.1", "https://127.0.0.1", "https://localhost"])
def test_private_url_is_not_called_unless_the_operator_allows_it(start, ours, settings):
    settings.AETHER_ALLOW_PRIVATE_URLS = False
    with NoviStandIn(json=MEMBER) as novi:
        point_at(ours, f"{start}:{novi.port}/api")

        assert "public HTTPS" in refusal(check(ours), 503)
    assert novi.requests == []


def test_loopback_is_private_however_it_is_written():
    assert not any(map(is_public, ["127.0.0.1", "::1", "::ffff:127.0.0.1", "2002:7f00:1::"]))
