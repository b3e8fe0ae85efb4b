from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.utils import timezone

from aether.errors import Forbidden
from tenants.keys import recognise_key
from tenants.models import ApiKey
from tests.console.registered import listed
from tests.support.console import Console, admin_url, change_url, form_errors, form_values
from tests.support.tenants import everything_stored, platform_api

ADD = "/admin/tenants/apikey/add/"


def test_secret_is_in_one_response_and_nowhere_else(ours, caplog):
    console = Console(ours)

    shown = console.submit(ADD, name="Printer", expires_in_days=7)

    secret = shown.context["secret"]
    key = recognise_key(secret)
    assert (key.account_id, "event.update" in key.grants) == (ours.id, False)
    assert timedelta(days=6) < key.expires_on - timezone.now() <= timedelta(days=7)
    assert "no-store" in shown["Cache-Control"]
    elsewhere = [everything_stored(), caplog.text, console.cookies.output()]
    elsewhere += [session.get_decoded() for session in Session.objects.all()]
    elsewhere += [console.get(admin_url(ApiKey, "change", key.id)).text]
    assert secret not in str(elsewhere)


def test_key_gets_only_the_chosen_scope(ours):
    console, exhibit = Console(ours), ours.one("event_exhibit")

    def created(**typed):
        return recognise_key(console.submit(ADD, name="Key", **typed).context["secret"])

    narrow = created(scope="capabilities", capabilities=["event.read"], browser="on")
    assert (narrow.grants, narrow.browser) == ({"event.read"}, True)
    assert created(scope="exhibit", exhibit=exhibit.pk).exhibit_id == exhibit.pk
    assert not created(scope="write", allow_bypass="on").allow_bypass


def test_bad_choices_are_explained_and_make_no_key(ours, theirs):
    console, foreign = Console(ours), theirs.one("event_exhibit")
    cases = [
        ("capabilities", {"scope": "capabilities"}),
        ("exhibit", {"scope": "exhibit"}),
        ("exhibit", {"scope": "exhibit", "exhibit": foreign.pk}),
        ("expires_in_days", {"expires_in_days": 0}),
    ]

    for field, typed in cases:
        response = console.submit(ADD, name="Kept", **typed)
        assert list(form_errors(response)) == [field]
        assert form_values(response)["name"] == "Kept"
    assert listed(console, "api_key") == []


def test_revoking_takes_a_post_and_the_right_to_change_keys(ours):
    api, console = ours.key(), Console(ours)
    revoke = admin_url(ApiKey, "revoke", api.key.pk)

    assert Console(ours, group="Read only").post(revoke).status_code == 403
    form = console.open_form(revoke)
    assert ours.fresh(api.key).revoked_on is None
    console.send(revoke, form)
    console.submit(change_url(api.key), enable="on", revoked_on_0="")

    assert listed(console, "api_key", status="ended") == [api.key.pk]
    assert console.submit(admin_url(ApiKey, "delete", api.key.pk)).status_code == 302


def test_superuser_creates_and_revokes_platform_keys_apart_from_accounts_keys(ours):
    console, own = Console(ours, superuser=True), ours.key().key
    add = "/admin/platform-keys/add/"

    refused = console.submit(add, name="Sync", allow_bypass="on", browser="on")
    secret = console.submit(add, name="Sync", allow_bypass="on").context["secret"]

    key = recognise_key(secret)
    assert list(form_errors(refused)) == ["allow_bypass"]
    assert (key.account_id, key.allow_bypass) == (None, True)
    assert listed(console, "api_key") == [own.pk]
    assert [row[0].pk for row in console.get("/admin/platform-keys/").context["rows"]] == [key.id]
    assert console.post(f"/admin/platform-keys/{own.pk}/revoke/").status_code == 404
    console.submit(f"/admin/platform-keys/{key.id}/revoke/")
    with pytest.raises(Forbidden, match="revoked"):
        recognise_key(secret)


def test_staff_cannot_revoke_a_platform_key(ours):
    key, console = platform_api().key, Console(ours)

    assert console.post(admin_url(ApiKey, "revoke", key.pk)).status_code == 404
    assert console.post(f"/admin/platform-keys/{key.pk}/revoke/").status_code == 403
