import re

import jsonschema_rs
import pytest
from django.urls import get_resolver

from aether.api.views import ApiView
from aether.openapi import DOCUMENT_PATH
from aether.openapi.document import render_document
from tests.matrix.test_routes import patterns
from tests.support.browser import browse  # noqa: F401
from tests.support.openapi import DOCUMENT, as_documented


@pytest.mark.any_database
def test_committed_document_is_current(capsys):
    is_current = render_document() == DOCUMENT_PATH.read_text()

    assert is_current, "run `python manage.py write_openapi` and commit the result"
    assert capsys.readouterr().err == ""  # drf-spectacular's warnings


def test_document_has_every_route_and_no_other():
    served = {
        (method, pattern)
        for pattern, view in patterns(get_resolver().url_patterns)
        if issubclass(getattr(view, "view_class", object), ApiView)
        and not pattern.startswith("user/")
        for method in view.view_class.rights
    }

    documented = {
        (method.upper(), get_resolver().resolve(re.sub(r"\{\w+\}", "x", path).rstrip("/")).route)
        for path, item in DOCUMENT["paths"].items()
        for method in item
    }

    assert documented == served | {("GET", "health")}


def test_reply_that_differs_from_the_document_fails_any_test(ours):
    reply = ours.api.get(f"event/{ours.one('event').pk}")
    reply.content = reply.content.replace(b'"hide":false', b'"hide":0')

    with pytest.raises(jsonschema_rs.ValidationError):
        as_documented(reply)


@pytest.mark.any_database
def test_reference_page_renders_with_no_key_and_no_outside_assets(serve, browse, ours):  # noqa: F811
    server = serve()
    page = browse(server, ours)
    page.context.clear_cookies()
    page.set_default_timeout(180_000)  # it draws hundreds of operations

    page.goto("/v3/docs")
    page.get_by_role("link", name="event_badge", exact=True).click()
    page.get_by_text("Write many, all or nothing").wait_for()

    assert server.http.get("/v3/openapi.json").json() == DOCUMENT
