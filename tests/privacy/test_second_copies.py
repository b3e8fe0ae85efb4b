"""Places that showed again what the first place hides."""

import logging
import stat

import pytest
from django.contrib.auth.models import Group, Permission
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test import Client
from django.urls import reverse

from aether.request_log import AddressHidingFormatter
from events.tests.importing import send
from tenants.models import ApiKey
from tests.support.api import Api, data, refusal
from tests.support.console import Console, admin_url
from tests.support.processes import at_once, run_command
from tests.support.tenants import logged_in


def staff_who_view(tenant, *models):
    console, group = Console(tenant), Group.objects.create(name="Narrow")
    group.permissions.set(Permission.objects.filter(codename__in=[f"view_{m}" for m in models]))
    console.staff.groups.add(group)
    return console


def trail_pages(console, tenant, record):
    """Its History, and its entries in the account's audit trail."""
    entries = tenant.all("audit_entry", obj_id=record.pk)
    urls = [
        admin_url(record, "history", record.pk),
        *(admin_url(e, "change", e.pk) for e in entries),
    ]
    return "".join(console.get(url).text for url in urls)


def test_history_hides_what_the_form_hides(ours):
    site = ours.make("site", name="Shown", cfg_json={"token": "HIDDEN"})

    assert "HIDDEN" in trail_pages(Console(ours), ours, site)
    pages = trail_pages(Console(ours, group="Read only"), ours, site)
    assert ("Shown" in pages, "HIDDEN" in pages) == (True, False)


def test_history_names_no_record_that_staff_may_not_view(ours):
    badge = ours.make("event_badge", given_name="HIDDEN")
    lead = ours.make("event_exhibit_tracking", event_badge_id=badge.pk, exhibitor_notes="Shown")
    ours.change(badge, allow_tracking=False)
    console = staff_who_view(ours, "eventexhibittracking", "auditentry")

    pages = trail_pages(console, ours, lead) + trail_pages(console, ours, badge)

    assert ("Shown" in pages, "HIDDEN" in pages) == (True, False)


@pytest.mark.usefixtures("legacy_routes")
def test_log_holds_no_address(ours, caplog):
    caplog.set_level(logging.INFO, "aether.requests")

    ours.api.get("/user/ann.lee@example.org/email_auth_key_url", root_url="https://example.org")

    assert "/user/-/email_auth_key_url" in caplog.text
    assert "ann.lee" not in caplog.text
    error = logging.makeLogRecord({"msg": "Refused: <ann.lee@example.org> by staff:bo@example.org"})
    assert AddressHidingFormatter().format(error) == "Refused: <(address)> by staff:bo@example.org"


def test_import_shows_registrants_only_to_who_may_read_them(ours):
    ours.make("event_person", external_id="ann@example.org", notes="HIDDEN")

    for capabilities, shown in (([], False), (["event_person.read"], True)):
        api = ours.key(capabilities=["event_badge.write", *capabilities])
        reply = send(ours, "Email\nann@example.org", api, dry_run="true", return_detail="true")

        assert data(reply)[0]["event_badge"]["email"] == "ann@example.org"
        assert (b"HIDDEN" in reply.content) is shown


@pytest.mark.usefixtures("disk")
def test_token_alone_has_its_users_rights_and_not_its_keys(ours):
    owner, other = ours.member(), ours.member()
    journal = data(owner.post("journal", {"name": "x"}))["id"]
    form = {"file": SimpleUploadedFile("a.txt", b"a"), "link_to_type": "journal"}
    [file] = data(owner.upload("/v3/action/hosted_file/upload", form | {"link_to_id": journal}))
    url = f"/v3/action/hosted_file/{file['id']}/download"

    assert Api().get(url, jwt=logged_in(ours.api, owner.user).token).status_code == 200
    refusal(Api().get(url, jwt=logged_in(ours.api, other.user).token), 403)


@pytest.mark.server
def test_database_and_mail_are_private_in_a_directory_made_beforehand(tmp_path):
    (directory := tmp_path / "data").mkdir(mode=0o755)
    script = (
        "from django.core.mail import send_mail; from django.db import connection; import os;"
        "send_mail('s', 'b', 'a@example.org', ['b@example.org']);"
        "connection.cursor().execute('CREATE TABLE t (c)'); os._exit(0)"
    )

    result = run_command("shell", "-c", script, AETHER_DATA_DIR=str(directory), DATABASE_URL="")

    assert result.returncode == 0, result.stderr
    paths = [*directory.glob("aether.sqlite3*"), directory / "mail", *directory.glob("mail/*")]
    assert [stat.S_IMODE(path.stat().st_mode) & 0o077 for path in paths] == [0] * 5


def test_form_sent_twice_is_saved_once(ours):
    console, url = Console(ours), admin_url("event_badge", "add")
    form = console.open_form(url) | {"event": ours.one("event").pk, "given_name": "Ann"}

    first, again = console.send(url, form), console.send(url, form)

    assert (again.status_code, again["Location"]) == (302, first["Location"])
    assert len(ours.all("event_badge")) == 1
    console.send(url, form, given_name="Bo")
    console.submit(url, event=ours.one("event").pk, given_name="Ann")
    assert len(ours.all("event_badge")) == 3


@pytest.mark.usefixtures("transactional_db")
def test_key_form_sent_many_times_at_once_makes_one_key(ours):
    console, url = Console(ours), reverse("admin:tenants_apikey_add")
    form = console.open_form(url) | {"name": "Twice", "access": "read", "permissions": ["read"]}

    def send_again(_):
        twin = Client()
        twin.cookies = console.cookies
        try:
            return twin.post(url, form).status_code
        finally:
            connection.close()

    assert sorted(at_once(4, send_again)) == [200, 409, 409, 409]
    with ours.scope():
        assert ApiKey.objects.filter(name="Twice").count() == 1
