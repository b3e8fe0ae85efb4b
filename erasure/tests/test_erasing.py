import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from aether.declarations.personal_data import cleaners
from erasure import erasing
from events.tests.importing import as_form, counts, import_url, imported, many
from tests.support.api import blamed, data, refusal
from tests.support.commands import command
from tests.support.tenants import everything_stored

FILE = "Email,Name\nann@example.org,Ann Lee\nbo@example.org,Bo Ek"
ANNS = {"user": 1, "person": 1, "event_person": 1, "event_person_profile": 1, "event_badge": 1}


@pytest.fixture
def ann(ours):
    """A member who is also a registrant."""
    member = ours.member()
    [member.person] = ours.all("person", pk=member.user.person_id)
    imported(ours, FILE)
    [member.registrant] = ours.all("event_person", external_id="ann@example.org")
    ours.change(member.registrant, person_id=member.user.person_id)
    return member


def erase_url(record):
    return f"/v3/action/{record.obj_type}/{record.pk}/erase"


def attach(api, obj_type, record_id):
    form = {"file": SimpleUploadedFile("a.txt", b"a"), "link_to_type": obj_type}
    return data(api.upload("/v3/action/hosted_file/upload", form | {"link_to_id": record_id}))[0]


@pytest.mark.usefixtures("disk")
def test_dry_run_counts_the_same_from_any_link_and_keeps_secrets(ann, ours):
    admin = ours.member("administrator")
    attach(ann, "journal", data(ann.post("journal", {"name": "x"}))["id"])
    attach(ann, "post", data(ann.post("post", {"title": "x", "anonymous": True}))["id"])
    before = everything_stored()

    for record in (ann.user, ann.person, ann.registrant):
        assert data(admin.post(erase_url(record), dry_run="true")) == ANNS
    assert data(admin.post(erase_url(ann.user), {"dry_run": True})) == ANNS
    assert blamed(admin.post(erase_url(ann.user), dry_run="")) == ["dry_run"]

    assert everything_stored() == before
    assert data(admin.post(erase_url(ann.user))) == ANNS
    [entry] = ours.all("audit_entry", action="erase")
    assert entry.changes_json.keys() == ANNS.keys()
    assert [len(ours.all(name)) for name in ("journal", "post", "hosted_file")] == [0, 1, 1]


def test_repeat_changes_nothing_and_another_account_learns_nothing(ann, ours, theirs):
    refusal(theirs.api.post(erase_url(ann.user)), 403)
    data(ours.api.post(erase_url(ann.user)))
    before = everything_stored()

    assert data(ours.api.post(erase_url(ann.user))) == {}

    assert everything_stored() == before
    refusal(theirs.api.post(erase_url(ann.user)), 404)


def test_failure_leaves_the_person_whole(ann, ours, monkeypatch):
    api, before = ours.api, everything_stored()
    monkeypatch.setattr(erasing, "cleaners", lambda: [*cleaners(), lambda _: 1 / 0])

    refusal(api.post(erase_url(ann.user)), 500)

    assert everything_stored() == before


def test_refusal_names_the_right_that_is_lacking(ann, ours):
    narrow = ours.key(capabilities=[f"{name}.delete" for name in ANNS if name != "event_badge"])
    trusted, admin = ours.member("trusted"), ours.member("administrator")
    ours.change(ann.user, manager=True)
    url, before = erase_url(ann.registrant), everything_stored()

    assert "event_badge.delete" in refusal(narrow.post(url), 403)
    assert "administrator" in refusal(trusted.post(url), 403)
    assert "above yours" in refusal(admin.post(url), 403)
    assert everything_stored() == before


def test_refusal_does_not_depend_on_there_being_a_journal(ours):
    browser = ours.key(browser=True, capabilities=["user.delete", "person.delete"])
    admin, keeper, other = ours.member("administrator", api=browser), ours.member(), ours.member()
    data(keeper.post("journal", {"name": "x"}))

    assert len({refusal(admin.post(erase_url(each.user)), 403) for each in (keeper, other)}) == 1


def test_administrator_who_erases_themselves_is_named_nowhere(ours):
    admin = ours.member("administrator")
    event = data(admin.post("event", {"name": "Stays"}))["id"]

    data(admin.post(erase_url(admin.user)))

    assert ours.all("audit_entry", obj_id=event)[0].actor == f"user:erased key:{admin.key.pk}"
    assert not any(admin.user.pk in (entry.actor or "") for entry in ours.all("audit_entry"))


