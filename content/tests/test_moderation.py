import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from tests.support.api import data, ids, refusal, where
from tests.support.s3 import disk, use_storage  # noqa: F401


@pytest.fixture
def author(ours):
    return ours.member()


@pytest.fixture
def public(author, ours):
    return ours.make("post", person_id=author.user.person_id, public=True, notes="Staff only")


def test_authors_change_takes_a_public_post_out_of_public_view(author, public, ours):
    url = f"post/{public.pk}"

    assert data(ours.member("trusted").patch(url, {"title": "Tidied"}))["public"] is True
    assert data(author.patch(url, {"anonymous": True}))["public"] is True
    assert data(author.patch(url, {**data(author.get(url)), "content": "New"}))["public"] is False
    refusal(ours.browser.get(url), 403)


@pytest.mark.usefixtures("disk")
def test_authors_attachment_is_not_public_unseen(author, public, ours):
    form = {"file": SimpleUploadedFile("a.txt", b"a"), "link_to_type": "post"}

    [file] = data(author.upload("/v3/action/hosted_file/upload", form | {"link_to_id": public.pk}))

    assert ours.fresh(public).public is False
    refusal(ours.browser.get(f"/v3/action/hosted_file/{file['id']}/download"), 403)


def test_outsiders_can_neither_read_nor_search_notes_and_author(author, public, ours, theirs):
    item = ours.make("archive_content", public=True, notes="Staff only")

    for api in (ours.browser, theirs.api, theirs.member()):
        shown = data(api.get(f"post/{public.pk}"))
        assert (shown["notes"], shown["person_id"], shown["person_id_random"]) == (None,) * 3
        assert data(api.get(f"archive_content/{item.pk}"))["notes"] is None
    for probe in (where("notes", "like", "Staff%"), where("person_id", "eq", public.person_id)):
        assert ids(ours.browser.search("post", probe)) == []
        assert ids(author.search("post", probe)) == [public.pk]


@pytest.mark.parametrize("obj_type", ["post", "post_comment"])
@pytest.mark.parametrize(
    ("method", "undo"), [("hide", {"hide": False}), ("disable", {"enable": True})]
)
def test_author_undoes_their_own_hiding_but_not_a_moderators(obj_type, method, undo, author, ours):
    url = f"{obj_type}/{data(author.post(obj_type, ours.payload(obj_type)))['id']}"
    moderator = ours.member("trusted")
    data(author.delete(url, method=method))
    data(author.patch(url, undo))

    data(moderator.delete(url, method=method))

    data(author.patch(url, {"hide": True, "enable": False}))
    assert "taken down" in refusal(author.patch(url, undo), 403)
    data(moderator.patch(url, {"hide": False, "enable": True}))
    data(author.delete(url, method=method))
    data(author.patch(url, undo))


def test_comments_go_down_with_their_post(public, ours):
    writer, reader = ours.member(), ours.member()
    comment = data(writer.post("post_comment", {"post_id": public.pk, "content": "Quoted"}))["id"]
    assert ids(reader.get("post_comment")) == [comment]

    ours.change(public, hide=True)

    assert ids(reader.get("post_comment")) == []
    refusal(reader.get(f"post_comment/{comment}"), 403)
    assert ids(writer.get("post_comment")) == ids(ours.member("trusted").get("post_comment")) != []
