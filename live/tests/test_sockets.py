"""Two server processes. The suite runs with Redis and without, and so tries both relays."""

import asyncio
import time
from datetime import timedelta

import pytest
from django.utils import timezone

from aether.access.tokens import issue_token, read_token
from live.sockets.application import _discard_until_quiet
from live.tests.reader import Reader
from live.tests.sockets import PATIENCE, refusal_of, socket_url
from tests.support.api import Api, data
from tests.support.processes import wait_for
from tests.support.tenants import bypass_api, platform_api

pytestmark = pytest.mark.usefixtures("servers")


def test_each_target_reaches_exactly_whom_it_should(servers, join, ours, theirs):
    here, there = servers
    remote = join(here, ours.member("trusted"), "hall A/é", "remote")
    clients = {
        "near": join(here, ours.api, "hall A/é", "near"),
        "far": join(there, ours.member(), "hall A/é", "far"),
        "lobby": join(there, platform_api(), "lobby", "lobby", x_account_id=ours.id),
    }
    outsiders = [
        *(join(server, theirs.api, "hall A/é", "lobby") for server in servers),
        join(there, ours.key(capabilities=["order.read"]), "changes", "lobby"),
    ]

    remote.send("group", "cmd", msg="group", cmd="next", payload={"slide": 2}, from_id="forged")
    remote.send("direct", msg="direct", to_id="lobby", group_id="forged")
    remote.send("echo", "heartbeat", msg="echo")
    remote.send("broadcast", msg="broadcast")
    remote.send("broadcast", msg="end")

    heard = {name: each.until("end") for name, each in {"remote": remote, **clients}.items()}
    assert {name: [m["msg"] for m in messages] for name, messages in heard.items()} == {
        "remote": ["group", "echo", "broadcast"],
        "near": ["group", "broadcast"],
        "far": ["group", "broadcast"],
        "lobby": ["direct", "broadcast"],
    }
    assert [outsider.so_far() for outsider in outsiders] == [[], [], []]
    assert heard["far"][0].pop("sent_at").endswith("Z")
    assert heard["far"][0] == {
        "version": "3",
        "msg_type": "cmd",
        "target": "group",
        "from_id": "remote",
        "to_id": None,
        "group_id": "hall A/é",
        "cmd": "next",
        "msg": "group",
        "payload": {"slide": 2},
    }
    assert heard["lobby"][0]["group_id"] == "hall A/é"
    assert clients["far"].present() == remote.present() == ["far", "near", "remote"]
    clients["far"].connection.close()
    wait_for(lambda: remote.present() == ["near", "remote"])


def test_who_may_listen_is_decided_before_accepting(servers, ours, theirs, make_tenant):
    server, child = servers[0], make_tenant("Child", ours)
    exhibit = ours.make("event_exhibit", leads_api_access=True)
    refused = {
        "API key required": Api(),
        "API key unknown": Api({"x-aether-api-key": "wrong"}),
        "Login required": ours.browser,
        "Token invalid": ours.browser.with_headers(authorization="forged"),
        "Account context required": bypass_api(),
        "contradicts": theirs.api.with_headers(x_account_id=ours.id),
        "parent account": ours.api.with_headers(x_account_id=child.id),
        "exhibit": ours.key(for_type="event_exhibit", for_id=exhibit.pk),
        "checks people in": ours.key(for_type="event", for_id=exhibit.event_id),
    }

    for cause, api in refused.items():
        status, detail = refusal_of(socket_url(server, api))
        assert (status, cause in detail) == (403, True), detail
    assert refusal_of(socket_url(server, ours.api, client="x" * 201))[0] == 400
    assert refusal_of(socket_url(server, ours.api).replace("screen", "%FF"))[0] == 400
    assert refusal_of(socket_url(server, ours.api).replace("/client/", "/"))[0] == 404
    assert refusal_of(socket_url(server, ours.api, "changes", types="journal"))[0] == 403
    assert "/v3/ws 403" in server.log
    assert "aether_live_" not in server.log


def test_sending_to_others_takes_the_capability_and_the_level(servers, join, ours):
    callers = {
        "read key": ours.key(permissions=["read"]),
        "key that writes records": ours.key(capabilities=["*.write"]),
        "member": ours.member(),
        "trusted, by a read key": ours.member(
            "trusted", api=ours.key(browser=True, permissions=["read"])
        ),
        "capable key": ours.key(capabilities=["socket.send"]),
    }
    outcomes = {}

    for name, api in callers.items():
        socket = join(servers[0], api, name, name)
        for target in "group", "direct":
            socket.send(target, to_id=name)
        outcomes[name] = {message["msg_type"] for message in socket.so_far()}

    assert outcomes == {name: {"error"} for name in callers} | {"capable key": {"msg"}}


