"""An event's badges are scanned and changed while a file that names them is imported."""

import json
import random
import statistics
import time
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from bench.client import Answer, Client, command
from bench.drills.crowd import every_record
from bench.drills.setting_up import Account, new_account
from bench.registrants import write_file
from bench.servers import MariaDB, aether_web, own_settings

ROWS = 20_000
SCANNERS = 4
QUICK_SECONDS = 1


def run(directory: Path) -> list[str]:
    with MariaDB(directory) as database:
        variables = own_settings(directory, DATABASE_URL=database.url)
        command(variables, "setup")
        with aether_web(directory, variables, "--workers", "1", "--no-worker") as web:
            venue = _Venue(web.port, new_account(variables, web.port, "Drill"))
            early = write_file(directory / "early.csv", 500).read_bytes()
            first = write_file(directory / "first.csv", ROWS).read_bytes()
            edited = write_file(directory / "edited.csv", ROWS, title="Director").read_bytes()
            venue.send(early).data  # noqa: B018 (raises unless it succeeded)
            print("| Import | Took | Leads, check-ins and badge changes | Median | Slowest |")
            print("|---|---|---|---|---|")
            return [
                *venue.scan_during(first, "created"),
                *venue.scan_during(edited, "updated"),
                *venue.lost_changes(),
            ]


class _Venue:
    def __init__(self, port: int | None, account: Account) -> None:
        self._port, self._account = port, account
        self._printed: set[str] = set()

    def send(self, content: bytes) -> Answer:
        url = f"/v3/action/event/{self._account.event_id}/import_registrants"
        return self._client().upload(url, "registrants.csv", content)

    def scan_during(self, content: bytes, outcome: str) -> list[str]:
        badges = [badge["id"] for badge in every_record(self._client(), "event_badge")]
        with ThreadPoolExecutor(SCANNERS + 1) as pool:
            importing = pool.submit(self.send, content)
            scans = pool.map(lambda _: self._scan(badges, importing), range(SCANNERS))
            answers = [answer for scanner in scans for answer in scanner]
        done, times = importing.result(), [answer.seconds for answer in answers]
        print(
            f"| {ROWS:,} {outcome} | {done.seconds:.1f} s | {len(times):,}"
            f" | {statistics.median(times) * 1000:.0f} ms | {max(times) * 1000:.0f} ms |"
        )
        problems = {f"a scan got {a.status}: {a.detail}" for a in answers if a.status != 200}
        if done.status != 200 or json.loads(done.body)["meta"][outcome] != ROWS:
            problems.add(f"the import got {done.status}, or not every row was {outcome}")
        if max(times) > QUICK_SECONDS:
            problems.add(f"a scan took over {QUICK_SECONDS} s while rows were {outcome}")
        return sorted(problems)

    def lost_changes(self) -> list[str]:
        badges = every_record(self._client(), "event_badge")
        printed = {badge["id"] for badge in badges if badge["print_count"]}
        arrived = {badge["id"] for badge in badges if badge["checked_in_on"]}
        retitled = sum(badge["professional_title"] == "Director" for badge in badges)
        is_whole = printed == arrived == self._printed and retitled == ROWS
        return [] if is_whole else ["a change by the import or by a scanner was lost"]

    def _scan(self, badges: list[str], importing: Future[Answer]) -> list[Answer]:
        client, answers = self._client(), []
        booth = {"event_id": self._account.event_id, "name": "Booth"}
        exhibit_id = client.ask("POST", "/v3/crud/event_exhibit", booth).data["id"]
        door = f"/v3/action/event/{self._account.event_id}/check_in"
        for badge_id in random.sample(badges, len(badges)):
            lead = {"event_exhibit_id": exhibit_id, "event_badge_id": badge_id}
            url = f"/v3/crud/event_badge/{badge_id}"
            answers.append(client.ask("PATCH", url, {"print_count": 1}))
            self._printed.add(badge_id)
            if answers[-1].data["allow_tracking"]:
                answers.append(client.ask("POST", "/v3/crud/event_exhibit_tracking", lead))
            answers.append(client.ask("POST", door, {"event_badge_id": badge_id}))
            if importing.done():
                break
            time.sleep(0.2)
        return answers

    def _client(self) -> Client:
        return Client(self._port, self._account.headers, timeout=300)
