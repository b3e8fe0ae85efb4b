from django.core.files.uploadedfile import SimpleUploadedFile

from documents.tests.calls import answer, failure, found
from tests.support.media import upload
from tests.support.tenants import everything_stored

ASSETS = "/api/assets"


def add(api, name="logo.png", content_type="image/png", **texts):
    return api.upload(ASSETS, {"file": SimpleUploadedFile(name, b"bytes", content_type), **texts})


def test_life_of_an_asset(ours):
    api = ours.key(capabilities=["asset.upload", "asset.delete"])

    asset = answer(add(api, title="Logo", alt="A blue circle"))["data"]
    url = f"{ASSETS}/{asset['id']}"

    assert asset | {"createdAt": None, "updatedAt": None} == {
        "id": asset["id"],
        "organizationId": ours.id,
        "assetType": "image",
        "filename": "logo.png",
        "originalFilename": "logo.png",
        "mimeType": "image/png",
        "size": 5,
        "url": f"/v3/action/hosted_file/{asset['id']}/download",
        "title": "Logo",
        "description": None,
        "alt": "A blue circle",
        "creditLine": None,
        "createdAt": None,
        "updatedAt": None,
    }
    assert api.get(asset["url"]).getvalue() == b"bytes"
    changed = answer(api.patch(url, {"creditLine": "Demo Studio", "title": None}))["data"]
    assert answer(api.get(url))["data"] == changed
    assert (changed["title"], changed["alt"]) == (None, "A blue circle")
    assert ours.all("hosted_file")[0].data_json == {
        "alt": "A blue circle",
        "creditLine": "Demo Studio",
    }
    answer(api.delete(url))
    failure(api.get(url), 404)


def test_list_filters_and_pages(ours, theirs):
    logo = answer(add(ours.api, title="Our mark"))["data"]["id"]
    notes = answer(add(ours.api, "notes.txt", "text/plain"))["data"]["id"]
    add(theirs.api)

    for options, expected in [
        ({}, [notes, logo]),
        ({"assetType": "image"}, [logo]),
        ({"assetType": "file"}, [notes]),
        ({"mimeType": "text/plain"}, [notes]),
        ({"search": "MARK"}, [logo]),
        ({"limit": 1, "offset": 1}, [logo]),
    ]:
        assert found(ours.api.get(ASSETS, **options)) == expected
    assert answer(ours.api.get(ASSETS, limit=1))["pagination"]["total"] == 2


def test_linked_or_referenced_asset_is_not_deleted(ours):
    linked, named = upload(ours.api, to=ours.one("event")), upload(ours.api)
    ours.make("archive_content", hosted_file_id=named["id"])

    for file in (linked, named):
        assert "still used by" in failure(ours.api.delete(f"{ASSETS}/{file['id']}"), 409)


def test_journals_files_and_other_accounts_stay_closed(ours, theirs):
    private, foreign = upload(ours.api, to=ours.one("journal")), upload(theirs.api)
    administrator = ours.member("administrator")

    assert found(administrator.get(ASSETS)) == []
    for file in (private, foreign):
        url = f"{ASSETS}/{file['id']}"
        for call in (administrator.get, administrator.delete):
            failure(call(url), 403)
        failure(administrator.patch(url, {"alt": "Mine"}), 403)


def test_bad_input_writes_nothing(ours):
    url = f"{ASSETS}/{upload(ours.api)['id']}"
    two = [SimpleUploadedFile(name, b"x") for name in "ab"]
    before = everything_stored()

    for response, cause in [
        (ours.api.upload(ASSETS, {"title": "No file"}), "file"),
        (ours.api.upload(ASSETS, {"file": two}), "one file"),
        (add(ours.api, title="x" * 256), "title"),
        (add(ours.api, link_to_type="event"), "link_to_type"),
        (ours.api.patch(url, {"filename": "other"}), "filename"),
        (ours.api.get(ASSETS, assetType="video"), "assetType"),
    ]:
        assert cause in failure(response, 400)
    assert everything_stored() == before


def test_repeated_upload_makes_one_asset(ours):
    api = ours.api.with_headers(idempotency_key="once")

    assert answer(add(api)) == answer(add(api))
    assert len(ours.all("hosted_file")) == 1
