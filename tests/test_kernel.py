"""The kernel's shape, and what it does for any type or view that an app declares."""

import ast

import pytest
from django.core.exceptions import FullResultSet
from django.urls import path
from rest_framework import exceptions
from rest_framework.decorators import action
from rest_framework.response import Response

from aether.access import policy
from aether.access.actions import PER_RECORD, Action, require_action
from aether.access.caller import Caller, Key
from aether.access.capabilities import grants_of
from aether.api.crud import CollectionView, RecordView
from aether.api.viewsets import ApiViewSet, Router
from aether.db.conditions import EVERYTHING, NOTHING, equal
from aether.declarations import core_types
from aether.declarations.columns import Layout
from aether.declarations.resources import registry
from aether.declarations.rules import Access, Level, Verb
from aether.errors import Forbidden
from aether.operations import rows
from aether.tenancy.managers import InScope
from aether.tenancy.scope import ScopeError
from events.models import Event
from tests.support.processes import ROOT

BELOW_THE_DOORS = ("db", "tenancy", "declarations", "access", "operations")
HTTP = ("django.http", "django.views", "rest_framework.request", "rest_framework.views")


def nodes_of(*packages):
    for package in packages:
        for source in (ROOT / "aether" / package).rglob("*.py"):
            yield from ((source.name, node) for node in ast.walk(ast.parse(source.read_text())))


def test_nothing_below_the_doors_knows_http():
    imports = [(name, n) for name, n in nodes_of(*BELOW_THE_DOORS) if type(n) is ast.ImportFrom]

    assert imports
    assert [(name, n.module) for name, n in imports if n.module.startswith(HTTP)] == []


def test_kernel_names_no_type_of_an_app(settings):
    core = {value for name, value in vars(core_types).items() if name.isupper()}
    words = {*registry, *settings.AETHER_APPS} - core - {"post"}  # also an HTTP method
    named = [
        (name, node.value)
        for name, node in nodes_of(*BELOW_THE_DOORS, "api")
        if isinstance(node, ast.Constant) and isinstance(node.value, str)
        if node.value.partition(".")[0].removesuffix("_id") in words
    ]

    assert named == [("models.py", "tenants.Account")]


@pytest.fixture
def broken_filter(monkeypatch):
    def every_row(*_):
        raise FullResultSet

    monkeypatch.setattr(InScope, "as_sql", every_row)


def test_foreign_row_is_stopped_even_if_the_sql_returns_it(ours, theirs, request):
    theirs.one("event")
    event = registry["event"]
    # Layouts of its own, so that no other test is left with the broken SQL.
    layouts = [Layout(Event, event.columns.values()), Layout(Event, [event.columns["name"]])]
    request.getfixturevalue("broken_filter")

    with ours.scope():
        for layout in layouts:
            with pytest.raises(ScopeError, match="outside the scope"):
                rows.select(layout, EVERYTHING)
        with pytest.raises(ScopeError, match="outside the scope"):
            list(Event.objects.all())


def test_released_spellings_of_a_tie_still_bind_the_key():
    key = Key("key", "account", grants_of(("write",), ()), exhibit_id="booth")
    caller, leads = Caller(key, "account"), registry["event_exhibit_tracking"]

    assert policy.allowed(caller, leads, Verb.READ) == equal("event_exhibit_id", "booth")
    assert policy.allowed(caller, registry["event_badge"], Verb.READ) is NOTHING
    assert Access(Level.GUEST, Level.GUEST, exhibit="x").reach_of("event_exhibit").column == "x"
    require_action(caller, Action(exhibit_keys=True))
    with pytest.raises(Forbidden, match="only reads its exhibit"):
        require_action(caller, Action())


class Probes(ApiViewSet):
    action_rights = {"list": PER_RECORD, "invalid": PER_RECORD, "busy": PER_RECORD}

    def list(self, request):
        return Response({"account": request.auth.account_id, "events": Event.objects.count()})

    @action(detail=False)
    def invalid(self, request):
        raise exceptions.ValidationError({"name": ["Too long."]})

    @action(detail=False)
    def busy(self, request):
        raise exceptions.Throttled(wait=3)

    @action(detail=False)
    def undeclared(self, request):
        raise AssertionError("reached")


router = Router()
router.register("probes", Probes, basename="probe")
urlpatterns = [
    *router.urls,
    path("old/<obj_type>", CollectionView.as_view()),
    path("old/<obj_type>/<obj_id>", RecordView.as_view()),
]


@pytest.mark.urls(__name__)
def test_plain_drf_code_gets_the_scope_the_envelope_and_the_errors(ours, theirs):
    ours.one("event"), theirs.one("event")

    listed, invalid, busy, undeclared = (
        ours.api.get(f"/probes{tail}") for tail in ("", "/invalid", "/busy", "/undeclared")
    )

    assert listed.json()["data"] == {"account": ours.id, "events": 1}
    assert not {"Allow"} & set(listed.headers)
    assert (invalid.status_code, invalid.json()["meta"]["details"]) == (400, {"name": "Too long."})
    assert (busy.status_code, busy["Retry-After"]) == (429, "3")
    assert (undeclared.status_code, undeclared.json()["data"]) == (403, False)


@pytest.mark.urls(__name__)
def test_released_views_still_serve(ours):
    made = ours.api.post("/old/event", {"name": "Summit"}).json()["data"]

    assert ours.api.get("/old/event").json()["data"] == [made]
    assert ours.api.patch(f"/old/event/{made['id']}", {"sort": 3}).json()["data"]["sort"] == 3
    assert ours.api.delete(f"/old/event/{made['id']}").json()["data"] is True
    assert ours.api.get(f"/old/event/{made['id']}").status_code == 404


def test_any_accept_header_gets_json(ours):
    response = ours.api.with_headers(accept="text/html").get("event")

    assert (response.status_code, response["Content-Type"]) == (200, "application/json")
