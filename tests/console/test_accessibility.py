import pytest
from django.urls import reverse
from playwright.sync_api import expect

from tests.support.accessibility import press, serious_faults, tab_to, too_wide
from tests.support.browser import LAPTOP, browse  # noqa: F401
from tests.support.console import admin_url, change_url

pytestmark = pytest.mark.any_database

PHONE = {"width": 390, "height": 844}


def in_event(name, event):
    return f"{admin_url(name)}?event__id__exact={event.pk}"


def test_main_screens_have_no_serious_fault_and_fit_a_phone(browse, serve, ours):  # noqa: F811
    event, lead = ours.one("event"), ours.one("event_exhibit_tracking")
    ours.one("event_check_in")
    ours.one("event_presenter")
    page, faults = browse(serve(), ours), {}

    def check(name):
        page.set_viewport_size(LAPTOP)
        faults[name] = serious_faults(page)
        page.set_viewport_size(PHONE)
        faults[name] += too_wide(page)

    page.goto(reverse("admin:event_dashboard", args=[event.pk]))
    tabs = page.locator(".console-tabs a").evaluate_all("links => links.map(a => a.href)")
    forms = [
        change_url(ours.one("event_person")),
        change_url(lead),
        admin_url("event_session", "add"),
    ]
    walk_in = reverse("admin:walk_in", args=[event.pk])
    for url in ("/admin/", "/admin/records/", *tabs, *forms, walk_in):
        page.goto(url)
        check(url)
    page.goto(admin_url("event_session"))
    page.get_by_role("button", name="Filters").first.click()
    check("filters")
    page.evaluate("localStorage.adminTheme = '\"dark\"'")
    page.goto(in_event("event_person", event))
    page.locator("input.action-select").first.check()
    check("a selection, in the dark")
    page.context.clear_cookies()
    for url in "/admin/login/", "/":
        page.goto(url)
        check(url)

    report = [f"{name}: {fault}" for name, found in faults.items() for fault in found]
    assert not report, "\n".join(report)


def test_the_desk_works_by_keyboard_alone(browse, serve, ours):  # noqa: F811
    event = ours.make("event", name="Summit")
    page = browse(serve(), ours)

    def link(name):
        return page.get_by_role("link", name=name, exact=True).first

    press(page, page.locator("summary", has_text="Account"))
    tab_to(page, link("API keys"))
    for name in "Summit", "Attendees", "Walk-in":
        with page.expect_navigation():
            press(page, link(name))
    tab_to(page, page.get_by_label("Given name"))
    page.keyboard.type("Ana")
    page.keyboard.press("Tab")
    with page.expect_navigation():
        page.keyboard.type("Lima\n")
    expect(page.get_by_text("Ana Lima is registered and checked in")).to_be_visible()

    page.goto(in_event("event_person", event))
    press(page, link("Skip to the content"))
    press(page, page.locator("#open-filters"))
    expect(page.locator("#changelist-filter a").first).to_be_focused()
    page.keyboard.press("Escape")
    expect(page.locator("#open-filters")).to_be_focused()
    page.keyboard.press("Enter")
    with page.expect_navigation():
        press(page, page.locator("#changelist-filter").get_by_role("link", name="Arrived"))
    with page.expect_navigation():
        press(page, link("Ana Lima"))
    tab_to(page, page.get_by_label("Family name"))
    with page.expect_navigation():
        page.keyboard.type("Lima Souza\n")
    expect(page.get_by_role("heading", level=1)).to_contain_text("Ana Lima Souza")

    page.set_viewport_size(PHONE)
    press(page, page.get_by_role("button", name="Menu", exact=True))
    press(page, page.locator("#user-menu summary"))
    with page.expect_navigation():
        press(page, page.get_by_role("button", name="Log out"))
    expect(page.get_by_role("button", name="Log in")).to_be_visible()


def test_a_phone_shows_many_attendees_and_the_whole_heading(browse, serve, ours):  # noqa: F811
    event = ours.one("event")
    ours.change(event, name="Spring Conference of the Lakes")
    ours.make_many("event_person", 12)
    page = browse(serve(), ours, viewport=PHONE)

    page.goto(in_event("event_person", event))

    expect(page.locator("#result_list tbody tr").nth(7)).to_be_in_viewport()
    assert page.evaluate(
        "[...document.querySelectorAll('h1 > *')].every(e => e.scrollWidth <= e.clientWidth + 1)"
    )
    page.get_by_role("link", name="Settings", exact=True).click()
    expect(page.locator(".console-tabs [aria-current]", has_text="Settings")).to_be_in_viewport()
