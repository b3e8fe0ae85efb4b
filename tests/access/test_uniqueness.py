from django.db.models import CheckConstraint, Q, UniqueConstraint

from aether.tenancy.duplicates import Duplicate, find_duplicate, unique
from content.models import Post


def test_duplicate_is_the_first_unique_rule_broken_by_values_that_are_set(ours, monkeypatch):
    twin = ours.make("post", title="Same", content="Same")
    post = Post(account_id=ours.id, title="Same", content="Same")
    skipped = [
        CheckConstraint(name="no rule about twins", condition=Q(sort__gt=0)),
        UniqueConstraint(name="unset", fields=["sort"]),
        UniqueConstraint(name="kept", fields=["id"]),
    ]
    blaming = unique("named", ["title", "content"], blame="title", message="Taken.")
    plain = UniqueConstraint(name="plain", fields=["account", "title", "content"])

    monkeypatch.setattr(Post._meta, "constraints", [*skipped, blaming])
    assert find_duplicate(post) == Duplicate("title", "Taken.", twin.pk)
    monkeypatch.setattr(Post._meta, "constraints", [plain])
    assert find_duplicate(post).field == "content"


def test_bulk_insert_takes_the_scopes_account(ours):
    with ours.scope():
        [post] = Post.objects.bulk_create([Post(title="New")])

    assert ours.fresh(post).account_id == ours.id
