import json
import statistics
import subprocess
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from bench.client import Answer, Client
from bench.servers import Service, program
from bench.speed.workloads import Request

CONNECTIONS = 16


class Entrant(NamedTuple):
    server: Service
    requests: Sequence[Request]

    def send(self, position: int, client: Client | None = None) -> Answer:
        method, path, header, body = self.requests[position]
        client = client or Client(self.server.port, {})
        answer = client.ask(method, path, body.encode() or None, dict([header]))
        if answer.status != 200:
            raise RuntimeError(f"{path} answered {answer.status}: {answer.body[:300]!r}")
        return answer

    def records(self, position: int) -> list[dict[str, Any]]:
        body = json.loads(self.send(position).body)
        if isinstance(body, dict):
            body = body.get("data", body.get("items", body))
        return body if isinstance(body, list) else [body]


class Race(NamedTuple):
    directory: Path
    rounds: int
    seconds: int

    def run(
        self, entrants: Mapping[str, Entrant], reset: Callable[[], None] = lambda: None
    ) -> dict[str, list[float]]:
        """Each one's requests a second, by round. They take turns, after a round to warm up."""
        rates: dict[str, list[float]] = {name: [] for name in entrants}
        for seconds in (1, *[self.seconds] * self.rounds):
            for name, entrant in entrants.items():
                reset()
                rates[name].append(self._rate(name, entrant, seconds))
                time.sleep(0.5)  # for the requests that wrk left unanswered
        return {name: found[1:] for name, found in rates.items()}

    def _rate(self, name: str, entrant: Entrant, seconds: int) -> float:
        listing = self.directory / "requests.tsv"
        lines = ("\t".join((r.method, r.path, *r.header, r.body)) for r in entrant.requests)
        listing.write_text("\n".join(lines))
        load = [
            "--threads=1",
            f"--connections={CONNECTIONS}",
            f"--duration={seconds}",
            "--timeout=30",
        ]
        script = f"--script={Path(__file__).with_name('replay.lua')}"
        url = f"http://127.0.0.1:{entrant.server.port}"
        command = [program("wrk"), *load, script, url, "--", str(listing)]
        printed = subprocess.run(command, check=True, capture_output=True, text=True).stdout
        answered, microseconds, failures = map(float, printed.splitlines()[-1].split())
        if failures:
            raise RuntimeError(f"{name} failed {failures:.0f} of {answered:.0f} requests.")
        return answered / microseconds * 1e6


def ratio(ours: Sequence[float], theirs: Sequence[float]) -> float:
    """Round by round, since a shared machine's speed changes from one round to the next."""
    return statistics.median(one / other for one, other in zip(ours, theirs, strict=True))


def require_same_rows(
    workload: str, entrants: Mapping[str, Entrant], reset: Callable[[], None]
) -> None:
    """The same records from all; from the FastAPI reference, the same fields and values too."""
    for position in range(10):
        found = {}
        for name, entrant in entrants.items():
            reset()
            found[name] = entrant.records(position)
        ours = found["aether"]
        if len(ours) < {"search": 100, "lookup": 500}.get(workload, 1):
            raise RuntimeError(f"{workload} returned only {len(ours)} rows.")
        for name, theirs in found.items():
            essence = _whole if name == "fastapi" else _identity
            if essence(workload, theirs) != essence(workload, ours):
                raise RuntimeError(f"{name} and aether differ on {workload}: {theirs[0]} {ours[0]}")


def _identity(workload: str, records: list[dict[str, Any]]) -> list[Any]:
    if workload == "create":
        return [lead.get("event_badge_id") or lead["event_badge"] for lead in records]
    ids = [record["id"] for record in records]
    return sorted(ids) if workload == "lookup" else ids


def _whole(workload: str, records: list[dict[str, Any]]) -> list[Any]:
    def comparable(name: str, value: Any) -> Any:
        is_own_id = name == "id" or name.startswith("event_exhibit_tracking_id")
        if workload == "create" and (is_own_id or name.endswith("_on")):
            return None  # new each time
        return value.removesuffix("Z") if value and name.endswith("_on") else value

    return [{name: comparable(name, value) for name, value in row.items()} for row in records]
