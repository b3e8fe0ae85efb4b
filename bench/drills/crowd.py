"""Clients that keep working through an outage, and remember what they were promised."""

import hashlib
import json
import random
import re
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from threading import Event, Thread
from typing import NamedTuple
from urllib.parse import urlencode

from bench.client import Answer, Client
from bench.drills.setting_up import Account

_FILES = "/v3/action/hosted_file"
_NEWEST_TEN = urlencode({"limit": 10, "order_by_li": '{"created_on":"DESC"}'})
_ACCOUNT_IDS = re.compile(rb'"account_id":"([^"]+)"')


class Outcome(NamedTuple):
    phase: str
    status: int
    seconds: float
    detail: str | None


class Crowd:
    def __init__(
        self, port: int | None, accounts: Sequence[Account], size: int, *, only_writes: bool = False
    ) -> None:
        self.only_writes = only_writes
        self.phase = "start"
        self.outcomes: list[Outcome] = []
        self.foreign_rows = 0
        # By account: what a success said exists.
        self.badges: dict[str, dict[str, int]] = defaultdict(dict)  # ID: at least this print_count
        self.uploads: dict[str, dict[str, str]] = defaultdict(dict)  # ID: SHA-256
        self.jobs: dict[str, list[str]] = defaultdict(list)
        self._stopping = Event()
        self._threads = [
            Thread(target=_Member(self, port, accounts[n % len(accounts)], n).work, daemon=True)
            for n in range(size)
        ]

    def __enter__(self) -> "Crowd":
        for thread in self._threads:
            thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._stopping.set()
        for thread in self._threads:
            thread.join(90)

    def keep_going(self) -> bool:
        return not self._stopping.is_set()

    def note(self, account: Account, answer: Answer) -> None:
        detail = answer.detail if answer.status >= 400 else None
        self.outcomes.append(Outcome(self.phase, answer.status, answer.seconds, detail))
        if set(_ACCOUNT_IDS.findall(answer.body)) - {account.id.encode()}:
            self.foreign_rows += 1

    def broken_promises(self, port: int | None, account: Account) -> list[str]:
        client, problems = Client(port, account.headers), []
        stored = {badge["id"]: badge for badge in every_record(client, "event_badge")}
        for badge_id, print_count in self.badges[account.id].items():
            if stored.get(badge_id, {}).get("print_count", -1) < print_count:
                problems.append(f"the acknowledged write to badge {badge_id} is lost")
        made = Counter(badge["external_id"] for badge in stored.values())
        problems += [f"the resent create {name} ran twice" for name in made if made[name] > 1]
        for file_id, sha256 in self.uploads[account.id].items():
            content = client.ask("GET", f"{_FILES}/{file_id}/download").body
            if hashlib.sha256(content).hexdigest() != sha256:
                problems.append(f"the acknowledged upload {file_id} is lost")
        return problems


def every_record(client: Client, obj_type: str) -> list[dict]:
    records, cursor = [], ""
    while cursor is not None:
        answer = client.ask("GET", f"/v3/crud/{obj_type}?limit=2000&cursor={cursor}")
        records += answer.data
        cursor = json.loads(answer.body)["meta"]["next_cursor"]
    return records


class _Member:
    def __init__(self, crowd: Crowd, port: int | None, account: Account, number: int) -> None:
        self._crowd, self._account = crowd, account
        self._client = Client(port, account.headers, timeout=30)
        self._chance = random.Random(number)
        self._own_badges: list[str] = []

    def work(self) -> None:
        steps = (
            self._create,
            self._update,
            self._search,
            self._look_up,
            self._upload,
            self._convert,
        )
        reads = (0, 0) if self._crowd.only_writes else (40, 5)
        while self._crowd.keep_going():
            self._chance.choices(steps, (30, 20, *reads, 4, 0.25))[0]()

    def _succeeds(self, send: Callable[[], Answer], *, resend: bool = False) -> Answer | None:
        while True:
            answer = send()
            self._crowd.note(self._account, answer)
            if answer.status in (200, 202):
                return answer
            time.sleep(0.2)
            if not (resend and self._crowd.keep_going()):
                return None

    def _ask(self, *request: object, resend: bool = False) -> Answer | None:
        return self._succeeds(lambda: self._client.ask(*request), resend=resend)

    def _create(self) -> None:
        intent = f"{self._chance.getrandbits(64):x}"
        badge = {"event_id": self._account.event_id, "external_id": intent, "family_name": intent}
        once = {"Idempotency-Key": intent}
        if answer := self._ask("POST", "/v3/crud/event_badge", badge, once, resend=True):
            self._own_badges.append(answer.data["id"])
            self._crowd.badges[self._account.id][answer.data["id"]] = 0

    def _update(self) -> None:
        if self._own_badges:
            badge_id, promised = self._chance.choice(self._own_badges), self._crowd.badges
            count = promised[self._account.id][badge_id] + 1
            if self._ask("PATCH", f"/v3/crud/event_badge/{badge_id}", {"print_count": count}):
                promised[self._account.id][badge_id] = count

    def _search(self) -> None:
        # It names no event, so only the scope keeps other accounts' rows out.
        self._ask("POST", f"/v3/crud/event_badge/search?{_NEWEST_TEN}", {})

    def _look_up(self) -> None:
        self._ask("GET", "/v3/lookup/country/list?only_priority=true")

    def _upload(self) -> None:
        content = self._chance.randbytes(20_000)
        if answer := self._succeeds(
            lambda: self._client.upload(f"{_FILES}/upload", "a.bin", content)
        ):
            file_id = answer.data[0]["id"]
            self._crowd.uploads[self._account.id][file_id] = hashlib.sha256(content).hexdigest()

    def _convert(self) -> None:
        account = self._account
        link = f"link_to_type=event&link_to_id={account.event_id}"
        if answer := self._ask(
            "GET", f"{_FILES}/{account.pdf_id}/convert_file?{link}&background=1"
        ):
            self._crowd.jobs[account.id].append(answer.data["id"])
