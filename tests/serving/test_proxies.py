"""HTTPS from `serve` itself, and through nginx and Caddy with the files in deploy/."""

import getpass
import re
import shlex
import socket
import ssl
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import httpx
import pytest
from django.core.management import CommandError, call_command, load_command_class
from websockets.sync.client import connect

from aether.console.account_stamp import FIELD
from bench.servers import Service, aether_web, find_program, free_port, wait_for
from bench.wire import MULTIPART, head, multipart
from live.tests.sockets import PATIENCE, Socket, socket_url
from tests.serving.test_cut_requests import UPLOAD
from tests.support import http2
from tests.support.api import data
from tests.support.console import PASSWORD, admin_url, make_staff
from tests.support.processes import ROOT, Server, child_environment


def make_certificate(directory):
    files = directory / "fullchain.pem", directory / "privkey.pem"
    command = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2"
    names = "-subj /CN=localhost -addext subjectAltName=DNS:localhost"
    where = ["-out", files[0], "-keyout", files[1]]
    subprocess.run([*command.split(), *names.split(), *where], check=True, capture_output=True)
    return files


@pytest.fixture(scope="module")
def certificate(tmp_path_factory):
    return make_certificate(tmp_path_factory.mktemp("tls"))


@pytest.fixture(scope="module")
def upstream(django_db_setup, tmp_path_factory):
    server = Server(tmp_path_factory.mktemp("upstream") / "server.log", AETHER_HTTPS="on")
    try:
        yield server.wait_until_ready()
    finally:
        server.stop()


def shipped(name, changes):
    text = (ROOT / "deploy" / name).read_text()
    for old, new in changes.items():
        assert old in text
        text = text.replace(old, new)
    return text


def nginx(directory, port, upstream_port, certificate):
    """Only names, addresses and paths are changed."""
    site = shipped(
        "nginx.conf",
        {
            "aether.example.org": "localhost",
            "127.0.0.1:8000": f"127.0.0.1:{upstream_port}",
            "listen 80": f"listen 127.0.0.1:{free_port()}",
            "listen 443": f"listen 127.0.0.1:{port}",
            "listen [::]": "# listen [::]",
            "/etc/ssl/aether": str(certificate[0].parent),
            "/var/log/nginx": str(directory),
        },
    )
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    paths = "".join(f"{kind}_temp_path {directory}/{kind};" for kind in kinds)
    main = f"daemon off; user {getpass.getuser()}; pid {directory}/pid; events {{}}"
    (directory / "config").write_text(f"{main} http {{ {paths}\n{site} }}")
    return ["-e", "stderr", "-c", str(directory / "config")]


def caddy(directory, port, upstream_port, certificate):
    """With a certificate of the test's own, so that Caddy asks nobody for one."""
    site = f"localhost:{port} {{\nbind 127.0.0.1\ntls {certificate[0]} {certificate[1]}"
    changes = {
        "\n{\n": "\n{\nadmin off\nauto_https off\n",
        "aether.example.org {": site,
        "127.0.0.1:8000": f"127.0.0.1:{upstream_port}",
    }
    (directory / "config").write_text(shipped("Caddyfile", changes))
    return ["run", "--adapter", "caddyfile", "--config", str(directory / "config")]


@contextmanager
def https_client(port, certificate):
    trusted = ssl.create_default_context(cafile=certificate[0])
    options = {"verify": trusted, "http2": True, "trust_env": False, "timeout": 60}
    with httpx.Client(base_url=f"https://localhost:{port}", **options) as http:
        yield http


def tls_wire(http, certificate, protocol="http/1.1"):
    trusted = ssl.create_default_context(cafile=certificate[0])
    trusted.set_alpn_protocols([protocol])
    plain = socket.create_connection(("127.0.0.1", http.base_url.port), timeout=30)
    return trusted.wrap_socket(plain, server_hostname="localhost")


@pytest.fixture(params=[nginx, caddy])
def proxy_to(request, tmp_path, certificate):
    name = request.param.__name__
    program = find_program(name) or pytest.skip(f"needs {name} on PATH")

    @contextmanager
    def start(upstream_port):
        port = free_port()
        command = [program, *request.param(tmp_path, port, upstream_port, certificate)]
        home = dict.fromkeys(("XDG_DATA_HOME", "XDG_CONFIG_HOME"), str(tmp_path))
        with (
            Service(command, tmp_path / "proxy.log", port, home),
            https_client(port, certificate) as http,
        ):
            yield http

    return start


def log_in_upload_and_download(http, tenant):
    staff, origin = make_staff(tenant, superuser=True, password=PASSWORD), str(http.base_url)
    content, key = bytes(range(256)) * 48 * 1024, tenant.api.headers

    def as_a_page():
        return {"origin": origin, "x-csrftoken": http.cookies["csrftoken"]}

    assert http.get("/admin/login/").http_version == "HTTP/2"
    fields = {"username": staff.username, "password": PASSWORD}
    assert http.post("/admin/login/", data=fields, headers=as_a_page()).status_code == 302
    http.post("/admin/switch-account/", data={"account": tenant.id}, headers=as_a_page())
    assert staff.username in http.get("/admin/").text
    form = {"data": {FIELD: tenant.id}, "files": {"file": ("talk.bin", content)}}
    assert http.put(f"{admin_url('hosted_file')}upload/", **form, headers=as_a_page()).is_success

    [file] = data(http.post(UPLOAD, files={"file": ("again.bin", content)}, headers=key))
    link = data(http.post(f"/v3/action/hosted_file/{file['id']}/share_link", headers=key))["url"]
    assert link.startswith(f"{origin}/")
    assert http.get(link).content == content
    assert http.get(link, headers={"range": "bytes=1-3"}).content == content[1:4]
    assert [file.size for file in tenant.all("hosted_file")] == [len(content)] * 2


