import io
import json
import zipfile
from datetime import UTC, datetime

import pytest

from erasure.tests.test_erasing import attach
from tests.support.api import data, refusal
from tests.support.console import Console

pytestmark = pytest.mark.usefixtures("disk")


@pytest.fixture
def ann(ours):
    member = ours.member()
    person = member.user.person_id
    for phone in ("Old number", "<b>New</b>"):
        data(member.patch(f"person/{person}", {"phone": phone}))
    ours.make("event_person", person_id=person, data_json={"Diet": "Vegan"})
    attach(member, "person", person)
    attach(member, "journal", data(member.post("journal", {"name": "SECRET journal"}))["id"])
    attach(member, "post", data(member.post("post", {"title": "SECRET", "anonymous": True}))["id"])
    post = data(member.post("post", {"title": "Signed"}))["id"]
    data(ours.member().post("post_comment", {"post_id": post, "content": "ANOTHER's"}))
    member.url = f"/v3/action/person/{person}/personal_data"
    return member


def unpacked(response):
    assert response.status_code == 200, response.content
    with zipfile.ZipFile(io.BytesIO(b"".join(response.streaming_content))) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def test_member_gets_all_of_their_own_and_nothing_of_anothers(ann, ours):
    parts = unpacked(ann.get(ann.url))

    page, records = parts.pop("index.html"), json.loads(parts.pop("data.json"))
    event = ours.one("event").name
    for text in ("SECRET journal", "Diet: Vegan", "&lt;b&gt;New", "Old number", event):
        assert text in page
    assert "ANOTHER" not in page + str(records)
    assert sorted(post["title"] for post in records["post"]) == ["SECRET", "Signed"]
    assert "password" not in records["user"][0]
    assert [f'href="{name}"' in page for name in parts] == [True] * 3
    refusal(ours.member("trusted").get(ann.url), 403)


def test_others_get_no_journal_and_no_anonymous_post(ann, ours):
    in_console = Console(ours).get(f"/admin/personal_data/user/{ann.user.pk}/download/")

    for response in (ours.member("administrator").get(ann.url), ours.api.get(ann.url), in_console):
        parts = unpacked(response)

        assert "Signed" in parts["index.html"]
        assert "SECRET" not in str(parts)
        assert len(parts) == 3
    assert len(ours.all("audit_entry", action="export")) == 3


def test_key_must_read_all_of_it(ann, ours):
    key = ours.key(capabilities=["person.read"])

    assert "event_person.read" in refusal(key.get(ann.url), 403)


def test_deleted_records_are_listed_but_no_journal_or_anonymous_post(ann, ours):
    data(ann.patch(f"post/{ours.all('post', title='Signed')[0].pk}", {"anonymous": True}))
    for obj_type in ("event_person", "journal", "post"):
        for record in ours.all(obj_type):
            data(ours.api.delete(f"{obj_type}/{record.pk}", cascade="true"))
    narrow = ("person", "user", "hosted_file", "audit_entry")

    page = unpacked(ours.api.get(ann.url))["index.html"]
    lesser = unpacked(ours.key(capabilities=[f"{name}.read" for name in narrow]).get(ann.url))

    assert "Diet: Vegan" in page
    assert [word for word in ("SECRET", "Signed", "ANOTHER", "not recorded") if word in page] == []
    assert ("Old number" in str(lesser), "Vegan" in str(lesser)) == (True, False)


def personal_data(tenant, record):
    return unpacked(tenant.api.get(f"/v3/action/{record.obj_type}/{record.pk}/personal_data"))


def test_deleted_lead_reads_like_a_present_one(ours):
    attendee, gone = ours.make("event_person"), ours.make("event_exhibit")
    badge = ours.make("event_badge", event_person_id=attendee.pk)
    exhibit = ours.make("event_exhibit", name="Acme")
    for each in exhibit, gone:
        scan = {"event_exhibit_id": each.pk, "scanned_on": datetime(2027, 3, 4, 5, 6, tzinfo=UTC)}
        ours.make("event_exhibit_tracking", event_badge_id=badge.pk, **scan)
    for record in badge, gone:
        data(ours.api.delete(f"{record.obj_type}/{record.pk}", cascade="true"))

    parts = personal_data(ours, attendee)

    leads = parts["index.html"].partition("<h2>Deleted leads</h2>")[2].partition("<h2>")[0]
    assert (leads.count("04 March 2027, 05:06 UTC"), leads.count("Acme")) == (2, 1)
    assert "Enabled" not in leads
    assert json.loads(parts["data.json"])["deleted"]["event_badge"][0]["id"] == badge.pk


@pytest.mark.parametrize("is_deleted", [False, True])
@pytest.mark.parametrize("passed_on", ["event_person", "event_badge", "address"])
def test_record_that_changed_hands_shows_nothing_of_its_first_holder(passed_on, is_deleted, ours):
    ann, ben = ours.make("person"), ours.make("person", phone="Ben's old number")
    ours.change(ben, phone=None)
    hers, his = (ours.make("event_person", person_id=each.pk) for each in (ann, ben))
    badge = ours.make("event_badge", event_person_id=hers.pk, notes="FIRST")
    address = ours.make("address", for_type="person", for_id=ann.pk, notes="FIRST")
    moved, move, telling = {
        "event_person": (hers, {"person_id": ben.pk}, badge),
        "event_badge": (badge, {"event_person_id": his.pk}, badge),
        "address": (address, {"for_id": ben.pk}, address),
    }[passed_on]
    data(ours.api.patch(f"{moved.obj_type}/{moved.pk}", move))
    path = f"{telling.obj_type}/{telling.pk}"
    data(ours.api.delete(path) if is_deleted else ours.api.patch(path, {"notes": "His"}))

    parts = personal_data(ours, ben)

    assert "old number" in parts["index.html"]
    assert "FIRST" not in str(parts)
