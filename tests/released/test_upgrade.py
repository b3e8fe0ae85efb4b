"""A database that a release made is upgraded by `aether setup`, and reads back whole."""

import json
import re
from copy import deepcopy
from hashlib import sha256
from pathlib import Path
from types import SimpleNamespace

import pytest

from aether.tenancy.references import record_models
from tests.released import intended
from tests.released.comparing import Corrected, Removed, differences, expected_rows, losses
from tests.released.databases import KIND, restored
from tests.support.api import Api, data, refusal
from tests.support.processes import ROOT, Server, run_command

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/migrations.sha256"))


@pytest.fixture(scope="module", params=RELEASES, ids=lambda folder: folder.name)
def release(request):
    return request.param


@pytest.fixture(scope="module")
def upgraded(release, tmp_path_factory):
    directory = tmp_path_factory.mktemp("released")
    known = json.loads((release / f"{KIND}.json").read_text())
    for name, content in known["files"].items():
        (directory / "files" / name).parent.mkdir(parents=True, exist_ok=True)
        (directory / "files" / name).write_text(content)
    with restored((release / f"{KIND}.sql").read_text(), directory) as database:
        where = {"AETHER_DATA_DIR": str(directory), "DATABASE_URL": database.url, "REDIS_URL": ""}
        before = database.rows()
        setup = run_command("setup", "--json", **where)
        assert setup.returncode == 0, setup.stderr
        yield SimpleNamespace(
            **known,
            where=where,
            before=before,
            after=database.rows(),
            setup=json.loads(setup.stdout),
        )


@pytest.fixture(scope="module")
def server(upgraded, tmp_path_factory):
    started = Server(tmp_path_factory.mktemp("log") / "server.log", **upgraded.where)
    try:
        yield started.wait_until_ready()
    finally:
        started.stop()


def api_with(key, upgraded, server):
    return Api({"x-api-key": upgraded.keys[key], "x-account-id": upgraded.account_id}).on(server)


def test_no_released_migration_is_edited(release):
    lines = (release / "migrations.sha256").read_text().splitlines()
    released = {path: digest for digest, path in map(str.split, lines)}

    assert released
    assert {path: sha256((ROOT / path).read_bytes()).hexdigest() for path in released} == released


def test_every_stored_value_survives(upgraded):
    empty = {table for table, rows in upgraded.before.items() if not rows}
    assert empty == {"django_admin_log"}  # which Aether never writes
    assert losses(expected_rows(upgraded.before, intended.STORED), upgraded.after) == []
    assert upgraded.setup["warnings"] == []


def test_each_stored_badge_gets_its_own_scan_code(upgraded):
    codes = [row["scan_code"] for row in upgraded.after["event_badge"].values()]

    assert len(set(codes)) == len(codes) > 1
    assert {len(code) for code in codes} == {20}


def test_api_gives_the_replies_that_the_release_gave(release, upgraded, server):
    api, expected = (
        api_with("server", upgraded, server),
        expected_rows(upgraded.before, intended.STORED),
    )
    lines = (release / f"{KIND}-replies.jsonl").read_text().splitlines()
    faults = []

    for path, reply in map(json.loads, lines):
        obj_type, record_id = path.split("/")
        table = record_models()[obj_type]._meta.db_table
        if (row := expected[table].get(record_id)) is None:
            continue
        stored = upgraded.before[table][record_id]
        unchanged = {
            name: value
            for name, value in reply.items()
            if same(row.get(name), stored.get(name))
            if (obj_type, name) not in intended.SHOWN
        }
        faults += [f"{path}: {fault}" for fault in differences(unchanged, data(api.get(path)))]

    assert lines
    assert faults == []


def same(corrected, stored):
    """`ANY` equals everything, yet marks a value as corrected."""
    return type(corrected) is type(stored) and corrected == stored


def test_keys_passwords_and_files_still_work(upgraded, server):
    logins, account = upgraded.logins, f"account/{upgraded.account_id}"
    browser = api_with("browser", upgraded, server)

    credentials = {"username": logins["user"], "password": logins["password"]}
    assert data(browser.post("/v3/action/user/authenticate", credentials))
    assert data(api_with("platform", upgraded, server).get(account))["name"] == "Made-up Society"
    assert "revoked" in refusal(api_with("revoked", upgraded, server).get(account), 403)
    [(file_id, content)] = upgraded.downloads.items()
    download = api_with("server", upgraded, server).get(
        f"/v3/action/hosted_file/{file_id}/download"
    )
    assert download.content == content.encode()

    token = re.search(r"csrftoken=(\w+)", server.http.get("/admin/login/").headers["set-cookie"])[1]
    form = {**credentials, "username": logins["staff"], "csrfmiddlewaretoken": token}
    assert server.http.post("/admin/login/", data=form).status_code == 302


def test_upgraded_database_takes_writes(upgraded, server):
    api = api_with("server", upgraded, server)
    event_id = data(api.get("event/"))[0]["id"]

    badge = data(api.post("event_badge/", {"event_id": event_id, "given_name": "Noor"}))

    assert data(api.get(f"event_badge/{badge['id']}"))["given_name"] == "Noor"


def test_comparison_sees_each_kind_of_loss_and_accepts_what_is_declared():
    rows = {"a": {"id": "a", "email": "A@x", "name": None}, "b": {"id": "b", "email": "b@x"}}
    released = {"user": rows, "site": {"c": {"id": "c"}}}
    grown = deepcopy(released) | {"new_table": {}}
    grown["user"]["a"]["new_column"] = 1
    damaged = {"user": {"a": {"id": "a", "email": "a@x"}}}
    declared = [
        Corrected("user", "email", lambda row: row["email"].lower(), "one spelling"),
        Removed("user", lambda row: row["id"] == "b", "a duplicate"),
    ]

    assert losses(released, grown) == []
    assert losses(released, damaged) == [
        "user a: email should be 'A@x', and is 'a@x'",
        "user a: name should be None, and is gone",
        "user b: is gone",
        "site c: is gone",
    ]
    assert losses(expected_rows(released, declared), damaged) == [
        "user a: name should be None, and is gone",
        "site c: is gone",
    ]
    assert len(losses(expected_rows(released, declared), grown)) == 1
