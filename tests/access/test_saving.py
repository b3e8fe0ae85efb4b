"""What saving, deleting and loading a record check, below every door."""

import pytest
from django.core.exceptions import ValidationError

from aether.db.params import Param
from aether.tenancy import models
from aether.tenancy.anonymity import is_anonymous
from aether.tenancy.deletion import plan_deletion
from aether.tenancy.duplicates import find_duplicate
from aether.tenancy.prepared import PreparedQuery, load_instance
from aether.tenancy.references import ForeignReference
from aether.tenancy.scope import ScopeError, reading_scope, unscoped
from content.models import Post, PostComment
from orders.models import Order
from tenants.models import DataStore, SiteDomain
from tests.access.test_files import link
from users.models import Address


def trail(tenant, record):
    return tenant.all("audit_entry", obj_id=record.pk)


def test_reference_stays_in_its_account_even_with_no_scope_to_hide_the_target(ours, theirs):
    own, foreign = ours.one("post"), theirs.one("post")

    def comment(**values):
        return PostComment(account_id=ours.id, content="Hello", **values)

    swapped = comment(post=own)
    vars(swapped)["post_id"] = foreign.pk  # leaves the loaded post in place
    unsaved = Post(account_id=ours.id)
    with unscoped("test"):
        for wrong in (comment(post=foreign), comment(post=unsaved), swapped):
            with pytest.raises(ForeignReference) as refusal:
                PostComment.prepare_to_save([comment(post_id=own.pk), wrong], [None, None])
            assert list(refusal.value.details) == ["post_id"]
        for target in (foreign, unsaved):
            with pytest.raises(ForeignReference, match="for_id"):
                Address(account_id=ours.id, for_type="post", for_id=target.pk).save()


def test_checked_target_is_left_on_the_record_and_not_loaded_twice(ours, django_assert_num_queries):
    post, stored = ours.one("post"), ours.fresh(ours.one("post_comment"))
    by_id = PostComment(post_id=post.pk, content="Hello")

    with ours.scope():
        PostComment.prepare_to_save([by_id], [None])
        with django_assert_num_queries(0):
            assert by_id.post == post
            PostComment.prepare_to_save([PostComment(post=post, content="Hello")], [None])
            PostComment.prepare_to_save([stored], [stored.column_values()])


def test_changed_reference_is_checked_again(ours, theirs):
    address = ours.make("address", for_type="post", for_id=ours.one("post").pk)

    with pytest.raises(ForeignReference):
        ours.change(ours.one("post_comment"), post_id=theirs.one("post").pk)
    for change in ({"for_id": theirs.one("post").pk}, {"for_type": "event"}):
        with pytest.raises(ForeignReference):
            ours.change(ours.fresh(address), **change)


def test_pointer_is_a_known_type_with_an_id_or_nothing(ours):
    cases = [("post", None, "for_id"), (None, "an-id", "for_type"), ("nonsense", "x", "for_type")]

    for for_type, for_id, blamed in cases:
        with pytest.raises(ValidationError) as refusal:
            ours.make("address", for_type=for_type, for_id=for_id)
        assert list(refusal.value.message_dict) == [blamed]
    empty = ours.make("address", for_type="", for_id="")
    assert (empty.for_type, empty.for_id) == (None, None)


def test_save_writes_and_audits_only_what_changed_and_was_asked_for(ours):
    person = ours.make("person", given_name="Ada", notes="kept")
    first = person.updated_on

    with ours.scope():
        person.updated_on = person.created_on.replace(year=2000)
        person.save()
        assert ours.fresh(person).updated_on == first
        person.given_name, person.notes = "Bea", "not asked for"
        person.save(update_fields=["given_name"])

    stored = ours.fresh(person)
    assert (stored.given_name, stored.full_name, stored.notes) == ("Bea", "Bea", "kept")
    assert stored.updated_on > first
    assert [entry.action for entry in trail(ours, person)] == ["create", "update"]


