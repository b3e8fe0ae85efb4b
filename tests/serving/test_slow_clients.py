import json
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import psutil
import pytest

from bench.servers import wait_for, web_processes
from bench.wire import MULTIPART, Wire, head, multipart
from tests.serving.conftest import IDLE_SECONDS
from tests.serving.test_cut_requests import UPLOAD, session_headers
from tests.support.api import data
from tests.support.console import Console, admin_url

MB = 2**20


def stored(edge, tenant, content):
    reply = edge.http.post(UPLOAD, files={"file": ("a.bin", content)}, headers=tenant.api.headers)
    return f"/v3/action/hosted_file/{data(reply)[0]['id']}/download"


def still_served(edge, wires):
    ports = {wire.getsockname()[1] for wire in wires}
    held = web_processes(edge)[0].net_connections()
    return [c for c in held if c.status == psutil.CONN_ESTABLISHED and c.raddr.port in ports]


def test_stalled_connections_hold_no_thread_and_are_dropped(edge, ours):
    key, download = ours.api.headers, stored(edge, ours, b"x" * 16 * MB)
    ours.make_many("event", 8, description="x" * 60_000)
    starts = [
        head("POST", "/v3/crud/event", {"content-length": 100}) + b"{",
        head("POST", UPLOAD, {**key, **MULTIPART, "content-length": 20 * MB}) + b"x" * 1000,
        head("GET", download, key),
        head("GET", "/v3/crud/event", key),
    ]
    with ExitStack() as stack:
        wires = []
        for start in starts * 4:
            wires.append(stack.enter_context(Wire(edge.port, start)))
            assert len(data(ours.api.on(edge).get("event", limit=1))) == 1

        assert still_served(edge, wires)
        wait_for(lambda: not still_served(edge, wires), 20, "the stalled connections to be dropped")
        reply = wires[0].reply()
        assert reply.status == 408
        assert f"{IDLE_SECONDS} seconds" in json.load(reply)["detail"]
    [web] = web_processes(edge)
    wait_for(lambda: not [f for f in web.open_files() if "/files/" in f.path], 10)


def test_slow_but_steady_clients_outlast_the_idle_limit(edge, ours):
    content = bytes(range(256)) * 16 * 1024
    download, body = stored(edge, ours, content), b'{"name": "Slow"}'
    start = head("POST", "/v3/crud/event", {**ours.api.headers, "content-length": len(body)})

    with (
        Wire(edge.port, start) as writer,
        Wire(edge.port, head("GET", download, ours.api.headers)) as reader,
    ):
        reply, received = reader.reply(), b""
        for byte in body:
            time.sleep(1.5 * IDLE_SECONDS / len(body))
            writer.sendall(bytes([byte]))
            received += reply.read(128 * 1024)

        assert json.load(writer.reply())["data"]["name"] == "Slow"
        assert received + reply.read() == content


@pytest.mark.parametrize(
    ("path", "has_key", "size", "status", "words"),
    [
        (UPLOAD, False, 20 * MB, 403, "API key required"),
        (UPLOAD, True, 26 * MB, 413, "24 MB"),
        ("/v3/crud/event", True, 11 * MB, 413, "10 MB"),
        ("/v3/action/event/none/import_registrants", True, 20 * MB, 404, "event"),
        ("/admin/events/import/", False, 20 * MB, 403, "Log in"),
    ],
)
def test_large_body_is_refused_before_it_is_sent(path, has_key, size, status, words, edge, ours):
    headers = {**MULTIPART, "content-length": size, "expect": "100-continue"}
    headers |= ours.api.headers if has_key else {}

    with Wire(edge.port, head("POST", path, headers)) as wire, wire.makefile("rb") as answer:
        text = answer.read().decode()

    assert text.startswith(f"HTTP/1.1 {status} ")
    assert words in text


@pytest.mark.parametrize(
    "headers", [{"content-length": 9 * MB, "expect": "100-continue"}, {"content-length": 99 * MB}]
)
def test_sender_that_has_not_noticed_its_refusal_is_not_cut_off(headers, edge):
    with Wire(edge.port, head("POST", UPLOAD, MULTIPART | headers)) as wire:
        wire.recv(1, socket.MSG_PEEK)
        wire.sendall(b"x" * 9 * MB)

        assert "API key required" in json.load(wire.reply())["detail"]


def test_staff_who_may_not_upload_are_refused_before_they_send(edge, ours):
    headers = session_headers(Console(ours, group="Read only")) | {"content-length": 20 * MB}

    with Wire(edge.port, head("PUT", f"{admin_url('hosted_file')}upload/", headers)) as wire:
        assert wire.reply().status == 403


def test_console_form_gets_a_file_larger_than_an_ordinary_body(edge, ours):
    headers = session_headers(Console(ours, superuser=True)) | MULTIPART
    body = multipart("a.csv", b"x" * 11 * MB, event="none")

    reply = edge.http.post("/admin/events/import/", content=body, headers=headers)

    assert "Select a valid choice" in reply.text


def test_upload_of_unknown_length_is_stopped_at_its_limit(edge, ours):
    body = iter([multipart("a.bin", b"x" * 26 * MB)])

    reply = edge.http.post(UPLOAD, content=body, headers=ours.api.headers | MULTIPART)

    assert (reply.status_code, "24 MB" in reply.json()["detail"]) == (413, True)


def test_delayed_replies_hold_no_thread(edge, ours):
    api, before = ours.api.on(edge), edge.log.count("GET /v3/crud/site 200")

    with ThreadPoolExecutor(6) as pool:
        delayed = [pool.submit(api.get, "site", delay_ms=3000) for _ in range(6)]
        wait_for(lambda: edge.log.count("GET /v3/crud/site 200") == before + 6)

        assert data(api.get("event")) == []
        assert not any(reply.done() for reply in delayed)
        assert all(reply.result().elapsed.total_seconds() >= 3 for reply in delayed)
