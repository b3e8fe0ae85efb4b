"""Each failure in turn, under 64 clients of four accounts."""

import json
import signal
import statistics
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

import psutil

from bench.client import NO_ANSWER, Client, command
from bench.drills.crowd import Crowd, Outcome, every_record
from bench.drills.setting_up import Account, new_account
from bench.servers import (
    AETHER,
    MariaDB,
    Redis,
    Service,
    aether_web,
    own_settings,
    wait_for,
    web_processes,
)

CLIENTS = 64
OUTAGE_SECONDS = 8
SETTLE_SECONDS = 4
QUICK_SECONDS = 5
# Besides successes and 409s for a create that is still running.
_MAY_FAIL_AS = {
    "web process killed": {NO_ANSWER},
    "MariaDB killed and restarted": {503},
    "storage refuses writes": {503},
}


class Drill:
    def __init__(self, directory: Path, stack: ExitStack) -> None:
        self.database = stack.enter_context(MariaDB(directory))
        self.redis = stack.enter_context(Redis(directory))
        self.variables = own_settings(
            directory,
            DATABASE_URL=self.database.url,
            REDIS_URL=self.redis.url,
            AETHER_SWEEP_SECONDS="2",
        )
        command(self.variables, "setup")
        options = ("--workers", "2", "--no-worker")
        self.web = stack.enter_context(aether_web(directory, self.variables, *options))
        self.workers = [
            stack.enter_context(
                Service([*AETHER, "worker"], directory / "worker.log", None, self.variables)
            )
            for _ in range(2)
        ]
        self.accounts = [new_account(self.variables, self.web.port, f"Drill {n}") for n in range(4)]
        self.crowd = Crowd(self.web.port, self.accounts, CLIENTS)
        self.problems: list[str] = []
        self.health: dict[str, str] = {}
        self._revoked: list[dict[str, str]] = []

    def endure(self, phase: str, failure: Callable[[], Iterator[None]]) -> None:
        """`failure` breaks something, yields, and mends only what an operator would."""
        doomed_key = self._new_key()
        self.crowd.phase = phase
        with contextmanager(failure)():
            time.sleep(OUTAGE_SECONDS / 2)
            self.health[phase] = self._health()
            if "MariaDB" not in phase:
                self._revoke(doomed_key, phase)
            time.sleep(OUTAGE_SECONDS / 2)
        wait_for(lambda: self._health() == "ok", 30, f"health after {phase}")
        time.sleep(1)  # for the answers that were already on their way
        self.crowd.phase = f"after {phase}"
        time.sleep(SETTLE_SECONDS)
        self._require_refused(f"after {phase}")

    def nothing_wrong(self) -> Iterator[None]:
        yield

    def kill_web_process(self) -> Iterator[None]:
        web_processes(self.web)[0].kill()
        yield
        wait_for(lambda: len(web_processes(self.web)) == 2, 30, "a new web process")

    def kill_busy_worker(self) -> Iterator[None]:
        def busy() -> Service | None:
            return next((w for w in self.workers if psutil.Process(w.process.pid).children()), None)

        worker = wait_for(busy, 60, "a worker with a job in hand")
        worker.kill()
        self.workers.remove(worker)
        yield

    def stop_redis(self) -> Iterator[None]:
        self.redis.stop()
        yield
        self.redis.start()

    def stall_redis(self) -> Iterator[None]:
        self.redis.send(signal.SIGSTOP)
        yield
        self.redis.send(signal.SIGCONT)

    def restart_mariadb(self) -> Iterator[None]:
        self.database.kill()
        yield
        self.database.start()

    def refuse_writes(self) -> Iterator[None]:
        """As on a full disk. Unlike permissions, the limit binds root too."""
        processes = [
            *web_processes(self.web),
            *(psutil.Process(w.process.pid) for w in self.workers),
        ]
        for process in processes:
            process.rlimit(psutil.RLIMIT_FSIZE, (0, psutil.RLIM_INFINITY))
        yield
        for process in processes:
            process.rlimit(psutil.RLIMIT_FSIZE, (psutil.RLIM_INFINITY, psutil.RLIM_INFINITY))

    def job_states(self, account: Account) -> list[str]:
        files = every_record(Client(self.web.port, account.headers), "hosted_file")
        states = {file["id"]: file["status"] for file in files}
        return [states.get(file_id, "lost") for file_id in self.crowd.jobs[account.id]]

    def _health(self) -> str:
        answer = Client(self.web.port, {}).ask("GET", "/health")
        if answer.status == NO_ANSWER:
            return "no answer"
        state = json.loads(answer.body)["data"]
        down = ", ".join(part for part in state["parts"] if state["parts"][part] != "ok")
        return f"{state['status']}: {down}" if down else state["status"]

    def _manager(self) -> Client:
        return Client(self.web.port, self.accounts[0].headers)

    def _new_key(self) -> dict[str, str]:
        body = {"name": "Doomed", "capabilities": ["event.read"]}
        key = self._manager().ask("POST", "/api/settings/api-keys", body).data
        if self._statuses(key) != {200}:
            self.problems.append("a new key did not work")
        return key

    def _revoke(self, key: dict[str, str], phase: str) -> None:
        url = f"/api/settings/api-keys/{key['id']}"
        wait_for(lambda: self._manager().ask("DELETE", url).status == 200, 20, "a revocation")
        self._revoked.append(key)
        if self._statuses(key) - {403, *_MAY_FAIL_AS.get(phase, ())}:
            self.problems.append(f"{phase}: a revoked key was not refused")

    def _require_refused(self, phase: str) -> None:
        if any(self._statuses(key) != {403} for key in self._revoked):
            self.problems.append(f"{phase}: a revoked key was not refused")

    def _statuses(self, key: dict[str, str]) -> set[int]:
        """Over several connections, to reach each web process."""
        headers = {"x-api-key": key["key"]}
        return {
            Client(self.web.port, headers).ask("GET", "/v3/crud/event").status for _ in range(6)
        }


