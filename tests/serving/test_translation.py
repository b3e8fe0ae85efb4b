"""What Django sees of a request is what was sent."""

import json
import socket

import pytest
from h2.errors import ErrorCodes

from bench.servers import wait_for
from bench.wire import Wire, head
from tests.serving.test_slow_clients import stored
from tests.support import http2
from tests.support.api import data
from tests.support.console import Console


def test_non_ascii_cookie_spares_the_others(edge, ours):
    session = Console(ours, superuser=True).cookies["sessionid"].value

    with Wire(
        edge.port, head("GET", "/admin/", {"cookie": f"n=José; sessionid={session}"})
    ) as wire:
        assert wire.reply().status == 200


def test_repeated_headers_are_joined(edge, ours):
    session = Console(ours, superuser=True).cookies["sessionid"].value
    cookies = {"cookie": "a=b", "Cookie": f"sessionid={session}", "COOKIE": "c=d"}
    path = f"/v3/crud/event/{ours.one('event').pk}"
    tags = {"if-none-match": ours.api.get(path)["ETag"], "If-None-Match": '"other"'}

    with Wire(edge.port, head("GET", "/admin/", cookies)) as wire:
        assert wire.reply().status == 200
    with Wire(edge.port, head("GET", path, ours.api.headers | tags)) as wire:
        assert wire.reply().status == 304


def test_header_with_underscores_is_not_taken_for_its_twin(edge, ours):
    reply = edge.http.get("/health", headers={"x_request_id": "with-underscores"})

    assert reply.headers["x-request-id"] != "with-underscores"


def test_non_ascii_path_and_query_arrive_whole(edge, ours):
    assert "é日" in ours.api.on(edge).get("event", order_by_li='{"é日": "ASC"}').text
    assert ours.api.on(edge).get("é日%FF").status_code == 404
    wait_for(lambda: "/v3/crud/%C3%A9%E6%97%A5%25FF 404" in edge.log, 10)


def test_head_has_the_length_of_the_body_that_it_omits(edge, ours):
    for path in ("/v3/crud/event", stored(edge, ours, b"12345"), "/v3/openapi.json"):
        whole, bare = (
            edge.http.request(m, path, headers=ours.api.headers) for m in ("GET", "HEAD")
        )

        assert (bare.content, int(bare.headers["content-length"])) == (b"", len(whole.content))


def test_websocket_with_no_route_is_refused(edge):
    upgrade = {"connection": "upgrade", "upgrade": "websocket", "sec-websocket-version": 13}
    upgrade["sec-websocket-key"] = "MDEyMzQ1Njc4OWFiY2RlZg=="

    with Wire(edge.port, head("GET", "/nowhere", upgrade)) as wire:
        assert wire.reply().status == 404


def test_http2_body_needs_no_content_length(edge, ours):
    ours.one("event_badge")
    connection = http2.begin_post("/v3/crud/event_badge/search", ours.api.headers)
    connection.send_data(1, b'{"q": "nobody"}', end_stream=True)

    with Wire(edge.port) as wire:
        assert json.loads(http2.reply_body(connection, wire))["data"] == []


@pytest.mark.parametrize("reason", [ErrorCodes.CANCEL, ErrorCodes.NO_ERROR, None])
def test_http2_stream_that_is_broken_off_writes_nothing(reason, edge, ours):
    name, path = f"broken-off-{reason}", f"/v3/crud/event/{ours.one('event').pk}/event_badge"
    connection = http2.begin_post(path, {**ours.api.headers, "x-request-id": name})

    with Wire(edge.port, connection.data_to_send()) as wire:
        data(ours.api.on(edge).get("event"))  # by now the server waits for the body
        if reason is None:
            wire.shutdown(socket.SHUT_WR)
        else:
            connection.reset_stream(1, reason)
            wire.sendall(connection.data_to_send())
        wait_for(lambda: name in edge.log, 10)

    assert ours.all("event_badge") == []
