import json
from collections import Counter
from datetime import timedelta

import pytest
from django.utils import timezone

from events.check_in.admitting import check_in
from events.tests.importing import imported
from events.tests.scanning import Door, reissued
from events.tests.test_import_beside_scans import CHANGED, KNOWN, import_with
from tests.support.api import blamed, data, refusal
from tests.support.processes import at_once
from tests.support.tenants import everything_stored

NINE, TEN, ELEVEN = (f"2025-05-01T{hour:02}:00:00Z" for hour in (9, 10, 11))


@pytest.fixture
def door(ours):
    return Door(ours)


@pytest.fixture
def ada(ours):
    return ours.make(
        "event_badge",
        given_name="Ada",
        family_name="Lee",
        badge_type="Attendee",
        badge_type_override="Speaker",
        affiliations="Acme",
    )


def shown(tenant, badge):
    return data(tenant.api.get(f"event_badge/{badge.pk}"))


def test_second_scan_is_told_of_the_first(ours, door, ada):
    first = door.scan(ada, device="North door", scanned_on=NINE)
    second = door.scan(ada)

    assert (first["result"], first["earlier_entry"], first["conflict"]) == ("ok", None, False)
    assert (first["full_name"], first["badge_type"]) == ("Ada Lee", "Speaker")
    assert (second["result"], second["affiliations"]) == ("already_in", "Acme")
    assert second["earlier_entry"] == {"scanned_on": NINE, "device": "North door"}
    assert [row.pk for row in ours.all("event_check_in")] == [first["event_check_in_id"]]
    assert shown(ours, ada)["checked_in_on"] == NINE


def test_re_entry_after_going_out_keeps_the_first_time(ours, door, ada):
    door.scan(ada, scanned_on=NINE)

    assert door.result(ada, direction="out") == "ok"
    assert door.list()["counts"]["inside"] == 0
    assert [door.result(ada), door.result(ada)] == ["ok", "already_in"]
    assert door.list()["counts"]["inside"] == 1
    assert shown(ours, ada)["checked_in_on"] == NINE


def test_each_session_has_its_own_door(ours, door, ada):
    here, there = ({"event_session_id": ours.make("event_session").pk} for _ in range(2))

    assert [door.result(ada, **at) for at in (here, here, there)] == ["ok", "already_in", "ok"]
    assert shown(ours, ada)["checked_in_on"] is None
    assert (door.list(**here)["counts"]["inside"], door.list()["counts"]["inside"]) == (1, 0)
    assert door.result(ada) == "ok"


def test_repeated_nonce_gives_the_first_answer(ours, door, ada):
    first = door.scan(ada, nonce="n1")
    door.scan(ada, direction="out")
    door.scan(ada)
    reissued(ours, ada)

    assert door.scan(ada, nonce="n1") == door.scan(ada, nonce="n1", offline=True) == first
    assert len(ours.all("event_check_in")) == 3


def test_refusals_record_nothing(ours, theirs, door, ada):
    disabled = ours.make("event_badge", enable=False)
    elsewhere = ours.make("event_badge", event_id=ours.make("event").pk, event_person_id=None)
    foreign = theirs.one("event_badge")
    reissued(ours, ada), reissued(ours, elsewhere)
    before = everything_stored()

    assert (door.result(ada), door.result(disabled)) == ("revoked", "disabled")
    stranger = door.scan("https://example.org/" + "é" * 900)
    assert stranger["result"] == "unknown"
    for code in (elsewhere, ours.fresh(elsewhere), elsewhere.pk, foreign, foreign.pk):
        assert door.scan(code) == door.scan(code, offline=True) == stranger
    assert everything_stored() == before


