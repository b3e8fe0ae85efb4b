"""Who reaches a file: journals, links, public rows, roles and parent accounts."""

import json

import pytest

from hosted_files import jobs
from tests.support.api import data, ids, refusal
from tests.support.media import FILES, fetch, link, pdf, try_upload, upload
from tests.support.tenants import platform_api

pytestmark = pytest.mark.usefixtures("disk")

SECRET_NAME = "my fourth step.pdf"
TIMES = {"start_time": "00:00:00", "end_time": "00:00:01"}


def own(tenant, member, obj_type, **values):
    return tenant.make(obj_type, person_id=member.user.person_id, **values)


def with_role(tenant, *capabilities):
    member = tenant.member()
    tenant.make("user_role", user_id=member.user.pk, capability_li_json=list(capabilities))
    return member


def assert_out_of_reach(api, record, target, *holders):
    """No route gives the file, its name or a copy. `target` is a record to link copies to."""
    path = f"{FILES}/{record['id']}"
    responses = [
        api.get(f"hosted_file/{record['id']}"),
        api.get(f"{path}/download"),
        api.get(f"{FILES}/hash/{record['hash_sha256']}/download"),
        api.get(f"{path}/links"),
        api.post(f"{path}/share_link"),
        api.get(f"{path}/convert_file", **link(target)),
        api.get(f"{path}/clip_video", **link(target), **TIMES, background=True),
        api.delete(path, rm_orphan=True, method="delete"),
        api.patch(f"hosted_file/{record['id']}", {"title": "Mine"}),
        api.post("hosted_file_link", {"hosted_file_id": record["id"], **link(target)}),
        *(api.get(f"{FILES}/{holder.pk}/download") for holder in holders),
    ]
    assert [response.status_code for response in responses if response.status_code < 400] == []
    assert {response.status_code for response in responses} <= {403, 404}
    everything = {"enabled": "all", "hidden": "all"}
    lists = [api.get(name, **everything) for name in ("hosted_file", "hosted_file_link")]
    lists.append(api.get("event_file", inc_hosted_file=True, **everything))
    for response in lists:
        assert record["id"].encode() not in response.content
    for response in (*responses, *lists, api.get("archive_content", inc_hosted_file=True)):
        assert record["filename"].encode() not in response.content


@pytest.fixture
def family(make_tenant):
    parent = make_tenant("Parent")
    return parent, make_tenant("Child", parent)


@pytest.mark.parametrize("holder_type", ["journal", "journal_entry"])
def test_journal_file_is_its_owners_alone(family, holder_type):
    parent, ours = family
    owner = ours.member()
    holder = own(ours, owner, "journal")
    if holder_type == "journal_entry":
        holder = ours.make("journal_entry", journal_id=holder.pk)
    record = upload(owner, pdf(), SECRET_NAME, to=holder)
    # Whatever else a server key attaches it to.
    event_file = ours.make("event_file", hosted_file_id=record["id"])
    ours.make("archive_content", hosted_file_id=record["id"], public=True)
    ours.make(
        "hosted_file_link", hosted_file_id=record["id"], **link(ours.make("post", public=True))
    )
    others = [
        ours.browser,
        ours.member(),
        ours.member("super"),
        with_role(ours, "*.write", "*.delete"),
        parent.key(),
        parent.key().with_headers(x_account_id=ours.id),
        parent.member("administrator").with_headers(x_account_id=ours.id),
        parent.member("super", api=platform_api(browser=True)).with_headers(x_account_id=ours.id),
    ]

    assert fetch(owner, record) == pdf()
    assert ids(owner.get("hosted_file")) == [record["id"]]
    for api in others:
        assert_out_of_reach(api, record, ours.one("event"), event_file)
        refusal(try_upload(api, to=holder), 403)
        refusal(api.delete(f"{FILES}/{record['id']}", **link(holder)), 403)
    assert record["id"] not in ids(parent.api.get("hosted_file", include_child_accounts=True))


def test_journal_file_stays_closed_after_its_journal_goes(ours):
    owner = ours.member()
    journal = own(ours, owner, "journal")
    record = upload(owner, name=SECRET_NAME, to=journal)

    data(owner.delete(f"journal/{journal.pk}"))

    assert_out_of_reach(ours.member("manager"), record, ours.one("event"))


@pytest.mark.parametrize("background", [False, True])
def test_file_made_from_a_journals_is_as_private(ours, background):
    owner = ours.member()
    source = upload(owner, pdf(), SECRET_NAME, to=own(ours, owner, "journal"))
    options = {**link(own(ours, owner, "post")), "filename_no_ext": "my fourth step"}

    response = owner.get(f"{FILES}/{source['id']}/convert_file", background=background, **options)
    made = data(response, 202 if background else 200)
    with ours.scope():
        jobs.run(made["id"])

    assert fetch(owner, made).startswith(b"RIFF")
    made = data(owner.get(f"hosted_file/{made['id']}"))
    assert_out_of_reach(ours.member("manager"), made, ours.one("event"))
    trail = json.dumps([entry.changes_json for entry in ours.all("audit_entry")])
    assert "filename" in trail
    assert not any(
        part in trail for part in ("fourth step", source["hash_sha256"], made["hash_sha256"])
    )


def test_same_bytes_by_hash_come_under_the_callers_own_name(ours):
    first, second = ours.member(), ours.member("trusted")
    upload(first, name=SECRET_NAME, to=own(ours, first, "journal"))
    record = upload(second, name="plain.txt")

    response = second.get(f"{FILES}/hash/{record['hash_sha256']}/download")

    assert response["Content-Disposition"] == 'inline; filename="plain.txt"'