def test_bulk_update_writes_its_fields_and_the_time(ours):
    person = ours.make("person", notes="kept")
    first = person.updated_on
    person.given_name, person.notes = "Bea", "not asked for"

    with ours.scope():
        assert type(person).objects.bulk_update([person], ["given_name"]) == 1
        assert type(person).objects.bulk_create([]) == []

    stored = ours.fresh(person)
    assert (stored.full_name, stored.notes, stored.updated_on > first) == ("Bea", "kept", True)


def test_queryset_clears_a_reference_and_never_the_account(ours):
    order = ours.make("order")

    with ours.scope():
        assert Order.objects.update(person=None, code="changed") == 1
        for values in ({"account": None}, {"account_id": None}, {"person": order.person}):
            with pytest.raises(ScopeError):
                Order.objects.update(**values)
        with pytest.raises(ScopeError):
            DataStore.objects.update(for_type="event")
    with reading_scope([ours.id]), pytest.raises(ScopeError):
        Order.objects.update(code="read only")
    with reading_scope([]):
        assert list(Order.objects.all()) == []


def test_fixed_field_keeps_its_first_value(ours, monkeypatch):
    monkeypatch.setattr(Post, "fixed_fields", ("title",))
    post = ours.change(ours.make("post"), content="May change")

    with pytest.raises(ValidationError, match=r"title.*Cannot be changed"):
        ours.change(post, title="Another")


def test_record_over_the_limit_blames_its_largest_field(ours, monkeypatch):
    monkeypatch.setattr(models, "MAX_RECORD_BYTES", 1000)
    monkeypatch.setattr(Post, "audited", False)

    ours.make("post", content="x" * 800)
    with pytest.raises(ValidationError) as refusal:
        ours.make("post", content="x" * 500, data_json=["é" * 300])
    assert list(refusal.value.message_dict) == ["data_json"]


def test_duplicate_names_its_twin_only_inside_the_account(ours, theirs):
    taken = ours.make("site_domain")

    def twin_in(tenant):
        return find_duplicate(SiteDomain(account_id=tenant.id, fqdn=taken.fqdn))

    assert find_duplicate(taken) is None
    assert (twin_in(ours).field, twin_in(ours).existing_id) == ("fqdn", taken.pk)
    assert twin_in(theirs).existing_id is None


def test_deletion_takes_children_and_followers_and_clears_the_rest(ours):
    post, other = ours.one("post"), ours.make("post")
    comment, follower = ours.make("post_comment"), link(ours, ours.one("post_comment"))
    namesake = link(ours, ours.make("organization", id=post.pk))
    person = ours.one("person")

    with ours.scope():
        plan = plan_deletion([post])
        assert plan.dependants == [PostComment]
        count, by_type = plan.carry_out()
        assert plan_deletion([person.organization]).dependants == [type(person)]
        person.organization.delete()
        assert plan_deletion([]).carry_out() == (0, {})

    assert (count, by_type["content.PostComment"]) == (4, 2)
    assert [ours.fresh(record) for record in (post, comment, follower)] == [None] * 3
    assert [ours.fresh(record) for record in (other, namesake)] == [other, namesake]
    assert ours.fresh(person).organization_id is None
    assert [entry.action for entry in trail(ours, comment)] == ["create", "delete"]


def test_loaded_instance_equals_the_orms_and_stays_in_scope(ours, theirs):
    post = ours.make("post", data_json={"a": 1})
    by_time = PreparedQuery(lambda: Post.objects.filter(created_on=Param("at")).values_list("id"))

    with ours.scope():
        assert load_instance(Post, post.pk).column_values() == post.column_values()
        assert by_time.first(at=post.created_on) == (post.pk,)
    with theirs.scope():
        assert load_instance(Post, post.pk) is None


def test_attachment_is_anonymous_while_or_if_just_now_its_target_was(ours):
    anonymous, signed = ours.make("post", anonymous=True), ours.make("post")
    moved = Address(for_type="post", for_id=signed.pk)

    with ours.scope():
        assert is_anonymous(Address(for_type="post", for_id=anonymous.pk))
        assert is_anonymous(moved, {"for_id": anonymous.pk})
        assert not is_anonymous(moved)
        assert not is_anonymous(Address(for_type="event", for_id=anonymous.pk))
        assert not is_anonymous(Address())
