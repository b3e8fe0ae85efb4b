import pytest

from tests.support.api import blamed, data, ids, refusal, where


@pytest.mark.parametrize(
    ("obj_type", "reference"),
    [
        ("event_session", "event_location"),
        ("event_presenter", "event_person"),
        ("event_badge", "event_person"),
        ("event_badge", "event_badge_template"),
        ("event_device", "event_location"),
    ],
)
def test_reference_stays_inside_its_event(obj_type, reference, ours):
    elsewhere = {f"{reference}_id": ours.make(reference, event_id=ours.make("event").pk).pk}

    assert blamed(ours.api.post(obj_type, ours.payload(obj_type, **elsewhere))) == [*elsewhere]
    assert blamed(ours.api.patch(f"{obj_type}/{ours.one(obj_type).pk}", elsewhere)) == [*elsewhere]


def test_event_file_points_only_inside_its_event(ours):
    payload = ours.payload("event_file", for_type="event", for_id=ours.make("event").pk)

    assert blamed(ours.api.post("event_file", payload)) == ["for_id"]


def test_presentation_takes_its_event_from_its_session(ours):
    payload, other_event = ours.payload("event_presentation"), {"event_id": ours.make("event").pk}

    created = data(ours.api.post("event_presentation", payload))

    assert created["event_id"] == ours.one("event").pk
    assert blamed(ours.api.post("event_presentation", payload | other_event)) == [
        "event_session_id"
    ]
    assert blamed(ours.api.patch(f"event_presentation/{created['id']}", other_event)) == [
        "event_id"
    ]


def test_badges_full_name_follows_its_names_until_it_is_set(ours):
    url = f"event_badge/{ours.make('event_badge', given_name='Ada', family_name='Sample').pk}"

    def full_name_after(change):
        return data(ours.api.patch(url, change))["full_name"]

    assert full_name_after({"family_name": "Example"}) == "Ada Example"
    assert full_name_after({"full_name": "Dr Example"}) == "Dr Example"
    assert full_name_after({"given_name": "Bea"}) == "Dr Example"
    assert full_name_after({"full_name": None}) == "Bea Example"


def test_external_id_is_unique_in_its_event(ours):
    ours.make("event_person", external_id="jose@example.org")

    def register(external_id, **values):
        return ours.api.post(
            "event_person", ours.payload("event_person", external_id=external_id, **values)
        )

    assert blamed(register("jose@example.org"), 409) == ["external_id"]
    for accepted in (register("josé@example.org"), register(""), register("")):
        assert accepted.status_code == 200
    assert register("jose@example.org", event_id=ours.make("event").pk).status_code == 200


def test_lead_shows_the_badges_overrides(ours):
    badge = ours.make(
        "event_badge", email="a@example.org", email_override="", full_name_override="Zoë Z"
    )
    lead = ours.make("event_exhibit_tracking", event_badge_id=badge.pk)

    [shown] = data(
        ours.api.search("event_exhibit_tracking", where("event_badge_full_name", "eq", "zoe z"))
    )

    assert (shown["id"], shown["event_badge_email"]) == (lead.pk, "a@example.org")
    assert shown["event_exhibit_name"] == ours.one("event_exhibit").name


def test_lead_is_unique_and_keeps_its_badge_and_exhibit(ours):
    payload = ours.payload("event_exhibit_tracking")
    lead = data(ours.api.post("event_exhibit_tracking", payload))

    assert lead["id"] in refusal(ours.api.post("event_exhibit_tracking", payload), 409)
    for name in ("event_badge", "event_exhibit"):
        change = {f"{name}_id": ours.make(name).pk}
        assert blamed(ours.api.patch(f"event_exhibit_tracking/{lead['id']}", change)) == [*change]


def test_event_file_joins_its_file(ours):
    hosted = ours.make(
        "hosted_file", size=2**32, hash_sha256="ab" + "0" * 62, content_type="text/plain"
    )
    record = ours.make("event_file", hosted_file_id=hosted.pk)

    shown = data(ours.api.get(f"event_file/{record.pk}", inc_hosted_file="true"))

    assert (shown["hosted_file_size"], shown["hosted_file_subdirectory_path"]) == (str(2**32), "ab")
    assert shown["hosted_file"] == data(ours.api.get(f"hosted_file/{hosted.pk}"))
    assert ids(ours.api.get("event_file", hosted_file_size__gt=5)) == [record.pk]
    assert ours.api.patch(f"event_file/{record.pk}", shown).status_code == 200
