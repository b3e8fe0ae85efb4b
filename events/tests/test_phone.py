import csv

import pytest
from playwright.sync_api import expect, sync_playwright

from events.phone import decoder
from events.tests.phone import Network, Phone, printed
from events.tests.scanning import Booth, Door, reissued

QUESTIONS = [
    {"code": "size", "question": "Which size?", "type": "choice", "choices": ["Small", "Large"]},
    {"code": "wants", "question": "Wants", "type": "choices", "choices": ["Demo", "Quote", "Call"]},
    {"code": "fit", "question": "How good a fit?", "type": "rating"},
    {"code": "next", "question": "Next step"},
]


@pytest.fixture
def phone(serve, tmp_path, monkeypatch):
    try:
        decoder.fetch()
    except decoder.FetchFailed as failure:
        pytest.skip(f"needs the QR decoder: {failure}")
    # Playwright keeps an event loop in this thread, which Django mistakes for async code.
    monkeypatch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
    expect.set_options(timeout=30_000)
    with Network(serve()) as network, sync_playwright() as playwright:
        phone = Phone(playwright, tmp_path, network)
        yield phone
        phone.context.close()
        network.shutdown()
    assert phone.faults == []


def attendee(tenant, name, **values):
    given, family = name.split(" ", 1)
    person = {"given_name": given, "family_name": family, "event_person_id": None}
    return tenant.make("event_badge", **person, affiliations="Acme", badge_type="Speaker", **values)


def sees(phone, selector, *texts):
    for text in texts:
        expect(phone.page.locator(selector)).to_contain_text(text, use_inner_text=True)
    expect(phone.page.locator(selector)).to_be_visible()


def test_door_online_then_offline_through_a_restart_and_a_lost_reply(ours, phone):
    door = Door(ours)
    ada, bo, cy = (attendee(ours, name) for name in ("Ada <b>Lee", "Bo Ek", "Çý Ñu"))
    lost = attendee(ours, "Di Lost")
    reissued(ours, lost)

    phone.point_at(printed(ours, ada))
    phone.open(door.link)
    sees(phone, "#result", "Welcome", "Ada <b>Lee", "Speaker")
    phone.tap("Next")
    sees(phone, "#result", "Already in", "Since")
    sees(phone, "#count", "1 of 4 inside")
    assert "key" not in phone.page.url
    phone.wait_until_ready_for_offline()

    phone.network.is_down = True
    phone.point_at(printed(ours, bo))
    phone.page.reload()
    sees(phone, "#result", "Welcome", "Bo Ek", "Offline")
    for code, word in [(ada.scan_code.lower(), "Already in"), (lost.scan_code, "Old badge")]:
        phone.type(code)
        sees(phone, "#result", word)
    phone.type("NO-SUCH-BADGE")
    phone.tap("Let in anyway")
    sees(phone, "#result", "Saved")
    phone.page.locator("#entry").fill("cy nu")
    phone.tap("Çý Ñu")
    sees(phone, "#status", "Offline · 3 waiting")

    phone.restart()
    phone.open("/scan/")
    sees(phone, "#result", "Already in", "Bo Ek")
    sees(phone, "#status", "Offline · 3 waiting")
    assert len(ours.all("event_check_in")) == 1

    phone.network.replies_to_lose, phone.network.is_down = 1, False
    expect(phone.page.locator("#status")).to_have_text("Online")
    assert phone.network.replies_to_lose == 0
    arrived = [(row.event_badge_id, row.conflict) for row in ours.all("event_check_in")]
    assert arrived == [(ada.pk, False), (bo.pk, False), (cy.pk, False)]
    sees(phone, "#count", "3 of 4 inside")
    phone.tap("1 refused")
    sees(phone, "#refused", "NO-SUCH-BADGE", "not a badge for this event")

    assert "Bo Ek" in phone.kept()
    with ours.scope():
        door.key.revoke()
    phone.point_at(None)
    phone.page.reload()
    sees(phone, "#blocked", "revoked")
    assert not any(name in phone.kept() for name in ("Ada", "Bo Ek", "Di Lost"))
    sees(phone, "#open-refused", "1 refused")


