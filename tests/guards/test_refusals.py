"""The database refuses raw writes that cross accounts, and lets the others through."""

import sqlite3
from contextlib import closing, nullcontext

import pytest
from django.db import IntegrityError, connection, transaction

from aether.db.inserting import insert_records
from aether.tenancy.deletion import tenant_models
from aether.tenancy.guards import GuardRefusal
from aether.tenancy.guards.bulk import MIN_RECORDS
from aether.tenancy.references import foreign_keys, record_models
from aether.tenancy.scope import reading_scope, unscoped
from events.models import Event, EventLocation
from lookups.models import TimeZone
from tests.guards.raw import delete, insert_copy, refused, sql, update
from tests.support.api import refusal
from tests.support.processes import at_once
from tests.support.tenants import everything_stored

MOVED, FOREIGN, OUTSIDE = "cannot change account", "into another account", "scope cannot write"
PLACE = "event_location"

BAD_WRITES = {
    "move a row to another account": (MOVED, lambda a, b: update(a, account_id=b.account_id)),
    "point a row at another account": (FOREIGN, lambda a, b: update(a, event_id=b.event_id)),
    "insert a row that points there": (FOREIGN, lambda a, b: insert_copy(a, event_id=b.event_id)),
    "insert into another account": (OUTSIDE, lambda a, b: insert_copy(b)),
    "update another account's row": (OUTSIDE, lambda a, b: update(b, name="Taken")),
    "delete another account's row": (OUTSIDE, lambda a, b: delete(b)),
    "update with no WHERE": (OUTSIDE, lambda a, b: sql(f"UPDATE {PLACE} SET name = 'All'")),
    "delete with no WHERE": (OUTSIDE, lambda a, b: sql(f"DELETE FROM {PLACE}")),
    "replace another account's row": (OUTSIDE, lambda a, b: insert_copy(a, "REPLACE", id=b.pk)),
    "upsert over another account's row": (OUTSIDE, lambda a, b: upsert(a, over=b)),
    "insert, ignoring errors": (OUTSIDE, lambda a, b: insert_copy(b, insert_or_ignore())),
}


def upsert(record, over):
    record.pk, record.name = over.pk, "Taken"
    insert_records([record], overwrite=["name"])


def insert_or_ignore():
    return "INSERT IGNORE" if connection.vendor == "mysql" else "INSERT OR IGNORE"


@pytest.mark.parametrize("kind", BAD_WRITES)
def test_bad_raw_write_is_refused_and_changes_nothing(kind, ours, theirs):
    why, write = BAD_WRITES[kind]
    own, other, before = ours.one(PLACE), theirs.one(PLACE), everything_stored()

    with ours.scope(), pytest.raises(GuardRefusal, match=why):
        write(own, other)
    transaction.set_rollback(False)  # so that it is the database that has undone the write

    assert everything_stored() == before


def test_raw_writes_inside_the_account_pass(ours):
    place, event = ours.one(PLACE), ours.make("event")

    with ours.scope():
        assert [insert_copy(place), update(place, event_id=event.pk), delete(place)] == [1, 1, 1]


@pytest.mark.parametrize("count", [2, MIN_RECORDS])
def test_bulk_writes_are_guarded_when_the_models_own_check_fails(count, ours, theirs, monkeypatch):
    other, places = theirs.one("event"), ours.make_many(PLACE, count)
    new = [EventLocation(account_id=ours.id, event=ours.one("event"), name="New") for _ in places]
    monkeypatch.setattr(EventLocation, "prepare_to_save", lambda *_: None)
    before = everything_stored()

    with ours.scope():
        with refused(FOREIGN):  # straight after a bulk write that passed
            insert_copy(places[0], event_id=other.pk)
        with theirs.scope(), refused(OUTSIDE):
            EventLocation.objects.bulk_create(new)
        new[-1].event_id = places[-1].event_id = other.pk
        with refused(FOREIGN):
            EventLocation.objects.bulk_create(new)
        with refused(FOREIGN):
            EventLocation.objects.bulk_update(places, ["event"])

    assert everything_stored() == before


def test_reading_scope_writes_nothing(ours):
    place = ours.one(PLACE)

    for accounts in ([ours.id], []):
        for write in (insert_copy, delete, lambda record: update(record, name="New")):
            with reading_scope(accounts), refused(OUTSIDE):
                write(place)


@pytest.mark.parametrize("outside", [lambda: unscoped("test"), nullcontext])
def test_outside_an_account_only_the_scope_rule_is_lifted(outside, ours, theirs):
    own, other = ours.one(PLACE), theirs.one(PLACE)

    with outside():
        assert update(own, name="New") == update(other, name="New") == 1
        with refused(MOVED):
            update(own, account_id=theirs.id)
        with refused(FOREIGN):
            update(own, event_id=other.event_id)