def test_offline_scan_is_recorded_with_its_conflict(ours, door, ada):
    disabled, replaced = ours.make("event_badge", enable=False), ours.make("event_badge")
    reissued(ours, replaced)
    door.scan(ada, scanned_on=TEN)

    for badge in (ada, disabled, replaced, ours.make("event_badge")):
        assert door.result(badge, offline=True, scanned_on=NINE) == "ok"

    assert [(row.conflict, row.conflict_reason) for row in ours.all("event_check_in")[1:]] == [
        (True, "already_in"),
        (True, "disabled"),
        (True, "revoked"),
        (False, None),
    ]
    assert shown(ours, ada)["checked_in_on"] == NINE


def test_entry_that_arrives_after_its_exit_leaves_the_person_outside(door, ada):
    door.scan(ada, direction="out", scanned_on=TEN)

    assert door.scan(ada, offline=True, scanned_on=NINE)["conflict"] is False
    assert door.list()["counts"]["inside"] == 0
    assert door.result(ada, scanned_on=ELEVEN) == "ok"


def test_fast_clock_is_corrected_and_said(ours, door, ada):
    answer = door.scan(ada, scanned_on=(timezone.now() + timedelta(days=400)).isoformat())

    assert "future" in answer["warning"]
    assert ours.fresh(ada).checked_in_on <= timezone.now()
    assert [door.result(ada, direction="out"), door.result(ada)] == ["ok", "ok"]


def test_bad_scan_names_its_field_and_stores_nothing(ours, theirs, door, ada):
    other_session = ours.make(
        "event_session", event_id=ours.make("event").pk, event_location_id=None
    )
    cases = [
        ("scan_code", None),
        ("scan_code", ""),
        ("scan_code", 7),
        ("scanned_on", "yesterday"),
        ("direction", "sideways"),
        ("nonce", "n" * 101),
        ("device", "\0"),
        ("offline", "perhaps"),
        ("event_session_id", other_session.pk),
        ("event_session_id", theirs.one("event_session").pk),
    ]
    before = everything_stored()

    for name, value in cases:
        assert blamed(door.api.post(door.url, {"scan_code": ada.scan_code, name: value})) == [name]
    both = {"scan_code": ada.scan_code, "event_badge_id": ada.pk}
    assert blamed(door.api.post(door.url, both)) == ["scan_code"]
    assert everything_stored() == before


@pytest.mark.parametrize("method", ["delete", "disable"])
def test_undone_check_in_no_longer_counts(method, ours, door, ada):
    first = door.scan(ada, scanned_on=NINE)["event_check_in_id"]
    door.scan(ada, direction="out", scanned_on=TEN)
    second = door.scan(ada, scanned_on=ELEVEN)["event_check_in_id"]

    refusal(door.api.delete(f"event_check_in/{first}"), 403)
    data(ours.api.delete(f"event_check_in/{first}", method=method))
    assert shown(ours, ada)["checked_in_on"] == ELEVEN
    data(ours.api.delete(f"event_check_in/{second}", method=method))
    assert shown(ours, ada)["checked_in_on"] is None
    assert door.result(ada) == "ok"


def test_door_key_never_receives_an_address_a_code_or_an_id(ours, door):
    private = {"email": "ada@example.org", "email_override": "a@example.com", "phone": "555-0100"}
    private |= {"location": "Lyon", "external_id": "ada@example.net", "person_passcode": "sesame"}
    ours.change(door.record, location_address_json={"street": "1 Secret Lane"})
    badge = ours.make("event_badge", **private)
    code = reissued(ours, badge)

    replies = [door.scan(code), door.scan(code), door.scan(badge), door.list()]
    received = json.dumps([*replies, data(door.api.get("/v3/action/scanner"))])

    assert received.count(badge.full_name) == 4
    for secret in (*private.values(), "Secret Lane", code, badge.scan_code, badge.pk):
        assert secret not in received
    for path in (
        "event_badge",
        f"event/{door.record.pk}",
        f"event/{door.record.pk}/event_check_in",
    ):
        assert "only checks people in" in refusal(door.api.get(path), 403)


