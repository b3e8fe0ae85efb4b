"""Sockets on two web processes, and what the feed adds to a create, on a throwaway MariaDB."""

import argparse
import asyncio
import gc
import json
import logging
import os
import resource
import statistics
import sys
import time
from contextlib import AsyncExitStack
from typing import NamedTuple

from websockets.asyncio.client import ClientConnection, connect

from bench.client import Client
from bench.database import throwaway_installation
from bench.servers import Service, aether_web, wait_for, web_processes

GROUP = 100
PROCESSES = 2


class Account(NamedTuple):
    id: str
    server_key: str
    browser_key: str
    tokens: list[str]  # of one user each, since that is the dearest to keep checking


class Figure(NamedTuple):
    name: str
    value: float
    unit: str
    most: float | None = None


def make_account(users: int) -> Account:
    from aether.access.tokens import issue_token, password_stamp
    from aether.tenancy.scope import account_scope
    from tenants.accounts import create_account
    from tenants.keys import issue_key
    from users.models import User

    account_id = create_account("Bench", None).pk
    with account_scope(account_id):
        _, server_secret = issue_key("Server", permissions=["write"])
        key, browser_secret = issue_key("Browser", permissions=["read"], browser=True)
        made = User.objects.bulk_create(User(username=f"user{n}") for n in range(users))
    claims = {"key_id": key.pk, "account_id": account_id, "stamp": password_stamp(None)}
    tokens = [issue_token({**claims, "user_id": user.pk}, 3600) for user in made]
    return Account(account_id, server_secret, browser_secret, tokens)


def compare_creates(account: Account, count: int) -> list[Figure]:
    """Through the whole of Django but no server, taking turns, so that nothing hides the cost."""
    from django.core.handlers.wsgi import WSGIHandler
    from django.test import RequestFactory

    from aether.tenancy.changes import records_changed
    from live.feed.recording import record_changes

    logging.getLogger("aether.requests").disabled = True
    application = WSGIHandler()
    requests = RequestFactory(headers={"x-api-key": account.server_key, "host": "127.0.0.1"})
    times: dict[bool, list[float]] = {True: [], False: []}
    statuses: set[str] = set()
    for turn in range(2 * count):
        has_feed = turn % 4 in (0, 3)
        (records_changed.connect if has_feed else records_changed.disconnect)(record_changes)
        request = requests.post("/v3/crud/organization", {"name": "Bench"}, "application/json")
        started = time.perf_counter()
        application(request.environ, lambda status, _: statuses.add(status)).close()
        times[has_feed].append(time.perf_counter() - started)
    if statuses != {"200 OK"}:
        raise RuntimeError(f"Creates answered {statuses}.")
    with_feed, without = (statistics.median(times[has_feed]) * 1000 for has_feed in (True, False))
    return [
        Figure("A create without the feed", without, "ms"),
        Figure("The feed adds", (with_feed / without - 1) * 100, "%", 10),
    ]


