import pytest

from tests.support.api import blamed, data, refusal
from tests.support.console import Console, admin_url
from tests.support.media import EVENT_FILES, FILES, attachment, body, link, stored_names, upload
from tests.support.s3 import disk, use_storage  # noqa: F401
from tests.support.tenants import bypass_api

pytestmark = pytest.mark.usefixtures("disk")


def send(api, event, target=None, query=None, **form):
    pointer = {"for_type": target.obj_type, "for_id": target.pk} if target else {}
    form = {"file": attachment(name="talk.pdf"), "event_id": event.pk, **pointer, **form}
    return api.upload(f"{EVENT_FILES}/upload", form, **(query or {}))


def counts(tenant):
    return [len(tenant.all(name)) for name in ("event_file", "hosted_file_link", "hosted_file")]


def test_upload_stores_links_and_describes_each_file(ours):
    event, session = ours.one("event"), ours.one("event_session")
    more = {"file_list": attachment(b"second", "b.txt"), "file_purpose": "slides"}

    first, second = data(send(ours.api, event, session, {"inc_hosted_file": True}, **more))

    file = data(ours.api.get(f"hosted_file/{first['hosted_file_id']}"))
    assert first["hosted_file"] == file
    assert first.items() >= {
        ("event_id", event.pk),
        ("for_id", session.pk),
        ("filename", "talk.pdf"),
        ("file_purpose", "slides"),
        ("hosted_file_size", "10"),
        ("hosted_file_content_type", "application/pdf"),
        ("hosted_file_hash_sha256", file["hash_sha256"]),
        ("hosted_file_subdirectory_path", file["hash_sha256"][:2]),
    }
    assert data(ours.api.search("event_file", inc_hosted_file=True)) == [first, second]
    assert [row.link_to_id for row in ours.all("hosted_file_link")] == [session.pk] * 2
    assert data(send(bypass_api(), event))[0]["account_id"] == ours.id


def test_refused_upload_leaves_no_record_and_no_bytes(transactional_db, ours, theirs):
    event, session = ours.make("event"), ours.one("event_session")

    assert "another event" in refusal(send(ours.api, event, session), 400)
    assert blamed(send(ours.api, event, ours.one("journal"))) == ["for_type"]
    assert blamed(send(ours.api, event, event_id="")) == ["event_id"]
    assert blamed(send(ours.api, event, title="t" * 300)) == ["title"]
    for target in (None, session):
        refusal(send(ours.api, theirs.one("event"), target), 403)
    assert blamed(send(bypass_api(), theirs.one("event"), session)) == ["event_id"]
    assert "event_file.write" in refusal(send(ours.key(capabilities=["asset.upload"]), event), 403)
    assert (counts(ours), counts(theirs), stored_names()) == ([0] * 3, [0] * 3, [])


@pytest.mark.parametrize("route", [FILES, EVENT_FILES])
def test_download_goes_by_the_event_files_name(ours, theirs, route):
    [record] = data(send(ours.api, ours.one("event")))
    path, member = f"{route}/{record['id']}/download", ours.member()
    data(ours.api.patch(f"event_file/{record['id']}", {"filename": "Keynote.pdf"}))

    response = member.get(path)

    assert body(response) == b"some bytes"
    assert response["Content-Disposition"] == 'inline; filename="Keynote.pdf"'
    assert "x.pdf" in member.get(path, filename="x.pdf")["Content-Disposition"]
    refusal(theirs.api.get(path), 403)
    refusal(ours.api.get(f"{route}/{'x' * 20}/download"), 404)
    data(ours.api.patch(f"event_file/{record['id']}", {"hide": True}))
    refusal(member.get(path), 403)


@pytest.mark.parametrize(("options", "files"), [({}, 0), ({"rm_orphan": False}, 1)])
def test_delete_takes_the_link_and_by_default_the_file(transactional_db, ours, options, files):
    [record] = data(send(ours.api, ours.one("event"), ours.one("event_session")))

    assert data(ours.api.delete(f"{EVENT_FILES}/{record['id']}", **options)) is True

    assert (counts(ours), len(stored_names())) == ([0, 0, files], files)


def test_delete_keeps_what_another_event_file_uses(ours):
    [record] = data(send(ours.api, ours.one("event")))
    twin = data(
        ours.api.post("event_file", {name: record[name] for name in ("event_id", "hosted_file_id")})
    )

    data(ours.api.delete(f"{EVENT_FILES}/{record['id']}"))
    assert counts(ours) == [1, 1, 1]
    data(ours.api.delete(f"{EVENT_FILES}/{twin['id']}"))
    assert counts(ours) == [0, 0, 0]


def test_role_for_one_event_reaches_no_other_files(ours):
    event, member = ours.one("event"), ours.member()
    grants = ["event.write", "event_file.write", "event_file.delete"]
    role = {"for_type": "event", "for_id": event.pk, "capability_li_json": grants}
    ours.make("user_role", user_id=member.user.pk, **role)
    unlinked = ours.make("event_file")

    [record] = data(send(member, event))
    data(member.delete(f"{EVENT_FILES}/{record['id']}"))

    refusal(send(member, ours.make("event")), 403)
    refusal(member.delete(f"{EVENT_FILES}/{unlinked.pk}"), 403)
    assert counts(ours) == [1, 0, 1]


