"""Migrations, `setup` and `check --deploy` keep the guards in place, or say that they are not."""

from io import StringIO

import pytest
from django.core.management import call_command
from django.db import connection, migrations, models
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

from aether.tenancy.guards.installing import install_guards, missing_guards
from aether.tenancy.guards.reporting import check_guards
from aether.tenancy.guards.triggers import NAME_PREFIX, wanted_triggers
from tests.guards.raw import refused, sql, update
from tests.support.commands import command

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture(autouse=True)
def _leave_the_guards_whole(monkeypatch):
    monkeypatch.setattr("lookups.set_up.set_up", lambda: None)  # slow, and beside the point
    yield
    install_guards(connection)


def drop_guards_of(table):
    for trigger in wanted_triggers(connection.vendor):
        if trigger.table == table:
            sql(f"DROP TRIGGER {trigger.name}")


def test_migration_that_rebuilds_a_table_runs_without_guards_and_ends_with_them(
    ours, theirs, monkeypatch
):
    place, other, missing = ours.one("event_location"), theirs.one("event"), []

    class Rebuild(migrations.Migration):
        operations = (
            migrations.AddField("event", "extra", models.IntegerField(default=1)),
            migrations.RemoveField("event", "extra"),
            migrations.RunPython(lambda *_: missing.extend(missing_guards(connection))),
        )

    def load_one_more(loader, load=MigrationLoader.load_disk):
        load(loader)
        loader.disk_migrations["events", rebuild.name] = rebuild

    rebuild = Rebuild("9999_rebuild", "events")
    rebuild.dependencies = MigrationLoader(None).graph.leaf_nodes("events")
    monkeypatch.setattr(MigrationLoader, "load_disk", load_one_more)
    try:
        call_command("migrate", verbosity=0)
    finally:
        MigrationExecutor(connection).recorder.record_unapplied("events", rebuild.name)

    assert missing == wanted_triggers(connection.vendor)
    assert missing_guards(connection) == []
    with refused("into another account"):
        update(place, event_id=other.pk)


def test_setup_with_nothing_to_migrate_never_lifts_the_guards():
    def note(execute, statement, *rest):
        statements.append(statement)
        return execute(statement, *rest)

    statements = []
    with connection.execute_wrapper(note):
        assert command("setup") == {"ready": True, "warnings": []}

    assert [each for each in statements if each.startswith(("DROP", "CREATE"))] == []


def test_deploy_check_names_missing_guards_and_setup_replaces_outdated_ones(ours):
    drop_guards_of("event")
    refuse_all = {"mysql": "SIGNAL SQLSTATE '45000'", "sqlite": "SELECT RAISE(ABORT, 'Old')"}
    sql(
        f"CREATE TRIGGER {NAME_PREFIX}event_insert_old BEFORE INSERT ON event"
        f" FOR EACH ROW BEGIN {refuse_all[connection.vendor]}; END"
    )

    call_command("check", "--deploy", stderr=(printed := StringIO()))
    command("setup")

    assert "(aether.W001) The database guards are missing or outdated on 1 of" in printed.getvalue()
    assert check_guards() == []
    assert ours.fresh(ours.make("event"))


def test_setup_names_stored_rows_that_point_into_another_account(ours, theirs):
    places, other = [ours.make("event_location") for _ in range(7)], theirs.one("event")
    drop_guards_of("event_location")
    for place in places[1:]:
        update(place, event_id=other.pk)

    call_command("setup", stdout=StringIO(), stderr=(printed := StringIO()))

    listed = ", ".join(sorted(place.pk for place in places[1:])[:5])
    assert printed.getvalue() == (
        f"Warning: event_location.event_id points into another account in 6 rows: {listed}"
        " and 1 more. Correct the column, or delete the row.\n"
    )
    for place in places[1:]:
        assert update(place, name="Still editable") == 1
        update(place, event_id=places[0].event_id)
    assert command("setup")["warnings"] == []