def run(directory: Path) -> list[str]:
    with ExitStack() as stack:
        drill = Drill(directory, stack)
        failures = {
            "nothing wrong": drill.nothing_wrong,
            "web process killed": drill.kill_web_process,
            "worker killed in a job": drill.kill_busy_worker,
            "Redis stopped": drill.stop_redis,
            "Redis stalled": drill.stall_redis,
            "MariaDB killed and restarted": drill.restart_mariadb,
            "storage refuses writes": drill.refuse_writes,
        }
        with drill.crowd:
            for phase, failure in failures.items():
                drill.endure(phase, failure)
        _report_phases(drill, list(failures))
        _check_afterwards(drill)
        return drill.problems


def _report_phases(drill: Drill, phases: Sequence[str]) -> None:
    print("| Failure | Requests | Not a success | Median | Slowest failure | /health |")
    print("|---|---|---|---|---|---|")
    for phase in phases:
        during = [outcome for outcome in drill.crowd.outcomes if outcome.phase == phase]
        after = [outcome for outcome in drill.crowd.outcomes if outcome.phase == f"after {phase}"]
        failed = [outcome for outcome in during if outcome.status not in (200, 202)]
        counts = Counter(outcome.status or "no answer" for outcome in failed)
        shown = ", ".join(f"{count:,} as {status}" for status, count in counts.items()) or "none"
        median = statistics.median(outcome.seconds for outcome in during)
        slowest = f"{max(outcome.seconds for outcome in failed):.1f} s" if failed else ""
        cells = (phase, f"{len(during):,}", shown, f"{median * 1000:.0f} ms", slowest)
        print(f"| {' | '.join(cells)} | {drill.health[phase]} |")
        expected = _MAY_FAIL_AS.get(phase, set())
        if 503 in expected and 503 not in counts:
            drill.problems.append(f"{phase}: nothing failed, so the drill did not bite")
        drill.problems += [f"{phase}: {fault}" for fault in _faults(during, expected)]
        drill.problems += [f"after {phase}: {fault}" for fault in _faults(after, set())]


def _faults(outcomes: Sequence[Outcome], expected: set[int]) -> set[str]:
    faults = set() if outcomes else {"no request was answered"}
    for _, status, seconds, detail in outcomes:
        if status in (200, 202) or (status == 409 and "still running" in (detail or "")):
            continue
        if status not in expected or (status != NO_ANSWER and detail is None):
            faults.add(f"unexpected {status}: {detail or 'not JSON'}")
        if seconds > QUICK_SECONDS:
            faults.add(f"a failure took over {QUICK_SECONDS} s")
    return faults


def _check_afterwards(drill: Drill) -> None:
    crowd = drill.crowd

    def job_states() -> Counter[str]:
        return Counter(state for account in drill.accounts for state in drill.job_states(account))

    wait_for(lambda: not job_states()["pending"], 180, "the jobs to end")
    broken = [
        p for account in drill.accounts for p in crowd.broken_promises(drill.web.port, account)
    ]
    drill.problems += broken[:20]
    if crowd.foreign_rows or job_states()["lost"]:
        drill.problems.append("a reply held another account's row, or a job was lost")
    badges, uploads = (sum(map(len, kind.values())) for kind in (crowd.badges, crowd.uploads))
    print(f"\nAcknowledged: {badges:,} badges with their updates, {uploads:,} uploads.")
    print(
        f"Lost or doubled: {len(broken)}. Replies with another account's row: {crowd.foreign_rows}."
    )
    print(f"Jobs: {dict(job_states())}.")
