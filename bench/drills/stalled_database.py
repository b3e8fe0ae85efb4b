"""MariaDB keeps its connections open and answers nothing, under clients that keep asking."""

import signal
import statistics
import time
from collections import Counter
from pathlib import Path

from bench.client import Client, command
from bench.drills.crowd import Crowd
from bench.drills.setting_up import new_account
from bench.servers import MariaDB, aether_web, own_settings, wait_for

CLIENTS = 32
# Shorter than the defaults, so that the drill sees each of them end a wait.
QUERY_SECONDS, SILENCE_SECONDS = 3, 6
STALL_SECONDS = 25
SLOWEST_SECONDS = 15


def run(directory: Path) -> list[str]:
    with MariaDB(directory) as database:
        variables = own_settings(
            directory,
            DATABASE_URL=database.url,
            AETHER_QUERY_SECONDS=str(QUERY_SECONDS),
            AETHER_DATABASE_SILENCE_SECONDS=str(SILENCE_SECONDS),
        )
        command(variables, "setup")
        with aether_web(directory, variables, "--workers", "1", "--no-worker") as web:
            accounts = [new_account(variables, web.port, f"Drill {n}") for n in range(2)]
            with Crowd(web.port, accounts, CLIENTS) as crowd:
                problems = _stall(database, crowd, Client(web.port, {}))
            problems += _report(crowd)
            broken = [p for account in accounts for p in crowd.broken_promises(web.port, account)]
            acknowledged = sum(map(len, crowd.badges.values()))
            print(f"\nOf {acknowledged:,} acknowledged badges, lost or doubled: {len(broken)}.")
            return problems + broken[:20]


def _stall(database: MariaDB, crowd: Crowd, monitor: Client) -> list[str]:
    time.sleep(4)
    database.send(signal.SIGSTOP)
    time.sleep(1)  # for the answers that were already on their way
    crowd.phase = "stalled"
    time.sleep(STALL_SECONDS - 1)
    health = monitor.ask("GET", "/health")
    crowd.phase = "resuming"
    database.send(signal.SIGCONT)
    resumed = time.monotonic()
    wait_for(lambda: monitor.ask("GET", "/health").status == 200, 30, "the database")
    recovery = time.monotonic() - resumed
    print(f"/health: {health.status} in {health.seconds:.1f} s; 200 again after {recovery:.1f} s\n")
    time.sleep(3)
    crowd.phase = "after"
    time.sleep(4)
    return [] if health.status == 503 else [f"/health was {health.status} during the stall"]


def _report(crowd: Crowd) -> list[str]:
    print("| Phase | Answers | Median | Slowest |\n|---|---|---|---|")
    problems = []
    for phase, allowed in (("stalled", {503, 429}), ("after", {200, 202})):
        outcomes = [outcome for outcome in crowd.outcomes if outcome.phase == phase]
        if not outcomes:
            return [f"{phase}: no request was answered"]
        counts, times = Counter(o.status for o in outcomes), [o.seconds for o in outcomes]
        shown = ", ".join(f"{count:,} as {status}" for status, count in counts.items())
        print(f"| {phase} | {shown} | {statistics.median(times):.2f} s | {max(times):.1f} s |")
        if counts.keys() - allowed or max(times) > SLOWEST_SECONDS:
            problems.append(f"{phase}: an answer was unexpected, or took over {SLOWEST_SECONDS} s")
    return problems
