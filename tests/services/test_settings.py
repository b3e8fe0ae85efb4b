"""Settings that would do something other than they say are refused by name."""

import runpy
import subprocess
import sys

import pytest
from django.core.exceptions import ImproperlyConfigured

from aether.settings import environment, redis_url
from tests.support.processes import ROOT

PUBLIC = {"AETHER_ALLOWED_HOSTS": "aether.example.org"}


@pytest.fixture
def load(monkeypatch):
    def with_variables(module, **variables):
        for name, value in variables.items():
            monkeypatch.setenv(name, value)
        return runpy.run_path(str(ROOT / "aether" / "settings" / f"{module}.py"))

    return with_variables


@pytest.mark.parametrize(
    ("module", "name", "value"),
    [
        ("https", "AETHER_ALLOWED_HOSTS", "https://aether.example.org"),
        ("https", "AETHER_ALLOWED_HOSTS", "aether.example.org:8443"),
        ("https", "AETHER_ALLOWED_HOSTS", "*.example.org"),
        ("https", "AETHER_DEBUG", "on"),
        ("mail", "EMAIL_URL", "smtp://user:hunter2@host?starttls=true"),
        ("mail", "EMAIL_URL", "smtp+ssl://user:hunter2@host?tls=true"),
        ("cache", "REDIS_URL", "redis://:hunter2@host?db=two"),
        ("cache", "REDIS_URL", "redis://:hunter2@host?ssl_cert_reqs=required"),
        ("cache", "REDIS_URL", "rediss://:hunter2@host?ssl_ca_certs=/absent"),
        ("database", "DATABASE_URL", "mysql://user:hunter2@host/aether?useSSL=true"),
        ("database", "DATABASE_URL", "mysql://user:hunter2@host/aether?ssl_mode=require"),
        ("database", "DATABASE_URL", "mysql://user:hunter2@host/aether?ssl_ca=/absent"),
    ],
)
def test_refused(load, module, name, value):
    with pytest.raises(ImproperlyConfigured, match=name) as refusal:
        load(module, **PUBLIC | {name: value})

    assert "hunter2" not in str(refusal.value)


@pytest.mark.parametrize("secret", ["a" * 50, "a" * 49 + "b", "change-me-" * 5])
def test_secret_that_is_not_random_is_refused(secret, monkeypatch):
    monkeypatch.setenv("AETHER_SECRET_KEY", secret)

    with pytest.raises(ImproperlyConfigured, match="AETHER_SECRET_KEY must be random"):
        environment.secret_key()


def test_debug_on_loopback_and_every_form_of_host_pass(load):
    load("https", AETHER_DEBUG="on")
    load("https", AETHER_DEBUG="off", AETHER_ALLOWED_HOSTS="*,.example.org,192.0.2.1,[2001:db8::1]")


def test_hsts_preload_is_the_operators_choice(load):
    assert load("https", **PUBLIC)["SECURE_HSTS_PRELOAD"] is False
    assert load("https", AETHER_HSTS_PRELOAD="on")["SECURE_HSTS_PRELOAD"] is True


@pytest.mark.parametrize(
    ("url", "meant"),
    [
        ("smtp://user:password@host?tls=True", (587, True, False)),
        ("smtp://user:password@host?ssl=1", (465, False, True)),
        ("smtp+tls://host:25?tls=true", (25, True, False)),
        ("smtp://host?tls=false", (25, False, False)),
    ],
)
def test_mail_is_encrypted_as_the_url_asks(load, url, meant):
    found = load("mail", EMAIL_URL=url)

    assert (found["EMAIL_PORT"], found["EMAIL_USE_TLS"], found["EMAIL_USE_SSL"]) == meant


def test_redis_options_move_to_where_both_libraries_read_them():
    given = "redis://host/0?db=2&password=p%2Fw&socket_timeout=1"

    assert redis_url.normalised(given) == "redis://:p%2Fw@host/2"


def test_make_names_a_python_that_is_too_old_and_replaces_what_it_left(tmp_path):
    def make(python):
        command = ["make", "-f", ROOT / "Makefile", "environment", f"PYTHON={python}"]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)

    def poser(path, script):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"#!/bin/sh\n{script}\n")
        path.chmod(0o755)
        return path

    as_3_9 = f'exec {sys.executable} -c "import sys; sys.version_info = (3, 9, 2); $2"'
    refused = make(poser(tmp_path / "old", as_3_9))
    assert "needs Python 3.11 or later" in refused.stderr
    assert not (tmp_path / ".venv").exists()

    poser(tmp_path / ".venv/bin/python", as_3_9)
    without_pip = f'[ "$1" = -m ] && set -- "$@" --without-pip; exec {sys.executable} "$@"'
    assert make(poser(tmp_path / "new", without_pip)).returncode == 0
    assert (tmp_path / ".venv/bin/python").is_symlink()
