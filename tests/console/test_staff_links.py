import re
from html import unescape

import pytest
from django.contrib.auth.models import Group, Permission
from django.test import Client
from django_otp.plugins.otp_totp.models import TOTPDevice

from tests.console.test_login import is_inside, log_in
from tests.support.console import PASSWORD, Console, admin_url, form_errors, make_staff
from tests.support.processes import wait_for
from users.models import SeenPermission, Staff
from users.set_up import set_up

FORGOT, NEW = "/admin/password/forgot/", "a passphrase of my own"
FILES = "aether.mail_files.PrivateFileBackend"


def link_in(text):
    return re.search(r"http://testserver(/admin/password/choose/[^\s<]+)", unescape(text))[1]


def choose(link, password=NEW):
    return Client().post(link, {"new_password1": password, "new_password2": password})


@pytest.fixture
def staff(ours, settings):
    settings.AETHER_FROM_EMAIL = "console@example.org"
    staff = make_staff(ours, password=PASSWORD)
    staff.email = "ana@example.org"
    staff.save()
    return staff


@pytest.fixture
def add_colleague(ours, staff, django_capture_on_commit_callbacks):
    def add(**typed):
        console = Console(ours, superuser=True)
        with django_capture_on_commit_callbacks(execute=True):
            response = console.submit(admin_url(Staff, "add"), username="desk", **typed)
        return console, response

    return add


def test_invited_colleague_chooses_a_password_once(add_colleague, mailbox):
    add_colleague(email="desk@example.org")

    assert mailbox.recipients == [["desk@example.org"]]
    link = link_in(mailbox.messages[0].get_content())
    assert "new_password2" in form_errors(choose(link, "short"))
    assert choose(link).status_code == 302
    assert "Ours" in log_in("desk", NEW).get("/admin/").text
    assert choose(link, "somebody else's password").status_code == 404


def test_colleague_needs_an_address_or_a_password(add_colleague):
    assert list(form_errors(add_colleague()[1])) == ["email"]


def test_with_no_mail_server_the_console_says_so(ours, staff, settings, tmp_path):
    settings.EMAIL_BACKEND, settings.EMAIL_FILE_PATH = FILES, tmp_path
    console, user = (
        Console(ours, superuser=True),
        ours.make("user", email="a@example.org", allow_auth_key=True),
    )

    invited = console.post(admin_url(Staff, "send_link", staff.pk), follow=True).text
    typed = {"root_url": "https://example.org/"}
    mailed = console.post(admin_url(user, "login_mail", user.pk), typed, follow=True).text

    assert "no mail server" in invited
    assert choose(link_in(invited)).status_code == 302
    assert ("no mail server" in mailed, "on its way" in mailed) == (True, False)
    assert "not set up to mail you" in Client().get(FORGOT).text


def test_only_a_superuser_gets_a_link(ours, staff):
    assert Console(ours).post(admin_url(Staff, "send_link", staff.pk)).status_code == 403


def test_forgotten_password_is_replaced_but_the_second_step_stays(staff, mailbox):
    earlier = log_in(staff.username)
    answers = [Client().post(FORGOT, {"named": n}, follow=True) for n in ("x", "ANA@example.org")]
    wait_for(lambda: mailbox.messages)

    assert all("If that login has an email address" in answer.text for answer in answers)
    assert mailbox.recipients == [["ana@example.org"]]
    choose(link_in(mailbox.messages[0].get_content()))
    assert not is_inside(earlier)
    assert is_inside(log_in(staff.username, NEW))
    TOTPDevice.objects.create(user=staff, name="app")
    assert not is_inside(log_in(staff.username, NEW))


def test_link_is_for_one_active_member_of_staff(ours, staff, mailbox):
    Console(ours, superuser=True).post(admin_url(Staff, "send_link", staff.pk))
    link = link_in(mailbox.messages[0].get_content())

    assert choose(link.replace(staff.pk, make_staff(ours).pk)).status_code == 404
    assert choose(link.replace("token=", "token=%00")).status_code == 404
    Staff.objects.filter(pk=staff.pk).update(is_active=False)
    assert choose(link).status_code == 404


def test_requests_are_limited_and_a_wildcard_host_gets_no_link(staff, settings):
    for _ in range(3):
        Client().post(FORGOT, {"named": "nobody"})
    assert "Too many" in form_errors(Client().post(FORGOT, {"named": "nobody"}))["named"]

    settings.ALLOWED_HOSTS = ["*"]
    assert "not set up to mail you" in Client().post(FORGOT, {"named": staff.username}).text


def test_set_up_gives_the_ready_groups_their_rights_on_a_new_type_only(db):
    set_up()
    rights = Group.objects.get(name="Read only").permissions
    new, removed = (Permission.objects.get(codename=c) for c in ("view_eventcheckin", "view_post"))
    rights.remove(new, removed)
    SeenPermission.objects.filter(permission__content_type=new.content_type).delete()

    set_up()

    assert list(rights.filter(content_type__in=[new.content_type, removed.content_type])) == [new]