def test_exhibit_online_then_offline_through_a_restart_and_a_lost_reply(ours, phone):
    booth = Booth(ours, leads_custom_questions_json=QUESTIONS)
    ada, bo = attendee(ours, "Ada Lee", email="ada@example.org"), attendee(ours, "Bo Ek")
    shy = attendee(ours, "Shy One", allow_tracking=False)

    def note(text):
        phone.page.get_by_label("Notes").fill(text)
        phone.tap("Save")

    phone.point_at(printed(ours, ada))
    phone.open(booth.link)
    sees(phone, "#lead", "New lead", "Ada Lee", "ada@example.org")
    for choice in ("Small", "Large", "Demo", "Call", "4"):
        phone.tap(choice)
    phone.page.get_by_label("Next step").fill("Visit")
    booth.scan(ada, exhibitor_notes="From the other phone")
    note("Likes blue")
    phone.wait_until_ready_for_offline()
    phone.tap("Leads")
    sees(phone, "#leads", "From the other phone", "Likes blue")

    phone.network.is_down = True
    phone.point_at(printed(ours, bo))
    phone.page.reload()
    sees(phone, "#lead", "Saved on this phone")
    phone.page.get_by_label("Notes").fill("Met offline")
    phone.page.evaluate("document.onvisibilitychange = null")  # its write may not finish in time
    phone.page.reload()
    expect(phone.page.get_by_label("Notes")).to_have_value("Met offline")
    phone.tap("Save")
    phone.type(shy.scan_code)
    note("Wants a brochure")
    phone.tap("Leads")
    phone.tap("Ada Lee")
    phone.tap("4")
    note("From the other phone\nLikes green")
    sees(phone, "#status", "Offline · 3 waiting")

    phone.point_at(None)
    phone.restart()
    phone.open("/scan/")
    sees(phone, "#status", "Offline · 3 waiting")
    phone.network.replies_to_lose, phone.network.is_down = 2, False
    expect(phone.page.locator("#status")).to_have_text("Online")

    answers = {"size": "Large", "wants": ["Demo", "Call"], "next": "Visit"}
    leads = ours.all("event_exhibit_tracking")
    assert [(each.event_badge_id, each.exhibitor_notes, each.responses_json) for each in leads] == [
        (ada.pk, "From the other phone\nLikes green", answers),
        (bo.pk, "Met offline", None),
    ]
    phone.tap("refused")
    sees(phone, "#refused", "does not share", "Wants a brochure")
    phone.tap("Close")
    phone.tap("Leads")
    with phone.page.expect_download() as download:
        phone.tap("Download CSV")
    with download.value.path().open(encoding="utf-8-sig") as file:
        assert [row["wants"] for row in csv.DictReader(file)] == ["Demo; Call", ""]


def test_plain_http_says_what_it_lacks_and_takes_a_typed_code_while_the_network_stalls(ours, phone):
    door, ada, talk = Door(ours), attendee(ours, "Ada Lee"), ours.one("event_session")

    phone.open(phone.network.url.replace("127.0.0.1", "laptop.test") + door.link)
    sees(phone, "#limits", "not HTTPS")
    sees(phone, "#hint", "needs HTTPS")
    phone.tap("Door")
    phone.page.get_by_label("Stands at").select_option(talk.pk)
    phone.tap("Done")
    sees(phone, "#title", talk.name)
    phone.page.evaluate("window.isHasty = true")
    phone.network.replies_to_lose, phone.network.stalls = 1, True
    phone.type(ada.pk)
    phone.tap("Let in anyway")
    sees(phone, "#count", "1 of 1 inside")
    expect(phone.page.locator("#status")).to_have_text("Online")

    assert [(row.event_session_id, row.conflict) for row in ours.all("event_check_in")] == [
        (talk.pk, False)
    ]
