"""The scoping manager and the base model, below the API."""

import re
from pathlib import Path

import pytest
from django.db.models import Count, Max

from aether.db.params import Param
from aether.errors import Forbidden, NotFound
from aether.tenancy.ids import is_id, new_id
from aether.tenancy.prepared import PreparedQuery
from aether.tenancy.scope import ScopeError, account_scope, current_scope, reading_scope, unscoped
from events.models import Event, EventBadge
from tenants.models import DataStore
from tests.support.processes import ROOT

WAYS_TO_QUERY = {
    "iterate": list,
    "get": lambda events: events.get(name="x"),
    "count": lambda events: events.count(),
    "exists": lambda events: events.exists(),
    "first": lambda events: events.first(),
    "aggregate": lambda events: events.aggregate(Max("sort")),
    "values": lambda events: list(events.values("name").annotate(n=Count("id"))),
    "iterator": lambda events: list(events.iterator()),
    "in_bulk": lambda events: events.in_bulk(["x"]),
    "dates": lambda events: list(events.dates("created_on", "year")),
    "union": lambda events: list(events.union(events)),
    "combined": lambda events: list(events | events.filter(name="x")),
    "explain": lambda events: events.explain(),
    "raw": lambda events: events.raw("SELECT * FROM event"),
    "update": lambda events: events.update(name="x"),
    "delete": lambda events: events.delete(),
    "create": lambda events: events.create(name="x"),
    "get_or_create": lambda events: events.get_or_create(name="x"),
    "bulk_create": lambda events: events.bulk_create([Event(name="x")]),
    "bulk_update": lambda events: events.bulk_update([Event(name="x")], ["name"]),
}


@pytest.mark.parametrize("way", WAYS_TO_QUERY)
def test_query_with_no_scope_raises(way, ours):
    ours.one("event")

    with pytest.raises(ScopeError):
        WAYS_TO_QUERY[way](Event.objects.all())


def test_queryset_follows_the_scope_it_runs_in(ours, theirs):
    mine, other = ours.one("event"), theirs.one("event")
    with unscoped("test"):
        built_early = Event.objects.all()

    with ours.scope():
        assert list(built_early.all()) == [mine]
    with theirs.scope():
        assert list(built_early.all()) == [other]


def test_prepared_query_binds_the_scope_of_each_run(ours, theirs):
    mine, other = ours.make("event", code="same"), theirs.make("event", code="same")
    query = PreparedQuery(lambda: Event.objects.filter(code=Param("code")).values_list("id"))
    expected = [
        (ours.scope(), {mine.pk}),
        (theirs.scope(), {other.pk}),
        (reading_scope([ours.id, theirs.id]), {mine.pk, other.pk}),
        (reading_scope([]), set()),
        (unscoped("test"), {mine.pk, other.pk}),
        (ours.scope(), {mine.pk}),
    ]

    for scope, found in expected:
        with scope:
            assert {row[0] for row in query.rows({"code": "same"})} == found
    with pytest.raises(ScopeError):
        query.rows({"code": "same"})


def test_related_objects_and_refresh_stay_in_scope(ours, theirs):
    badge = theirs.fresh(theirs.one("event_badge"))

    with ours.scope():
        with pytest.raises(Event.DoesNotExist):
            _ = badge.event
        with pytest.raises(EventBadge.DoesNotExist):
            badge.refresh_from_db()
        assert not theirs.one("event").badges.exists()


def test_other_accounts_instance_cannot_be_written(ours, theirs):
    event = theirs.one("event")
    event.name = "taken over"

    with ours.scope():
        with pytest.raises(NotFound):
            event.save()
        with pytest.raises(ScopeError):
            event.delete()
        with pytest.raises(ScopeError):
            Event.objects.bulk_update([event], ["name"])
        with pytest.raises(ScopeError):
            Event.objects.create(name="planted", account_id=theirs.id)
        assert Event.objects.filter(pk=event.pk).update(name="taken over") == 0
    assert [stored.name for stored in theirs.all("event")] != ["taken over"]


def test_bulk_writes_stamp_the_account_and_refuse_foreign_references(ours, theirs):
    event, foreign_event, foreign_person = (
        ours.one("event"),
        theirs.one("event"),
        theirs.one("event_person"),
    )

    with ours.scope():
        [badge] = EventBadge.objects.bulk_create([EventBadge(event=event, given_name="Ada")])
        assert (badge.account_id, badge.full_name) == (ours.id, "Ada")
        for foreign in (EventBadge(event=foreign_event), EventBadge(event_id=foreign_event.pk)):
            with pytest.raises(Forbidden):
                EventBadge.objects.bulk_create([foreign])
        badge.family_name = "Example"
        EventBadge.objects.bulk_update([badge], ["family_name"])
        assert EventBadge.objects.get().full_name == "Ada Example"
        badge.event_person_id = foreign_person.pk
        with pytest.raises(Forbidden):
            EventBadge.objects.bulk_update([badge], ["event_person"])


@pytest.mark.parametrize("column", ["account_id", "for_id", "id"])
def test_update_refuses_what_it_cannot_check(column, ours, theirs):
    with ours.scope(), pytest.raises(ScopeError):
        DataStore.objects.update(**{column: theirs.id})


def test_record_keeps_its_account_even_outside_the_scope(ours, theirs):
    event = ours.one("event")
    event.account_id = theirs.id

    with unscoped("test"), pytest.raises(ScopeError):
        event.save()


def test_reading_scope_writes_nothing(ours):
    event = ours.one("event")

    with reading_scope([ours.id]):
        for write in (event.save, event.delete, Event.objects.all().delete):
            with pytest.raises(ScopeError):
                write()


def test_scope_is_left_after_an_error_and_after_a_request(ours):
    with pytest.raises(ZeroDivisionError), account_scope(ours.id):
        _ = 1 / 0
    ours.api.get("event")
    ours.api.post("event", {})

    with pytest.raises(ScopeError):
        current_scope()


def test_ids_are_unique_and_sort_by_time(monkeypatch):
    made = []
    for millisecond in range(2000):
        monkeypatch.setattr("time.time_ns", lambda ms=millisecond: (1_790_000_000_000 + ms) * 10**6)
        made.append(new_id())

    assert made == sorted(made)
    assert len({id_[8:] for id_ in made}) == 2000
    assert all(is_id(id_) and id_.isalnum() for id_ in made)


def test_ids_of_older_installations_work_and_differ_by_case(ours):
    lower, upper = ours.make("event", id="a-b_c-d_e-f"), ours.make("event", id="A-B_C-D_E-F")

    for event in (lower, upper):
        assert ours.api.get(f"event/{event.pk}").json()["data"]["name"] == event.name


def test_every_step_outside_the_scope_is_listed_in_the_docs(settings):
    sources = [p for app in ("aether", *settings.AETHER_APPS) for p in (ROOT / app).rglob("*.py")]
    callers = {
        str(path.relative_to(ROOT))
        for path in sources
        if "tests" not in path.parts and re.search(r"(?<!def )\bunscoped\(", path.read_text())
    }
    section = Path(ROOT, "docs/architecture.md").read_text().partition("### Stepping outside")[2]

    assert callers == set(
        re.findall(r"^\| `(.+?\.py)`", section.partition("\n## ")[0], re.MULTILINE)
    )
