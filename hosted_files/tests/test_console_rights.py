"""Staff in a group reach a file only through the types that the group may use."""

import pytest
from django.contrib.auth.models import Permission

from hosted_files.tests.test_console import SCREENS, screen, send
from tests.console.registered import listed, suggestions
from tests.support.api import data
from tests.support.console import Console, admin_url, change_url, form_errors
from tests.support.media import link, upload

pytestmark = pytest.mark.usefixtures("disk")


@pytest.fixture
def console(ours):
    return Console(ours, group="Event staff")


def test_file_of_a_closed_type_is_out_of_reach(ours, console):
    file = upload(ours.api, name="private.txt", to=ours.one("post"))
    [its_link] = ours.all("hosted_file_link")
    others = {upload(ours.api)["id"], upload(ours.api, to=ours.one("event"))["id"]}

    assert set(listed(console, "hosted_file")) == set(suggestions(console, "hosted_file")) == others
    assert {console.get(screen(file, name)).status_code for name in SCREENS} == {404}
    assert console.get(change_url(its_link)).status_code == 302
    filtered = console.get(admin_url(its_link), {"hosted_file__id__exact": file["id"]})
    assert "private.txt" not in filtered.text
    to_event = {"hosted_file": file["id"], **link(ours.one("event"))}
    assert "hosted_file" in form_errors(console.submit(admin_url(its_link, "add"), **to_event))
    console.post(admin_url("hosted_file", "delete", file["id"]), {"post": "yes"})
    assert Console(ours, group="Read only").get(screen(file, "content")).status_code == 200


def test_file_shared_with_a_closed_type_hides_that_link_and_is_not_deleted(ours, console):
    file = upload(ours.api, to=ours.one("event"))
    [open_link] = ours.all("hosted_file_link")
    ours.make("hosted_file_link", hosted_file_id=file["id"], **link(ours.one("post")))

    assert listed(console, "hosted_file_link") == [open_link.pk]
    console.post(admin_url("hosted_file", "delete", file["id"]), {"post": "yes"})
    assert console.get(screen(file, "content")).status_code == 200


@pytest.mark.parametrize(("name", "allowed"), [("post", False), ("person", False), ("event", True)])
def test_linking_takes_the_right_to_change_the_type(ours, console, name, allowed):
    target, file = ours.one(name), upload(ours.api)

    console.submit(admin_url("hosted_file_link", "add"), hosted_file=file["id"], **link(target))
    send(console, ours.id, for_type=name, for_id=target.pk)

    assert len(ours.all("hosted_file_link")) == (2 if allowed else 0)


def test_link_to_a_type_that_is_only_viewed_cannot_be_changed(ours, console):
    upload(ours.api, to=ours.one("person"))
    [row] = ours.all("hosted_file_link")

    assert console.get(change_url(row)).status_code == 200
    assert console.post(change_url(row), {}).status_code == 403


def test_pointer_to_a_closed_type_is_kept_and_not_named(ours, console):
    post = ours.make("post", title="A private title")
    row = ours.make("event_file", for_type="post", for_id=post.pk)

    assert post.title not in console.get(change_url(row)).text
    console.submit(change_url(row), title="Renamed")
    assert (ours.fresh(row).title, ours.fresh(row).for_id) == ("Renamed", post.pk)


@pytest.mark.parametrize("withheld", ["change_hostedfile", "change_event"])
def test_moving_an_event_files_link_takes_rights_on_both_ends(ours, console, withheld):
    console.staff.groups.get().permissions.remove(Permission.objects.get(codename=withheld))
    file = upload(ours.api, to=ours.one("event"))
    row = ours.make("event_file", hosted_file_id=file["id"])

    response = console.submit(change_url(row), hosted_file=upload(ours.api)["id"])

    assert "Moving a file" in form_errors(response)["__all__"]
    assert data(ours.api.get("hosted_file_link"))[0]["hosted_file_id"] == file["id"]


def test_upload_to_an_event_takes_the_right_to_change_events(ours, console):
    console.staff.groups.get().permissions.remove(Permission.objects.get(codename="change_event"))

    assert send(console, ours.id, "event_file", event=ours.one("event").pk).status_code == 400
