from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from erasure.erasing import erase
from events.check_in.admitting import check_in
from events.files.attaching import attach
from events.models import EventFile
from events.scanning.codes import reissue
from tenants import housekeeping
from tenants.models import Deletion, DeletionPart
from tests.console.registered import ADMINS, DELETED, each, url_of
from tests.console.test_exports import limited
from tests.support.console import Console, admin_url, change_url, form_values
from tests.support.tenants import everything_stored

LIST = "/admin/recently-deleted/"
RESTORABLE = [name for name in DELETED if ADMINS[name].model.restorable]
_BOOKKEEPING = ("tenants.AuditEntry", "tenants.Deletion", "live.")


def records():
    """Without `updated_on`, which a record that lost and regained a reference moves on."""
    return {
        label: [{**row, "updated_on": None} for row in rows]
        for label, rows in everything_stored().items()
        if not label.startswith(_BOOKKEEPING)
    }


def delete(console, record):
    assert console.post(admin_url(record, "delete", record.pk), {"post": "yes"}).status_code == 302


def kept(tenant):
    with tenant.scope():
        return list(Deletion.objects.order_by("created_on"))


def restore(console, deletion, **form):
    return console.post(reverse("admin:restore_deleted", args=[deletion.pk]), form)


@pytest.fixture
def full(ours):
    """One of every type, linked in every way that a deletion follows."""
    for name in DELETED:
        ours.one(name)
    person, badge = ours.one("person"), ours.one("event_badge")
    ours.change(ours.one("user"), person_id=person.pk)
    ours.change(person, organization_id=ours.one("organization").pk)
    ours.change(ours.one("event_person"), person_id=person.pk, data_json={"n": [True, 1, 1.5]})
    ours.change(badge, event_badge_template_id=ours.one("event_badge_template").pk)
    ours.make("post", person_id=person.pk, anonymous=True, public=True)
    address = ours.make("address", for_type="event", for_id=badge.event_id)
    contact = ours.make("contact", for_type="event", for_id=badge.event_id, address_id=address.pk)
    ours.make("address", for_type="contact", for_id=contact.pk)
    talk, file = ours.one("event_presentation"), ours.make("hosted_file")
    with ours.scope():
        attach(file, EventFile(event_id=talk.event_id, for_type=talk.obj_type, for_id=talk.pk))
        reissue(badge)
    return ours


def test_every_type_comes_back_whole_with_its_children_and_links(full):
    console = Console(full)
    for journal in full.all("journal"):
        full.change(journal, person_id=None)
    before = records()

    for name in RESTORABLE:
        record = full.all(name)[-1] if name == "event_file" else full.one(name)
        delete(console, record)
        assert full.fresh(record) is None, name
        [deletion] = kept(full)
        [entry] = console.get(LIST).context["entries"]
        assert record.pk not in entry.title, name

        answer = restore(console, deletion)

        assert answer.status_code == 302, (name, answer.context["cause"])
        assert records() == before, name
        assert restore(console, deletion).status_code == 404


@each(sorted(set(DELETED) - set(RESTORABLE)))
def test_confirmation_says_what_cannot_be_restored(name, ours):
    record, console = ours.one(name), Console(ours)

    assert "cannot be undone" in console.get(url_of(name, "delete", record.pk)).text
    delete(console, record)
    assert kept(ours) == []


def test_a_person_comes_back_without_their_journals(ours):
    person, console = ours.make("person"), Console(ours)
    journal = ours.make("journal", person_id=person.pk)
    ours.make("journal_entry", journal_id=journal.pk)
    ours.make("hosted_file_link", link_to_type="journal", link_to_id=journal.pk)

    notice = console.get(admin_url(person, "delete", person.pk)).text
    assert "cannot be restored: 1 journal, 1 journal entry" in notice
    delete(console, person)

    with ours.scope():
        assert {part.model_label for part in DeletionPart.objects.all()} == {"users.Person"}
    assert restore(console, *kept(ours)).url == change_url(person)


def test_all_that_a_list_finds_and_a_forms_rows_are_kept_too(ours):
    rooms, console = ours.make_many("event_location", 60), Console(ours)
    speaker, talk = ours.make("event_presenter"), ours.one("event_presentation")
    before = records()
    chosen = {"action": "delete_selected", "select_across": 1, "_selected_action": rooms[0].pk}

    asked = console.post(admin_url(rooms[0]), {**chosen, "index": 0})
    console.post(admin_url(rooms[0]), form_values(asked))
    console.submit(change_url(talk), **{"presenters-0-DELETE": "on"})

    assert (ours.all("event_location"), ours.fresh(speaker)) == ([], None)
    assert [restore(console, deletion).status_code for deletion in kept(ours)] == [302, 302]
    assert records() == before


def test_a_restore_that_would_clash_says_why_and_changes_nothing(ours, theirs):
    console, person = Console(ours), ours.make("event_person", external_id="zoe@example.org")
    domain, talk = ours.make("site_domain"), ours.make("event_presentation")
    for record in (person, domain, talk, ours.one("event_session")):
        delete(console, record)
    ours.make("event_person", external_id="zoe@example.org")
    theirs.make("site_domain", fqdn=domain.fqdn)
    before = everything_stored()

    answers = [restore(console, deletion, in_part="yes") for deletion in kept(ours)[:3]]

    assert [answer.status_code for answer in answers] == [409] * 3
    assert "has a registrant with this" in answers[0].context["cause"]
    assert "The session that this talk belongs to" in answers[2].context["cause"]
    assert everything_stored() == before


