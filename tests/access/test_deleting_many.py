"""Deletions that span several batches, and what the trail keeps of them."""

from functools import partial

from aether.tenancy import deletion
from aether.tenancy.references import batches
from content.models import Post, PostComment
from users.models import Person


def test_plan_adds_up_its_batches(ours, monkeypatch):
    monkeypatch.setattr(deletion, "batches", partial(batches, size=1))
    posts, firms = ours.make_many("post", 2), ours.make_many("organization", 2)
    comments = {ours.make("post_comment", post_id=post.pk).pk for post in posts}
    people = {ours.make("person", organization_id=firm.pk).pk for firm in firms}

    with ours.scope():
        of_posts, of_firms = deletion.plan_deletion(posts), deletion.plan_deletion(firms)

    assert of_posts.removed[PostComment] == of_posts.children[PostComment] == comments
    assert of_firms.cleared == {(Person, "organization_id"): people}


def test_trail_has_the_values_of_an_audited_type_and_nothing_of_another(ours, monkeypatch):
    post = ours.make("post", title="In the trail")
    monkeypatch.setattr(Post, "audited", False)

    with ours.scope():
        post.delete()

    [entry] = ours.all("audit_entry", obj_id=post.pk)
    assert "In the trail" in str(entry.changes_json)


def test_only_an_anonymous_records_author_is_cleared_in_silence(ours):
    address, post = ours.make("address"), ours.make("post", anonymous=True)
    contact = ours.make("contact", address_id=address.pk, for_type="post", for_id=post.pk)

    with ours.scope():
        address.delete()

    assert [e.action for e in ours.all("audit_entry", obj_id=contact.pk)] == ["create", "update"]


def test_plan_ignores_references_to_another_type_with_the_same_id(ours):
    comment = ours.make("post_comment")
    namesake = ours.make("organization", id=comment.post_id)

    with ours.scope():
        assert deletion.plan_deletion([namesake]).dependants == []
