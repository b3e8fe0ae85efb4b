"""Check-ins beside lead creates, over HTTP, on a throwaway MariaDB with one web process."""

import argparse
import os
import random
import statistics
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from itertools import islice
from pathlib import Path
from typing import Any
from urllib.parse import quote

from bench.client import Answer, Client, command
from bench.drills.crowd import every_record
from bench.drills.setting_up import new_account
from bench.registrants import write_file
from bench.servers import MariaDB, aether_web, own_settings

PHONES = 4
ROUNDS = 5
LEAST_SHARE = 0.5  # of the rate of lead creates

Badge = dict[str, Any]
Send = Callable[[Client, Badge], Answer]


class Venue:
    def __init__(self, variables: dict[str, str], port: int | None) -> None:
        self._port = port
        account = new_account(variables, port, "Bench")
        self._event = f"/v3/action/event/{account.event_id}"
        self._keys = {"staff": account.headers}
        self._tied_to: dict[str, str] = {}
        self._issue("door", "event", account.event_id)
        for name in ("creates", "scans"):
            booth = {"event_id": account.event_id, "name": name, "leads_api_access": True}
            exhibit = self.client("staff").ask("POST", "/v3/crud/event_exhibit", booth).data
            self._issue(name, "event_exhibit", exhibit["id"])

    def client(self, key: str) -> Client:
        return Client(self._port, self._keys[key], timeout=300)

    def import_file(self, path: Path) -> Answer:
        url = f"{self._event}/import_registrants"
        return self.client("staff").upload(url, path.name, path.read_bytes())

    def create_lead(self, client: Client, badge: Badge) -> Answer:
        lead = {"event_exhibit_id": self._tied_to["creates"], "event_badge_id": badge["id"]}
        answer = client.ask("POST", "/v3/crud/event_exhibit_tracking", lead)
        answer.data  # noqa: B018 (raises unless it succeeded)
        return answer

    def scan_lead(self, client: Client, badge: Badge) -> Answer:
        url = f"/v3/action/event_exhibit/{self._tied_to['scans']}/scan"
        return _ok(client.ask("POST", url, {"scan_code": badge["scan_code"]}))

    def check_in(self, client: Client, badge: Badge) -> Answer:
        scan = {"scan_code": badge["scan_code"], "nonce": os.urandom(16).hex(), "device": "Bench"}
        return _ok(client.ask("POST", f"{self._event}/check_in", scan))

    def door_list(self, since: str = "") -> Answer:
        return self.client("door").ask("GET", f"{self._event}/door_list?since={quote(since)}")

    def rate(self, key: str, send: Send, badges: list[Badge]) -> float:
        def phone(position: int) -> None:
            client = self.client(key)
            for badge in badges[position::PHONES]:
                send(client, badge)

        started = time.perf_counter()
        with ThreadPoolExecutor(PHONES) as pool:
            list(pool.map(phone, range(PHONES)))
        return len(badges) / (time.perf_counter() - started)

    def _issue(self, name: str, for_type: str, for_id: str) -> None:
        asked = {"name": name, "capabilities": ["*.write"], "for_type": for_type, "for_id": for_id}
        key = self.client("staff").ask("POST", "/api/settings/api-keys", asked).data["key"]
        self._keys[name], self._tied_to[name] = {"x-api-key": key}, for_id


def _ok(answer: Answer) -> Answer:
    if answer.data["result"] != "ok":
        raise RuntimeError(f"Expected ok, got {answer.data['result']}.")
    return answer


def compare_rates(venue: Venue, badges: Iterator[Badge], scans: int) -> float:
    """The three take turns, so that a busy moment costs each alike."""
    entrants: dict[str, tuple[str, Send]] = {
        "Lead creates": ("creates", venue.create_lead),
        "Check-ins": ("door", venue.check_in),
        "Exhibit scans": ("scans", venue.scan_lead),
    }
    rates: dict[str, list[float]] = {name: [] for name in entrants}
    for _ in range(ROUNDS):
        batch = list(islice(badges, scans))
        for name, (key, send) in entrants.items():
            rates[name].append(venue.rate(key, send, batch))
    medians = {name: statistics.median(found) for name, found in rates.items()}
    for name, rate in medians.items():
        print(f"{name}: {rate:,.0f} a second ({rate / medians['Lead creates']:.2f})")
    return medians["Check-ins"] / medians["Lead creates"]


def read_door_list(venue: Venue) -> None:
    whole = venue.door_list()
    since = datetime.now(UTC).isoformat()
    poll = statistics.median(venue.door_list(since).seconds for _ in range(ROUNDS))
    print(
        f"Door list of {len(whole.data['badge_li']):,}: {whole.seconds * 1000:.0f} ms and"
        f" {len(whole.body) / 1e6:.1f} MB whole, {poll * 1000:.0f} ms for its changes"
    )


def check_in_during_import(venue: Venue, badges: Iterator[Badge], path: Path) -> None:
    client, times = venue.client("door"), []
    with ThreadPoolExecutor(1) as pool:
        importing = pool.submit(venue.import_file, path)
        while not importing.done() and (badge := next(badges, None)):
            times.append(venue.check_in(client, badge).seconds)
            time.sleep(0.1)
    done = importing.result()
    done.data  # noqa: B018 (raises unless it succeeded)
    print(
        f"During an import of {done.seconds:.1f} s that changes every badge:"
        f" {len(times)} check-ins,"
        f" median {statistics.median(times) * 1000:.0f} ms, slowest {max(times) * 1000:.0f} ms"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--badges", type=int, default=20_000)
    count = parser.parse_args().badges
    with tempfile.TemporaryDirectory(prefix="aether-bench-") as name:
        folder = Path(name)
        with MariaDB(folder) as database:
            variables = own_settings(folder, DATABASE_URL=database.url)
            command(variables, "setup")
            with aether_web(folder, variables, "--workers", "1", "--no-worker") as web:
                venue = Venue(variables, web.port)
                venue.import_file(write_file(folder / "first.csv", count)).data  # noqa: B018
                stored = every_record(venue.client("staff"), "event_badge")
                willing = [badge for badge in stored if badge["allow_tracking"] is not False]
                badges = iter(random.Random(0).sample(willing, len(willing)))
                share = compare_rates(venue, badges, min(400, len(willing) // (2 * ROUNDS)))
                read_door_list(venue)
                edited = write_file(folder / "edited.csv", count, title="Director")
                check_in_during_import(venue, badges, edited)
    print(f"Load average: {os.getloadavg()[0]:.1f}")
    if share < LEAST_SHARE:
        sys.exit(f"Check-ins ran at under {LEAST_SHARE} of the rate of lead creates.")


if __name__ == "__main__":
    main()
