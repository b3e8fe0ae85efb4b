"""What a deletion takes along, and what it must not reveal."""

import pytest

from aether.errors import Conflict
from aether.tenancy.anonymity import is_anonymous
from aether.tenancy.changes import Actor, acting_as
from aether.tenancy.deletion import plan_deletion
from aether.tenancy.ids import id_as_old_as
from content.models import Post, PostComment
from events.models import PendingImport


def trail(tenant, record):
    return [(entry.action, entry.actor) for entry in tenant.all("audit_entry", obj_id=record.pk)]


def test_plan_gathers_what_each_parent_holds(ours):
    event = ours.one("event")
    sessions = [ours.make("event_session") for _ in range(2)]
    talks = [ours.make("event_presentation", event_session_id=s.pk) for s in sessions]
    log = ours.make("activity_log", for_type="event", for_id=event.pk)
    namesake = ours.make("post", id=event.pk)
    ours.make("post_comment", post_id=namesake.pk)

    with ours.scope():
        plan = plan_deletion([event])

    assert plan.children[type(talks[0])] == {talk.pk for talk in talks}
    assert {type(log), PostComment, PendingImport}.isdisjoint(plan.removed)
    assert plan.cleared == {}


def test_follower_goes_without_holding_up_the_deletion(ours):
    with ours.scope():
        plan = plan_deletion([ours.account])

    assert type(ours.one("account_cfg")) in plan.removed.keys() - plan.children.keys()


def test_cleared_reference_is_audited_unless_it_would_name_an_anonymous_author(ours):
    person = ours.one("person")
    signed = ours.make("post", person_id=person.pk)
    anonymous = ours.make("post", person_id=person.pk, anonymous=True)

    with ours.scope(), acting_as(Actor("api", "user:ada")):
        person.delete()

    assert [ours.fresh(post).person_id for post in (signed, anonymous)] == [None, None]
    assert trail(ours, signed)[1:] == [("update", "user:ada")]
    assert trail(ours, anonymous)[1:] == []
    assert ours.fresh(anonymous).updated_on == anonymous.updated_on


def test_deletion_of_something_anonymous_names_nobody(ours, monkeypatch):
    anonymous, signed = ours.make("post", anonymous=True), ours.make("post")
    comment, deleted = ours.make("post_comment", post_id=anonymous.pk), []
    monkeypatch.setattr(Post, "after_deletion", lambda post: deleted.append(post))

    with ours.scope(), acting_as(Actor("api", "user:ada")):
        signed.delete()
        anonymous.delete()

    assert trail(ours, signed)[-1] == ("delete", "user:ada")
    assert trail(ours, comment)[-1] == ("delete", None)
    assert deleted == [signed, anonymous]


@pytest.mark.parametrize(
    ("name", "newcomer"), [("post", "post_comment"), ("organization", "person")]
)
def test_plan_is_refused_once_more_refers_to_its_record(name, newcomer, ours):
    record = ours.one(name)

    with ours.scope():
        plan = plan_deletion([record])
        plan.is_final = False  # as on MariaDB, where others write meanwhile
        ours.make(newcomer)
        with pytest.raises(Conflict, match="just come into use"):
            plan.carry_out()


def test_what_has_left_the_plan_is_spared(ours):
    post, comment = ours.one("post"), ours.one("post_comment")

    with ours.scope():
        plan = plan_deletion([post])
        plan.is_final = False
        ours.change(comment, post_id=ours.make("post").pk)
        plan.carry_out()

    assert (ours.fresh(post), ours.fresh(comment)) == (None, comment)


def test_change_of_another_column_makes_nothing_anonymous():
    assert not is_anonymous(Post(), {"title": "Before"})


def test_id_can_take_its_time_from_another():
    made = id_as_old_as("12345678" + "-" * 12)

    assert (made[:8], len(made), "-" in made) == ("12345678", 20, False)
