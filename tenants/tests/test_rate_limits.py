import json
import time
from collections import Counter
from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from aether.serving.counting import count_in_window
from bench.servers import free_port
from tenants.models import ApiKey
from tests.support.api import Api, blamed, data, refusal
from tests.support.console import Console, admin_url, change_url, form_errors
from tests.support.processes import at_once

KEYS = "/api/settings/api-keys"
MANAGER = ["api_key.manage", "event.read"]


def statuses(api, count):
    return [api.get("event").status_code for _ in range(count)]


def run(*arguments):
    call_command(*arguments, "--json", stdout=(out := StringIO()))
    return json.loads(out.getvalue())


def test_limit_holds_for_its_key_alone_and_a_refused_write_writes_nothing(ours):
    limited = ours.key(requests_per_minute=2)
    assert statuses(limited, 2) == [200, 200]

    refused = limited.post("event", {"name": "One too many"})

    assert refusal(refused, 429) == "This API key is limited to 2 requests a minute."
    assert 0 < int(refused["Retry-After"]) <= 60
    assert statuses(ours.key(), 5) == [200] * 5
    assert ours.all("event") == []


def test_count_starts_again_after_its_window(db):
    name = str(time.time_ns())
    assert [count_in_window(name, 1)[0] for _ in range(2)] == [0, 1]
    time.sleep(1.05)

    assert count_in_window(name, 1) == (0, 1)


def test_requests_at_once_through_two_processes_cannot_outrun_it(serve, ours):
    server = serve("--workers", "2", "--no-worker")
    api, uploader = ours.key(requests_per_minute=7).on(server), ours.key(requests_per_minute=1)

    def upload():
        form = {"files": {"file": ("a.bin", b"x" * 2**21)}, "headers": uploader.headers}
        return server.http.post("/v3/action/hosted_file/upload", **form).status_code

    assert Counter(at_once(20, lambda _: api.get("event").status_code)) == {200: 7, 429: 13}
    assert [upload(), upload()] == [200, 429]


def test_limited_key_works_while_redis_is_down(ours, settings):
    url = settings.REDIS_URL = f"redis://127.0.0.1:{free_port()}"
    settings.CACHES = {"default": {"BACKEND": "django_redis.cache.RedisCache", "LOCATION": url}}

    assert statuses(ours.key(requests_per_minute=1), 2) == [200, 200]


def test_api_makes_a_limited_key(ours):
    manager, asked = ours.key(capabilities=MANAGER), {"name": "x", "capabilities": MANAGER}

    made = data(manager.post(KEYS, {**asked, "requestsPerMinute": 1}))

    assert statuses(Api({"x-api-key": made["key"]}), 2) == [200, 429]
    assert [key["requestsPerMinute"] for key in data(manager.get(KEYS))] == [None, 1]
    for wrong in (0, -1, 10**12, "many"):
        assert blamed(manager.post(KEYS, {**asked, "requestsPerMinute": wrong})) == [
            "requestsPerMinute"
        ]


@pytest.mark.parametrize(("asked", "given"), [(None, 50), (60, 50), (40, 40)])
def test_limited_key_makes_no_faster_key(asked, given, ours):
    maker = ours.key(capabilities=MANAGER, requests_per_minute=50)

    made = maker.post(KEYS, {"name": "x", "capabilities": MANAGER, "requestsPerMinute": asked})

    assert data(made)["requestsPerMinute"] == given


def test_console_sets_changes_and_lifts_it(ours):
    console = Console(ours, superuser=True)
    key = console.submit(admin_url(ApiKey, "add"), name="Kiosk", requests_per_minute=5).context[
        "key"
    ]
    assert ours.fresh(key).requests_per_minute == 5

    assert "requests_per_minute" in form_errors(
        console.submit(change_url(key), requests_per_minute=0)
    )
    console.submit(change_url(key), requests_per_minute="")
    assert ours.fresh(key).requests_per_minute is None


def test_commands_set_change_and_lift_it(ours):
    made = run("create_api_key", "--name", "x", "--account", ours.id, "--requests-per-minute", "1")
    api = Api({"x-api-key": made["key"]})
    assert statuses(api, 2) == [200, 429]

    with pytest.raises(CommandError, match="from 1 to"):
        run("limit_api_key", made["id"], "--requests-per-minute", "0")
    with pytest.raises(CommandError, match="No API key"):
        run("limit_api_key", "none", "--unlimited")
    run("limit_api_key", made["id"], "--unlimited")
    assert statuses(api, 2) == [200, 200]
