"""The stored keys of badges follow every write, are used, and never change a result."""

import json
import sqlite3
from contextlib import closing

import pytest
from django.core.management import CommandError, call_command
from django.db import connection
from django.test.utils import CaptureQueriesContext

from aether.db.collation import MARIADB_LOOSE
from aether.db.text_keys.declaring import keyed_tables
from aether.db.text_keys.installing import before_migrations, drop_keys, install_keys
from events.models import EventBadge
from tenants.housekeeping import sweep
from tests.support.api import data, where

BY_NAME = {"order_by_li": json.dumps({"family_name": "ASC"})}


@pytest.fixture
def only_sqlite():
    if connection.vendor != "sqlite":
        pytest.skip("MariaDB needs no sort keys")


def names(tenant, *conditions, q=None, **query):
    in_event = where("event_id", "eq", tenant.one("event").pk)
    body = {"q": q, "and": [in_event, *conditions]}
    return [b["family_name"] for b in data(tenant.api.post("event_badge/search", body, **query))]


def make(tenant, *family_names, **values):
    blank = {"given_name": None, "email": None}
    return [tenant.make("event_badge", family_name=n, **blank | values) for n in family_names]


def require_found_as_orsted(tenant):
    assert names(tenant, q="orst") == ["Ørsted"]
    assert names(tenant, where("family_name", "eq", "ORSTED")) == ["Ørsted"]
    assert names(tenant, where("family_name", "startswith", "ör")) == ["Ørsted"]
    assert names(tenant, **BY_NAME) == ["Berg", "Ørsted", "Zed"]


@pytest.mark.parametrize("way", ["save", "update", "bulk_update", "sql"])
def test_keys_follow_every_kind_of_write(way, ours):
    badge, *_ = make(ours, "Adams", "Zed", "Berg")
    badge.family_name = "Ørsted"

    with ours.scope(), connection.cursor() as cursor:
        {
            "save": badge.save,
            "update": lambda: EventBadge.objects.filter(pk=badge.pk).update(family_name="Ørsted"),
            "bulk_update": lambda: EventBadge.objects.bulk_update([badge], ["family_name"]),
            "sql": lambda: cursor.execute(
                "UPDATE event_badge SET family_name = 'Ørsted' WHERE id = %s", [badge.pk]
            ),
        }[way]()

    require_found_as_orsted(ours)


@pytest.mark.django_db(transaction=True)
def test_another_programs_write_is_found_at_once_and_gets_its_keys_later(only_sqlite, ours):
    make(ours, "Adams", "Zed", "Berg")
    lacking = "SELECT count(*) FROM event_badge WHERE search__key IS NULL"

    with closing(sqlite3.connect(connection.settings_dict["NAME"], isolation_level=None)) as other:
        other.execute("UPDATE event_badge SET family_name = 'Ørsted' WHERE family_name = 'Adams'")
        assert other.execute(lacking).fetchall() == [(1,)]
        require_found_as_orsted(ours)
        sweep()
        assert other.execute(lacking).fetchall() == [(0,)]
        assert other.execute("PRAGMA integrity_check(event_badge)").fetchall() == [("ok",)]

    require_found_as_orsted(ours)


def test_bulk_insert_brings_the_keys_that_the_trigger_would_make(only_sqlite, ours):
    values = {"given_name": "Işık", "family_name": "Strauß-O’Neil", "email": "Æ@example.org"}
    ours.make("event_badge", **values)
    ours.make_many("event_badge", 1, **values)

    with connection.cursor() as cursor:
        keys = "search__key, family_name__sort_key, full_name__sort_key, email__sort_key"
        saved, inserted = cursor.execute(f"SELECT {keys} FROM event_badge").fetchall()

    assert all(saved)
    assert inserted == saved


@pytest.mark.django_db(transaction=True)
def test_stored_rows_get_their_keys_in_an_upgrade(ours):
    drop_keys(connection, "event_badge")
    make(ours, "Zed", "Ørsted", "Berg")

    call_command("migrate", verbosity=0)

    require_found_as_orsted(ours)


