import pytest

from tests.support.api import blamed, data, refusal
from tests.support.processes import at_once
from tests.support.tenants import bypass_api, everything_stored


def test_unknown_field_is_refused_unless_the_header_says_to_drop_it(ours):
    payload = {"name": "Summit", "colour": "red"}

    assert refusal(ours.api.post("event", payload), 400) == "colour: Unknown column."
    lenient = ours.api.with_headers(x_ae_ignore_extra_fields="true")
    assert "colour" not in data(lenient.post("event", payload))


def test_read_only_fields_are_dropped(ours):
    sent = {"id": "x" * 11, "created_on": "2001-01-01T00:00:00Z", "full_name": "Someone Else"}

    person = data(ours.api.post("person", {"given_name": "Ada", **sent}))

    assert person["full_name"] == "Ada"
    assert not sent.items() & person.items()


def test_null_for_a_flag_is_its_default(ours):
    event = data(ours.api.post("event", {"name": "x", "enable": None, "hide": True}))

    assert event["enable"] is True
    assert data(ours.api.patch(f"event/{event['id']}", {"hide": None}))["hide"] is False


def test_times_are_returned_in_utc(ours):
    times = {
        "start_datetime": "2026-05-01T09:00:00",
        "end_datetime": "2026-05-01T09:30:00.25-04:00",
    }

    event = data(ours.api.post("event", {"name": "x", **times}))

    assert event["start_datetime"] == "2026-05-01T09:00:00Z"
    assert event["end_datetime"] == "2026-05-01T13:30:00.250000Z"


@pytest.mark.parametrize("value", [{"a": 1}, [True], 7, 1.5, False, 2**63 - 1])
def test_json_keeps_its_value(value, ours):
    url = f"event/{ours.make('event', data_json={'a': True}).pk}"

    stored = data(ours.api.patch(url, {"data_json": value}))["data_json"]

    assert repr(stored) == repr(value)


def test_json_as_deep_as_the_limit_is_stored(ours):
    deepest = "[" * 29 + "]" * 29

    assert (
        ours.api.post("event", f'{{"name": "x", "data_json": {deepest}}}'.encode()).status_code
        == 200
    )


def test_reference_is_written_by_either_name(ours):
    first, second = ours.make("organization"), ours.make("organization")
    person = data(ours.api.post("person", {"organization_id_random": first.pk}))
    both = {"organization_id": first.pk, "organization_id_random": second.pk}

    assert person["organization_id"] == first.pk
    assert data(ours.api.patch(f"person/{person['id']}", both))["organization_id"] == second.pk
    assert blamed(ours.api.post("person", both)) == ["organization_id_random"]


def test_return_obj_false_gives_only_the_id(ours):
    created = data(ours.api.post("event", {"name": "x"}, return_obj="false"))

    assert created == {"obj_id": ours.all("event")[0].pk}


def test_entry_is_another_name_for_journal_entry(ours):
    entry = data(ours.api.post(f"journal/{ours.one('journal').pk}/entry", {"content": "x"}))

    assert data(ours.api.get(f"entry/{entry['journal_entry_id']}")) == entry


@pytest.mark.parametrize(
    ("pointer", "field"),
    [
        ({"for_type": "event"}, "for_id"),
        ({"for_id": "x" * 11}, "for_type"),
        ({"for_type": "nothing", "for_id": "x" * 11}, "for_type"),
    ],
)
def test_half_or_unknown_pointer_is_refused(pointer, field, ours):
    assert blamed(ours.api.post("address", pointer)) == [field]


def test_duplicate_is_409_with_the_id_only_inside_the_account(ours, theirs):
    domain = ours.one("site_domain")

    own = ours.api.post("site_domain", ours.payload("site_domain", fqdn=domain.fqdn.upper()))
    foreign = theirs.api.post("site_domain", theirs.payload("site_domain", fqdn=domain.fqdn))

    assert domain.pk in refusal(own, 409)
    assert own.json()["meta"]["obj_id"] == domain.pk
    assert blamed(foreign, 409) == ["fqdn"]
    assert domain.pk not in foreign.content.decode()


