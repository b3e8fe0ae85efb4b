import json
import os
import re
import secrets
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import httpx
import pytest
import yaml
from django.db import connection

from bench.servers import AETHER, MariaDB, Redis, Service, find_program, free_port
from tests.support import media
from tests.support.api import Api, data
from tests.support.console import PASSWORD, make_staff
from tests.support.processes import ROOT, run_command, wait_for

PUBLIC = {"AETHER_ALLOWED_HOSTS": "aether.example.org"}


def test_deploy_check_is_clean_with_a_public_host_name():
    result = run_command("check", "--deploy", "--fail-level", "WARNING", **PUBLIC)

    assert result.stdout == "System check identified no issues (0 silenced).\n", result.stderr


def test_console_logs_in_behind_an_https_proxy(serve, ours):
    http, staff = serve(**PUBLIC).http, make_staff(ours, password=PASSWORD)
    direct = {"host": "aether.example.org"}
    proxied = {**direct, "x-forwarded-proto": "https", "origin": "https://aether.example.org"}

    form = http.get("/admin/login/", headers=proxied)
    token = re.search(r"csrftoken=(\w+)", form.headers["set-cookie"])[1]
    fields = {"username": staff.username, "password": PASSWORD, "csrfmiddlewaretoken": token}
    login = http.post(
        "/admin/login/", data=fields, headers={**proxied, "cookie": f"csrftoken={token}"}
    )

    assert login.status_code == 302
    assert all("Secure" in cookie for cookie in login.headers.get_list("set-cookie"))
    assert "max-age" in login.headers["strict-transport-security"]
    assert (
        http.get("/admin/", headers=direct).headers["location"]
        == "https://aether.example.org/admin/"
    )
    assert http.get("/admin/", headers={**proxied, "host": "evil.example"}).status_code == 400


def test_health_names_the_parts_that_are_down(serve):
    reply = serve(REDIS_URL=f"redis://127.0.0.1:{free_port()}").http.get("/health")

    assert data(reply) == {
        "status": "degraded",
        "parts": {"database": "ok", "cache": "down", "storage": "ok", "broker": "down"},
    }


def test_health_is_503_when_the_database_is_down(db):
    with connection.execute_wrapper(lambda *_: 1 / 0):
        assert data(Api().get("/health"), 503)["parts"]["database"] == "down"


def test_log_has_one_line_a_request_and_no_query_string(serve, ours):
    server = serve()
    api = ours.api.with_headers(x_request_id="from-the-proxy").on(server)

    api.get("event%0Aforged", key="hunter2")

    server.stop()
    [line] = [line for line in server.log.splitlines() if "forged" in line]
    who = f"request=from-the-proxy account={ours.id} key={ours.api.key.pk}"
    assert re.search(rf" GET /v3/crud/event%0Aforged 404 [\d.]+ms {who}$", line)


def test_stop_finishes_the_requests_in_hand(serve, ours):
    server = serve(AETHER_ALLOW_DELAY="on")
    api = ours.api.on(server)

    with ThreadPoolExecutor() as pool:
        slow = pool.submit(api.post, "event", {"name": "In hand"}, delay_ms=3000)
        wait_for(lambda: ours.fresh(api.key).last_used_on)
        server.process.terminate()

        assert data(slow.result())["name"] == "In hand"
    assert server.process.wait(60) == 0


def interpolated(text, values):
    def value(match):
        assert match[2] == "-" or values.get(match[1]), f"{match[1]} is required"
        return values.get(match[1], match[3])

    parsed = json.dumps(yaml.safe_load(text)["services"])
    return json.loads(re.sub(r"\$\{(\w+):([-?])([^}]*)\}", value, parsed))


@pytest.mark.skipif(not find_program("redis-server"), reason="needs redis-server on PATH")
def test_compose_files_commands_and_settings_work_as_plain_processes(mariadb, tmp_path):
    """Only the addresses are changed. No image is built or run."""
    text = (ROOT / "compose.yaml").read_text()
    names = ("DATABASE_PASSWORD", "REDIS_PASSWORD", "AETHER_SECRET_KEY")
    values = {name: secrets.token_hex(32) for name in names}
    for name in names:
        with pytest.raises(AssertionError, match=name):
            interpolated(text, {**values, name: ""})
    given = interpolated(text, values)
    grant = (
        "GRANT ALL ON {MARIADB_DATABASE}.* TO {MARIADB_USER} IDENTIFIED BY '{MARIADB_PASSWORD}';"
    )
    user = f"FLUSH PRIVILEGES;\n{grant.format(**given['mariadb']['environment'])}"

    with ExitStack() as stack:
        database = stack.enter_context(MariaDB(tmp_path, *given["mariadb"]["command"], set_up=user))
        redis = stack.enter_context(Redis(tmp_path, *given["redis"]["command"][1:]))
        port = free_port()
        moves = {"mariadb:3306": database.port, "redis:6379": redis.port}
        for address, own_port in moves.items():
            text = text.replace(address, f"127.0.0.1:{own_port}")
        text = text.replace("8000", str(port)).replace("0.0.0.0", "127.0.0.1")
        services = interpolated(text, {**values, "WEB_PROCESSES": "2"})
        variables = services["web"]["environment"] | {
            "AETHER_DATA_DIR": str(tmp_path / "data"),
            "DJANGO_SETTINGS_MODULE": "aether.settings",
        }

        def run(*command, **more):
            options = {"env": os.environ | variables | more, "check": True, "capture_output": True}
            return subprocess.run(command, **options).stdout

        def as_process(name):
            assert services[name]["environment"] == services["web"]["environment"]
            assert services[name]["command"][0] == "aether"
            return [*AETHER, *services[name]["command"][1:]]

        _, cli, *check = services["redis"]["healthcheck"]["test"]
        run(cli, "-p", str(redis.port), *check, **services["redis"]["environment"])
        run(*as_process("setup"))
        demo = json.loads(run(*AETHER, "demo", "--json"))
        stack.enter_context(Service(as_process("worker"), tmp_path / "worker.log", None, variables))
        stack.enter_context(Service(as_process("web"), tmp_path / "web.log", port, variables))
        run(AETHER[0], *services["web"]["healthcheck"]["test"][2:])

        headers = {"x-api-key": demo["api_key"]}
        http = stack.enter_context(
            httpx.Client(base_url=f"http://127.0.0.1:{port}", headers=headers, timeout=60)
        )
        assert data(http.get("/health"))["status"] == "ok"
        [slides] = data(
            http.post("/v3/action/hosted_file/upload", files={"file": ("a.pdf", media.pdf())})
        )
        job = {"link_to_type": "account", "link_to_id": demo["account_id"], "background": "true"}
        image = data(
            http.get(f"/v3/action/hosted_file/{slides['id']}/convert_file", params=job), 202
        )
        wait_for(lambda: data(http.get(f"/v3/crud/hosted_file/{image['id']}"))["status"] == "ready")
