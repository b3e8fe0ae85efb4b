"""The first release, run from git beside today's code, on a copy of the same rows."""

import os
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path

from django.db import connection

from bench.servers import ROOT, Service, free_port

COMMIT = "0a071a2"
DATABASE = "aether_released"
_TABLES = (
    "account account_cfg api_key site site_domain event event_exhibit event_badge lu_v3_time_zone"
)


def released_server(directory: Path, variables: Mapping[str, str], *options: str) -> Service:
    """It has a database of its own, so that it pays for no later column, index or trigger."""
    source = directory / "released"
    source.mkdir()
    files = subprocess.run(["git", "archive", COMMIT], cwd=ROOT, check=True, capture_output=True)
    subprocess.run(["tar", "-x", "-C", source], input=files.stdout, check=True)
    own = {**variables, "DATABASE_URL": f"{variables['DATABASE_URL']}_released"}
    manage = [sys.executable, str(source / "manage.py")]
    with connection.cursor() as cursor:
        cursor.execute(f"CREATE DATABASE {DATABASE}")
    subprocess.run([*manage, "migrate"], env=os.environ | own, check=True, capture_output=True)
    _copy_rows()
    port = free_port()
    command = [*manage, "serve", "--port", str(port), *options]
    server = Service(command, directory / "released.log", port, own)
    server.working_directory = source  # Granian imports from there
    return server


def _copy_rows() -> None:
    with connection.cursor() as cursor:
        for table in _TABLES.split():
            cursor.execute(f"SHOW COLUMNS FROM {DATABASE}.{table}")
            columns = ", ".join(f"`{row[0]}`" for row in cursor.fetchall())
            copy = f"INSERT INTO {DATABASE}.{table} ({columns}) SELECT {columns} FROM {table}"
            cursor.execute(copy)
        cursor.execute(f"ANALYZE TABLE {DATABASE}.event_badge")


def forget_leads() -> None:
    with connection.cursor() as cursor:
        for table in ("event_exhibit_tracking", "audit_entry"):
            cursor.execute(f"TRUNCATE {DATABASE}.{table}")
