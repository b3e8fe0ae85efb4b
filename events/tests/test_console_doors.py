from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from events.tests.scanning import Booth, Door
from tests.support.api import Api, data, refusal
from tests.support.console import Console, change_url, form_errors

SCANNER = "/v3/action/scanner"
QUESTIONS = "leads_custom_questions_json"


@pytest.fixture
def staff(ours):
    return Console(ours, group="Event staff")


def url(tenant, name, *more):
    return reverse(f"admin:{name}", args=[tenant.one("event").pk, *more])


def holder_of(page):
    address, _, secret = page.context["url"].partition("#key=")
    assert (address, "no-store" in page["Cache-Control"]) == ("http://testserver/scan/", True)
    return Api({"x-aether-api-key": secret})


def test_door_link_works_until_it_is_revoked_or_the_event_is_over(ours, staff):
    event = ours.change(ours.one("event"), end_datetime=timezone.now() + timedelta(days=3))
    links = url(ours, "door_links")

    assert list(form_errors(staff.submit(links, name=""))) == ["name"]
    made = staff.submit(links, name="North")
    phone, key = holder_of(made), made.context["key"]

    assert data(phone.get(SCANNER))["for_id"] == event.pk
    assert key.expires_on == event.end_datetime + timedelta(days=1)
    assert "Without HTTPS" in made.text
    assert phone.headers["x-aether-api-key"] not in staff.get(links).text
    assert staff.post(links, {"revoke": key.pk}).status_code == 302
    assert "revoked" in refusal(phone.get(SCANNER), 403)


def test_link_pages_revoke_no_other_key_and_are_closed_to_readers(ours, staff):
    booth, reader = Booth(ours), Console(ours, group="Read only")

    for key in (ours.api.key, booth.key):
        assert staff.post(url(ours, "door_links"), {"revoke": key.pk}).status_code == 404
        assert ours.fresh(key).revoked_on is None
    for name in ("door_links", "exhibit_links"):
        assert (
            reader.post(url(ours, name), {"name": "x", "exhibit": booth.record.pk}).status_code
            == 403
        )


def test_exhibit_link_opens_the_exhibit_but_wakes_no_paused_key(ours, staff):
    exhibit, links = ours.one("event_exhibit"), url(ours, "exhibit_links")
    elsewhere = ours.make("event_exhibit", event_id=ours.make("event").pk)

    phone = holder_of(staff.submit(f"{links}?exhibit={exhibit.pk}"))
    assert data(phone.get(SCANNER))["for_id"] == exhibit.pk

    ours.change(ours.fresh(exhibit), leads_api_access=False)
    assert "pauses" in form_errors(staff.submit(links, exhibit=exhibit.pk))["exhibit"]
    assert list(form_errors(staff.submit(links, exhibit=elsewhere.pk))) == ["exhibit"]
    refusal(phone.get(SCANNER), 403)


def test_arrivals_are_watched_and_undone(ours, staff):
    door, badge = Door(ours), ours.make("event_badge", given_name="<i>Ada")
    ours.make("event_badge")
    undo = url(ours, "undo_check_in", door.scan(badge, device="North")["event_check_in_id"])

    page = staff.get(url(ours, "arrivals"))
    assert (page.context["counts"].inside, page.context["to_come"]) == (1, 1)
    assert all(text in page.text for text in ("&lt;i&gt;Ada", "North", undo))

    assert staff.get(undo).status_code == 405
    assert Console(ours, group="Read only").post(undo).status_code == 403
    assert door.result(badge) == "already_in"
    for _ in range(2):
        assert staff.post(undo, {"next": "//example.org/"}).url == url(ours, "arrivals")
    assert ours.fresh(badge).checked_in_on is None
    assert door.result(badge) == "ok"


def test_lost_badge_gets_a_new_code_once_confirmed(ours, staff):
    door, badge = Door(ours), ours.one("event_badge")
    page = url(ours, "reissue_badge", badge.pk)

    form = staff.open_form(page)
    assert ours.fresh(badge).scan_code == badge.scan_code
    assert staff.send(page, form).url == change_url(badge)
    assert [door.result(badge), door.result(ours.fresh(badge))] == ["revoked", "ok"]


def test_questions_are_typed_with_their_kind(ours, staff):
    odd = {"code": "odd", "question": "Odd?", "type": "choice", "options": ["a | b", 2]}
    size = {"code": "size", "question": "Size?", "type": "choice", "choices": ["S"], "icon": "x"}
    exhibit = ours.make("event_exhibit", **{QUESTIONS: [odd, size]})

    def save(text):
        return staff.submit(change_url(exhibit), **{QUESTIONS: text})

    shown = staff.open_form(change_url(exhibit))[QUESTIONS].splitlines()
    assert shown[1] == "size: Size? [choice: S]"
    assert "[choices: Yes | No]" in form_errors(save("a: Which? [choices]"))[QUESTIONS]
    save(f"{shown[0]}\nsize: Size [cm]\nfit: Fit? [Rating]\nwants: Wants [choices: A|B: b]")
    assert getattr(ours.fresh(exhibit), QUESTIONS) == [
        odd,
        {"code": "size", "question": "Size [cm]", "icon": "x"},
        {"code": "fit", "question": "Fit?", "type": "rating"},
        {"code": "wants", "question": "Wants", "type": "choices", "choices": ["A", "B: b"]},
    ]