def test_record_with_children_is_deleted_only_by_cascade(ours, theirs):
    theirs.one("event_exhibit_tracking")
    lead = ours.one("event_exhibit_tracking")
    ours.make("address", for_type="event_badge", for_id=lead.event_badge_id)
    ours.make("hosted_file_link", link_to_type="event", link_to_id=lead.event_id)
    url = f"event/{lead.event_id}"

    assert blamed(ours.api.delete(url), 409) == [
        *("address", "event_badge", "event_exhibit", "event_exhibit_tracking", "event_person")
    ]
    assert data(ours.api.delete(url, cascade="true")) is True
    for gone in ("event", "event_badge", "event_exhibit_tracking", "address", "hosted_file_link"):
        assert ours.all(gone) == []
    assert len(ours.all("hosted_file")) == len(theirs.all("event_exhibit_tracking")) == 1


def test_cascade_clears_an_optional_reference_and_keeps_the_record(ours):
    template = ours.one("event_badge_template")
    badge = ours.make("event_badge", event_badge_template_id=template.pk)
    url = f"event_badge_template/{template.pk}"

    assert blamed(ours.api.delete(url), 409) == ["event_badge"]
    assert data(ours.api.delete(url, cascade="true")) is True
    assert ours.fresh(badge).event_badge_template_id is None


def test_cascade_takes_delete_rights_on_all_it_removes(ours):
    url = f"event/{ours.one('event_session').event_id}"
    too_few = ours.key(capabilities=["event.delete", "event_location.delete"])
    before = everything_stored()

    assert "event_session" in refusal(too_few.delete(url, cascade="true"), 403)
    assert everything_stored() == before


def test_accounts_are_created_and_deleted_only_under_bypass(ours, theirs):
    for obj_type in ("event_exhibit_tracking", "user_role", "event_file", "site_domain"):
        ours.one(obj_type)
    bypass = bypass_api()

    refusal(ours.api.post("account", {"name": "New"}), 403)
    refusal(ours.api.delete(f"account/{ours.id}", cascade="true"), 403)
    created = data(bypass.post("account", {"name": "New"}))
    assert len(data(bypass.get("account_cfg", account_id=created["id"]))) == 1
    assert data(bypass.delete(f"account/{created['id']}")) is True
    refusal(bypass.delete(f"account/{ours.id}"), 409)
    assert data(bypass.delete(f"account/{ours.id}", cascade="true")) is True
    assert ours.id not in str(everything_stored())
    assert theirs.id in str(everything_stored())


def test_under_bypass_the_payload_or_the_parent_names_the_account(ours):
    bypass = bypass_api()

    assert blamed(bypass.post("event", {"name": "x"})) == ["account_id"]
    assert blamed(bypass.post("event", {"name": "x", "account_id": [1]})) == ["account_id"]
    event = data(bypass.post("event", {"name": "x", "account_id": ours.id}))
    badge = data(bypass.post(f"event/{event['id']}/event_badge", {}))
    assert event["account_id"] == badge["account_id"] == ours.id


def test_record_too_large_for_the_database_is_refused(ours):
    assert blamed(ours.api.post("event", {"name": "x", "notes": "'" * 7_000_000})) == ["notes"]
    assert ours.api.post("event", {"name": "x", "notes": "'" * 6_900_000}).status_code == 200


def test_concurrent_updates_of_different_fields_all_survive(serve, ours):
    api = ours.api.on(serve("--workers", "2", "--no-worker"))
    url = f"address/{ours.one('address').pk}"
    names = ["line_1", "line_2", "line_3", "city", "country", "postal_code", "notes", "group"]

    at_once(len(names), lambda n: data(api.patch(url, {names[n]: "set"})))

    stored = data(api.get(url))
    assert [stored[name] for name in names] == ["set"] * len(names)


def test_current_value_in_another_spelling_is_no_change(ours):
    same = {"enable": 1, "parent_account_id": "", "cfg_json": "null"}

    assert data(ours.api.patch(f"account/{ours.id}", same)) == data(
        ours.api.get(f"account/{ours.id}")
    )
    assert (
        ours.api.post("user_role", ours.payload("user_role", capability_li_json="null")).status_code
        == 200
    )


def test_empty_method_deletes_nothing(ours):
    event = ours.one("event")

    assert blamed(ours.api.delete(f"event/{event.pk}", method="")) == ["method"]
    assert data(ours.api.delete(f"event/{event.pk}", cascade="")) is True