@pytest.mark.usefixtures("disk")
def test_what_others_share_with_them_stays(ann, ours):
    file = attach(ann, "person", ann.person.pk)["id"]
    ours.make("hosted_file_link", hosted_file_id=file)
    home = ours.make("address", for_type="person", for_id=ann.person.pk)
    neighbour = ours.make("contact", address_id=home.pk)
    about = {"for_type": "post", "for_id": data(ann.post("post", {"title": "x"}))["id"]}
    view = data(ours.member().post("activity_log", {"action": "viewed", **about}))
    line = ours.make("order_line", for_type="event_person", for_id=ann.registrant.pk)

    data(ours.api.post(erase_url(ann.user)))

    assert ours.api.get(f"/v3/action/hosted_file/{file}/download").status_code == 200
    assert ours.fresh(neighbour).address_id is None
    assert data(ours.api.get(f"activity_log/{view['id']}")) == view
    assert (ours.fresh(line).for_type, ours.fresh(line).for_id) == (None, None)


def test_member_who_was_only_deleted_can_still_be_erased(ann, ours):
    ours.change(ann.person, family_name="Marker")
    data(ann.post("post", {"title": "Marker"}))
    ours.make("address", for_type="person", for_id=ann.person.pk, city="Marker")
    data(ours.api.delete(f"person/{ann.person.pk}", cascade="true"))

    erased = data(ours.api.post(erase_url(ann.person)))

    assert erased.keys() == {*ANNS, "post"} - {"person"}
    assert "Marker" not in str(everything_stored())


def test_record_that_passed_to_another_keeps_nothing_of_them(ann, ours):
    contact = ours.make("contact", for_type="user", for_id=ann.user.pk, name="Marker")
    ours.change(contact, for_id=ours.make("user").pk, name="Bo")

    data(ours.api.post(erase_url(ann.user)))

    assert ours.fresh(contact).name == "Bo"
    assert "Marker" not in str(everything_stored())


def test_import_skips_them_until_they_are_added_by_hand(ann, ours, theirs):
    data(ours.api.post(erase_url(ann.user)))

    meta = imported(ours, FILE.replace("ann@", "ANN@"))

    assert counts(meta) == (0, 0, 1)
    assert [(note["row"], "erased" in note["reason"]) for note in meta["skipped"]] == [(2, True)]
    assert counts(imported(theirs, FILE)) == (2, 0, 0)
    by_hand = ours.make("event_person", email="ann@example.org")
    data(ours.api.delete(f"event_person/{by_hand.pk}"))
    assert counts(imported(ours, FILE)) == (1, 0, 1)


def test_events_attendees_go_and_their_members_and_other_events_stay(ann, ours, monkeypatch):
    monkeypatch.setattr(erasing, "ATTENDEES_AT_ONCE", 1)
    event, next_year = ours.one("event"), ours.make("event")
    data(ours.api.upload(import_url(next_year), as_form("Email\nann@example.org")))
    ours.make("event_presenter", event_person_id=ann.registrant.pk)
    invited = ours.make("event_presenter")
    ours.make("event_badge", event_person_id=None, given_name="Walk-in")
    url = f"/v3/action/event/{event.pk}/erase_attendees"
    foreseen = data(ours.api.post(url, dry_run="true"))

    assert data(ours.api.post(url)) == foreseen

    assert ours.all("event_person", event=event) == ours.all("event_badge", event=event) == []
    assert ours.all("event_presenter") == [invited]
    assert ann.get(f"person/{ann.person.pk}").status_code == 200
    assert len(ours.all("audit_entry", action="erase")) == 1
    assert data(ours.api.post(url)) == {}
    assert counts(imported(ours, FILE)) == (0, 0, 0)
    assert len(data(ours.api.upload(import_url(next_year), as_form(FILE)))) == 2


def test_command_erases_an_events_attendees(ours):
    imported(ours, many(30))
    ours.make("contact", for_type="event_badge", for_id=ours.all("event_badge")[7].pk)
    event = ours.one("event").pk

    assert command("erase_attendees", event, "--dry-run")["erased"]["event_person"] == 30
    assert command("erase_attendees", event)["erased"]["event_badge"] == 30
    assert ours.all("event_person") == ours.all("contact") == []
