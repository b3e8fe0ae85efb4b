"""One account keeps 40 of its slowest requests running, each through a key of its own."""

import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from bench.client import Answer, Client
from bench.drills.bystander import venue
from bench.drills.setting_up import Account, new_account

AT_ONCE = 40
SECONDS = 10
PEOPLE = 20_000

Request = Callable[[Client], Answer]


def run(directory: Path) -> list[str]:
    problems: list[str] = []
    with venue(directory) as place:
        port = place.web.port
        account = new_account(place.variables, port, "Heavy")
        for label, request in _slowest_requests(
            Client(port, account.headers, 600), account
        ).items():
            # Keys that the server has not seen, so it cannot know beforehand whose they are.
            clients = [_with_new_key(port, account) for _ in range(AT_ONCE)]
            repeat = partial(_repeat, request, time.monotonic() + SECONDS)
            with place.watched(label, problems), ThreadPoolExecutor(AT_ONCE) as pool:
                answers = [answer for some in pool.map(repeat, clients) for answer in some]
            statuses = Counter(answer.status for answer in answers)
            print(f"  The heavy account got {dict(statuses)} by status.", flush=True)
            if any(answer.status != 200 and answer.detail is None for answer in answers):
                problems.append(f"{label}: a request failed with no reason")
        place.check_connections(problems)
    return problems


def _slowest_requests(client: Client, account: Account) -> dict[str, Request]:
    posts = [{"title": f"Post {n}", "content": "lorem ipsum " * 150} for n in range(50)]
    client.ask("POST", "/v3/crud/post/bulk", {"create": posts}).data  # noqa: B018
    rows = (f"person{n}@example.org,Given{n},Family{n}\n" for n in range(PEOPLE))
    people = f"Email,First Name,Last Name\n{''.join(rows)}".encode()
    importing = f"/v3/action/event/{account.event_id}/import_registrants"
    client.upload(importing, "people.csv", people).data  # noqa: B018
    words = [{"field": "content", "op": "contains", "value": f"absent{n}"} for n in range(500)]
    return {
        "Searches with 500 conditions": lambda c: c.ask(
            "POST", "/v3/crud/post/search", {"or": words}
        ),
        "Lists of 10,000 badges": lambda c: c.ask("GET", "/v3/crud/event_badge?limit=10000"),
        "Trial imports of 20,000 people": lambda c: c.upload(
            f"{importing}?dry_run=true", "people.csv", people
        ),
    }


def _with_new_key(port: int | None, account: Account) -> Client:
    asked = {"name": "Heavy", "capabilities": ["*.write"]}
    made = Client(port, account.headers).ask("POST", "/api/settings/api-keys", asked).data
    return Client(port, {"x-api-key": made["key"]}, 600)


def _repeat(request: Request, until: float, client: Client) -> list[Answer]:
    answers = []
    while time.monotonic() < until:
        answer = request(client)
        answers.append(answer._replace(body=b"") if answer.status == 200 else answer)
    return answers
