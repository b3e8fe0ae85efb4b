"""A request that does not arrive whole changes nothing, under `aether serve` and `aether.wsgi`."""

import json
import secrets
import socket
import sys
from urllib.parse import urlencode

import pytest

from aether.console.account_stamp import FIELD
from bench.servers import Service, free_port, wait_for
from bench.wire import MULTIPART, Wire, head, multipart
from tests.support.console import Console, admin_url, change_url
from tests.support.processes import child_environment
from tests.support.tenants import everything_stored

UPLOAD = "/v3/action/hosted_file/upload"
FORM = {"content-type": "application/x-www-form-urlencoded"}
# How much of a request is sent, given the lengths of its head and its body.
CUTS = {
    "in the headers": lambda head, body: head - 4,
    "after the headers": lambda head, body: head,
    "mid-body": lambda head, body: head + body // 2,
    "one byte short": lambda head, body: head + body - 1,
}


@pytest.fixture(scope="module")
def _wsgi_server(django_db_setup, tmp_path_factory):
    port = free_port()
    command = [sys.executable, "-m", "granian", "--interface", "wsgi", "--port", str(port)]
    command += ["--blocking-threads", "2", "aether.wsgi:application"]
    log = tmp_path_factory.mktemp("wsgi") / "server.log"
    with Service(command, log, port, child_environment()) as server:
        yield server


@pytest.fixture
def wsgi(transactional_db, _wsgi_server):
    return _wsgi_server


@pytest.fixture(params=["edge", "wsgi"])
def door(request, transactional_db):
    server = request.getfixturevalue(request.param)
    return server.port, server.log_path if request.param == "edge" else server.log


def cut_everywhere_then_retry(door, method, path, headers, body):
    port, log = door
    before = everything_stored()
    for where, length in CUTS.items():
        name = secrets.token_hex(8)
        start = head(method, path, {**headers, "x-request-id": name, "content-length": len(body)})
        with Wire(port, (start + body)[: length(len(start), len(body))]) as wire:
            wire.shutdown(socket.SHUT_WR)
            wire.recv(1)
            if where != "in the headers":
                wait_for(lambda name=name: name in log.read_text(), what=f"the cut {where}")
        assert everything_stored() == before, where
    with Wire(port, head(method, path, {**headers, "content-length": len(body)}) + body) as wire:
        reply = wire.reply()
        assert reply.status < 400, reply.read()
        assert "Idempotent-Replayed" not in reply.headers


def session_headers(console):
    console.get("/admin/password_change/")
    cookies = {name: morsel.value for name, morsel in console.cookies.items()}
    line = "; ".join(f"{name}={value}" for name, value in cookies.items())
    return {"cookie": line, "x-csrftoken": cookies["csrftoken"]}


def test_cut_create_writes_nothing_and_leaves_its_idempotency_key_unused(door, ours):
    path = f"/v3/crud/event/{ours.one('event').pk}/event_badge"
    headers = {**ours.api.headers, "idempotency-key": "once"}

    # Valid JSON even when its last byte is missing.
    cut_everywhere_then_retry(door, "POST", path, headers, b'{"given_name": "Ada"} ')

    assert [badge.given_name for badge in ours.all("event_badge")] == ["Ada"]


def test_cut_request_is_not_carried_out_by_a_route_that_reads_no_body(door, ours):
    badge, headers = ours.one("event_badge"), ours.key(capabilities=["*.write", "*.delete"]).headers

    cut_everywhere_then_retry(door, "DELETE", f"/v3/crud/event_badge/{badge.pk}", headers, b"{}")

    assert ours.all("event_badge") == []


@pytest.mark.parametrize("size", [1000, 3_000_000])
def test_cut_upload_stores_nothing_and_leaves_its_idempotency_key_unused(size, door, ours):
    headers = {**ours.api.headers, **MULTIPART, "idempotency-key": "once"}

    cut_everywhere_then_retry(door, "POST", UPLOAD, headers, multipart("a.bin", b"x" * size))

    assert [file.size for file in ours.all("hosted_file")] == [size]


def test_cut_console_form_saves_nothing(door, ours):
    badge, console = ours.one("event_badge"), Console(ours, superuser=True)
    form = console.open_form(change_url(badge)) | {"given_name": "Changed"}
    headers, body = session_headers(console) | FORM, urlencode(form, doseq=True).encode()

    cut_everywhere_then_retry(door, "POST", change_url(badge), headers, body)

    assert (ours.fresh(badge).given_name, ours.fresh(badge).enable) == ("Changed", True)


def test_cut_console_upload_stores_nothing(door, ours):
    headers = session_headers(Console(ours, superuser=True)) | MULTIPART
    body = multipart("a.bin", b"x" * 2_000_000, **{FIELD: ours.id})

    cut_everywhere_then_retry(door, "PUT", f"{admin_url('hosted_file')}upload/", headers, body)

    assert [file.size for file in ours.all("hosted_file")] == [2_000_000]


@pytest.mark.parametrize("sent", [b"", b'5\r\n{"giv\r\n'])
def test_chunked_body_without_its_last_chunk_writes_nothing(sent, door, ours):
    (port, log), name = door, secrets.token_hex(8)
    path = f"/v3/crud/event/{ours.one('event').pk}/event_badge"
    headers = {**ours.api.headers, "transfer-encoding": "chunked", "x-request-id": name}

    with Wire(port, head("POST", path, headers) + sent) as wire:
        wire.shutdown(socket.SHUT_WR)
        wait_for(lambda: name in log.read_text())

    assert ours.all("event_badge") == []


def test_chunked_bodies_work_and_are_limited(door, ours):
    ours.one("event")

    def send(path, body, **more):
        start = head("POST", path, {**ours.api.headers, **more, "transfer-encoding": "chunked"})
        with Wire(door[0], start + b"%x\r\n%s\r\n0\r\n\r\n" % (len(body), body)) as wire:
            return json.load(wire.reply())

    assert send("/v3/crud/event/search", b'{"q": "zzz"}')["data"] == []
    assert send(UPLOAD, multipart("a", b"x" * 2**21), **MULTIPART)["data"][0]["size"] == 2**21
    assert "10 MB" in send("/v3/crud/event", b" " * 11 * 2**20)["detail"]