class Hall:
    def __init__(self, web: Service, account: Account, opened: AsyncExitStack) -> None:
        self._web, self._account, self._opened = web, account, opened
        self._processes = web_processes(web)

    async def measure(self, rounds: int) -> list[Figure]:
        from_server = f"api_key={self._account.server_key}"
        for _ in range(10 * PROCESSES):  # so that loading the code is not put down to the sockets
            await (await self._join("warm", "up", from_server)).close()
        before, sockets = self._megabytes(), []
        for number, token in enumerate(self._account.tokens):
            query = f"api_key={self._account.browser_key}&jwt={token}"
            sockets.append(await self._join(f"room{number // GROUP}", f"c{number}", query))
        await asyncio.sleep(5)
        added, idle = self._megabytes() - before, await self._share_of_a_core(4)
        remote = await self._join("room0", "remote", from_server)
        gc.disable()  # one collection over all these clients would count as the server's delay
        messages = [t for _ in range(rounds) for t in await _message(remote, sockets[:GROUP])]
        gc.enable()
        listener = await self._join("changes", "dashboard", from_server)
        changes = [await self._change(listener, pause=n % 10 / 50) for n in range(rounds // 2)]
        return [
            Figure(f"{len(sockets):,} sockets add", added, "MB", 400),
            Figure("Idle, they take of a core", idle, "%"),
            Figure(
                f"A message to a group of {len(sockets[:GROUP])}, p99", _p99(messages), "ms", 200
            ),
            Figure("From a create's request to its push, at worst", max(changes), "ms", 1000),
            Figure(
                "Their key is revoked; the last is closed in", await self._revoke(sockets), "s", 5
            ),
        ]

    async def _join(self, group: str, client: str, query: str) -> ClientConnection:
        url = f"ws://127.0.0.1:{self._web.port}/v3/ws/group/{group}/client/{client}?{query}"
        opening = connect(url, proxy=None, open_timeout=60, ping_interval=None, close_timeout=0.1)
        return await self._opened.enter_async_context(opening)

    async def _change(self, listener: ClientConnection, pause: float) -> float:
        await asyncio.sleep(pause)
        client, started = (
            Client(self._web.port, {"x-api-key": self._account.server_key}),
            time.perf_counter(),
        )
        made = client.ask("POST", "/v3/crud/organization", {"name": "Pushed"}).data
        if (
            json.loads(await asyncio.wait_for(listener.recv(), 30))["payload"]["obj_id"]
            != made["id"]
        ):
            raise RuntimeError("Another change was pushed.")
        return (time.perf_counter() - started) * 1000

    async def _revoke(self, sockets: list[ClientConnection]) -> float:
        from aether.tenancy.scope import account_scope
        from tenants.models import ApiKey

        def revoke() -> None:
            with account_scope(self._account.id):
                ApiKey.objects.get(browser=True).revoke()

        await asyncio.to_thread(revoke)
        started = time.perf_counter()
        await asyncio.wait_for(asyncio.gather(*(each.wait_closed() for each in sockets)), 60)
        return time.perf_counter() - started

    async def _share_of_a_core(self, seconds: float) -> float:
        for process in self._processes:
            process.cpu_percent()
        await asyncio.sleep(seconds)
        return sum(process.cpu_percent() for process in self._processes)

    def _megabytes(self) -> float:
        return sum(process.memory_info().rss for process in self._processes) / 1e6


async def _message(remote: ClientConnection, group: list[ClientConnection]) -> list[float]:
    async def hear(socket: ClientConnection) -> float:
        await socket.recv()
        return (time.perf_counter() - started) * 1000

    await asyncio.sleep(0.05)  # within a client's rate
    started = time.perf_counter()
    await remote.send(json.dumps({"msg_type": "cmd", "target": "group", "cmd": "next"}))
    _, *times = await asyncio.wait_for(asyncio.gather(*map(hear, (remote, *group))), 30)
    return times


def _p99(values: list[float]) -> float:
    return sorted(values)[len(values) * 99 // 100]


async def _measure_sockets(web: Service, account: Account, rounds: int) -> list[Figure]:
    async with AsyncExitStack() as opened:
        return await Hall(web, account, opened).measure(rounds)


def _report(heading: str, figures: list[Figure]) -> list[Figure]:
    print(heading)
    for name, value, unit, most in figures:
        print(f"  {name}: {value:,.1f} {unit}" + (f" (under {most:,} is the aim)" if most else ""))
    return [figure for figure in figures if figure.most and figure.value >= figure.most]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sockets", type=int, default=2000)
    parser.add_argument("--messages", type=int, default=100)
    parser.add_argument("--creates", type=int, default=1500)
    asked = parser.parse_args()
    _, most_files = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(most_files, 65_536), most_files))
    with throwaway_installation() as (folder, variables):
        missed = _report("Creates", compare_creates(make_account(0), asked.creates))
        for heading, given in ("With Redis", {}), ("Without Redis", {"REDIS_URL": ""}):
            account = make_account(asked.sockets)
            options = "--workers", str(PROCESSES), "--no-worker"
            with aether_web(folder, variables | given, *options) as web:
                wait_for(lambda: len(web_processes(web)) >= PROCESSES, what="the web processes")
                missed += _report(
                    heading, asyncio.run(_measure_sockets(web, account, asked.messages))
                )
    print(f"Load average: {os.getloadavg()[0]:.1f}")
    if missed:
        sys.exit(f"Missed: {'; '.join(figure.name for figure in missed)}.")


if __name__ == "__main__":
    main()