def test_console_and_files_work_through_a_proxy(
    proxy_to, upstream, certificate, transactional_db, ours
):
    with proxy_to(upstream.port) as http:
        log_in_upload_and_download(http, ours)

        assert all(cookie.secure for cookie in http.cookies.jar)
        long = {"delay_ms": "0" * 40_000}
        assert data(http.get("/v3/crud/event", params=long, headers=ours.api.headers)) == []


@pytest.mark.parametrize("size", [2**23, 2**26])
def test_refusal_of_an_upload_gets_through_a_proxy(
    size, proxy_to, upstream, certificate, transactional_db, tmp_path
):
    """Repeated, since a refusal that is lost is lost in a race."""
    with (file := tmp_path / "talk.bin").open("wb") as zeros:
        zeros.truncate(size)
    headers = {**MULTIPART, "content-length": str(size)}

    with proxy_to(upstream.port) as http:
        curl = ["curl", "-sS", "--noproxy", "*", "--cacert", certificate[0], "--http1.1"]
        curl += ["--expect100-timeout", "30", "-F", f"file=@{file}", f"{http.base_url}{UPLOAD}"]
        for _ in range(5):
            with tls_wire(http, certificate, "h2") as wire:
                request = http2.begin_post(UPLOAD, headers, "https")
                assert b"API key required" in http2.reply_body(request, wire, size)
            refused = subprocess.run(curl, capture_output=True, timeout=30)
            assert b"API key required" in refused.stdout, refused.stderr


def test_sockets_work_through_a_proxy(proxy_to, upstream, certificate, transactional_db, ours):
    trusted = ssl.create_default_context(cafile=certificate[0])

    with proxy_to(upstream.port) as http:
        url = socket_url(http.base_url, ours.api).replace("ws://127.0.0.1", "wss://localhost")
        with connect(url, ssl=trusted, proxy=None, open_timeout=PATIENCE) as connection:
            screen = Socket(connection)
            screen.send("group", msg="next slide")

            assert screen.next()["msg"] == "next slide"


def test_upload_cut_before_a_proxy_stores_nothing(
    proxy_to, upstream, certificate, transactional_db, ours
):
    body, before = multipart("a.bin", b"x" * 2**21), upstream.log.count(f"{UPLOAD} 400")
    start = head("POST", UPLOAD, {**ours.api.headers, **MULTIPART, "content-length": len(body) + 1})

    with proxy_to(upstream.port) as http:
        with tls_wire(http, certificate) as wire:
            wire.sendall(start + body)
            wait_for(lambda: ours.fresh(ours.api.key).last_used_on)
        wait_for(lambda: upstream.log.count(f"{UPLOAD} 400") > before)

    assert ours.all("hosted_file") == []


def test_proxy_sends_no_request_twice_and_logs_no_secret(proxy_to, tmp_path):
    """The stand-in answers one request, then takes the next and hangs up."""

    def stand_in():
        seen = []
        while True:
            with listener.accept()[0] as connection:
                while request := connection.recv(65536):
                    seen.append(request.split()[1].decode())
                    if seen[-1] == "/end":
                        return seen
                    if seen[-1] != "/first":
                        break
                    connection.sendall(b"HTTP/1.1 204 No Content\r\n\r\n")

    with socket.create_server(("127.0.0.1", 0)) as listener, ThreadPoolExecutor() as pool:
        listener.settimeout(30)
        seen = pool.submit(stand_in)
        with proxy_to(listener.getsockname()[1]) as http:
            assert http.get("/first").status_code == 204
            assert http.get("/write?jwt=hunter2", headers={"x-api-key": "hunter2"}).is_server_error
            http.get("/end")

    assert seen.result() == ["/first", "/write?jwt=hunter2", "/end"]
    logs = "".join(path.read_text() for path in tmp_path.glob("*.log"))
    assert "/write" in logs
    assert "hunter2" not in logs


def test_serve_speaks_https_itself(certificate, tmp_path, transactional_db, ours):
    options = "--workers", "1", "--no-worker", "--tls-cert", str(certificate[0]), "--tls-key"
    variables = child_environment(AETHER_HTTPS="on")

    with (
        aether_web(tmp_path, variables, *options, str(certificate[1])) as web,
        https_client(web.port, certificate) as http,
    ):
        log_in_upload_and_download(http, ours)

    assert f"Serving on https://127.0.0.1:{web.port}" in web.log.read_text()


def test_serve_names_what_is_wrong_with_a_certificate(certificate, tmp_path, db):
    chain, other_key = certificate[0], make_certificate(tmp_path)[1]
    wrong = {
        "go together": {"tls_cert": chain},
        "Cannot read /nowhere": {"tls_cert": chain, "tls_key": "/nowhere"},
        "its own key": {"tls_cert": chain, "tls_key": other_key},
    }
    for words, options in wrong.items():
        with pytest.raises(CommandError, match=words):
            call_command("serve", port=free_port(), **options)


@pytest.mark.parametrize("unit", ["aether.service", "aether-worker.service"])
def test_systemd_units_run_commands_that_exist(unit):
    line = re.search(r"^ExecStart=(.*)", (ROOT / "deploy" / unit).read_text(), re.MULTILINE)[1]
    _, name, *arguments = shlex.split(line)

    parser = load_command_class("aether", name).create_parser("aether", name)

    assert parser.parse_known_args(arguments)[1] == []