@pytest.mark.parametrize(
    ("stored", "typed"),
    [
        ("Strauß", "uss"),
        ("O’Neil", "o'n"),
        ("Işık", "isik"),
        ("Œuvray", "oeuv"),
        ("O\u00b4Hara", "o\u1ffdh"),
        ("山田", "田"),
        ("50%_off", "%_"),
    ],
)
def test_search_key_rules_out_no_match(stored, typed, ours):
    make(ours, stored, "Nobody")

    assert names(ours, q=typed) == [stored]


def test_text_too_long_for_a_key_is_searched_to_its_end(ours):
    make(ours, "Long", affiliations="x" * 500, affiliations_override="y" * 490 + "Needle")

    assert names(ours, q="needle") == ["Long"]
    assert names(ours, q="xy") == []  # which the joined texts hold


def plan_of(search):
    with CaptureQueriesContext(connection) as queries, connection.cursor() as cursor:
        search()
        explain = "EXPLAIN QUERY PLAN" if connection.vendor == "sqlite" else "EXPLAIN"
        cursor.execute(f"{explain} {queries[-1]['sql'].split(' FOR ', 1)[-1]}")
        return str(cursor.fetchall())


def test_q_reads_the_search_index(ours):
    make(ours, "Adams")

    assert "event_badge_by_search_key" in plan_of(lambda: names(ours, q="ada"))


def test_sqlite_finds_and_sorts_by_its_indexes(only_sqlite, ours):
    by_address = plan_of(lambda: names(ours, where("email", "eq", "a@example.org")))
    by_start = plan_of(lambda: names(ours, where("family_name", "startswith", "a"), **BY_NAME))

    assert "email__sort_key=?" in by_address
    assert "external_id=?" in plan_of(lambda: names(ours, where("external_id", "eq", "7")))
    assert "family_name__sort_key>?" in by_start
    assert "TEMP B-TREE" not in by_start


@pytest.mark.django_db(transaction=True)
def test_keys_of_an_earlier_declaration_are_refused_and_made_anew(ours, monkeypatch):
    drop_keys(connection, "event_badge")
    with monkeypatch.context() as earlier:
        keys = EventBadge.text_keys._replace(searched=("email",), sorted_by=("email",))
        earlier.setitem(keyed_tables(), "event_badge", keys)
        install_keys(connection)
    make(ours, "Zed", "Ørsted", "Berg")

    with pytest.raises(CommandError, match="run `aether setup`"):
        call_command("verify_files", verbosity=0)
    call_command("migrate", verbosity=0)

    require_found_as_orsted(ours)


@pytest.mark.django_db(transaction=True)
def test_lost_index_is_made_again(ours):
    make(ours, "Zed", "Ørsted", "Berg")
    table = "" if connection.vendor == "sqlite" else "ON event_badge"
    with connection.cursor() as cursor:
        cursor.execute(f"DROP INDEX event_badge_by_search_key {table}")

    install_keys(connection)

    require_found_as_orsted(ours)


@pytest.mark.django_db(transaction=True)
def test_migration_can_remove_a_column_that_earlier_keys_were_made_from(ours, monkeypatch):
    drop_keys(connection, "event_badge")
    with connection.cursor() as cursor, monkeypatch.context() as earlier:
        like = "" if connection.vendor == "sqlite" else f"COLLATE {MARIADB_LOOSE}"
        cursor.execute(f"ALTER TABLE event_badge ADD COLUMN nickname VARCHAR(9) {like}")
        keys = EventBadge.text_keys._replace(searched=("nickname",))
        earlier.setitem(keyed_tables(), "event_badge", keys)
        install_keys(connection)
    make(ours, "Zed", "Ørsted", "Berg")

    before_migrations("default", plan=[(None, False)])
    with connection.cursor() as cursor:
        cursor.execute("ALTER TABLE event_badge DROP COLUMN nickname")
    install_keys(connection)

    require_found_as_orsted(ours)
