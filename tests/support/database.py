"""Keeps the migrated test database between runs, and empties it quickly between tests.

One worker migrates, and leaves a copy in .pytest_cache for the others and for later runs. MariaDB
also keeps `test_NAME` on the server, with a note of what it was made from. `pytest --create-db`
makes either anew.
"""

import fcntl
import hashlib
import pickle
import shutil
from contextlib import contextmanager

import django
import pytest
from django.conf import settings
from django.core.management.color import no_style
from django.core.management.sql import emit_post_migrate_signal
from django.db import connection
from django.test import TransactionTestCase

from aether.tenancy.guards.installing import install_guards

SHAPING_FILES = (
    "*/migrations/*.py",
    "aether/apps.py",
    "aether/db/collation.py",
    "aether/db/fields.py",
    "aether/db/text_keys/*.py",
    "aether/tenancy/guards/**/*.py",
    "tests/support/database.py",
)
FILLED_BY_MIGRATE = {"auth_permission", "django_content_type"}

_SCHEMA_QUERIES = {
    "sqlite": ["SELECT name, sql FROM sqlite_master"],
    "mysql": [
        "SELECT @@character_set_database",
        "SELECT table_name, column_name, column_type FROM information_schema.columns"
        " WHERE table_schema = DATABASE()",
        "SELECT trigger_name, action_statement FROM information_schema.triggers"
        " WHERE event_object_schema = DATABASE()",
    ],
}


@pytest.fixture(scope="session")
def django_db_setup(
    request, django_test_environment, django_db_blocker, django_db_modify_db_settings
):
    """Takes the place of pytest-django's fixture of this name."""
    config = request.config
    prepare = _prepare_sqlite if connection.vendor == "sqlite" else _prepare_mariadb
    with django_db_blocker.unblock():
        prepare(config.rootpath, anew=config.getoption("create_db"))
        schema = schema_digest()

    def reset(_test_case):
        empty_tables()
        if schema_digest() != schema:
            emit_post_migrate_signal(verbosity=0, interactive=False, db=connection.alias)

    with pytest.MonkeyPatch.context() as patch:
        # Django's flush also remakes every permission and trigger, which few tests disturb.
        patch.setattr(TransactionTestCase, "_fixture_teardown", reset)
        yield


def source_digest(root):
    paths = sorted(path for pattern in SHAPING_FILES for path in root.glob(pattern))
    files = [(str(path.relative_to(root)), path.read_bytes()) for path in paths]
    return _digest(django.__version__, settings.INSTALLED_APPS, files)


def schema_digest():
    return _digest([sorted(_rows(query)) for query in _SCHEMA_QUERIES[connection.vendor]])


def empty_tables():
    from aether.tenancy.scope import unscoped

    tables = set(connection.introspection.django_table_names(only_existing=True))
    statements = connection.ops.sql_flush(no_style(), sorted(tables - FILLED_BY_MIGRATE))
    with unscoped("test"):
        connection.ops.execute_sql_flush(statements)


def _prepare_sqlite(root, anew):
    name = connection.creation._get_test_db_name()
    with _kept_copy(root, anew) as (kept, to_write):
        if to_write:
            _migrate()
            _rows("VACUUM INTO %s", str(to_write))
        else:
            shutil.copyfile(kept, name)
            _switch_to(name)


@contextmanager
def _kept_copy(root, anew):
    """Yields the copy's path and, if it is yet to be made, where to write it."""
    directory = root / ".pytest_cache" / "databases"
    directory.mkdir(parents=True, exist_ok=True)
    kept = directory / f"{connection.vendor}-{source_digest(root)}"
    with (directory / f"{connection.vendor}.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if kept.exists() and not anew:
            yield kept, None
            return
        for outdated in directory.glob(f"{connection.vendor}-*"):
            outdated.unlink()
        yield kept, (partial := kept.with_suffix(".partial"))
        partial.replace(kept)


def _prepare_mariadb(root, anew):
    name, source = connection.creation._get_test_db_name(), source_digest(root)
    with connection._nodb_cursor() as cursor:
        cursor.execute(
            "SELECT schema_comment FROM information_schema.schemata WHERE schema_name = %s", [name]
        )
        [note] = cursor.fetchone() or [""]
    if note.startswith(source) and not anew:
        _switch_to(name)
        # A run that was killed may have left rows, or a changed schema.
        if note == f"{source} {schema_digest()}":
            empty_tables()
            return
    connection.close()
    connection.settings_dict["TEST"]["NAME"] = name
    with _kept_copy(root, anew) as (kept, to_write):
        if to_write:
            _migrate()
            to_write.write_bytes(pickle.dumps(_mariadb_tables()))
    if not to_write:
        _restore_mariadb(name, pickle.loads(kept.read_bytes()))
    _rows("ALTER DATABASE COMMENT %s", f"{source} {schema_digest()}")


def _mariadb_tables():
    return {
        table: (_rows(f"SHOW CREATE TABLE `{table}`")[0][1], _rows(f"SELECT * FROM `{table}`"))
        for table in connection.introspection.table_names()
    }


def _restore_mariadb(name, tables):
    with connection._nodb_cursor() as cursor:
        # CREATE OR REPLACE would trip over the old tables' foreign keys.
        cursor.execute(f"DROP DATABASE IF EXISTS `{name}`")
        cursor.execute(f"CREATE DATABASE `{name}` CHARACTER SET utf8mb4")
    _switch_to(name)
    with connection.constraint_checks_disabled(), connection.cursor() as cursor:
        for table, (definition, rows) in tables.items():
            cursor.execute(definition)
            if rows:
                places = ", ".join(["%s"] * len(rows[0]))
                cursor.executemany(f"INSERT INTO `{table}` VALUES ({places})", rows)
    install_guards(connection)


def _migrate():
    connection.creation.create_test_db(verbosity=0, autoclobber=True, serialize=False)


def _switch_to(name):
    connection.close()
    settings.DATABASES[connection.alias]["NAME"] = connection.settings_dict["NAME"] = name


def _rows(query, *parameters):
    with connection.cursor() as cursor:
        cursor.execute(query, parameters or None)
        return cursor.fetchall()


def _digest(*values):
    return hashlib.sha256(repr(values).encode()).hexdigest()[:20]
