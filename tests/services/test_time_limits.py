"""Slow reads are cut, and reads wait for no write."""

import threading
from contextlib import contextmanager

import pytest
from django.db import OperationalError, connection, transaction
from django.urls import reverse

from aether.db.locks import waiting_at_most
from aether.db.time_limits import QueryTooSlow, no_read_limit, request_limits
from events.models import Event, EventBadge
from tenants import keys
from tenants.models import ApiKey
from tests.support.api import data, refusal
from tests.support.console import Console, admin_url, change_url
from tests.support.processes import at_once, wait_for

_COUNTING = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 900)"
ENDLESS = f"{_COUNTING} SELECT SUM(a.i + b.i + c.i + d.i) FROM n a, n b, n c, n d"
# Its first rows come at once.
ENDLESS_FETCH = f"{_COUNTING} SELECT 1 FROM n a, n b, n c, n d WHERE a.i + b.i + c.i + d.i < 6"
BRIEF = f"{_COUNTING} SELECT COUNT(a.i + b.i) FROM n a, n b"


def rows(sql):
    with connection.cursor() as cursor:
        cursor.execute(sql)
        return list(cursor.fetchall())


@contextmanager
def open_transaction(tenant, write):
    """Another connection has done `write`, and commits when the block ends."""
    written, may_end = threading.Event(), threading.Event()

    def hold(_):
        with tenant.scope(), transaction.atomic():
            write()
            written.set()
            outcome.append(may_end.wait(30))

    outcome, holder = [], threading.Thread(target=at_once, args=(1, hold))
    holder.start()
    assert written.wait(30)
    try:
        yield
    finally:
        may_end.set()
        holder.join()
    assert outcome == [True], "the block waited for the transaction"


@pytest.mark.parametrize("sql", [ENDLESS, ENDLESS_FETCH], ids=["first row", "later rows"])
def test_slow_read_is_cut_and_its_transaction_goes_on(ours, settings, sql):
    settings.AETHER_QUERY_SECONDS = 0.2
    with ours.scope(), request_limits(), transaction.atomic():
        Event.objects.create(name="Before")
        with pytest.raises(QueryTooSlow, match=r"limit of 0\.2 s \(AETHER_QUERY_SECONDS\)"):
            rows(sql)
        Event.objects.create(name="After")

    assert {"Before", "After"} <= {event.name for event in ours.all("event")}


def test_commands_jobs_and_exports_have_no_read_limit(db, settings):
    settings.AETHER_QUERY_SECONDS = 0.001

    assert rows(BRIEF) == [(810_000,)]
    with request_limits():
        with no_read_limit():
            assert rows(BRIEF) == [(810_000,)]
        with pytest.raises(QueryTooSlow):
            rows(BRIEF)


def test_slow_search_names_the_limit(ours, settings):
    for _ in range(100):
        ours.make("event", notes="a" * 20_000)
    tests = [{"field": "name", "op": "eq", "value": "none"}]
    tests += [{"field": "notes", "op": "contains", "value": f"b{n}"} for n in range(499)]
    api, settings.AETHER_QUERY_SECONDS = ours.api, 0.2

    assert "limit of 0.2 s" in refusal(api.post("event/search", {"or": tests}), 503)


def test_console_page_names_the_limit_and_an_outage(ours, settings):
    def on_events(action):
        def wrapper(execute, sql, *rest):
            return action(execute, *rest[1:]) if "event_badge" in sql else execute(sql, *rest)

        return connection.execute_wrapper(wrapper)

    def lose_connection(*_):
        raise OperationalError(2013, "Lost connection")

    console, settings.AETHER_QUERY_SECONDS = Console(ours), 0.5
    console.raise_request_exception = False

    with on_events(lambda execute, *rest: execute(ENDLESS, None, *rest)):
        slow = console.get(admin_url("event_badge"))
    with on_events(lose_connection):
        down = console.get(admin_url("event_badge"))

    assert (slow.status_code, down.status_code) == (503, 503)
    assert "limit of 0.5 s" in slow.text
    assert "database is unavailable" in down.text


@pytest.mark.django_db(transaction=True)
def test_reads_do_not_wait_for_a_write(ours):
    api, event, console = ours.api, ours.one("event"), Console(ours)
    console.submit(change_url(event), name="Leaves a message in the session")
    keys._use_noted_at.clear()

    with open_transaction(ours, lambda: ApiKey.objects.update(name="Locked")):
        assert data(api.get(f"event/{event.pk}"))["id"] == event.pk
        assert data(api.post("event/search", {}))
        pages = reverse("admin:index"), change_url(event), admin_url(event, "delete", event.pk)
        assert [console.get(page).status_code for page in pages] == [200] * 3

    wait_for(lambda: data(api.get("event")) and ours.fresh(api.key).last_used_on, 10)


@pytest.mark.django_db(transaction=True)
def test_edit_that_waits_for_an_import_holds_up_no_scan(ours, mariadb):
    event, api, edits = ours.one("event"), ours.api, []

    def add_badge():
        EventBadge.objects.create(event=event)

    def edit(_):
        return api.patch(f"event/{event.pk}", {"name": "Renamed"})

    editor = threading.Thread(target=lambda: edits.extend(at_once(1, edit)))
    waits = "SELECT 1 FROM information_schema.processlist WHERE db = DATABASE() AND info LIKE"
    with open_transaction(ours, add_badge):
        editor.start()
        wait_for(lambda: rows(f"{waits} '%`event`%FOR UPDATE'"), 10)
        with ours.scope(), waiting_at_most(5):
            add_badge()
    editor.join()

    assert data(edits[0])["name"] == "Renamed"
