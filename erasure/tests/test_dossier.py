import io
import json
import zipfile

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
