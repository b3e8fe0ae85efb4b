"""The first release, run from git beside today's code, on a copy of the same rows."""

import os
import subprocess
import sys
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from django.db import connection

from bench.servers import ROOT, Service, aether_web

COMMIT = "0a071a2"
DATABASE = "aether_released"
_TABLES = (
    "account account_cfg api_key site site_domain event event_exhibit event_badge lu_v3_time_zone"
)


@cache
def unpacked_in(directory: Path) -> Path:
    source = directory / "released"
    source.mkdir()
    files = subprocess.run(["git", "archive", COMMIT], cwd=ROOT, check=True, capture_output=True)
    subprocess.run(["tar", "-x", "-C", source], input=files.stdout, check=True)
    return source


def released_server(directory: Path, variables: Mapping[str, str], *options: str) -> Service:
    """It has a database of its own, so that it pays for no later column, index or trigger."""
    source = unpacked_in(directory)
    own = {**variables, "DATABASE_URL": f"{variables['DATABASE_URL']}_released"}
    manage = [sys.executable, str(source / "manage.py")]
    with connection.cursor() as cursor:
        cursor.execute(f"CREATE DATABASE {DATABASE}")
    subprocess.run([*manage, "migrate"], env=os.environ | own, check=True, capture_output=True)
    _copy_rows()
    return aether_web(source, own, *options, source=source)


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