def test_what_lost_another_parent_meanwhile_is_left_out_only_on_request(ours):
    lead, exhibit, console = (
        ours.make("event_exhibit_tracking"),
        ours.one("event_exhibit"),
        Console(ours),
    )
    delete(console, exhibit)
    ours.api.delete(f"event_badge/{lead.event_badge_id}")
    [deletion], before = kept(ours), everything_stored()

    assert "1 lead belonged to a deleted badge" in restore(console, deletion).context["cause"]
    assert everything_stored() == before
    restore(console, deletion, in_part="yes")
    assert (ours.fresh(exhibit), ours.fresh(lead)) == (exhibit, None)


def test_consent_that_was_withdrawn_meanwhile_stays_withdrawn(ours):
    consent = ("allow_tracking", "agree_to_tc")
    badge, console = ours.make("event_badge", **dict.fromkeys(consent, True)), Console(ours)
    delete(console, badge)
    ours.change(ours.one("event_person"), **dict.fromkeys(consent, False))

    restore(console, *kept(ours))

    restored = ours.fresh(badge)
    assert (restored.allow_tracking, restored.agree_to_tc) == (False, False)
    assert restored.scan_code == badge.scan_code


def test_a_restored_check_in_counts_again(ours):
    badge, console = ours.make("event_badge"), Console(ours)
    with ours.scope():
        entry = check_in(ours.one("event"), badge_id=badge.pk, device="Door").check_in
    delete(console, entry)
    assert ours.fresh(badge).checked_in_on is None

    restore(console, *kept(ours))

    assert ours.fresh(badge).checked_in_on == entry.scanned_on


def test_no_restore_unmasks_an_anonymous_author(ours):
    person, console = ours.make("person"), Console(ours)
    still, opened, later = (
        ours.make("post", person_id=person.pk, anonymous=is_on) for is_on in (True, True, False)
    )
    log = ours.make("activity_log", person_id=person.pk, for_type="post", for_id=later.pk)
    delete(console, log)
    delete(console, person)
    ours.change(ours.fresh(opened), anonymous=False)
    later = ours.change(ours.fresh(later), anonymous=True)
    trail = len(ours.all("audit_entry", subject_type="post"))

    for deletion in reversed(kept(ours)):
        assert restore(console, deletion).status_code == 302

    assert (ours.fresh(opened).person_id, ours.fresh(log).person_id) == (None, None)
    for post in (still, later):
        assert (ours.fresh(post).person_id, ours.fresh(post).updated_on) == (
            person.pk,
            post.updated_on,
        )
    assert len(ours.all("audit_entry", subject_type="post")) == trail


def test_erasure_takes_every_copy_that_names_the_person(ours):
    person, console = ours.make("person", email="Zoe@example.org"), Console(ours)
    theirs = [
        ours.make("event_person", person_id=person.pk),
        ours.make("post", person_id=person.pk, anonymous=True),
        ours.make("event_presenter", email="zoe@example.org"),
    ]
    for record in (*theirs, other := ours.make("event_person")):
        delete(console, record)

    with ours.scope():
        erase(person, lambda found: None)
        assert DeletionPart.objects.values("deletion").distinct().count() == 1
    assert [deletion.root_ids_json for deletion in kept(ours)] == [[other.pk]]


def test_staff_see_and_restore_only_what_their_rights_cover(ours, theirs):
    ours.make("event_badge")
    ours.change(ours.one("event"), name="Hush summit")
    link = ours.make("event_file", event_id=ours.make("event").pk, title="Hush file")
    boss = ours.make("user", super=True)
    for record in (ours.one("event"), link, boss):
        delete(Console(ours, superuser=True), record)
    journal = {"link_to_type": "journal", "link_to_id": ours.one("journal").pk}
    ours.make("hosted_file_link", hosted_file_id=link.hosted_file_id, **journal)
    event, file, user = kept(ours)
    stranger, blind = Console(theirs, ours), limited(ours, "view_page")
    viewer, ordinary = limited(ours, "view_event", "add_event"), Console(ours)
    before = everything_stored()

    assert ["Hush" in console.get(LIST).text for console in (stranger, blind)] == [False, False]
    assert "Hush summit" in viewer.get(LIST).text
    assert "1 badge" not in viewer.get(LIST).text
    assert "Hush file" not in ordinary.get(LIST).text
    tries = [(stranger, event), (blind, event), (ordinary, file), (viewer, event)]
    for name in ("admin:restore_deleted", "admin:discard_deleted"):
        answers = [console.post(reverse(name, args=[each.pk])) for console, each in tries]
        assert [answer.status_code for answer in answers] == [404, 404, 404, 403]
    assert restore(ordinary, user).status_code == 403
    assert everything_stored() == before


def test_copies_go_after_thirty_days_or_on_request(ours):
    console = Console(ours)
    for page in ours.make_many("page", 3):
        delete(console, page)
    old, unwanted, recent = kept(ours)
    with ours.scope():
        for deletion, days in ((old, 30), (recent, 29)):
            then = timezone.now() - timedelta(days)
            Deletion.objects.filter(pk=deletion.pk).update(created_on=then)

    assert restore(console, old).status_code == 404
    housekeeping.sweep()
    console.post(reverse("admin:discard_deleted", args=[unwanted.pk]))

    assert kept(ours) == [recent]
    assert len(everything_stored()["tenants.DeletionPart"]) == 1
