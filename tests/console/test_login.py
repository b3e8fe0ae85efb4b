from base64 import b32decode

import pytest
from django.core.management import CommandError
from django.test import Client
from django_otp.oath import totp
from django_otp.plugins.otp_totp.models import TOTPDevice

from tests.support.commands import command
from tests.support.console import PASSWORD, Console, admin_url, change_url, form_errors, make_staff
from users.models import Staff

EVENTS = "/admin/events/event/"


def log_in(username, password=PASSWORD):
    client = Client()
    client.answer = client.post("/admin/login/", {"username": username, "password": password})
    return client


def is_inside(client):
    return client.get(EVENTS).status_code == 200


@pytest.fixture
def staff(ours):
    return make_staff(ours, password=PASSWORD)


@pytest.fixture
def device(staff):
    return TOTPDevice.objects.create(user=staff, name="app")


def test_created_staff_log_in_to_their_account(ours, theirs):
    made = command("create_staff", "desk", "--account", ours.id)

    page = log_in("desk", made["password"]).get("/admin/").text

    assert ("Ours" in page, "Theirs" in page) == (True, False)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["DESK"], "exists"),
        (["two words"], "valid username"),
        (["new", "--account", "nosuchaccount"], "No account has the ID"),
    ],
)
def test_create_staff_refuses_and_leaves_nothing(db, arguments, message):
    command("create_staff", "desk", "--superuser")

    with pytest.raises(CommandError, match=message):
        command("create_staff", *arguments)
    assert [(s.username, s.is_superuser) for s in Staff.objects.all()] == [("desk", True)]


def test_staff_change_their_password_and_log_out(staff):
    client, new = log_in(staff.username), "another long passphrase"

    typed = {"old_password": PASSWORD, "new_password1": new, "new_password2": new}
    assert client.post("/admin/password_change/", typed, follow=True).status_code == 200
    client.post("/admin/logout/")

    assert not is_inside(client)
    assert is_inside(log_in(staff.username, new))


def test_member_and_visitor_are_kept_out(ours):
    ours.make("user", username="member", password=PASSWORD, administrator=True)

    assert not is_inside(log_in("member"))
    for url in "/admin/", "/admin/autocomplete/", "/admin/platform-keys/", "/admin/two-step/":
        assert Client().get(url).url.startswith("/admin/login/")


def test_ten_wrong_passwords_stop_even_the_right_one_under_any_spelling(staff):
    for _ in range(10):
        assert "Wrong username or password" in log_in(staff.username, "wrong").answer.text

    refused = log_in(staff.username)

    assert "Too many failed console logins" in refused.answer.text
    assert not is_inside(refused)
    assert not is_inside(log_in(staff.username.upper()))


def test_enrolled_staff_need_a_fresh_code_after_the_password(staff):
    client = log_in(staff.username)
    page = client.get("/admin/two-step/")
    assert 'src="data:image/svg+xml' in page.text
    key = b32decode(page.context["secret"])
    assert "code" in form_errors(client.post("/admin/two-step/", {"code": "nonsense"}))
    used = f"{totp(key):06}"
    client.post("/admin/two-step/", {"code": used})
    assert is_inside(client)

    second = log_in(staff.username)
    gate = second.get(EVENTS).url
    assert "Ours" not in second.get(gate).text
    assert second.get("/admin/two-step/").url.startswith("/admin/two-step/code/")
    assert "used up" in form_errors(second.post(gate, {"code": used}))["code"]
    assert second.post(gate, {"code": f"{totp(key, drift=1):06}"}).url == EVENTS
    assert is_inside(second)


def test_password_alone_writes_nothing_and_codes_cannot_be_guessed(ours, staff, device):
    client = log_in(staff.username)

    client.post(admin_url("event", "add"), {"name": "Sneaked in"})
    for _ in range(10):
        client.post("/admin/two-step/code/", {"code": "wrong"})
    refused = client.post("/admin/two-step/code/", {"code": f"{totp(device.bin_key):06}"})

    assert ours.all("event") == []
    assert "Too many wrong codes" in form_errors(refused)["code"]


def test_turning_two_step_off_takes_a_code(staff, device):
    client, outside = log_in(staff.username), "/admin/two-step/code/?next=//example.org"
    assert client.post(outside, {"code": f"{totp(device.bin_key):06}"}).url == "/admin/"

    client.post("/admin/two-step/", {"code": "wrong"})
    assert TOTPDevice.objects.exists()
    client.post("/admin/two-step/", {"code": f"{totp(device.bin_key, drift=1):06}"})
    assert is_inside(log_in(staff.username))


def test_setting_makes_enrolment_the_only_way_in(staff, settings):
    settings.AETHER_REQUIRE_TOTP = True
    client = log_in(staff.username)

    gate = client.get(EVENTS).url
    key = b32decode(client.get(gate).context["secret"])
    assert b32decode(log_in(staff.username).get(gate).context["secret"]) != key
    assert not is_inside(client)
    client.post(gate, {"code": f"{totp(key):06}"})
    assert is_inside(client)


def test_superuser_resets_a_lost_authenticator(ours, staff, device):
    Console(ours, superuser=True).submit(change_url(staff), reset_two_step="on")

    assert is_inside(log_in(staff.username))


def test_operator_resets_a_login_and_ends_its_sessions(staff):
    earlier = log_in(staff.username)
    TOTPDevice.objects.create(user=staff, name="app")

    password = command("reset_staff_login", staff.username)["password"]

    assert not is_inside(earlier)
    assert is_inside(log_in(staff.username, password))
