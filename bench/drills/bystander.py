"""Another account, which goes on with its ordinary work while a drill runs."""

import time
from collections import Counter
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import cycle
from pathlib import Path
from threading import Event, Thread
from typing import NamedTuple

import MySQLdb

from bench.client import Answer, Client, command
from bench.drills.setting_up import Account, new_account
from bench.servers import MariaDB, Redis, Service, aether_web, own_settings

WORKERS, THREADS = 2, 8
P99_SECONDS = 0.25
_PAUSE_SECONDS = 0.03


class Venue(NamedTuple):
    web: Service
    database: MariaDB
    variables: dict[str, str]
    bystander: Account

    @contextmanager
    def watched(self, label: str, problems: list[str]) -> Iterator[None]:
        """Times the bystander's gets, searches and creates for as long as the block lasts."""
        answers: list[Answer] = []
        done = Event()
        thread = Thread(target=self._keep_asking, args=(answers, done))
        thread.start()
        try:
            yield
        finally:
            done.set()
            thread.join()
        times = sorted(1000 * answer.seconds for answer in answers)
        median, p99 = times[len(times) // 2], times[len(times) * 99 // 100]
        statuses = Counter(answer.status for answer in answers)
        print(f"{label}: the other account got {dict(statuses)} by status;")
        print(f"  p50 {median:.0f} ms, p99 {p99:.0f} ms, slowest {times[-1]:.0f} ms.", flush=True)
        if p99 > 1000 * P99_SECONDS or statuses.keys() != {200}:
            problems.append(f"{label}: the other account was held up or refused")

    def check_connections(self, problems: list[str]) -> None:
        """MariaDB's own high-water mark, less the connection that asks for it."""
        with closing(MySQLdb.connect(user="root", unix_socket=str(self.database.socket))) as link:
            cursor = link.cursor()
            cursor.execute("SHOW STATUS WHERE Variable_name = 'Max_used_connections'")
            most = int(cursor.fetchone()[1]) - 1
        print(f"Database connections: at most {most}, of {WORKERS * THREADS} allowed.")
        if most > WORKERS * THREADS:
            problems.append(f"{most} database connections")

    def _keep_asking(self, answers: list[Answer], done: Event) -> None:
        event = f"/v3/crud/event/{self.bystander.event_id}"
        asked = [
            ("GET", event, None),
            ("POST", "/v3/crud/event_badge/search?limit=20", {"q": "Ada"}),
            ("POST", f"{event}/event_badge", {"given_name": "Ada"}),
        ]
        for request in cycle(asked):
            # A new connection each time, so that it meets every web process.
            headers = {**self.bystander.headers, "connection": "close"}
            answers.append(Client(self.web.port, headers).ask(*request))
            if done.wait(_PAUSE_SECONDS):
                return


@contextmanager
def venue(directory: Path) -> Iterator[Venue]:
    """`serve` with its default limits, on MariaDB and Redis."""
    with MariaDB(directory) as database, Redis(directory) as redis:
        variables = own_settings(directory, DATABASE_URL=database.url, REDIS_URL=redis.url)
        command(variables, "setup")
        options = "--workers", str(WORKERS), "--threads", str(THREADS), "--no-worker"
        with aether_web(directory, variables, *options) as web:
            place = Venue(web, database, variables, new_account(variables, web.port, "Bystander"))
            with place.watched("Warming up", []):
                time.sleep(3)
            yield place
