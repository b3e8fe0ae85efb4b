"""Small habits of frontends that were written for the service that Aether replaces."""

import logging

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from tests.support.api import Api, blamed, data, ids, refusal, where


def test_default_qry_str_searches_the_fields_that_q_does(ours):
    by_name = ours.make("person", given_name="Zelda", family_name="Quux")
    by_title = ours.make("person", professional_title="Quux tamer")
    ours.make("person", notes="Quux")

    def found(op, value):
        return set(ids(ours.api.search("person", where("default_qry_str", op, value))))

    assert found("like", "%quux%") == found("contains", "QUUX") == {by_name.pk, by_title.pk}
    assert (found("like", "zel%quux"), found("contains", "zel%quux")) == ({by_name.pk}, set())
    for op, value in ("eq", "Quux"), ("like", None), ("like", "\0"):
        asked = where("default_qry_str", op, value)
        assert blamed(ours.api.search("person", asked)) == ["default_qry_str"]


def test_api_key_in_the_query_opens_downloads_alone_and_is_not_logged(ours, theirs, caplog):
    caplog.set_level(logging.DEBUG)
    link = {"link_to_type": "event", "link_to_id": ours.one("event").pk}
    form = {"file": SimpleUploadedFile("a.txt", b"slides"), **link}
    [file] = data(ours.api.upload("/v3/action/hosted_file/upload", form))
    url = f"/v3/action/hosted_file/{file['id']}"
    secret, foreign, browser = (
        a.headers["x-aether-api-key"] for a in (ours.api, theirs.api, ours.browser)
    )

    assert b"".join(Api().get(f"{url}/download", api_key=secret).streaming_content) == b"slides"
    assert Api().get(f"{url}/download", api_key=browser, jwt=ours.member().token).status_code == 200
    for query in {"api_key": foreign}, {"api_key": browser}, {"key": ours.id}, {"site_key": secret}:
        refusal(Api().get(f"{url}/download", **query), 403)
    for path in "event", f"{url}/links":
        assert "API key required" in refusal(Api().get(path, api_key=secret), 403)
    assert "/download" in caplog.text
    assert secret not in caplog.text


@pytest.mark.parametrize("obj_type", ["journal", "journal_entry"])
def test_passcode_hash_is_kept_for_the_owner_and_out_of_the_trail(obj_type, ours):
    owner = ours.member()
    journal = data(owner.post("journal", {"name": "Mine"}))
    values = {"name": "Locked", "passcode_hash": "HASH"}
    parent = {"journal_id": journal["id"]} if obj_type == "journal_entry" else {}

    made = data(owner.post(obj_type, values | parent))

    assert data(owner.get(f"{obj_type}/{made['id']}"))["passcode_hash"] == "HASH"
    assert b"HASH" not in ours.api.get("audit_entry").content
