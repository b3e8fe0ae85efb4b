"""32 writers at once on SQLite, through two web processes."""

import time
from collections import Counter
from pathlib import Path

from bench.client import command
from bench.drills.crowd import Crowd
from bench.drills.setting_up import new_account
from bench.servers import aether_web, own_settings

WRITERS = 32
SECONDS = 15


def run(directory: Path) -> list[str]:
    variables = own_settings(directory)
    command(variables, "setup")
    # Enough threads that all 32 wait for SQLite's lock, not for the server.
    with aether_web(directory, variables, "--workers", "2", "--threads", str(WRITERS)) as web:
        accounts = [new_account(variables, web.port, f"Drill {n}") for n in range(2)]
        with Crowd(web.port, accounts, WRITERS, only_writes=True) as crowd:
            time.sleep(SECONDS)
        problems = [p for account in accounts for p in crowd.broken_promises(web.port, account)]
    statuses = Counter(outcome.status for outcome in crowd.outcomes)
    locked = web.log.read_text().count("database is locked")
    slowest = max(outcome.seconds for outcome in crowd.outcomes)
    print(
        f"{WRITERS} writers for {SECONDS} s: {dict(statuses)} by status, slowest {slowest:.1f} s."
    )
    print(f'"database is locked": {locked}. Lost or doubled: {len(problems)}.')
    if locked or statuses.keys() - {200, 202}:
        problems.append("a writer on SQLite failed")
    return problems
