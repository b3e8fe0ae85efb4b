"""Every page inside an event, whichever module added it, against those who may not use it."""

import pytest
from django.contrib.auth.models import Group, Permission
from django.test import Client
from django.urls import reverse
from django.urls.resolvers import RoutePattern

from aether.console.pages import pages
from tests.support.console import Console
from tests.support.tenants import everything_stored

PAGES = {page.name: page for page in pages if page.route.startswith("event/<event_id>/")}
# The type that a route's further argument names. Any other argument gets a badge's ID.
TYPES = {
    "person_id": "event_person",
    "check_in_id": "event_check_in",
    "exhibit_id": "event_exhibit",
    "template_id": "event_badge_template",
    "talk_id": "event_presentation",
}
FORGED = {"post": "yes", "confirm": "yes", "name": "Taken", "given_name": "Taken"}


def urls(event_of, records_of):
    """By page: its URL with one tenant's event, and another's records after it."""
    found = {}
    for name, page in PAGES.items():
        arguments = {
            argument: 1
            if "Int" in type(converter).__name__
            else records_of.one(TYPES.get(argument, "event_badge")).pk
            for argument, converter in RoutePattern(page.route).converters.items()
        }
        found[name] = reverse(
            f"admin:{name}", kwargs=arguments | {"event_id": event_of.one("event").pk}
        )
    return found


def answers(console, by_name):
    return {
        name: {console.get(url).status_code, console.post(url, FORGED).status_code} - {405}
        for name, url in by_name.items()
    }


def needs(page):
    return [page.permission] if isinstance(page.permission, str) else page.permission


def test_the_suite_finds_the_pages():
    assert {"event_dashboard", "walk_in", "check_in_attendee"} <= PAGES.keys()


@pytest.mark.parametrize("superuser", [False, True])
def test_another_accounts_event_is_not_found(ours, theirs, superuser):
    typed, console = urls(theirs, theirs), Console(ours, theirs, superuser=superuser)
    before = everything_stored()

    assert answers(console, typed) == {name: {404} for name in PAGES}
    assert everything_stored() == before


@pytest.mark.parametrize("is_foreign", [True, False])
def test_a_record_from_outside_the_event_is_not_found(ours, theirs, is_foreign):
    typed, console = urls(ours, theirs if is_foreign else ours), Console(ours)
    if not is_foreign:
        first, second = ours.one("event").pk, ours.make("event").pk
        typed = {name: url.replace(first, second) for name, url in typed.items()}
    typed = {name: url for name, url in typed.items() if PAGES[name].route.count("_id>") > 1}
    before = everything_stored()

    # Undoing what is not there leads back to the list.
    assert {n for n, got in answers(console, typed).items() if got != {404}} <= {"undo_check_in"}
    assert everything_stored() == before


def test_each_permission_of_a_page_is_needed(ours):
    typed, console, group = urls(ours, ours), Console(ours), Group.objects.create(name="Nearly")
    console.staff.groups.add(group)
    known = {
        f"{p.content_type.app_label}.{p.codename}": p
        for p in Permission.objects.select_related("content_type")
    }
    group.permissions.set(known.values())
    before = everything_stored()

    for lacking in sorted({permission for page in PAGES.values() for permission in needs(page)}):
        group.permissions.remove(known[lacking])
        closed = {name: url for name, url in typed.items() if lacking in needs(PAGES[name])}
        assert {console.post(url, FORGED).status_code for url in closed.values()} == {403}, lacking
        group.permissions.add(known[lacking])
    assert everything_stored() == before


def test_readers_open_every_tab_that_they_are_shown_and_change_nothing(ours):
    typed, console = urls(ours, ours), Console(ours, group="Read only")
    before = everything_stored()

    for tab in console.get(typed["event_dashboard"]).wsgi_request.frame.tabs:
        for link in console.get(tab.url).wsgi_request.frame.pages:
            assert console.get(link.url).status_code == 200, link.title
    answers(console, typed)

    assert everything_stored() == before


def test_visitors_are_sent_to_the_login(ours):
    for url in (*urls(ours, ours).values(), reverse("admin:all_records")):
        assert Client().get(url).url.startswith("/admin/login/")


def test_dashboard_shows_only_what_a_group_may_see(ours):
    ours.make("event_badge", badge_type="Hush type")
    ours.make("event_presentation", name="Hush talk")
    ours.make("event_exhibit_tracking", event_exhibit_id=ours.make("event_exhibit", name="Hush").pk)
    url, console = reverse("admin:event_dashboard", args=[ours.one("event").pk]), Console(ours)
    assert all(text in console.get(url).text for text in ("Hush type", "Hush talk", "Hush: 1"))

    group = Group.objects.create(name="Events only")
    group.permissions.add(Permission.objects.get(codename="view_event"))
    console.staff.groups.add(group)
    page = console.get(url)

    assert "Hush" not in page.text
    assert [tab.title for tab in page.wsgi_request.frame.tabs] == ["Overview", "Settings"]
