from collections import Counter

import pytest

from events.leads.merging import merged_answers, merged_notes
from events.tests.scanning import Booth, reissued
from tests.support.api import blamed, data, refusal
from tests.support.processes import at_once
from tests.support.tenants import everything_stored


@pytest.fixture
def booth(ours):
    return Booth(ours)


def test_repeat_keeps_what_it_leaves_blank(ours, booth):
    badge = ours.make("event_badge", email="ada@example.org")
    sent = {"exhibitor_notes": "Call Monday", "responses_json": {"size": "M", "heat": 4}}

    first = booth.scan(badge, scanned_on="2025-05-01T09:00:00Z", **sent)
    again = booth.scan(badge.pk, exhibitor_notes=" ", responses_json={"size": "", "heat": 5})

    assert (first["result"], first["lead"]["event_badge_email"]) == ("ok", "ada@example.org")
    assert again["result"] == "already_scanned"
    changed = {
        "responses_json": {"size": "M", "heat": 5},
        "updated_on": again["lead"]["updated_on"],
    }
    assert again["lead"] == first["lead"] | changed


def test_refused_scan_reveals_and_stores_nothing(ours, theirs, booth):
    replaced = ours.make("event_badge")
    reissued(ours, replaced)
    elsewhere = ours.make("event_badge", event_id=ours.make("event").pk, event_person_id=None)
    cases = [
        (ours.make("event_badge", allow_tracking=False, event_person_id=None), "no_consent"),
        (ours.make("event_badge", enable=False), "disabled"),
        (replaced, "revoked"),
        (elsewhere, "unknown"),
        (theirs.one("event_badge").pk, "unknown"),
    ]
    before = everything_stored()

    for badge, result in cases:
        answer = booth.scan(badge, exhibitor_notes="Hello")
        assert answer == {"result": result, "lead": None, "warning": None}
    for name, value in [("scanned_on", "soon"), ("scan_code", None), ("responses_json", "{")]:
        assert blamed(booth.api.post(booth.url, {"scan_code": "x", name: value})) == [name]

    assert everything_stored() == before


def test_repeat_after_consent_is_withdrawn_shows_nobody(ours, booth):
    badge = ours.one("event_badge")
    booth.scan(badge)
    ours.change(badge, allow_tracking=False)

    assert booth.scan(badge) == {"result": "no_consent", "lead": None, "warning": None}


def test_key_scans_for_its_own_exhibit_only(ours, booth):
    refusal(Booth(ours).api.post(booth.url, {"scan_code": ours.one("event_badge").scan_code}), 403)


@pytest.mark.django_db(transaction=True)
def test_phones_at_one_booth_keep_each_others_notes(ours, booth):
    badge = ours.one("event_badge")

    def scan(n):
        return booth.scan(badge, exhibitor_notes=f"Note {n}", responses_json={f"q{n}": n})["result"]

    assert Counter(at_once(6, scan)) == {"ok": 1, "already_scanned": 5}
    [lead] = ours.all("event_exhibit_tracking")
    assert sorted(lead.exhibitor_notes.splitlines()) == [f"Note {n}" for n in range(6)]
    assert lead.responses_json == {f"q{n}": n for n in range(6)}


@pytest.mark.parametrize(
    ("stored", "sent", "seen", "merged"),
    [
        (None, "a\n\nb", None, "a\n\nb"),
        ("a", "b", None, "a\nb"),
        ("a\r\nb", "b", None, "a\r\nb"),
        ("a", "a, and more", "a", "a, and more"),
        ("a\ntheirs", "a, and more", "a", "theirs\na, and more"),
        ("a\ntheirs", "", "a", "theirs"),
        ("a", "", "a", None),
        ("theirs", "mine", "", "theirs\nmine"),
        ("b", "a\nb\nc", "a\nb", "b\nc"),
    ],
)
def test_notes_merge_once(stored, sent, seen, merged):
    assert merged_notes(stored, sent, seen) == merged == merged_notes(merged, sent, seen)


@pytest.mark.parametrize(
    ("stored", "sent", "cleared", "merged"),
    [
        ({"a": 1}, {"a": 0, "b": False, "c": []}, (), {"a": 0, "b": False}),
        ({"a": 1, "b": 2}, None, ["a"], {"b": 2}),
        ({"a": {"response": 1}}, {"a": {"response": None}}, (), {"a": {"response": 1}}),
        (
            [{"code": "a", "response": 1}],
            {"b": ["x"]},
            (),
            [{"code": "a", "response": 1}, {"code": "b", "response": ["x"]}],
        ),
        ("free text", {"a": 1}, (), {"responses_json": "free text", "a": 1}),
    ],
)
def test_answers_merge_once(stored, sent, cleared, merged):
    assert merged_answers(stored, sent, cleared) == merged == merged_answers(merged, sent, cleared)


def test_questions_reach_the_scanner_with_a_type(ours):
    stored = [
        {"code": "a", "question": "Why?"},
        {"code": "b", "question": "Size?", "type": "choice", "choices": ["S", 2]},
        {"code": "c", "type": "choices", "options": ["x"]},
        {"code": "d", "question": "Heat?", "type": "rating"},
        {"code": "e", "question": "Old?", "type": {"widget": "toggle"}},
        {"code": "f", "question": "Empty?", "type": "choice"},
    ]

    asked = data(Booth(ours, leads_custom_questions_json=stored).api.get("/v3/action/scanner"))

    assert [(q["question"], q["type"], q["choices"]) for q in asked["question_li"]] == [
        ("Why?", "text", []),
        ("Size?", "choice", ["S", "2"]),
        ("c", "choices", ["x"]),
        ("Heat?", "rating", []),
        ("Old?", "text", []),
        ("Empty?", "text", []),
    ]
