"""Loads a release's fixture into a database of its own, and reads it with no Django between."""

import os
import sqlite3
from contextlib import closing, contextmanager
from urllib.parse import urlsplit
from uuid import uuid4

from django.db import connection

KIND = "sqlite" if connection.vendor == "sqlite" else "mariadb"
_LIST_TABLES = {
    "sqlite": "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'",
    "mariadb": "SHOW TABLES",
}


class Database:
    def __init__(self, url, link):
        self.url, self._link = url, link

    def rows(self):
        """By table, then by primary key."""
        tables = [name for row in self._select(_LIST_TABLES[KIND]) for name in row.values()]
        return {
            table: {_key(row): row for row in self._select(f"SELECT * FROM `{table}`")}
            for table in tables
        }

    def _select(self, query):
        with closing(self._link.cursor()) as cursor:
            cursor.execute(query)
            names = [column[0] for column in cursor.description]
            return [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]


def _key(row):
    return row["id"] if "id" in row else next(iter(row.values()))


def restored(script, directory):
    return _in_sqlite(script, directory) if KIND == "sqlite" else _in_mariadb(script)


@contextmanager
def _in_sqlite(script, directory):
    path = directory / "released.sqlite3"
    with closing(sqlite3.connect(path, isolation_level=None)) as link:
        link.executescript(script)
        yield Database(f"sqlite:///{path}", link)


@contextmanager
def _in_mariadb(script):
    import MySQLdb

    name = f"test_released_{uuid4().hex[:8]}"
    url = urlsplit(os.environ["DATABASE_URL"])._replace(path=f"/{name}").geturl()
    server = {
        key: item for key, item in connection.get_connection_params().items() if key != "database"
    }
    with MySQLdb.connect(**server, autocommit=True) as link, link.cursor() as cursor:
        cursor.execute(f"CREATE DATABASE {name} CHARACTER SET utf8mb4")
        try:
            cursor.execute(f"USE {name}; SET foreign_key_checks = 0; {script}")
            while cursor.nextset():
                pass
            yield Database(url, link)
        finally:
            cursor.execute(f"DROP DATABASE {name}")
