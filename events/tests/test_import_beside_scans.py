"""What other connections can do to an event while an import into it is open, on MariaDB."""

import pytest
from django.db import connection

from events.attendees import fixes
from events.models import EventBadge, EventExhibitTracking, EventPerson
from events.registrants import late_edits
from events.registrants.importing import import_registrants
from events.tests.importing import imported, many, read
from tests.support.processes import at_once
from tests.support.tenants import everything_stored

pytestmark = [pytest.mark.django_db(transaction=True), pytest.mark.usefixtures("mariadb")]

KNOWN = "Email,First name,Last name,Job title\nann@example.org,Ann,Lee,Cook\nbo@example.org,Bo,Ek,"
CHANGED = (
    "Email,First name,Last name,Job title,Marketing consent\n"
    "ann@example.org,Ann Marie,Lee,Chef,Yes\nbo@example.org,Bo,Ek Berg,,\nnew@example.org,Nu,,,"
)


def import_with(tenant, content, meanwhile):
    """`meanwhile` runs once, after the first batch, and fails if it meets a lock."""
    waiting = [meanwhile]

    def impatiently(_):
        with connection.cursor() as cursor, tenant.scope():
            cursor.execute("SET SESSION innodb_lock_wait_timeout = 0")
            waiting.pop()()

    def after_a_batch(_):
        if waiting:
            at_once(1, impatiently)

    with tenant.scope():
        return import_registrants(tenant.one("event"), read(content), progress=after_a_batch)


def badge(tenant, name):
    [found] = tenant.all("event_badge", external_id=f"{name}@example.org")
    return found


def test_badge_in_the_file_is_scanned_and_printed_meanwhile(ours):
    imported(ours, KNOWN)
    ann, exhibit = badge(ours, "ann"), ours.one("event_exhibit")

    def scan_and_print():
        EventExhibitTracking.objects.create(event_exhibit=exhibit, event_badge=ann)
        EventBadge.objects.create(event_id=ann.event_id, given_name="Walk-in")
        ann.print_count = 1
        ann.save()

    report = import_with(ours, CHANGED, scan_and_print)

    assert report.counts == {"created": 1, "updated": 2, "unchanged": 0}
    assert len(ours.all("event_exhibit_tracking", event_badge=ann)) == 1
    ann, bo = badge(ours, "ann"), badge(ours, "bo")
    assert (ann.print_count, ann.full_name, ann.professional_title) == (1, "Ann Marie Lee", "Chef")
    assert (bo.full_name, bo.professional_title, bo.allow_tracking) == ("Bo Ek Berg", None, None)
    assert bo.updated_on > bo.created_on


def test_what_is_changed_or_deleted_meanwhile_stays_so(ours):
    imported(ours, KNOWN)
    ann, bo = badge(ours, "ann"), badge(ours, "bo")

    def withdraw_and_delete():
        ann.allow_tracking, ann.family_name = False, "Leigh"
        ann.save()
        bo.delete()

    import_with(ours, CHANGED, withdraw_and_delete)

    ann = badge(ours, "ann")
    assert (ann.allow_tracking, ann.agree_to_tc, ann.full_name) == (False, True, "Ann Marie Leigh")
    assert not ours.all("event_badge", external_id="bo@example.org")


def test_person_in_the_file_who_is_registered_meanwhile_is_not_doubled(ours):
    event = ours.one("event")

    def register():
        EventPerson.objects.create(event=event, external_id="p500@example.org")

    report = import_with(ours, many(501), register)

    assert report.counts == {"created": 500, "updated": 1, "unchanged": 0}
    assert badge(ours, "p500").given_name == "P500"


def test_fix_that_staff_save_meanwhile_is_kept(ours):
    imported(ours, "Email,First name\np500@example.org,Tpyo")
    [person] = ours.all("event_person")

    def fix():
        person.given_name = "Typo"
        fixes.remember(person, ["given_name"])
        person.save()

    report = import_with(ours, many(501), fix)

    assert ours.fresh(person).given_name == "Typo"
    assert "Kept what staff have fixed: name." in [note.reason for note in report.warnings]


def test_failure_after_the_badges_were_written_leaves_nothing(ours, monkeypatch):
    def write_and_fail(*arguments, write=late_edits.update_untouched):
        write(*arguments)
        raise KeyboardInterrupt

    imported(ours, KNOWN)
    before = everything_stored()
    monkeypatch.setattr(late_edits, "update_untouched", write_and_fail)

    with ours.scope(), pytest.raises(KeyboardInterrupt):
        import_registrants(ours.one("event"), read(CHANGED))

    assert everything_stored() == before
