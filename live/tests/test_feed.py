from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from django.utils import timezone

from aether.tenancy.changes import Change, announce
from live import access, housekeeping
from live.models import Feed, FeedItem
from live.tests.reader import URL, Reader
from tests.support.api import blamed, data, refusal
from tests.support.tenants import bypass_api, logged_in


def upload(api, type_name, record_id):
    link = {"link_to_type": type_name, "link_to_id": record_id}
    form = {"file": SimpleUploadedFile("a.txt", record_id.encode()), **link}
    return data(api.upload("/v3/action/hosted_file/upload", form))[0]


def age(tenant, days):
    with tenant.scope():
        FeedItem.objects.update(created_on=timezone.now() - timedelta(days=days))


def test_changes_come_in_order_page_by_page_with_no_values(ours, theirs):
    ours.make("event")
    reader, only_sites = Reader(ours.api, limit=2), Reader(ours.api, types="site,page")

    event = data(ours.api.post("event", ours.payload("event", name="SECRET")))["id"]
    theirs.make("event")
    ours.api.patch(f"event/{event}", {"name": "SECRET 2"})
    ours.api.post("event/validate", ours.payload("event"))
    with transaction.atomic():
        ours.make("event")
        transaction.set_rollback(True)
    site = ours.make("site").pk
    ours.key()
    with ours.scope():
        announce([Change("export", ours.account, {}, {"rows": 1})])
    ours.api.delete(f"event/{event}")

    items = reader.items()
    assert [(item["action"], item["obj_id"]) for item in items] == [
        ("create", event),
        ("update", event),
        ("create", site),
        ("delete", event),
    ]
    assert "SECRET" not in str(items)
    assert (reader.cursor, reader.items()) == (items[-1]["cursor"], [])
    assert only_sites.items() == [items[2]]


def test_import_is_one_change_on_its_event(ours):
    event, reader = ours.one("event"), Reader(ours.api)
    rows = b"First Name,Last Name,Email\nAda,Byron,ada@example.org\nMary,Shelley,mary@example.org\n"

    url = f"/v3/action/event/{event.pk}/import_registrants"
    data(ours.api.upload(url, {"file": SimpleUploadedFile("list.csv", rows)}))

    assert reader.changes() == [("import", "event", event.pk)]


def test_bad_input_is_named(ours, theirs):
    ours.make("event")
    own, foreign = Reader(ours.api).cursor, Reader(theirs.api).cursor

    for cursor in foreign, "1", "é" * 28, own[::-1]:
        assert blamed(ours.api.get(URL, cursor=cursor)) == ["cursor"]
    assert blamed(ours.api.get(URL, types="event,evnt")) == ["types"]
    assert blamed(ours.api.get(URL, limit=0)) == ["limit"]
    assert "never carries" in refusal(ours.api.get(URL, types="journal"), 403)


@pytest.mark.parametrize("flags", [(), ("trusted",), ("administrator",)], ids=str)
def test_browser_key_hears_only_of_records_that_it_can_read(flags, ours):
    api = ours.member(*flags)
    reader = Reader(api)
    hidden = [ours.change(ours.one(name), hide=True) for name in access.feed_types()]

    heard = {(name, record_id) for _, name, record_id in reader.changes()}

    for name, record_id in heard:
        data(api.get(f"{name}/{record_id}"))
    readable = {r.obj_type for r in hidden if api.get(f"{r.obj_type}/{r.pk}").status_code == 200}
    assert {name for name, _ in heard} == readable
    assert bool(heard) == bool(flags)


def test_cursor_does_not_move_for_changes_that_its_holder_may_not_see(ours):
    api = ours.key(capabilities=["event.read"])
    ours.make("event")
    reader = Reader(api)
    before = reader.cursor

    ours.make("person")

    assert (reader.items(), reader.cursor, Reader(api).cursor) == ([], before, before)


def test_journals_and_their_files_are_never_in_it(ours):
    owner, reader = ours.member(), Reader(ours.api)

    journal = data(owner.post("journal", {"name": "Mine"}))["id"]
    entry = data(owner.post("journal_entry", {"journal_id": journal}))["id"]
    file = upload(owner, "journal_entry", entry)
    data(owner.patch(f"hosted_file/{file['id']}", {"title": "Mine"}))
    data(owner.delete(f"journal/{journal}", cascade="true"))

    assert reader.changes() == []


def test_nothing_of_the_author_comes_with_an_anonymous_post(ours):
    author = logged_in(ours.browser, ours.make("user", person_id=None))
    reader = Reader(ours.api)

    post = data(author.post("post", {"title": "First", "anonymous": True}))
    upload(author, "post", post["id"])
    assert {name for _, name, _ in reader.changes()} == {"post", "hosted_file", "hosted_file_link"}

    data(ours.api.delete(f"person/{post['person_id']}", cascade="true"))
    assert {name for _, name, _ in reader.changes()} == {"person", "user"}


def test_cursor_is_gone_only_once_pruning_has_taken_a_change_from_it(ours, theirs):
    behind, only_sites, others = (
        Reader(ours.api),
        Reader(ours.api, types="site"),
        Reader(theirs.api),
    )
    ours.make("event")
    caught_up = Reader(ours.api)
    kept = theirs.make("event")
    age(ours, days=8)
    age(theirs, days=6)
    site = ours.make("site")

    housekeeping.sweep()

    assert "no longer kept" in refusal(ours.api.get(URL, cursor=behind.cursor), 410)
    assert caught_up.changes() == only_sites.changes() == [("create", "site", site.pk)]
    assert others.changes() == [("create", "event", kept.pk)]
    with ours.scope():
        assert FeedItem.objects.count() == 1


def test_cursor_is_gone_once_the_feed_has_begun_again(ours):
    reader = Reader(ours.api)
    with ours.scope():  # as after the import of an archive
        Feed.objects.all().delete()
        FeedItem.objects.all().delete()
    for _ in range(9):
        ours.make("event")

    refusal(ours.api.get(URL, cursor=reader.cursor), 410)


def test_account_takes_its_feed_along(ours):
    Reader(ours.api)

    data(bypass_api().delete(f"account/{ours.id}", cascade="true"))

    with ours.scope():
        assert (Feed.objects.count(), FeedItem.objects.count()) == (0, 0)


def test_erasure_tells_of_each_record_but_the_secret_ones(ours):
    person = ours.make("person")
    registrant = ours.make("event_person", person_id=person.pk)
    badge = ours.make("event_badge", event_person_id=registrant.pk)
    order = ours.make("order", person_id=person.pk)
    ours.make("post", person_id=person.pk, anonymous=True)
    upload(ours.api, "journal", ours.make("journal", person_id=person.pk).pk)
    reader = Reader(ours.api)

    data(ours.api.post(f"/v3/action/person/{person.pk}/erase"))

    assert set(reader.changes()) == {
        ("erase", "person", person.pk),
        ("delete", "event_person", registrant.pk),
        ("delete", "event_badge", badge.pk),
        ("update", "order", order.pk),
    }
