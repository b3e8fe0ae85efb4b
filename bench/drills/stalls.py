"""A thousand connections that stop mid-body, mid-upload and mid-download."""

import os
import resource
import time
from contextlib import ExitStack
from pathlib import Path

import psutil

from bench.client import Client
from bench.drills.bystander import venue
from bench.drills.setting_up import Account, new_account
from bench.servers import web_processes
from bench.wire import MULTIPART, Wire, head, multipart

MEGABYTE = 2**20
IDLE_SECONDS = 60
GRACE_SECONDS = 10
MAX_RISE = 600 * MEGABYTE
FILES = "/v3/action/hosted_file"


def run(directory: Path) -> list[str]:
    _, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(most, 4096), most))
    problems: list[str] = []
    with venue(directory) as place, ExitStack() as stack:
        port = place.web.port or 0
        account = new_account(place.variables, port, "Crowd")
        starts, processes = _stalling_requests(port, account), web_processes(place.web)
        with place.watched("Nothing stalled", []):
            time.sleep(10)
        idle = peak = _resident(processes)
        stalled_at: dict[int, float] = {}
        lifetimes: list[float] = []
        with place.watched(f"{len(starts):,} stalled connections", problems):
            for start in starts:
                wire = stack.enter_context(Wire(port, start))
                stalled_at[wire.getsockname()[1]] = time.monotonic()
                time.sleep(0.015)
            held = len(stalled_at.keys() & _client_ports(port))
            deadline = time.monotonic() + IDLE_SECONDS + GRACE_SECONDS
            while stalled_at and time.monotonic() < deadline:
                time.sleep(1)
                peak = max(peak, _resident(processes))
                for gone in stalled_at.keys() - _client_ports(port):
                    lifetimes.append(time.monotonic() - stalled_at.pop(gone))
        rise = (peak - idle) / MEGABYTE
        print(f"{held:,} were held at once, and added {rise:.0f} MB. {len(stalled_at)} stayed.")
        first, last = min(lifetimes, default=0), max(lifetimes, default=0)
        print(f"The others were dropped after {first:.0f} to {last:.0f} s.")
        place.check_connections(problems)
        client = Client(port, account.headers)
        records = [len(client.ask("GET", f"/v3/crud/{t}").data) for t in ("event", "hosted_file")]
    failures = {
        "not every stalled connection was held": held < len(starts),
        "stalled connections took too much memory": peak - idle > MAX_RISE,
        "stalled connections were dropped late": stalled_at or last > IDLE_SECONDS + GRACE_SECONDS,
        "a stalled request was carried out": records != [1, 2],
    }
    return problems + [problem for problem, happened in failures.items() if happened]


def _stalling_requests(port: int, account: Account) -> list[bytes]:
    key, content = account.headers, os.urandom(32 * MEGABYTE)
    [file] = Client(port, key).upload(f"{FILES}/upload", "talk.bin", content).data
    begun = b'{"name": "Stalled"}' + b" " * 60_000
    body, keyless = (
        head("POST", "/v3/crud/event", {**headers, "content-length": 100_000}) + begun
        for headers in (key, {})
    )
    upload = head("POST", f"{FILES}/upload", {**key, **MULTIPART, "content-length": len(content)})
    upload += multipart("talk.bin", content[: MEGABYTE // 2])[:-20]
    download = head("GET", f"{FILES}/{file['id']}/download", key)
    return ([body] * 3 + [keyless] * 2 + [upload] * 4 + [download]) * 100


def _resident(processes: list[psutil.Process]) -> int:
    return sum(process.memory_info().rss for process in processes)


def _client_ports(port: int) -> set[int]:
    """Of the connections that the server's side still has open."""
    rows = [line.split() for line in Path("/proc/net/tcp").read_text().splitlines()[1:]]
    own = [row for row in rows if row[1].endswith(f":{port:04X}") and row[3] == "01"]
    return {int(row[2].partition(":")[2], 16) for row in own}
