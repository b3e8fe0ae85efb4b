import pytest
from django.test import RequestFactory
from django.urls import URLResolver, get_resolver

from aether.api.gateway import is_page
from aether.api.views import ApiView
from aether.discovery import app_modules
from aether.errors import Forbidden
from tests.matrix import crud
from tests.matrix.rows import LEVELS
from tests.support.api import Api
from tests.support.tenants import bypass_api

ROUTES = [*crud.ROUTES, *(row for module in app_modules("tests.routes") for row in module.ROUTES)]
OPEN_TO_ALL = {"health", "v3/openapi.json"}
EVERYTHING = ["*.write", "*.delete", "email.send", "api_key.manage"]


def callers(route, make_tenant):
    """The account under test, and each kind of caller aiming at it."""
    parent = make_tenant("Parent")
    # Accounts nest one level deep, so the child's target is the parent.
    tenant, other = make_tenant("Ours", parent), make_tenant("Other")
    browser = tenant.key(browser=True, capabilities=EVERYTHING)
    exhibit = tenant.make("event_exhibit", leads_api_access=True)
    kinds = {
        "no_key": Api(),
        "read_key": tenant.key(permissions=["read"]),
        "write_key": tenant.key(permissions=["write"]),
        "capable": tenant.key(capabilities=list(route.capabilities)),
        "incapable": tenant.key(capabilities=["contact.write"]),
        "exhibit_key": tenant.key(
            capabilities=EVERYTHING, for_type="event_exhibit", for_id=exhibit.pk
        ),
        "door_key": tenant.key(
            capabilities=EVERYTHING, for_type="event", for_id=tenant.one("event").pk
        ),
        "guest": browser,
        "member": tenant.member(api=browser),
        **{level: tenant.member(level, api=browser) for level in LEVELS[2:]},
        "parent": parent.key(capabilities=EVERYTHING),
        "other_account": other.key(capabilities=EVERYTHING),
    }
    aimed = {
        name: (api.with_headers(x_account_id=tenant.id), tenant) for name, api in kinds.items()
    }
    aimed["child"] = (
        tenant.key(capabilities=EVERYTHING).with_headers(x_account_id=parent.id),
        parent,
    )
    aimed["bypass"] = bypass_api(capabilities=EVERYTHING), tenant
    return aimed


@pytest.mark.parametrize("route", ROUTES, ids=lambda route: f"{route.method} {route.pattern}")
def test_route_admits_exactly_its_callers(route, make_tenant, request):
    for name in route.fixtures:
        request.getfixturevalue(name)
    outcomes, details = {}, {}

    for name, (api, tenant) in callers(route, make_tenant).items():
        response = route.call(api, tenant)
        assert (response.request["REQUEST_METHOD"], response.resolver_match.route) == route[:2]
        outcomes[name] = "ok" if 200 <= response.status_code < 300 else response.status_code
        details[name] = getattr(response, "content", b"")[:120]

    assert not route.allowed & {"no_key", "child", "other_account"}
    assert outcomes == {name: "ok" if name in route.allowed else 403 for name in outcomes}, details


def patterns(entries, prefix=""):
    for entry in entries:
        if isinstance(entry, URLResolver):
            yield from patterns(entry.url_patterns, prefix + str(entry.pattern))
        else:
            yield prefix + str(entry.pattern), entry.callback


def test_every_route_is_in_the_matrix():
    served = set()
    for pattern, view in patterns(get_resolver().url_patterns):
        if not is_page(f"/{pattern}") and pattern not in OPEN_TO_ALL:
            assert issubclass(view.view_class, ApiView), pattern
            served |= {(method, pattern) for method in view.view_class.rights}
            assert view.view_class.rights, pattern

    assert served == {route[:2] for route in ROUTES}


def test_view_that_declares_no_rights_is_closed(db):
    class Forgetful(ApiView):
        def get(self, request):
            raise AssertionError("reached")

    request = RequestFactory().get("/", headers=bypass_api().headers)

    with pytest.raises(Forbidden, match="declares no rights"):
        Forgetful.as_view()(request)
