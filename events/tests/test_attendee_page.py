import pytest
from django.contrib.auth.models import Group, Permission
from django.urls import reverse

from aether.tenancy.scope import account_scope
from events.registrants.importing import import_registrants
from events.tests.importing import read
from tests.console.registered import listed
from tests.support.console import Console, admin_url, change_url, form_errors
from tests.support.tenants import everything_stored

HEADER = ["First name", "Last name", "Email", "Company", "Ticket type", "T-shirt"]
JON = ["Jon", "Smiht", "jon@example.org", "Acme", "Attendee", "M"]


@pytest.fixture
def event(ours):
    return ours.make("event")


@pytest.fixture
def bring_in(ours, event):
    def run(*rows):
        with account_scope(ours.id):
            return import_registrants(event, read([HEADER, *rows]))

    return run


@pytest.fixture
def jon(ours, bring_in):
    bring_in(JON)
    return ours.all("event_person")[0]


def badge_of(tenant, person):
    (badge,) = tenant.all("event_badge", event_person=person.pk)
    return badge


def test_a_fix_reaches_the_badge_and_survives_an_import(ours, jon, bring_in):
    fix = {"family_name": "Smith", "affiliations": "Acme Ltd", "answers.T-shirt": "L"}
    assert Console(ours).submit(change_url(jon), **fix).status_code == 302

    report = bring_in([*JON[:4], "Sponsor", "M"])

    badge = badge_of(ours, jon)
    assert (ours.fresh(jon).full_name, str(badge)) == ("Jon Smith", "Jon Smith")
    assert (badge.affiliations, badge.badge_type) == ("Acme Ltd", "Sponsor")
    assert ours.all("event_person_profile")[0].data_json == {"T-shirt": "L"}
    assert [note.reason for note in report.warnings] == [
        "Kept what staff have fixed: organization, “T-shirt”, name."
    ]


def test_staff_can_hand_a_fix_back_to_the_import(ours, jon, bring_in):
    console = Console(ours)
    console.submit(change_url(jon), family_name="Smith")
    console.submit(change_url(jon), forget_fixes="on")

    bring_in(JON)

    assert str(badge_of(ours, jon)) == "Jon Smiht"


def test_a_fix_shows_through_a_name_that_was_set_on_the_badge(ours, jon):
    ours.change(badge_of(ours, jon), full_name="J. Smiht", full_name_override="Jonny Smiht")

    Console(ours).submit(change_url(jon), family_name="Smith")

    assert str(badge_of(ours, jon)) == "Jon Smith"


def test_a_substitute_who_was_scanned_is_not_imported_twice(ours, jon, bring_in):
    Console(ours).submit(change_url(jon), given_name="Maria", family_name="Garcia")
    exhibit = ours.make("event_exhibit", event_id=jon.event_id)
    badge = badge_of(ours, jon)
    ours.make("event_exhibit_tracking", event_exhibit_id=exhibit.pk, event_badge_id=badge.pk)

    bring_in(JON)

    assert [p.full_name for p in ours.all("event_person", event=jon.event_id)] == ["Maria Garcia"]


@pytest.mark.parametrize("addresses", [["jon@example.org"], ["john@example.org"]])
def test_a_fixed_address_is_known_in_both_spellings(ours, jon, bring_in, addresses):
    Console(ours).submit(change_url(jon), email="john@example.org")

    bring_in(*([*JON[:2], address, "Beta", *JON[4:]] for address in addresses))

    (person,) = ours.all("event_person")
    badge = badge_of(ours, person)
    assert (person.email, badge.email) == ("john@example.org", "john@example.org")
    assert badge.affiliations == "Beta"


def test_another_attendees_address_is_refused(ours, jon, bring_in):
    bring_in(["Ana", "Lima", "ana@example.org", "", "", ""])

    response = Console(ours).submit(change_url(jon), email="ANA@example.org")

    assert form_errors(response) == {"email": "Ana Lima is registered under this address."}


def test_a_newer_change_to_the_badge_is_noticed(ours, jon):
    console = Console(ours)
    opened = console.open_form(change_url(jon))
    ours.change(badge_of(ours, jon), affiliations="Newer")

    assert "Newer" in form_errors(console.send(change_url(jon), opened))["affiliations"]


def test_staff_with_rights_to_registrants_alone_reach_no_badge_or_answer(ours, jon):
    console, group = Console(ours), Group.objects.create(name="Registrants")
    group.permissions.set(Permission.objects.filter(codename__endswith="_eventperson"))
    console.staff.groups.add(group)

    pages = console.get(change_url(jon)).text + console.get(admin_url(jon)).text
    console.submit(change_url(jon), family_name="Smith", affiliations="Forged")
    console.submit(change_url(jon), **{"answers.T-shirt": "Forged"})

    assert ours.all("event_person_profile")[0].data_json == {"T-shirt": "M"}
    assert "Acme" not in pages
    assert "T-shirt" not in pages
    assert (str(badge_of(ours, jon)), badge_of(ours, jon).affiliations) == ("Jon Smiht", "Acme")


def test_readers_see_answers_in_words(ours, jon):
    assert "T-shirt: M" in Console(ours, group="Read only").get(change_url(jon)).text


def test_walk_in_gets_one_badge_and_one_check_in_however_often_it_is_sent(ours, event, bring_in):
    console, url = Console(ours), reverse("admin:walk_in", args=[event.pk])
    form = console.open_form(url)
    typed = {"given_name": "Jon", "family_name": "Smith", "email": "Jon@example.org"}

    answers = [console.send(url, form, **typed, badge_type="Sponsor") for _ in range(2)]

    (person,) = ours.all("event_person")
    badge = badge_of(ours, person)
    assert answers[0].url == answers[1].url
    assert "Jon Smith is registered and checked in" in console.get(answers[0].url).text
    assert (badge.badge_type_code, badge.allow_tracking) == ("sponsor", False)
    assert len(ours.all("event_check_in")) == 1
    assert "Jon Smith</a> is registered" in form_errors(console.submit(url, **typed))["email"]
    assert bring_in(JON).counts["created"] == 0


def test_walk_in_cannot_choose_its_id(ours, theirs, event):
    console, url = Console(ours), reverse("admin:walk_in", args=[event.pk])
    foreign, before = theirs.one("event_person"), everything_stored()

    refused = console.submit(url, given_name="Jon", ticket=foreign.pk)

    assert "out of date" in form_errors(refused)["__all__"]
    assert console.get(url, {"added": foreign.pk}).status_code == 404
    assert everything_stored() == before


def test_added_attendee_gets_a_badge(ours, event):
    typed = {"event": event.pk, "given_name": "Ana", "affiliations": "Acme"}
    Console(ours).submit(admin_url("event_person", "add"), **typed)

    assert [(str(b), b.affiliations) for b in ours.all("event_badge")] == [("Ana", "Acme")]


def test_filters_follow_the_badge(ours, event, jon, bring_in):
    bring_in(["Ana", "Lima", "ana@example.org", "", "Sponsor", ""])
    (ana,) = ours.all("event_person", given_name="Ana")
    ours.change(badge_of(ours, ana), print_count=1, badge_type_override="Speaker")
    console = Console(ours)
    console.post(reverse("admin:check_in_attendee", args=[event.pk, jon.pk]))

    def found(**filters):
        return listed(console, "event_person", event__id__exact=event.pk, **filters)

    assert found(arrived="yes") == found(printed="no") == found(type="Attendee") == [jon.pk]
    assert found(arrived="no") == found(printed="yes") == found(type="Speaker") == [ana.pk]
    assert found(type="Sponsor") == found(type="No such\0") == []
