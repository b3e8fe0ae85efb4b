"""This process's clients, and the way of a message to them and to the other processes."""

import asyncio
import secrets
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress

import orjson

from aether.errors import Unavailable
from live.sockets.admission import CHANGES
from live.sockets.client import Client
from live.sockets.messages import Message
from live.sockets.relays import Relay

_PRESENCE_SECONDS = 2

Address = tuple[str, str, str]  # an account, a target, and the group's or client's ID


class Hub:
    def __init__(self, relay: Relay) -> None:
        self._relay = relay
        self._name = secrets.token_hex(8)
        self._at: defaultdict[Address, set[Client]] = defaultdict(set)
        self._answers: dict[str, asyncio.Queue[list[str]]] = {}
        self._answering: set[asyncio.Task[None]] = set()
        self.clients: set[Client] = set()
        self.counts: Counter[str] = Counter()  # by account

    def join(self, client: Client) -> None:
        self.clients.add(client)
        self.counts[client.account_id] += 1
        for address in _addresses_of(client):
            self._at[address].add(client)

    def leave(self, client: Client) -> None:
        self.clients.remove(client)
        self.counts[client.account_id] -= 1
        for address in _addresses_of(client):
            self._at[address].remove(client)
            if not self._at[address]:
                del self._at[address]

    def listeners(self) -> Iterator[Client]:
        """Those in the group `changes`, of every account."""
        for account_id in self.counts:
            yield from self._at.get((account_id, "group", CHANGES), ())

    async def send(self, sender: Client, message: Message) -> None:
        names = {"direct": message.to_id or "", "group": sender.group_id, "broadcast": ""}
        address = sender.account_id, message.target, names[message.target]
        text = message.as_text(sender.group_id, sender.id)
        self._deliver(address, text)
        await self._publish("message", address, text)

    async def presence(self, client: Client) -> list[str]:
        """Asked of each process and stored nowhere, so one that has died leaves no names behind."""
        address, question = (client.account_id, "group", client.group_id), secrets.token_hex(8)
        found = set(self._ids_at(address))
        answers = self._answers[question] = asyncio.Queue()
        try:
            others = await self._publish("question", address, question)
            with suppress(TimeoutError):
                async with asyncio.timeout(_PRESENCE_SECONDS):
                    for _ in range(others):
                        found.update(await answers.get())
        finally:
            del self._answers[question]
        return sorted(found)

    def hear(self, packet: bytes) -> None:
        origin, kind, subject, content = orjson.loads(packet)
        if origin == self._name:
            return
        if kind == "message":
            self._deliver(tuple(subject), content)
        elif kind == "question":
            task = asyncio.create_task(self._answer(tuple(subject), content))
            self._answering.add(task)
            task.add_done_callback(self._answering.discard)
        elif subject in self._answers:
            self._answers[subject].put_nowait(content)

    async def _answer(self, address: Address, question: str) -> None:
        with suppress(Unavailable):
            await self._publish("answer", question, self._ids_at(address))

    async def _publish(self, kind: str, subject: Address | str, content: str | list[str]) -> int:
        return await self._relay.publish(orjson.dumps([self._name, kind, subject, content]))

    def _deliver(self, address: Address, text: str) -> None:
        for client in self._at.get(address, ()):
            client.push(text)

    def _ids_at(self, address: Address) -> list[str]:
        return [client.id for client in self._at.get(address, ())]


def _addresses_of(client: Client) -> Iterator[Address]:
    yield client.account_id, "group", client.group_id
    if client.group_id != CHANGES:  # whose clients take each payload for a change
        yield client.account_id, "direct", client.id
        yield client.account_id, "broadcast", ""
