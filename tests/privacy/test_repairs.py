"""Data as the first release left it, and what the migrations' repairs make of it."""

from datetime import timedelta

import pytest
from django.apps import apps
from django.core.files.uploadedfile import SimpleUploadedFile

from content import repairs
from content.models import Post
from events import repairs as event_repairs
from events.models import EventBadge, EventPerson
from events.models.exhibits import NoConsent
from hosted_files.models import HostedFile
from tenants.models import AuditEntry
from tests.support.api import data, refusal


@pytest.mark.parametrize("unscanned_too", [True, False], ids=["migration", "archive"])
def test_refusal_reaches_the_badges_that_it_missed(unscanned_too, ours):
    ann, bo, cy = (ours.make("event_person") for _ in range(3))
    badges = [ours.make("event_badge", event_person_id=p.pk) for p in (ann, bo, bo, bo, cy)]
    ours.make("event_exhibit_tracking", event_badge_id=badges[2].pk)
    with ours.scope():
        EventPerson.objects.filter(pk=ann.pk).update(allow_tracking=False)
        EventBadge.objects.filter(pk=badges[1].pk).update(allow_tracking=False)

        event_repairs.repair(apps, unscanned_too=unscanned_too)

    refused = [ours.fresh(badge).allow_tracking is False for badge in badges]
    assert refused == [True, True, True, unscanned_too, False]
    with pytest.raises(NoConsent):
        ours.make("event_exhibit_tracking", event_badge_id=badges[3].pk)


@pytest.mark.usefixtures("disk")
def test_trail_stops_naming_anonymous_authors(ours):
    author, admin = ours.member(), ours.member("administrator")
    kept, deleted, signed = (data(author.post("post", {"title": "x"}))["id"] for _ in range(3))
    for post in (kept, deleted):
        form = {"file": SimpleUploadedFile("a", b"a"), "link_to_type": "post", "link_to_id": post}
        data(author.upload("/v3/action/hosted_file/upload", form))
    data(author.post("activity_log", {"action": "wrote", "for_type": "post", "for_id": kept}))
    data(author.delete(f"post/{deleted}"))
    with ours.scope():
        Post.objects.filter(pk=kept).update(anonymous=True)
        [entry] = AuditEntry.objects.filter(obj_id=deleted, action="delete")
        entry.changes_json["anonymous"]["before"] = True
        entry.save()

        repairs.repair(apps)

        assert {file.anonymous for file in HostedFile.objects.all()} == {True}
    user = author.user
    rows = data(admin.get("audit_entry")) + data(admin.get("activity_log"))
    naming = {row["obj_id"] for row in rows if user.pk in str(row) or user.person_id in str(row)}
    assert naming == {signed, user.pk, user.person_id}


def test_anonymous_post_loses_the_time_of_its_authors_deletion(ours):
    post = ours.make("post", anonymous=True, person_id=ours.make("person").pk)
    [created] = ours.all("audit_entry", obj_id=post.pk)
    later = created.created_on + timedelta(days=1)
    cleared = {"person_id": {"before": "(not recorded)", "after": None}}
    about = {"subject_type": "post", "obj_id": post.pk, "changes_json": cleared}
    ours.make("audit_entry", action="update", created_on=later, **about)
    with ours.scope():
        Post.objects.update(person=None, updated_on=later)

        repairs.repair(apps)

    assert ours.all("audit_entry", obj_id=post.pk) == [created]
    assert ours.fresh(post).updated_on == created.created_on


def test_earlier_takedown_holds_and_a_draft_stays_its_authors(ours):
    author = ours.member()
    draft, taken = (f"post/{data(author.post('post', {'title': 'x'}))['id']}" for _ in range(2))
    data(author.patch(draft, {"hide": True}))
    data(ours.member("trusted").patch(taken, {"hide": True}))
    with ours.scope():
        Post.objects.update(taken_down=False)

        repairs.repair(apps)

    data(author.patch(draft, {"hide": False}))
    refusal(author.patch(taken, {"hide": False}), 403)