def test_every_type_and_reference_is_guarded(ours, theirs):
    for obj_type, model in record_models().items():
        record = ours.one(obj_type)
        with theirs.scope(), refused(OUTSIDE):
            update(record, sort=1)
        with theirs.scope(), refused(OUTSIDE):
            delete(record)
        with refused(MOVED):
            update(record, **{model.account_column: theirs.id})
        for key in foreign_keys(model):
            if hasattr(key.related_model, "obj_type"):
                target = theirs.one(key.related_model.obj_type)
                with refused(f"{key.column} cannot point"):
                    update(record, **{key.column: target.pk})


def test_every_tenant_table_has_a_trigger_for_each_kind_of_write(db):
    listing = {
        "mysql": "SELECT event_object_table FROM information_schema.triggers"
        " WHERE event_object_schema = DATABASE()",
        "sqlite": "SELECT tbl_name FROM sqlite_master WHERE name LIKE 'aether_guard_%'",
    }
    tables = [model._meta.db_table for model in tenant_models() if not model._meta.proxy]

    assert sorted(table for [table] in sql(listing[connection.vendor])) == sorted(tables * 3)


def test_account_cannot_write_or_adopt_a_global_row(ours):
    with unscoped("test"):
        zone = TimeZone.objects.create(group="Europe/Lisbon", name="Europe/Lisbon")

    with ours.scope():
        with refused(OUTSIDE):
            update(zone, sort=1)
        with refused(OUTSIDE):
            insert_copy(zone, group="Europe/Paris")
    with refused(MOVED):
        update(zone, account_id=ours.id)


@pytest.mark.django_db(transaction=True)
def test_missing_target_is_still_an_integrity_error(ours):
    place = ours.one(PLACE)

    with ours.scope(), pytest.raises(IntegrityError):
        update(place, event_id="0" * 20)


@pytest.mark.django_db(transaction=True)
def test_scope_holds_after_a_rollback_and_a_reconnection(ours, theirs):
    own, other = ours.one(PLACE), theirs.one(PLACE)

    with ours.scope():
        for interruption in (lambda: None, lambda: None, connection.close):
            interruption()
            with refused(OUTSIDE):
                delete(other)
        assert update(own, name="New") == 1


@pytest.mark.django_db(transaction=True)
def test_each_thread_has_its_own_scope(ours, theirs):
    tenants, places = (ours, theirs), (ours.one(PLACE), theirs.one(PLACE))

    def write_both(number):
        with tenants[number].scope():
            with refused(OUTSIDE):
                delete(places[1 - number])
            return update(places[number], name="New")

    assert at_once(2, write_both) == [1, 1]


def test_mariadb_is_told_the_scope_only_when_a_write_finds_it_changed(mariadb, ours, theirs):
    def settings_made():
        return int(sql("SELECT variable_value" + counter)[0][0])

    counter = " FROM information_schema.session_status WHERE variable_name = 'COM_SET_OPTION'"
    place, _ = ours.one(PLACE), theirs.one(PLACE)
    before = settings_made()

    with ours.scope():
        Event.objects.count()
        assert settings_made() == before
        update(place, name="First")
        update(place, name="Second")
        assert settings_made() == before + 1


def test_refusal_is_a_logged_500_and_no_conflict(ours, theirs, monkeypatch, caplog):
    other, api = theirs.one(PLACE), ours.api
    monkeypatch.setattr(Event, "apply_rules", lambda *_: delete(other))

    detail = refusal(api.post("event/", {"name": "Summit"}), 500)

    assert detail == "The server met an unexpected error."
    assert f"cannot write that row of {PLACE} (scope: {ours.id})" in caplog.text
    assert theirs.fresh(other)
    assert ours.all("event") == []


@pytest.mark.django_db(transaction=True)
def test_other_programs_can_write_to_sqlite_but_not_across_accounts(ours, theirs):
    if connection.vendor != "sqlite":
        pytest.skip("needs SQLite: unset DATABASE_URL")
    place = ours.one(PLACE)

    with closing(sqlite3.connect(connection.settings_dict["NAME"], isolation_level=None)) as tool:
        tool.execute(f"UPDATE {PLACE} SET name = 'By hand'")
        with pytest.raises(sqlite3.IntegrityError, match=MOVED):
            tool.execute(f"UPDATE {PLACE} SET account_id = ?", [theirs.id])

    assert ours.fresh(place).name == "By hand"