def test_name_in_a_stored_refusal_goes_with_its_badge(ours, door, ada):
    door.scan(ada)
    door.api = door.api.with_headers(idempotency_key="once")
    assert door.scan(ada)["full_name"] == door.scan(ada)["full_name"] == "Ada Lee"

    data(ours.key(capabilities=["event_badge.delete"]).delete(f"event_badge/{ada.pk}"))

    assert "not kept" in refusal(door.api.post(door.url, {"scan_code": ada.scan_code}), 409)
    assert ours.all("event_check_in") == []


def test_door_list_names_a_badge_to_the_door_alone(ours, door, ada):
    [row] = door.list()["badge_li"]
    wrong = row["door_ref"][:-1] + ("1" if row["door_ref"].endswith("0") else "0")

    assert door.result(row["door_ref"]) == door.result(row["code_hash"]) == "unknown"
    for ref in (wrong, "9" * 17 + "." + "a" * 20, "nonsense"):
        assert door.result(None, door_ref=ref) == "unknown"
    assert door.result(None, door_ref=row["door_ref"], scanned_on=NINE) == "ok"
    assert door.list()["badge_li"] == [{**row, "inside_since": NINE}]


def test_door_list_since_has_only_what_changed(ours, door, ada):
    renamed, _ = ours.make("event_badge"), ours.make("event_badge")
    at = {"event_session_id": ours.one("event_session").pk}
    since = timezone.now().isoformat()
    ours.change(renamed, full_name_override="Bo")
    door.scan(ada, scanned_on=NINE, **at)

    changes = door.list(since=since, **at)

    states = {row["full_name"]: row["inside_since"] for row in changes["badge_li"]}
    assert states == {"Ada Lee": NINE, "Bo": None}
    assert changes["counts"] == {"badges": 3, "expected": 3, "inside": 1}


def test_door_list_is_closed_to_a_role_that_sees_only_shown_badges(ours, door):
    member = ours.member()
    ours.make("user_role", user_id=member.user.pk, capability_li_json=["event_badge.read"])

    assert "every badge" in refusal(member.get(door.url.replace("check_in", "door_list")), 403)


def test_door_key_works_for_its_event_while_that_is_enabled(ours, door, ada):
    other = ours.make("event")

    refusal(door.api.post(f"/v3/action/event/{other.pk}/check_in", {"scan_code": "x"}), 403)
    refusal(door.api.get(f"/v3/action/event/{other.pk}/door_list"), 403)
    ours.change(door.record, enable=False)
    assert "disabled" in refusal(door.api.post(door.url, {"scan_code": ada.scan_code}), 403)


@pytest.mark.django_db(transaction=True)
def test_of_20_simultaneous_scans_one_is_ok(ours, door, ada):
    def scan(number):
        return door.result(ada, nonce=f"n{number}")

    assert Counter(at_once(20, scan)) == {"ok": 1, "already_in": 19}
    assert len(ours.all("event_check_in")) == 1


@pytest.mark.django_db(transaction=True)
def test_one_nonce_for_many_badges_at_once_is_recorded_once(ours, door):
    badges = ours.make_many("event_badge", 6)

    answers = at_once(6, lambda number: door.scan(badges[number], nonce="n"))

    [recorded] = ours.all("event_check_in")
    assert {answer["event_check_in_id"] for answer in answers} == {recorded.pk}


@pytest.mark.django_db(transaction=True)
def test_check_in_passes_an_import_that_changes_its_badge(ours, mariadb):
    imported(ours, KNOWN)
    [ann] = ours.all("event_badge", given_name="Ann")
    event = ours.one("event")

    import_with(ours, CHANGED, lambda: check_in(event, scan_code=ann.scan_code, nonce="n"))

    after = ours.fresh(ann)
    assert (after.full_name, after.scan_code) == ("Ann Marie Lee", ann.scan_code)
    assert after.checked_in_on == ours.all("event_check_in")[0].scanned_on
