"""Real socket clients, from the websockets package."""

import json
from itertools import count
from urllib.parse import quote, urlencode

import pytest
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.frames import Frame, Opcode
from websockets.sync.client import connect

PATIENCE = 30

_marks = count()


def socket_url(server, api, group="hall", client="screen", **query):
    names = {"x-aether-api-key": "api_key", "x-account-id": "x_account_id", "authorization": "jwt"}
    sent = {names[n]: v.removeprefix("Bearer ") for n, v in api.headers.items() if n in names}
    path = f"/v3/ws/group/{quote(group, safe='')}/client/{quote(client, safe='')}"
    return f"ws://127.0.0.1:{server.port}{path}?{urlencode(sent | query)}"


def refusal_of(url):
    with pytest.raises(InvalidStatus) as refused, connect(url, proxy=None, open_timeout=PATIENCE):
        pass
    response = refused.value.response
    return response.status_code, json.loads(response.body)["detail"]


class Socket:
    def __init__(self, connection):
        self.connection = connection

    def send(self, target, msg_type="msg", **fields):
        self.connection.send(json.dumps({"msg_type": msg_type, "target": target, **fields}))

    def send_at_once(self, times, target, **fields):
        """In one write: when a later write fails, websockets drops a close code that has come."""
        text = json.dumps({"msg_type": "msg", "target": target, **fields})
        frame = Frame(Opcode.TEXT, text.encode()).serialize(mask=True)
        self.connection.socket.sendall(frame * times)

    def next(self):
        return json.loads(self.connection.recv(PATIENCE))

    def until(self, mark):
        """The messages that come before the one with this `msg`."""
        return list(iter(lambda: (m := self.next())["msg"] != mark and m, False))

    def so_far(self):
        """What its own process has already passed on to it."""
        self.send("echo", msg=(mark := f"mark {next(_marks)}"))
        return self.until(mark)

    def present(self):
        self.send(None, "presence")
        return self.next()["payload"]["clients"]

    def ending(self):
        """Reads on to the close code and its reason."""
        try:
            while True:
                self.next()
        except ConnectionClosed as closed:
            return (closed.rcvd.code, closed.rcvd.reason) if closed.rcvd else (1006, "")