def test_member_reads_a_file_only_while_its_record_is_readable(ours):
    member, event = ours.member(), ours.make("event")
    post, record = own(ours, member, "post"), upload(ours.api, name="agenda.txt", to=event)
    assert fetch(member, record) == b"some bytes"

    for closed in (
        upload(ours.api, b"1", "a.pdf"),
        upload(ours.api, b"2", "b.pdf", ours.one("event_badge")),
    ):
        assert_out_of_reach(member, closed, post)
    for row in (event, *ours.all("hosted_file", pk=record["id"])):
        ours.change(row, hide=True)
        assert_out_of_reach(member, record, post)
        ours.change(row, hide=False)


def test_member_adds_and_removes_files_only_on_their_own_records(ours):
    member = ours.member()
    post = own(ours, member, "post")
    record = upload(member, to=post)

    assert "trusted" in refusal(try_upload(member), 403)
    for target in (ours.one("event"), ours.make("post"), member.user):
        refusal(try_upload(member, to=target), 403)
    refusal(ours.member().delete(f"{FILES}/{record['id']}", **link(post)), 403)
    data(member.delete(f"{FILES}/{record['id']}", **link(post), rm_orphan=True, method="delete"))
    assert ours.all("hosted_file") == []


def test_reading_a_file_is_no_right_to_delete_move_or_publish_it(ours):
    member = with_role(ours, "hosted_file_link.write", "archive_content.write")
    item = ours.make("archive_content")
    record = upload(ours.api)
    ours.change(item, hosted_file_id=record["id"])
    path, removal = f"{FILES}/{record['id']}", {"rm_orphan": True, "method": "delete"}
    post, journal = own(ours, member, "post", public=True), own(ours, member, "journal")
    assert fetch(member, record) == b"some bytes"

    refusal(member.delete(path, **removal), 403)
    refusal(member.delete(path, **link(post), **removal), 404)
    refusal(member.delete(f"hosted_file/{record['id']}", cascade=True), 403)
    refusal(member.post(f"{path}/share_link"), 403)
    for target in (post, journal):
        refusal(
            member.post("hosted_file_link", {"hosted_file_id": record["id"], **link(target)}), 403
        )

    refusal(ours.browser.get(f"{path}/download"), 403)
    assert fetch(ours.member("trusted"), record) == b"some bytes"


def test_links_name_only_records_that_the_caller_may_read(ours):
    event, badge, site_domain = (ours.one(name) for name in ("event", "event_badge", "site_domain"))
    record = upload(ours.api, to=event)
    for target in (badge, site_domain, ours.make("post", hide=True)):
        ours.make("hosted_file_link", hosted_file_id=record["id"], **link(target))

    def types(api):
        return {item["link_to_type"] for item in data(api.get(f"{FILES}/{record['id']}/links"))}

    assert types(ours.member()) == {"event"}
    assert types(ours.member("trusted")) == {"event", "event_badge", "post"}
    assert len(types(ours.key(capabilities=["asset.read"]))) == 4


def test_file_of_a_public_row_downloads_with_any_key_and_does_nothing_else(ours, theirs):
    post = ours.make("post", public=True)
    record = upload(ours.api, pdf(), to=post)
    path = f"{FILES}/{record['id']}"
    strangers = [ours.browser, theirs.api, platform_api()]

    assert [fetch(api, record) for api in strangers] == [pdf()] * 3
    refusal(theirs.api.get(f"{path}/links"), 403)
    refusal(theirs.api.post(f"{path}/share_link"), 403)
    refusal(theirs.api.get(f"{path}/convert_file", **link(theirs.one("event"))), 403)

    ours.change(post, public=False)
    for api in strangers:
        refusal(api.get(f"{path}/download"), 403)


def test_parent_downloads_a_childs_file_and_does_nothing_else(family):
    parent, child = family
    record, above = upload(child.api, pdf()), upload(parent.api, b"above")
    event_file, path = (
        child.make("event_file", hosted_file_id=record["id"]),
        f"{FILES}/{record['id']}",
    )

    assert fetch(parent.api, record) == fetch(parent.api, {"id": event_file.pk}) == pdf()
    refusal(parent.api.post(f"{path}/share_link"), 403)
    refusal(parent.api.get(f"{path}/convert_file", **link(parent.one("event"))), 403)
    refusal(parent.member("trusted").get(f"{path}/download"), 403)
    refusal(child.api.get(f"{FILES}/{above['id']}/download"), 403)


def test_trail_does_not_name_who_changed_an_anonymous_posts_files(ours):
    author = ours.member()
    post = own(ours, author, "post", anonymous=True)

    path = f"{FILES}/{upload(author, pdf(), to=post)['id']}"
    data(author.get(f"{path}/convert_file", **link(post)))
    data(author.delete(path, **link(post), rm_orphan=True))

    entries = ours.all("audit_entry", subject_type__startswith="hosted_file")
    assert [(entry.source, entry.actor) for entry in entries] == [("api", None)] * 6


def test_list_for_an_object_gives_its_linked_files_that_the_caller_may_read(ours):
    event, organization = ours.one("event"), ours.one("organization")
    files = {}
    for target in (event, organization):
        file = files[target] = ours.make("hosted_file")
        link = {"link_to_type": target.obj_type, "link_to_id": target.pk}
        ours.make("hosted_file_link", hosted_file_id=file.pk, **link)

    def listed(api, target):
        reply = api.get("hosted_file", for_obj_type=target.obj_type, for_obj_id=target.pk)
        return [file["id"] for file in data(reply)]

    assert listed(ours.api, organization) == [files[organization].pk]
    assert listed(ours.member(), event) == [files[event].pk]
    assert listed(ours.member(), organization) == []
