"""Two requests on MariaDB, of which the first is held at a chosen point while the second runs."""

import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from aether.api.idempotency import Repeatable
from aether.operations import cascades
from aether.tenancy.changes import records_changed
from events.models import EventExhibitTracking
from events.tests.importing import imported
from events.tests.test_import_beside_scans import import_with
from tests.support.api import data
from tests.support.processes import wait_for
from tests.support.tenants import everything_stored

pytestmark = pytest.mark.usefixtures("mariadb", "transactional_db")


def someone_waits_for_a_row():
    """A request waits for a single row in turns of 200 ms, each a new query."""
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT COUNT(*) FROM information_schema.processlist WHERE db = DATABASE()"
            " AND id <> CONNECTION_ID() AND command = 'Query' AND time_ms > 100"
        )
        return cursor.fetchone()[0]


@pytest.fixture
def race(monkeypatch):
    """`race(first, second, at)` gives both statuses. `first` stops when it has "planned" a
    deletion, "written" something or "answered" under an Idempotency-Key, until `second` has ended
    or waits for its locks."""
    reached, resume, held_at = threading.Event(), threading.Event(), []

    def hold(point):
        if held_at == [point] and not reached.is_set():
            reached.set()
            assert resume.wait(60)

    def written(**_):
        hold("written")

    def planned(*args, authorise=cascades.require_deletable, **kwargs):
        authorise(*args, **kwargs)
        hold("planned")

    def answered(*args, fill=Repeatable._fill):
        hold("answered")
        return fill(*args)

    def status_of(request):
        try:
            return request().status_code
        finally:
            connection.close()

    def run(first, second, at):
        held_at.append(at)
        with ThreadPoolExecutor(2) as pool:
            one = pool.submit(status_of, first)
            try:
                assert reached.wait(60)
                other = pool.submit(status_of, second)
                wait_for(lambda: other.done() or someone_waits_for_a_row())
            finally:
                resume.set()
            return one.result(), other.result()

    monkeypatch.setattr(cascades, "require_deletable", planned)
    monkeypatch.setattr(Repeatable, "_fill", answered)
    records_changed.connect(written)
    yield run
    records_changed.disconnect(written)


ORDERS = pytest.mark.parametrize(
    ("first", "at"), [("delete", "planned"), ("delete", "written"), ("write", "written")]
)


def statuses(race, first, at, **requests):
    names = sorted(requests, key=lambda name: name != first)
    return dict(zip(names, race(*map(requests.get, names), at), strict=True))


@ORDERS
def test_presentation_that_was_moved_is_not_deleted_with_its_old_session(first, at, race, ours):
    talk, new, api = ours.make("event_presentation"), ours.make("event_session"), ours.api

    got = statuses(
        race,
        first,
        at,
        delete=lambda: api.delete(f"event_session/{talk.event_session_id}", cascade="true"),
        write=lambda: api.patch(f"event_presentation/{talk.pk}", {"event_session_id": new.pk}),
    )

    too_late = (first, at) == ("delete", "written")
    assert got == {"delete": 200, "write": 404 if too_late else 200}
    assert (ours.fresh(talk) is None) is too_late


@ORDERS
@pytest.mark.parametrize("obj_type", ["contact", "hosted_file_link"])
def test_nothing_comes_to_point_at_what_a_cascade_deletes(obj_type, first, at, race, ours):
    talk, api = ours.make("event_presentation"), ours.api
    prefix = "for" if obj_type == "contact" else "link_to"
    payload = ours.payload(obj_type, **{f"{prefix}_type": talk.obj_type, f"{prefix}_id": talk.pk})

    got = statuses(
        race,
        first,
        at,
        delete=lambda: api.delete(f"event_session/{talk.event_session_id}", cascade="true"),
        write=lambda: api.post(obj_type, payload),
    )

    too_late = (first, at) == ("delete", "written")
    assert got == ({"delete": 200, "write": 403} if too_late else {"delete": 409, "write": 200})
    assert len(ours.all(obj_type, **{f"{prefix}_id": talk.pk})) == (not too_late)
    assert (ours.fresh(talk) is None) is too_late


@pytest.mark.parametrize("first", ["erase", "write"])
def test_nothing_outlives_an_erasure_that_it_ran_beside(first, race, ours):
    person, api = ours.make("person"), ours.api
    payload = {"name": "Marker", "for_type": "person", "for_id": person.pk}

    got = statuses(
        race,
        first,
        "written",
        erase=lambda: api.post(f"/v3/action/person/{person.pk}/erase"),
        write=lambda: api.post("contact", payload),
    )

    assert got == {"erase": 200, "write": 200 if first == "write" else 403}
    assert "Marker" not in str(everything_stored())


def test_import_starts_again_if_the_one_whom_it_renames_is_scanned_meanwhile(ours):
    imported(ours, "Email,Name\nann@example.org,Ann Lee")
    [badge], exhibit = ours.all("event_badge"), ours.one("event_exhibit")

    def scan():
        EventExhibitTracking.objects.create(event_exhibit=exhibit, event_badge=badge)

    import_with(ours, "Email,Name\nann@example.org,Ben Brown", scan)

    [lead] = data(ours.api.get("event_exhibit_tracking"))
    assert (lead["event_badge_full_name"], len(ours.all("event_person"))) == ("Ann Lee", 2)


@pytest.mark.parametrize("first", ["reply", "refusal"])
def test_no_stored_reply_outlives_a_refusal_that_it_raced_with(first, race, ours):
    badge = ours.make("event_badge", given_name="Unmistakable")
    lead = ours.make("event_exhibit_tracking", event_badge_id=badge.pk)
    once, notes = ours.api.with_headers(idempotency_key="one"), {"exhibitor_notes": "Keen"}

    def annotate():
        return once.patch(f"event_exhibit_tracking/{lead.pk}", notes)

    def refuse():
        return ours.api.patch(f"event_badge/{badge.pk}", {"allow_tracking": False})

    if first == "reply":
        assert race(annotate, refuse, "answered") == (200, 200)
    else:
        assert race(refuse, annotate, "written") == (200, 200)

    assert "Unmistakable" not in annotate().text


@pytest.mark.parametrize("whose", ["own", "another's"])
def test_stored_reply_stays_through_its_own_refusal_and_a_strangers(whose, race, ours):
    people = ours.make("event_person"), ours.make("event_person")
    badge, stranger = (ours.make("event_badge", event_person_id=each.pk) for each in people)
    once = ours.api.with_headers(idempotency_key="one")

    def write():
        change = {"allow_tracking": False} if whose == "own" else {"given_name": "Ann"}
        return once.patch(f"event_badge/{badge.pk}", change)

    def refuse():
        return ours.api.patch(f"event_badge/{stranger.pk}", {"allow_tracking": False})

    assert race(write, refuse, "answered") == (200, 200)

    assert write()["Idempotent-Replayed"] == "true"
