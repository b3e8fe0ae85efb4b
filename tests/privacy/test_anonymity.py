"""Whatever an author does, nothing that others can read leads from an anonymous post to them."""

import json
import random
from collections import defaultdict

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from aether.declarations.resources import registry
from tests.support.api import data, refusal
from tests.support.tenants import logged_in

pytestmark = pytest.mark.usefixtures("disk")

UPLOAD = "/v3/action/hosted_file/upload"
TOUCHED = ("post", "post_comment", "hosted_file", "hosted_file_link", "activity_log")
TOUCHED += ("audit_entry", "person", "user")


class Author:
    """Does things at random, and remembers what belongs to which post or comment."""

    def __init__(self, api, chance):
        self.api, self.chance = api, chance
        self.types, self.anonymous, self.live = {}, {}, []
        self.files = defaultdict(list)
        self.requests = defaultdict(set)

    def act(self):
        steps = [self.post, self.comment, self.edit, self.switch, self.switch, self.attach]
        steps += [self.attach, self.attach_later, self.touch_file, self.report, self.delete]
        step = self.chance.choice(steps) if self.live else self.post
        step(self.chance.choice(self.live) if self.live else None)

    def post(self, _, obj_type="post", **values):
        anonymous = self.chance.random() < 0.5
        reply = self.api.post(obj_type, {**(values or {"title": "Hi"}), "anonymous": anonymous})
        pk = data(reply)["id"]
        self.types[pk], self.anonymous[pk] = obj_type, anonymous
        self.live.append(pk)
        self.note(pk, reply)

    def comment(self, pk):
        if self.types[pk] == "post":
            self.post(None, "post_comment", post_id=pk, content="And")

    def edit(self, pk):
        self.note(pk, self.api.patch(self.url(pk), {"content": str(self.chance.random())}))

    def switch(self, pk):
        self.anonymous[pk] = not self.anonymous[pk]
        self.note(pk, self.api.patch(self.url(pk), {"anonymous": self.anonymous[pk]}))

    def attach(self, pk, **link):
        form = {"file": SimpleUploadedFile("a.txt", self.chance.randbytes(8))}
        reply = self.api.upload(UPLOAD, form | (link or self.link(pk)))
        self.files[pk].append(data(reply)[0]["id"])
        self.note(pk, reply)

    def attach_later(self, pk):
        if self.api.user.trusted:
            self.attach(pk, title="Not linked yet")
            link = {"hosted_file_id": self.files[pk][-1], **self.link(pk)}
            self.note(pk, self.api.post("hosted_file_link", link))

    def touch_file(self, _):
        """Also those of posts that are gone. A member is refused some of this."""
        for pk, files in self.files.items():
            file = self.chance.choice(files)
            self.api.patch(f"hosted_file/{file}", {"title": str(self.chance.random())})
            if self.chance.random() < 0.3:
                self.api.delete(f"/v3/action/hosted_file/{file}", rm_orphan="true", **self.link(pk))

    def report(self, pk):
        about = {"action": "edited", "for_type": self.types[pk], "for_id": pk}
        self.note(pk, self.api.post("activity_log", about))

    def delete(self, pk):
        self.note(pk, self.api.delete(self.url(pk), cascade="true"))
        self.live = [each for each in self.live if self.api.get(self.url(each)).status_code == 200]

    def note(self, pk, reply):
        data(reply)
        self.requests[pk].add(reply["X-Request-ID"])

    def url(self, pk):
        return f"{self.types[pk]}/{pk}"

    def link(self, pk):
        return {"link_to_type": self.types[pk], "link_to_id": pk}


def readable(api):
    replies = (api.get(name, enabled="all", hidden="all", limit=1000) for name in TOUCHED)
    return [row for reply in replies if reply.status_code == 200 for row in data(reply)]


