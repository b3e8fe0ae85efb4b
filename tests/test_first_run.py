"""What `make run` does, on an empty data directory."""

import json
import signal
import subprocess

import psutil
import pytest
from django.core.management import call_command
from django.db import connection

from tests.support.api import Api, data
from tests.support.processes import Server, run_command


@pytest.fixture
def fresh(tmp_path):
    return {"AETHER_DATA_DIR": str(tmp_path / "data"), "DATABASE_URL": "", "REDIS_URL": ""}


def scan(api, code):
    station = data(api.get("/v3/action/scanner"))
    action = "check_in" if station["for_type"] == "event" else "scan"
    url = f"/v3/action/{station['for_type']}/{station['for_id']}/{action}"
    return data(api.post(url, {"scan_code": code}))["result"]


@pytest.mark.any_database
def test_printed_curl_line_finds_badges_and_ctrl_c_stops_everything(fresh, tmp_path):
    assert "aether setup" in run_command("demo", **fresh).stderr
    assert run_command("setup", **fresh).returncode == 0
    first = json.loads(run_command("demo", "--json", **fresh).stdout)
    server = Server(tmp_path / "server.log", "--workers", "1", **fresh)
    try:
        server.wait_until_ready()
        again = json.loads(run_command("demo", "--json", "--url", server.url, **fresh).stdout)
        printed = subprocess.run(["sh", "-c", again["curl"]], capture_output=True, check=True)
        door, booth = (
            Api({"x-api-key": again[link].removeprefix(f"{server.url}/scan/#key=")}).on(server)
            for link in ("door_link", "exhibit_link")
        )
        results = [scan(api, again["scan_code"]) for api in (door, booth)]
        busy = run_command("serve", "--port", server.url.rpartition(":")[2], **fresh)
        children = psutil.Process(server.process.pid).children(recursive=True)
        server.process.send_signal(signal.SIGINT)
        assert server.process.wait(60) == 0
    finally:
        server.stop()

    assert again["api_key"] == first["api_key"]
    assert [badge["given_name"] for badge in json.loads(printed.stdout)["data"]] == ["José"] * 3
    assert results == ["ok", "ok"]
    assert "Cannot listen" in busy.stderr
    assert [p for p in psutil.wait_procs(children, 10)[1] if p.status() != "zombie"] == []


def test_migrations_match_the_models(db):
    call_command("makemigrations", "--check", "--dry-run")


def test_latin1_database_is_refused_with_the_cure(mariadb, transactional_db):
    with connection.cursor() as cursor:
        cursor.execute("ALTER DATABASE CHARACTER SET latin1")
        try:
            result = run_command("setup")
        finally:
            cursor.execute("ALTER DATABASE CHARACTER SET utf8mb4")

    assert result.returncode == 1
    assert "CHARACTER SET utf8mb4" in result.stderr
