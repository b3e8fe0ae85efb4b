"""A backup is restored on a server with a binary log, by a user with only ordinary rights."""

import json
import os
import re
import subprocess

import pytest
from django.db import connection

from bench.servers import MariaDB, find_program
from tests.support.processes import ROOT, run_command

pytestmark = pytest.mark.django_db(transaction=True)

MySQLdb = pytest.importorskip("MySQLdb")
USER = "restorer@'127.0.0.1'"


@pytest.fixture
def server(mariadb, tmp_path):
    if not all(map(find_program, ("mariadbd", "mariadb-dump"))):
        pytest.skip("needs mariadbd and mariadb-dump")
    options = ("--character-set-server=utf8mb4", "--log-bin", "--innodb-flush-log-at-trx-commit=0")
    set_up = f"CREATE USER {USER};\nGRANT ALL ON aether.* TO {USER};"
    with MariaDB(tmp_path, *options, "--skip-name-resolve", set_up=set_up) as started:
        yield started


def as_root(server, statement, *values):
    where = {"host": "127.0.0.1", "port": server.port, "user": "root", "database": "aether"}
    with MySQLdb.connect(**where, autocommit=True) as link, link.cursor() as cursor:
        cursor.execute(statement, values or None)
        return cursor.fetchall()


def dump(*options):
    source = connection.settings_dict
    where = [f"--host={source['HOST']}", f"--port={source['PORT'] or 3306}", "-u", source["USER"]]
    return subprocess.run(
        ["mariadb-dump", "--no-defaults", *where, *options, source["NAME"]],
        env={**os.environ, "MYSQL_PWD": source["PASSWORD"]},
        capture_output=True,
        check=True,
    ).stdout


def restore(server, text):
    where = ["--host=127.0.0.1", f"--port={server.port}", "--user=restorer", "aether"]
    return subprocess.run(["mariadb", "--no-defaults", *where], input=text, capture_output=True)


def documented_dump_options():
    manual = (ROOT / "docs" / "operations.md").read_text()
    return re.search(r"`mariadb-dump (.+) aether > aether\.sql`", manual)[1].split()


def test_backup_restores_as_another_user_and_setup_says_what_the_guards_need(server, ours, theirs):
    def run(*arguments, user="restorer"):
        url = server.url.replace("root@", f"{user}@")
        return run_command(*arguments, DATABASE_URL=url, AETHER_ALLOWED_HOSTS="aether.example.org")

    def setup_warnings(user="restorer"):
        result = run("setup", "--json", user=user)
        assert result.returncode == 0, result.stderr
        return " ".join(json.loads(result.stdout)["warnings"])

    event = ours.make("event", name="Sommet à Montréal")

    assert restore(server, dump("--single-transaction")).returncode == 1
    as_root(server, "CREATE OR REPLACE DATABASE aether")
    restored = restore(server, dump(*documented_dump_options()))
    assert restored.returncode == 0, restored.stderr
    assert as_root(server, "SELECT id, name FROM event") == ((event.pk, event.name),)

    assert "log_bin_trust_function_creators=1" in setup_warnings()
    assert "aether.W001" in run("check", "--deploy").stderr

    as_root(server, "SET GLOBAL log_bin_trust_function_creators = 1")
    as_root(server, f"REVOKE TRIGGER ON aether.* FROM {USER}")
    assert "lacks the TRIGGER privilege" in setup_warnings()

    # An upgrade, with guards that root has made and this user cannot drop.
    assert setup_warnings("root") == ""
    as_root(server, "DROP TABLE django_session")
    as_root(server, "DELETE FROM django_migrations WHERE app = 'sessions'")
    assert setup_warnings() == ""

    as_root(server, f"GRANT TRIGGER ON aether.* TO {USER}")
    assert setup_warnings() == ""
    makers = "SELECT DISTINCT definer FROM information_schema.triggers WHERE trigger_schema = %s"
    assert as_root(server, makers, "aether") == (("restorer@127.0.0.1",),)
    with pytest.raises(MySQLdb.OperationalError, match="cannot change account"):
        as_root(server, "UPDATE event SET account_id = %s", theirs.id)
