"""Timings of one client, and what a web process costs."""

import json
import re
import statistics
import time
from collections.abc import Mapping, Sequence
from urllib.parse import urlencode

import httpx

from bench.client import Client, command
from bench.servers import Service, wait_for, web_processes
from bench.speed.dataset import BADGES, Tenant
from bench.speed.measuring import Entrant
from bench.speed.workloads import Request, request, where

_SEARCH = "/v3/crud/event_badge/search"


def cursor_depth(web: Service, tenant: Tenant) -> None:
    body = {"and": [where("event_id", "eq", tenant.event_id)]}
    for field, direction in (
        ("created_on", "ASC"),
        ("family_name", "ASC"),
        ("family_name", "DESC"),
    ):
        order = {"order_by_li": json.dumps({field: direction})}
        before_last = request(
            tenant, f"{_SEARCH}?{urlencode({**order, 'offset': BADGES - 200})}", body
        )
        cursor = json.loads(Entrant(web, [before_last]).send(0).body)["meta"]["next_cursor"]
        pages = [
            request(tenant, f"{_SEARCH}?{urlencode({**order, 'cursor': c})}", body)
            for c in ("", cursor)
        ]
        times = _milliseconds(web, pages * 100)
        first, last = statistics.median(times[::2]), statistics.median(times[1::2])
        print(f"Cursor by {field} {direction}: first page {first:.1f} ms, last {last:.1f} ms")


def console_list(web: Service, tenant: Tenant, variables: Mapping[str, str]) -> None:
    password = command(variables, "create_staff", "bench", "--account", tenant.id)["password"]
    with httpx.Client(base_url=f"http://127.0.0.1:{web.port}", trust_env=False) as browser:
        [token] = re.findall(
            r'csrfmiddlewaretoken" value="(\w+)', browser.get("/admin/login/").text
        )
        login = {"username": "bench", "password": password, "csrfmiddlewaretoken": token}
        browser.post("/admin/login/", data=login)
        for label, query in (("list", {}), ("search", {"q": tenant.names[0]})):
            pages = [browser.get("/admin/events/eventbadge/", params=query) for _ in range(15)]
            median = statistics.median(p.raise_for_status().elapsed.total_seconds() for p in pages)
            print(f"Console badge {label}: {median * 1000:.0f} ms")


def memory(web: Service, when: str) -> None:
    largest = max(process.memory_info().rss for process in web_processes(web))
    print(f"Largest web process {when}: {largest / 2**20:.0f} MB resident")


def start_up(web: Service) -> None:
    times = []
    for _ in range(3):
        web.stop()
        started = time.perf_counter()
        web.start()
        wait_for(lambda: Client(web.port, {}).ask("GET", "/health").status == 200)
        times.append(time.perf_counter() - started)
    print(f"From `aether serve` to a healthy reply: {statistics.median(times):.1f} s")


def _milliseconds(web: Service, requests: Sequence[Request]) -> list[float]:
    entrant, client = Entrant(web, requests), Client(web.port, {})
    return [entrant.send(position, client).seconds * 1000 for position in range(len(requests))]
