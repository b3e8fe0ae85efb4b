from contextvars import Context

import pytest

from aether.api.idempotency import Repeatable
from aether.models import StoredReply
from events.tests.importing import send
from tests.support.api import data, refusal
from tests.support.tenants import bypass_api

LEADS = "event_exhibit_tracking"


@pytest.fixture
def once(ours):
    return ours.api.with_headers(idempotency_key="one")


def assert_withdrawn(replay):
    assert "succeeded" in refusal(replay, 409)
    assert not StoredReply.objects.exclude(body=None).exists()


@pytest.mark.parametrize("deleted", ["journal_entry", "journal"])
def test_reply_goes_with_the_journal_entry(deleted, once, ours):
    payload = ours.payload("journal_entry", content="Dear diary")
    entry = data(once.post("journal_entry", payload))

    data(ours.api.delete(f"{deleted}/{entry[f'{deleted}_id']}", cascade="true"))

    assert_withdrawn(once.post("journal_entry", payload))
    assert ours.all("journal_entry") == []


def test_reply_goes_when_the_attendee_withdraws(once, ours):
    registrant = ours.make("event_person")
    badge = ours.make("event_badge", event_person_id=registrant.pk)
    payload = ours.payload(LEADS, event_badge_id=badge.pk)
    first = once.post(LEADS, payload)
    ours.change(ours.make("event_person"), allow_tracking=False)
    assert once.post(LEADS, payload).content == first.content

    ours.change(registrant, allow_tracking=False)

    assert_withdrawn(once.post(LEADS, payload))


@pytest.mark.parametrize("meanwhile", ["refusal", "deletion"])
def test_reply_goes_even_if_its_request_is_still_running(meanwhile, once, ours, monkeypatch):
    badge, exhibit = ours.make("event_badge"), ours.one("event_exhibit")
    path, scan = f"/v3/action/event_exhibit/{exhibit.pk}/scan", {"scan_code": badge.scan_code}
    complete = Repeatable._complete

    def withdraw():
        with ours.scope():
            if meanwhile == "refusal":
                ours.change(badge, allow_tracking=False)
            else:
                badge.leads.get().delete()

    def complete_late(*arguments):
        Context().run(withdraw)  # as another request would
        complete(*arguments)

    monkeypatch.setattr(Repeatable, "_complete", complete_late)
    assert data(once.post(path, scan))["result"] == "ok"

    assert_withdrawn(once.post(path, scan))


def test_reply_that_names_an_author_goes_when_the_post_becomes_anonymous(ours):
    post = ours.make("post", person_id=ours.one("person").pk)
    admin = ours.member("administrator").with_headers(idempotency_key="one")
    data(admin.patch(f"post/{post.pk}", {}))

    ours.change(post, anonymous=True)

    assert_withdrawn(admin.patch(f"post/{post.pk}", {}))


def test_reply_about_an_anonymous_post_does_not_go_with_its_author(ours):
    post = ours.make("post", person_id=ours.make("person").pk, anonymous=True)
    admin = ours.member("administrator").with_headers(idempotency_key="one")
    first = admin.patch(f"post/{post.pk}", {"sort": 1})

    data(ours.api.delete(f"person/{post.person_id}", cascade="true"))

    assert admin.patch(f"post/{post.pk}", {"sort": 1}).content == first.content


def test_reply_of_an_import_goes_with_any_of_its_registrants(once, ours):
    data(send(ours, "Email\nann@example.org", once))

    data(ours.api.delete(f"event_person/{ours.all('event_person')[0].pk}", cascade="true"))

    assert_withdrawn(send(ours, "Email\nann@example.org", once))


def test_replies_go_with_their_account_and_no_other(once, ours, theirs):
    data(once.post("event", {"name": "Ours"}))
    other = theirs.api.with_headers(idempotency_key="one")
    first = other.post("event", {"name": "Theirs"})

    data(bypass_api().delete(f"account/{ours.id}", cascade="true"))

    assert StoredReply.objects.exclude(body=None).count() == 1
    assert other.post("event", {"name": "Theirs"}).content == first.content
