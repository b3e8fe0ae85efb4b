"""One conference of 20,000 people, on today's code and the first release's, on either database.

Each has an installation of its own, and both get the same requests, in turn, over HTTP.
"""

import json
import statistics
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, closing
from pathlib import Path
from typing import Any
from urllib.parse import urlencode, urlsplit

import MySQLdb

from bench.client import Answer, Client, command
from bench.registrants import write_file
from bench.servers import ROOT, aether_web, own_settings
from bench.speed.workloads import where

PEOPLE = 20_000
LEADS = 100_000

_NOTES = f"<p>Call her.</p><p>{'Wants a demo. ' * 12}</p>"
_ANSWERS = json.dumps({"interest": "high", "topics": ["a", "b"], "seats": 12})

Search = tuple[dict[str, str], dict[str, Any]]  # the query parameters, and the body


class Installation:
    def __init__(self, stack: ExitStack, source: Path, directory: Path, url: str) -> None:
        directory.mkdir()
        self._url = url
        if url:
            with closing(self._connect(database="")) as link:
                link.query(f"CREATE DATABASE {urlsplit(url).path[1:]}")
        variables = own_settings(directory, DATABASE_URL=url)
        command(variables, "setup", source=source)
        account = command(variables, "create_account", "Bench", source=source)["account_id"]
        options = "--name", "Bench", "--account", account, "--capabilities", "*.write"
        self._key = command(variables, "create_api_key", *options, source=source)["key"]
        web = aether_web(directory, variables, "--workers", "1", "--no-worker", source=source)
        self._port = stack.enter_context(web).port

    def client(self) -> Client:
        return Client(self._port, {"x-aether-api-key": self._key}, timeout=600)

    def import_into_new_event(self, content: bytes) -> Answer:
        client = self.client()
        self.event_id = client.ask("POST", "/v3/crud/event", {"name": "Summit"}).data["id"]
        url = f"/v3/action/event/{self.event_id}/import_registrants"
        answer = client.upload(url, "people.csv", content)
        if answer.status != 200 or json.loads(answer.body)["meta"]["created"] != PEOPLE:
            raise RuntimeError(f"The import failed: {answer.body[:300]!r}")
        return answer

    def search(self, client: Client, search: Search) -> Answer:
        query, body = search
        wanted = [where("event_id", "eq", self.event_id), *body.get("and", ())]
        url = f"/v3/crud/event_badge/search?{urlencode(query)}"
        return client.ask("POST", url, body | {"and": wanted})

    def make_leads(self) -> None:
        """One lead through the API, and then copies of it and its badge in MariaDB."""
        client = self.client()

        def make(obj_type: str, **values: object) -> str:
            return client.ask("POST", f"/v3/crud/{obj_type}", values).data["id"]

        event = make("event", name="Fair")
        self.exhibit_id = make("event_exhibit", event_id=event, name="Stand", leads_api_access=True)
        who = {"full_name": "Zoë Sample", "email": "zoe@example.org", "location": "Denver, CO"}
        work = {"affiliations": "Café Demo", "professional_title": "Engineer", "country": "US"}
        badge = make("event_badge", event_id=event, **who, **work)
        said = {"exhibitor_notes": _NOTES, "responses_json": _ANSWERS}
        scan = {"event_exhibit_id": self.exhibit_id, "event_badge_id": badge}
        lead = make("event_exhibit_tracking", **scan, **said)
        numbered = "LPAD(seq, 20, 0)"
        differing = dict.fromkeys(("id", "scan_code", "event_badge_id"), numbered) | {
            "full_name": "CONCAT(full_name, ' ', seq)",
            "email": "CONCAT(seq, email)",
            "created_on": "created_on + INTERVAL seq SECOND",
        }
        with closing(self._connect()) as link, link.cursor() as cursor:
            for table, original in (("event_badge", badge), ("event_exhibit_tracking", lead)):
                cursor.execute(f"SELECT * FROM {table} LIMIT 0")
                names = [column[0] for column in cursor.description]
                values = ", ".join(differing.get(name, f"`{name}`") for name in names)
                cursor.execute(
                    f"INSERT INTO {table} (`{'`, `'.join(names)}`) SELECT {values}"
                    f" FROM {table}, seq_2_to_{LEADS} WHERE id = %s",
                    [original],
                )
                cursor.execute(f"ANALYZE TABLE {table}")
            link.commit()

    def export_leads(self) -> Answer:
        url = f"/v3/action/event_exhibit/{self.exhibit_id}/tracking_export?file_type=XLSX"
        answer = self.client().ask("GET", url)
        if answer.status != 200 or len(answer.body) < 10 * LEADS:
            raise RuntimeError(f"The export failed: {answer.body[:300]!r}")
        return answer

    def _connect(self, database: str | None = None) -> MySQLdb.Connection:
        url = urlsplit(self._url)
        name = url.path[1:] if database is None else database
        return MySQLdb.connect(host=url.hostname, port=url.port, user=url.username, database=name)