def test_ended_rights_cut_a_socket_off_and_lowered_ones_silence_it(servers, join, ours, theirs):
    site = ours.make("site", passcode_login=True, access_code_kv_json={"trusted": "heron"})
    asked = {"site_id": site.pk, "passcode": "heron"}
    code = data(ours.browser.post("/v3/action/auth/authenticate_passcode", asked))["jwt"]
    key, member, demoted, leaving = ours.key(), ours.member(), ours.member("trusted"), ours.member()
    cut = {
        "API key revoked.": join(servers[0], key),
        "User disabled.": join(servers[1], member),
        "User no longer enabled: it is after enable_to.": join(servers[1], leaving),
        "Account unknown or disabled.": join(servers[0], theirs.api),
        "Token ended: its passcode has changed or is switched off.": join(
            servers[1], ours.browser, jwt=code
        ),
    }
    silenced, bystander = join(servers[0], demoted), join(servers[0], ours.api, "other")
    # By the time that this one is cut off, the others have been checked once and found sound.
    for server in servers:
        first = ours.key()
        socket = join(server, first)
        ours.change(first.key, enable=False)
        assert socket.ending() == (1008, "API key disabled.")
    cut["Token expired."] = join(
        servers[0], ours.browser, jwt=issue_token(read_token(demoted.token), 4)
    )

    ours.change(demoted.user, trusted=False)
    ours.change(key.key, revoked_on=timezone.now())
    ours.change(member.user, enable=False)
    ours.change(leaving.user, enable_to=timezone.now() + timedelta(seconds=3))
    theirs.change(theirs.account, enable=False)
    ours.change(site, passcode_login=False)

    assert {reason: socket.ending() for reason, socket in cut.items()} == {
        r: (1008, r) for r in cut
    }
    silenced.send("group")
    assert silenced.next()["msg"] == "This takes the level trusted."
    assert bystander.so_far() == []


def test_bad_messages_get_their_cause_and_the_socket_stays_open(servers, join, ours):
    socket, other = join(servers[0], ours.api), join(servers[0], ours.api)
    to_group = '{"msg_type": "msg", "target": "group", %s}'
    bad = [
        ("message", "{"),
        ("message", "[]"),
        ("message", b"{}"),
        ("message", to_group % '"msg": "\\ud800"'),
        ("msg_type", '{"msg_type": ["msg"]}'),
        ("msg_type", '{"msg_type": "error", "target": "group"}'),
        ("target", '{"msg_type": "msg"}'),
        ("to_id", '{"msg_type": "msg", "target": "direct"}'),
        ("version", to_group % '"version": "2"'),
        ("cmd", to_group % '"cmd": 1'),
        ("payload", to_group % f'"payload": {"[" * 500}{"]" * 500}'),
    ]

    for _, frame in bad:
        socket.connection.send(frame)

    answers = [(m["msg_type"], *m["payload"]["details"]) for m in socket.so_far()]
    assert answers == [("error", field) for field, _ in bad]
    assert other.so_far() == []


def test_oversize_and_flooding_clients_are_closed_and_harm_nobody(servers, join, ours):
    large, flooder, other = (join(servers[0], ours.api, client=name) for name in "abc")

    large.send("group", msg="é" * 33_000)
    flooder.send_at_once(1000, "group", msg="flood")

    assert large.ending()[0] == 1009
    assert flooder.ending() == (1008, "Too many messages.")
    passed = [message["msg"] for message in other.so_far()]
    assert set(passed) == {"flood"}
    assert 100 <= len(passed) < 500


def test_closing_waits_until_the_client_is_quiet_but_not_for_ever():
    unread = [{"type": "websocket.receive"}] * 500

    async def falls_quiet():
        return unread.pop() if unread else await asyncio.Future()

    async def never_stops():
        return await asyncio.sleep(0, {"type": "websocket.receive"})

    for receive in (falls_quiet, never_stops):
        asyncio.run(asyncio.wait_for(_discard_until_quiet(receive), PATIENCE))

    assert unread == []


def test_client_that_stops_reading_is_dropped(servers, join, ours):
    here = servers[0]
    join(here, ours.api, client="stalled", options={"max_queue": 1})
    watcher = join(here, ours.api, client="watcher")

    for _ in range(60):  # at most 36 MB
        sender = join(here, ours.api, "senders")
        for _ in range(10):
            sender.send("direct", to_id="stalled", msg="x" * 60_000)
        assert sender.so_far() == []
        if (present := watcher.present()) == ["watcher"]:
            break
        time.sleep(0.05)

    assert present == ["watcher"]


def test_group_changes_pushes_the_feeds_items_and_can_resume(servers, join, ours, theirs):
    member, reader = ours.member(), Reader(ours.api)
    start = reader.cursor
    everything = [join(server, ours.api, "changes") for server in servers]
    only_sites = join(servers[0], ours.api, "changes", types="site")
    deaf = [join(servers[0], api, "changes") for api in (theirs.api, member)]

    event, site = ours.make("event"), ours.make("site")
    data(ours.api.on(servers[1]).delete(f"event/{event.pk}"))

    late = join(servers[1], ours.api, "changes", cursor=start)
    pushed = [[socket.next()["payload"] for _ in range(3)] for socket in (*everything, late)]
    assert pushed == [reader.items()] * 3
    assert only_sites.next()["payload"]["obj_id"] == site.pk
    late.send("group", payload={"obj_id": "forged"})
    assert late.next()["msg"] == "Only the server sends in the group changes."
    assert [socket.so_far() for socket in (*everything, only_sites, *deaf)] == [[]] * 5
