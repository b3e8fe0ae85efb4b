"""Row locks, and planning a deletion again under them so that it removes nothing unauthorised."""

from types import SimpleNamespace

import pytest
from django.db import connection

from aether.errors import Conflict
from aether.tenancy import deletion
from content.models import Post
from hosted_files.access import readable_file
from tests.access.callers import server


@pytest.fixture
def locks(db, monkeypatch):
    """Notes the values in locking reads, on SQLite too. `meanwhile` runs before the first."""
    seen = SimpleNamespace(on=set(), meanwhile=[])

    def note(execute, sql, params, many, context):
        if sql.endswith(" FOR UPDATE"):
            seen.on.update(params)
            while seen.meanwhile:
                seen.meanwhile.pop()()
        return execute(sql.removesuffix(" FOR UPDATE"), params, many, context)

    monkeypatch.setattr(connection.features, "has_select_for_update", True)
    with connection.execute_wrapper(note):
        yield seen


def planned(record, vendor="mysql", in_transaction=True):
    database = SimpleNamespace(
        vendor=vendor, in_atomic_block=in_transaction, features=connection.features
    )
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(deletion, "connection", database)
        return deletion.plan_deletion([record])


def test_row_that_stops_matching_before_it_is_locked_is_not_found(ours, locks):
    stays, renamed, hidden = (ours.make("post", title="Old") for _ in range(3))
    locks.meanwhile += [
        lambda: Post.objects.filter(pk=renamed.pk).update(title="New"),
        lambda: Post.objects.filter(pk=hidden.pk).update(hide=True),
    ]

    with ours.scope():
        assert deletion.find_ids(Post, lock=True, title__in=["Old"], hide=False) == {stays.pk}


def test_plan_locks_nothing_until_it_is_carried_out_and_then_all_before_it_deletes(ours, locks):
    event, badge = ours.one("event"), ours.make("event_badge")
    locks.on.clear()

    with ours.scope():
        plan = planned(event)
        assert locks.on == set()
        plan._hold()

    assert {event.pk, badge.pk} <= locks.on


@pytest.mark.parametrize(("vendor", "in_transaction"), [("mysql", True), ("sqlite", False)])
def test_record_that_joins_after_the_plan_stops_the_deletion(ours, vendor, in_transaction):
    with ours.scope():
        plan = planned(ours.one("event"), vendor, in_transaction)
        badge = ours.make("event_badge")

        with pytest.raises(Conflict, match="just come into use"):
            plan.carry_out()

    assert ours.fresh(badge) == badge


def test_plan_made_in_a_transaction_of_sqlite_needs_no_second_look(ours, django_assert_num_queries):
    with ours.scope():
        plan = planned(ours.one("post"), "sqlite")

        with django_assert_num_queries(0):
            plan._hold()


def test_file_is_locked_only_when_asked(ours, locks):
    file = ours.make("hosted_file")

    with ours.scope():
        readable_file(server(), file.pk)
        assert file.pk not in locks.on
        readable_file(server(), file.pk, lock=True)
        assert file.pk in locks.on