Pair = Mapping[str, Installation]


def compare_releases(directory: Path, released: Path, mariadb_url: str, rounds: int) -> None:
    content = write_file(directory / "people.csv", PEOPLE).read_bytes()
    for database in ("MariaDB", "SQLite"):
        with ExitStack() as stack:
            pair = {}
            for name, source in (("aether", ROOT), ("released", released)):
                url = f"{mariadb_url}_conference_{name}" if database == "MariaDB" else ""
                pair[name] = Installation(stack, source, directory / f"{database}-{name}", url)
            _compare(database, pair, content, rounds)


def _compare(database: str, pair: Pair, content: bytes, rounds: int) -> None:
    def import_people(installation: Installation) -> Answer:
        return installation.import_into_new_event(content)

    imports = _in_turns(pair, import_people, 1)
    for label, searches in _searches(content):
        _report(f"{database}, {label}", _search_in_turns(pair, searches))
    for name, times in _in_turns(pair, import_people, rounds - 1).items():
        imports[name] += times
    _report(f"{database}, import of {PEOPLE:,}", imports)
    if database == "MariaDB":
        for installation in pair.values():
            installation.make_leads()
        exports = _in_turns(pair, Installation.export_leads, 1)
        _report(f"{database}, XLSX of {LEADS:,} leads", exports)


def _searches(content: bytes) -> Iterator[tuple[str, list[Search]]]:
    people = [line.split(",") for line in content.decode().splitlines()[3 :: PEOPLE // 40]]
    yield "by address", [({}, {"and": [where("email", "eq", p[2].upper())]}) for p in people]
    orders = [json.dumps({name: "ASC"}) for name in ("family_name", "full_name")]
    yield "a sorted page", [({"order_by_li": order}, {}) for order in orders] * 20
    names = [f"{given} {family}" for given, family, *_ in people[1::8]]
    typed = [name[:length] for name in names for length in range(1, len(name) + 1)]
    yield f"q, {len(typed)} keystrokes", [({"limit": "20"}, {"q": q}) for q in typed]


def _search_in_turns(pair: Pair, searches: Sequence[Search]) -> dict[str, list[float]]:
    clients = {name: installation.client() for name, installation in pair.items()}
    times: dict[str, list[float]] = {name: [] for name in pair}
    for search in searches:
        answers = {name: pair[name].search(client, search) for name, client in clients.items()}
        ours, theirs = ([badge["email"] for badge in each.data] for each in answers.values())
        if not ours or ours != theirs:
            raise RuntimeError(f"The releases differ on {search}: {ours[:3]} {theirs[:3]}")
        for name, answer in answers.items():
            times[name].append(answer.seconds)
    return times


def _in_turns(
    pair: Pair, act: Callable[[Installation], Answer], rounds: int
) -> dict[str, list[float]]:
    times: dict[str, list[float]] = {name: [] for name in pair}
    for _ in range(rounds):
        for name, installation in pair.items():
            times[name].append(act(installation).seconds)
    return times


def _report(label: str, times: Mapping[str, Sequence[float]]) -> None:
    ours, theirs = (1000 * statistics.median(times[name]) for name in ("aether", "released"))
    print(
        f"{label}: aether {ours:,.1f} ms (slowest {1000 * max(times['aether']):,.0f}),"
        f" released {theirs:,.1f} ms; {theirs / ours:.2f} times as fast",
        flush=True,
    )
