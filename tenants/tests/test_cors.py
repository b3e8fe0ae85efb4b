import pytest

from tests.support.api import Api

ALLOW = "Access-Control-Allow-Origin"


def preflight(origin, path="event"):
    return Api({"origin": origin, "access-control-request-method": "PATCH"}).request(
        "OPTIONS", path
    )


def test_site_domain_may_call_the_api_with_its_headers(ours):
    ours.make("site_domain", fqdn="app.example.org:5173")
    origin = "http://app.example.org:5173"

    allowed, refused_call = preflight(origin), Api({"origin": origin}).get("event")

    assert (allowed.status_code, allowed[ALLOW], refused_call[ALLOW]) == (200, origin, origin)
    for header in ("x-aether-api-key", "x-account-id", "idempotency-key", "if-match"):
        assert header in allowed["Access-Control-Allow-Headers"]
    assert (
        "Content-Disposition, Content-Range, ETag" in refused_call["Access-Control-Expose-Headers"]
    )
    assert ALLOW not in preflight(origin, "/admin/")


@pytest.mark.parametrize(
    "origin", ["https://off.example.org", "https://on.example.org.evil.example", "null", "http://["]
)
def test_other_origins_are_not_allowed(origin, ours):
    ours.make("site_domain", fqdn="on.example.org")
    ours.make("site_domain", fqdn="off.example.org", enable=False)

    assert ALLOW not in preflight(origin)


def test_configured_origin_is_allowed(settings):
    settings.CORS_ALLOWED_ORIGINS = ["https://desk.example.org"]

    assert preflight("https://desk.example.org")[ALLOW] == "https://desk.example.org"