def assert_not_tied(author, rows):
    user = author.api.user
    signs = {user.pk, user.person_id, author.api.key.pk}
    for pk in (pk for pk, anonymous in author.anonymous.items() if anonymous):
        secrets = {pk, *author.files.get(pk, ()), *author.requests[pk]}
        # What others write under an anonymous post is theirs to sign, and so is the author's.
        signed_comments = {each for each in author.types if not author.anonymous[each]}
        found = [row for row in rows if signed_comments.isdisjoint([row["id"], row.get("obj_id")])]
        about = [row for row in found if any(secret in json.dumps(row) for secret in secrets)]
        secrets |= {row["obj_id"] for row in about if "obj_id" in row}
        for row in found:
            text = json.dumps(row)
            if any(secret in text for secret in secrets):
                assert not any(sign in text for sign in signs), row
                assert row.get("request_id") is None, row
        deletions = {row.get("request_id") for row in rows if row.get("action") == "delete"}
        assert deletions.isdisjoint(author.requests[pk])


@pytest.mark.parametrize("seed", range(6))
def test_no_sequence_of_actions_ties_an_anonymous_post_to_its_author(seed, ours):
    flags = ["trusted"] * (seed % 2)
    author = Author(ours.member(*flags, api=ours.key(browser=True)), random.Random(seed))
    readers = ours.member("administrator"), ours.member()

    for _ in range(3):
        for _ in range(10):
            author.act()
        for reader in readers:
            assert_not_tied(author, readable(reader))

    assert any(author.anonymous.values())


def test_every_type_with_an_author_to_hide_is_in_that_test():
    assert {r.name for r in registry.all() if "anonymous" in r.columns} <= set(TOUCHED)


def test_deleting_the_author_leaves_no_mark_on_their_anonymous_posts(ours):
    author, admin = ours.member(), ours.member("administrator")
    post = data(author.post("post", {"title": "x", "anonymous": True}))["id"]
    before = data(admin.get(f"post/{post}")), data(admin.get("audit_entry", obj_id=post))

    data(ours.api.delete(f"person/{author.user.person_id}", cascade="true"))

    assert (data(admin.get(f"post/{post}")), data(admin.get("audit_entry", obj_id=post))) == before
    assert data(ours.api.get(f"post/{post}"))["person_id"] is None


def test_person_made_for_a_first_post_does_not_date_from_it(ours):
    user, admin = ours.make("user"), ours.member("administrator")
    trail = data(admin.get("audit_entry"))

    post = data(logged_in(ours.browser, user).post("post", {"title": "x", "anonymous": True}))

    [person] = ours.all("person", pk=post["person_id"])
    assert (person.pk[:8], person.created_on) == (user.pk[:8], user.created_on)
    assert ours.fresh(user).updated_on == user.updated_on
    assert [e["obj_id"] for e in data(admin.get("audit_entry")) if e not in trail] == [post["id"]]


@pytest.mark.parametrize("level", ["trusted", "administrator"])
@pytest.mark.parametrize("cascade", ["true", "false"])
def test_nothing_tells_whether_a_member_keeps_a_journal(level, cascade, ours):
    keeper, other, asker = ours.member(), ours.member(), ours.member(level)
    data(keeper.post("journal", {"name": "x"}))
    data(keeper.post("post", {"title": "x", "anonymous": True}))

    first, second = (
        refusal(asker.delete(f"person/{each.user.person_id}", cascade=cascade), status)
        for each in (keeper, other)
        for status in [403 if cascade == "true" else 409]
    )

    assert first == second
    assert b"journal" not in asker.get("audit_entry").content


def test_file_that_was_deleted_before_the_switch_does_not_name_the_author(ours):
    author = Author(ours.member(api=ours.key(browser=True)), random.Random(0))
    post = data(author.api.post("post", {"title": "Signed"}))["id"]
    author.types[post], author.anonymous[post] = "post", False
    author.attach(post)
    [file] = author.files[post]
    removal = {"rm_orphan": "true", "method": "delete", **author.link(post)}
    data(author.api.delete(f"/v3/action/hosted_file/{file}", **removal))
    assert ours.all("hosted_file") == []

    author.switch(post)

    assert_not_tied(author, readable(ours.member("administrator")))