def test_console_deletion_closes_the_file_to_members(ours):
    [record] = data(send(ours.api, ours.one("event")))

    Console(ours).post(admin_url("event_file", "delete", record["id"]), {"post": "yes"})

    assert counts(ours) == [0, 0, 1]
    refusal(ours.member().get(f"{FILES}/{record['hosted_file_id']}/download"), 403)


def test_crud_delete_also_closes_the_file_to_members(ours):
    [event_file], member = data(send(ours.api, ours.one("event"))), ours.member()
    url = f"hosted_file/{event_file['hosted_file_id']}"
    assert member.get(url).status_code == 200

    data(ours.api.delete(f"event_file/{event_file['id']}"))

    refusal(member.get(url), 403)


def links(tenant):
    return {(row.hosted_file_id, row.link_to_id) for row in tenant.all("hosted_file_link")}


@pytest.mark.parametrize("door", ["api", "console"])
def test_link_follows_the_record_that_the_file_is_for(ours, door):
    [record], member = data(send(ours.api, ours.one("event"))), ours.member()
    pointer = {"for_type": "event_presenter", "for_id": ours.one("event_presenter").pk}

    if door == "api":
        data(ours.api.patch(f"event_file/{record['id']}", pointer))
    else:
        console = Console(ours, group="Event staff")
        console.submit(admin_url("event_file", "change", record["id"]), **pointer)

    assert links(ours) == {(record["hosted_file_id"], pointer["for_id"])}
    refusal(member.get(f"{EVENT_FILES}/{record['id']}/download"), 403)
    data(ours.api.delete(f"{EVENT_FILES}/{record['id']}"))
    assert counts(ours) == [0, 0, 0]


def test_link_follows_a_new_version(ours):
    [record], member = data(send(ours.api, ours.one("event"))), ours.member()

    data(
        ours.api.patch(
            f"event_file/{record['id']}", {"hosted_file_id": upload(ours.api, b"v2")["id"]}
        )
    )

    assert body(member.get(f"{EVENT_FILES}/{record['id']}/download")) == b"v2"
    refusal(member.get(f"{FILES}/{record['hosted_file_id']}/download"), 403)


def test_move_keeps_a_shared_link_and_opens_nothing_that_was_closed(ours):
    event, session = ours.one("event"), ours.one("event_session")
    [record] = data(send(ours.api, event))
    file_id = record["hosted_file_id"]
    ours.change(ours.all("hosted_file_link")[0], enable=False)
    twin, unlinked = (
        ours.make("event_file", hosted_file_id=file_id),
        ours.make("event_file", hosted_file_id=upload(ours.api)["id"]),
    )

    for moved in twin, unlinked:
        data(
            ours.api.patch(
                f"event_file/{moved.pk}", {"for_type": "event_session", "for_id": session.pk}
            )
        )

    assert links(ours) == {(file_id, event.pk), (file_id, session.pk)}
    assert ours.all("hosted_file_link", enable=True) == []


def test_move_takes_the_right_to_write_the_file(ours):
    event, member = ours.one("event"), ours.member()
    grants = ["event.write", "event_file.write", "hosted_file.read"]
    ours.make("user_role", user_id=member.user.pk, capability_li_json=grants)
    [record] = data(send(ours.api, event))
    path, swap = f"event_file/{record['id']}", {"hosted_file_id": upload(ours.api, b"v2")["id"]}

    for api in member, ours.key(capabilities=grants):
        assert "write" in refusal(api.patch(path, swap), 403)
        data(api.patch(path, {"title": "Renamed"}))
    to_journal = {"for_type": "journal", "for_id": ours.one("journal").pk}
    assert blamed(ours.api.patch(path, to_journal)) == ["for_type"]
    assert links(ours) == {(record["hosted_file_id"], event.pk)}


def test_event_file_whose_record_is_gone_can_be_deleted(ours):
    session = ours.one("event_session")
    [record] = data(send(ours.api, ours.one("event"), session))
    with ours.scope():
        type(session).objects.filter(pk=session.pk).delete()

    data(ours.api.delete(f"{EVENT_FILES}/{record['id']}"))

    assert counts(ours) == [0, 0, 0]


@pytest.mark.parametrize("deleted_first", [False, True])
def test_trail_forgets_the_name_of_a_file_that_joins_a_journal(ours, deleted_first):
    [record] = data(send(ours.api, ours.one("event"), title="talk.pdf"))
    file_id, path = record["hosted_file_id"], f"event_file/{record['id']}"
    data(
        ours.api.patch(
            f"hosted_file_link/{ours.all('hosted_file_link')[0].pk}", {"notes": "talk.pdf"}
        )
    )
    upload(ours.api, name="other.pdf")
    if deleted_first:
        data(ours.api.delete(path))

    data(
        ours.api.post("hosted_file_link", {"hosted_file_id": file_id, **link(ours.one("journal"))})
    )
    if not deleted_first:
        data(ours.api.patch(path, {"title": "Still talk.pdf"}))
        data(ours.api.delete(path))

    trail = ours.api.get("audit_entry").text
    assert (record["id"] in trail, "talk.pdf" in trail, "other.pdf" in trail) == (True, False, True)
