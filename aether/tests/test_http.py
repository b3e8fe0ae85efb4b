import time
from contextlib import closing
from http.client import HTTPConnection

import pytest
from django.db import OperationalError, connection

from tests.support.api import Api, blamed, data, refusal


@pytest.mark.parametrize("path", ["/nowhere", "/v3/crud/nothing/", "/v3/crud/site/x/event", "/v3"])
def test_unknown_route_is_json_and_needs_a_key(path, ours):
    refusal(ours.api.get(path), 404)
    refusal(Api().get(path), 403)


@pytest.mark.parametrize("method", ["PUT", "DELETE", "OPTIONS", "TRACE"])
def test_wrong_method_is_405(method, ours):
    response = ours.api.request(method, "event")

    refusal(response, 405)
    assert response["Allow"] == "GET, POST"


def test_routes_answer_with_and_without_their_slash(ours):
    event = ours.one("event")

    for path in ("event", f"event/{event.pk}", "event/schema", f"event/{event.pk}/event_badge"):
        assert data(ours.api.get(path)) == data(ours.api.get(f"{path}/"))


@pytest.mark.parametrize("body", [b"{", b'{"name": "\xff"}', b"[]", b"null", b"name=x"])
def test_body_that_is_no_json_object_is_400(body, ours):
    assert blamed(ours.api.post("event", body)) == ["body"]


def test_nesting_deeper_than_python_parses_names_its_field(ours):
    response = ours.api.post("event", b'{"name": "[[", "cfg_json": ' + b"[" * 200_000)

    assert blamed(response) == ["cfg_json"]
    assert "30" in refusal(response, 400)


def test_body_over_the_limit_is_413(ours):
    assert "10 MB" in refusal(ours.api.post("event", b" " * (10 * 2**20 + 1)), 413)


def test_too_many_values_are_refused_and_commas_in_text_are_not_values(ours):
    commas = {"name": "x", "notes": '",' * 600_000}

    assert "500,000" in refusal(
        ours.api.post("event", {"name": "x", "data_json": [0] * 500_000}), 400
    )
    assert data(ours.api.post("event", commas))["notes"] == commas["notes"]


def test_chunked_body_is_read_and_limited(serve, ours):
    ours.one("event")
    http, headers = serve().http, ours.api.headers

    found = http.post("/v3/crud/event/search", content=iter([b'{"q":', b'"zzz"}']), headers=headers)
    huge = http.post("/v3/crud/event", content=iter([b" " * 2**20] * 11), headers=headers)

    assert data(found) == []
    refusal(huge, 413)


def test_connection_outlives_a_refusal_that_did_not_need_the_body(serve):
    with closing(HTTPConnection(serve().url.removeprefix("http://"))) as client:
        for _ in range(3):
            client.request("POST", "/v3/crud/event", b" " * 2**22)
            assert b"API key required" in client.getresponse().read()


def test_database_error_is_503_and_never_an_empty_list(ours):
    api = ours.api

    def fail_on_events(execute, sql, *rest):
        if "event" in sql:
            raise OperationalError(2013, "Lost connection")
        return execute(sql, *rest)

    with connection.execute_wrapper(fail_on_events):
        assert refusal(api.get("event"), 503) == "The database is unavailable."


def test_delay_is_ignored_unless_allowed(ours, settings, monkeypatch):
    slept = []
    monkeypatch.setattr(time, "sleep", slept.append)

    ours.api.get("event", delay_ms=200)
    settings.AETHER_ALLOW_DELAY = True
    ours.api.get("event", delay_ms=200)
    ours.api.with_headers(x_delay_ms="60000").get("event")

    assert slept == [0.2, 5]


def test_health_and_the_front_page_need_no_key(db):
    assert data(Api().get("/health"))["parts"]["database"] == "ok"
    assert b'href="/admin/"' in Api().get("/").content


def test_api_sets_no_cookie(ours):
    assert not ours.api.get("event").cookies
