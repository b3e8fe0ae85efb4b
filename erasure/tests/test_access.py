"""Who may erase, asked of the rules directly."""

from types import SimpleNamespace

import pytest
from django.contrib import admin

from aether.declarations.rules import Level, Verb
from aether.errors import Forbidden, NotFound
from content.models import Journal, Post
from erasure import access
from erasure.footprint import Footprint
from erasure.past import Past
from tenants.models import AuditEntry
from tests.access.callers import assert_refusal, bypass, capped, member, refused, server
from users.models import Person

PARTS = ("removed", "emptied", "kept")
COULD_BE_SECRET = ("hosted_file", "hosted_file_link", "journal", "journal_entry", "post")


def footprint(*records, part="removed"):
    found = Footprint(Past(read=False))
    for record in records:
        getattr(found, part)[type(record)].add(record.pk)
    return found


def with_journal():
    found = footprint(Journal(pk="the-journal"))
    found.secret.add("the-journal")
    return found


def staff(*lacking, superuser=False):
    user = SimpleNamespace(has_perm=lambda name: name not in lacking, is_superuser=superuser)
    return SimpleNamespace(user=user)


@pytest.mark.parametrize("action", ["delete", "erase"])
def test_somebody_who_is_gone_is_found_by_the_trail(ours, action):
    gone = "A" * 20
    with ours.scope():
        AuditEntry(action=action, subject_type="person", obj_id=gone, source="api").save()

        stand_in = access.find_somebody("person", gone)

        assert (type(stand_in), stand_in.pk, stand_in.account_id) == (Person, gone, ours.id)
        for obj_type, record_id in (("user", gone), ("person", "B" * 20)):
            with pytest.raises(NotFound):
                access.find_somebody(obj_type, record_id)


def test_restored_person_is_found_as_stored_and_in_their_account_alone(ours, theirs):
    person = ours.make("person", given_name="Ada")
    with ours.scope():
        AuditEntry(action="delete", subject_type="person", obj_id=person.pk, source="api").save()
        AuditEntry(action="update", subject_type="person", obj_id="A" * 20, source="api").save()

        assert access.find_somebody("person", person.pk).given_name == "Ada"
        with pytest.raises(NotFound):
            access.find_somebody("person", "A" * 20)
    with theirs.scope(), pytest.raises(Forbidden):
        access.find_somebody("person", person.pk)


def test_malformed_id_never_reaches_the_database(ours, django_assert_num_queries):
    with ours.scope(), django_assert_num_queries(0), pytest.raises(NotFound):
        access.find_somebody("person", "no ID")


def test_key_is_told_each_capability_that_it_lacks():
    assert refused(access.require_key, server("post.read"), Verb.READ, [Post]) == ""
    assert refused(access.require_key, server("post.read"), Verb.DELETE, [Post, Person]) == (
        "This API key lacks the capability person.delete, post.delete."
    )


@pytest.mark.parametrize("part", [*PARTS, "anonymous"])
def test_server_key_needs_the_capability_for_all_that_is_touched(ours, part):
    found = footprint(ours.make("post"), part=part)

    with ours.scope():
        assert_refusal("", access.require_erasable, server("post.delete"), found)
    assert_refusal("post.delete", access.require_erasable, server("person.delete"), found)


def test_no_refusal_tells_a_user_of_a_journal_or_an_anonymous_post(db):
    narrow = server("person.delete", level_cap=Level.ADMINISTRATOR)

    for found in (with_journal(), footprint(Post(pk="the-post"), part="anonymous")):
        assert_refusal("", access.require_erasable, narrow, found)
    assert_refusal("journal.delete", access.require_erasable, server("post.delete"), with_journal())


def test_users_key_must_cover_whatever_a_person_could_have_in_secret(db):
    found, plain = footprint(Person(pk="the-person")), server("person.delete")
    narrow = server("person.delete", level_cap=Level.ADMINISTRATOR)

    assert_refusal("", access.require_erasable, plain, found)
    assert_refusal("", access.require_erasable, capped(Level.ADMINISTRATOR), found)
    for name in COULD_BE_SECRET:
        assert_refusal(f" {name}.delete", access.require_erasable, narrow, found)
    assert "event.delete" not in refused(access.require_erasable, narrow, found)


def test_erasure_takes_the_right_to_delete_each_row(ours):
    found, across_accounts = footprint(ours.make("event")), bypass()
    across_accounts.reads_accounts = (ours.id,)  # which may delete nothing by the usual rules

    with ours.scope():
        assert_refusal("", access.require_erasable, member(Level.ADMINISTRATOR), found)
        assert_refusal("would delete event", access.require_erasable, member(), found)
        assert_refusal("", access.require_erasable, across_accounts, found)


@pytest.mark.parametrize("part", PARTS)
def test_staff_need_the_permission_for_all_that_is_touched(part):
    found = footprint(Post(pk="the-post"), part=part)

    assert_refusal("", access.require_staff_erasable, staff("content.delete_journal"), found)
    assert_refusal(
        "delete posts", access.require_staff_erasable, staff("content.delete_post"), found
    )


def test_staff_need_the_permission_for_whatever_a_person_could_have_in_secret():
    narrow = staff("content.delete_journal", "content.delete_post")

    assert_refusal("", access.require_staff_erasable, narrow, with_journal())
    assert refused(access.require_staff_erasable, narrow, footprint(Person(pk="the-person"))) == (
        "This takes the right to delete journals, posts."
    )


def test_only_a_superuser_erases_a_super_user(ours):
    plain, highest = footprint(ours.make("user")), footprint(ours.make("user", super=True))

    with ours.scope():
        assert_refusal("", access.require_staff_erasable, staff(), plain)
        assert_refusal("", access.require_staff_erasable, staff(superuser=True), highest)
        assert_refusal("Only a superuser", access.require_staff_erasable, staff(), highest)


def test_type_with_no_page_in_the_console_has_no_locked_rows(monkeypatch):
    monkeypatch.delitem(admin.site._registry, Post)

    assert_refusal("", access.require_staff_erasable, staff(), footprint(Post(pk="the-post")))
