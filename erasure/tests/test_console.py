from django.urls import reverse

from erasure import admin, erasing
from events.tests.importing import imported, many
from tests.support.console import Console, change_url, form_errors, form_values
from tests.support.tenants import everything_stored


def page_of(record):
    return reverse(f"admin:erase_{record.obj_type}", args=[record.pk])


def test_staff_see_what_goes_and_erase_with_one_click(ours):
    console, user = Console(ours), ours.member().user
    registrant = ours.make("event_person", person_id=user.person_id)
    ours.make("journal", person_id=user.person_id)
    for record in (user, user.person, registrant):
        assert page_of(record) in console.get(change_url(record)).text

    erased = console.get(page_of(user)).context["erased"]
    assert erased == [("Attendees", 1), ("People", 1), ("Users", 1)]
    assert console.submit(page_of(registrant)).status_code == 302

    assert ours.fresh(user) is ours.fresh(registrant) is None
    assert ours.all("journal") == []


def test_staff_are_refused_with_the_cause(ours, theirs):
    user = ours.member("super").user
    registrant = ours.make("event_person", person_id=user.person_id)
    consoles = {"delete": Console(ours, group="Event staff"), "superuser": Console(ours)}
    outsider, before = Console(theirs), everything_stored()

    for cause, console in consoles.items():
        assert cause in console.get(page_of(registrant)).context["obstacle"]
        refused = console.post(page_of(registrant))
        assert (refused.status_code, cause in refused.context["detail"]) == (403, True)
    for request in (outsider.get, outsider.post):
        assert request(page_of(user)).status_code == 404
    assert everything_stored() == before


def test_attendees_are_erased_in_steps_that_show_progress(ours, monkeypatch):
    monkeypatch.setattr(erasing, "ATTENDEES_AT_ONCE", 2)
    monkeypatch.setattr(admin, "SECONDS_BETWEEN_REPORTS", -1)
    imported(ours, many(5))
    console, event = Console(ours), ours.one("event")
    url, shown = reverse("admin:erase_attendees", args=[event.pk]), []
    assert list(form_errors(console.submit(url, name="Another"))) == ["name"]

    page = console.submit(url, name=event.name)
    while page.status_code == 200:
        shown.append((page.context["done"], page.context["total"]))
        page = console.send(url, form_values(page))

    assert shown == [(2, 5), (4, 5)]
    assert ours.all("event_person") == []
    assert len(ours.all("audit_entry", action="erase")) == 1
