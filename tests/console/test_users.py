from django.contrib.auth.hashers import check_password

from tests.support.console import Console, admin_url, change_url, form_errors
from tests.support.tenants import everything_stored


def test_password_is_hashed_kept_when_left_empty_and_never_shown(ours):
    console, user = Console(ours), ours.one("user")

    assert "at least 10" in form_errors(console.submit(change_url(user), password="x"))["password"]
    console.submit(change_url(user), password=" a new password ")
    console.submit(change_url(user), trusted="on")

    user = ours.fresh(user)
    assert (user.trusted, check_password(" a new password ", user.password)) == (True, True)
    for reader in console, Console(ours, group="Read only"):
        assert "argon2" not in reader.get(change_url(user)).text


def test_username_in_use_is_reported_on_its_field(ours):
    taken = ours.one("user").username.upper()

    response = Console(ours).submit(admin_url("user", "add"), username=taken)

    assert form_errors(response) == {"username": "A user with this username exists."}


def test_role_is_added_on_the_users_page(ours):
    user, event = ours.one("user"), ours.one("event")
    role = {"code": "desk", "capability_li_json": ["event_badge.write"], "enable": "on"}
    role |= {"for_type": "event", "for_id": event.pk}
    typed = {f"roles-0-{name}": value for name, value in role.items()}

    Console(ours).submit(change_url(user), **typed, **{"roles-TOTAL_FORMS": 1})

    (saved,) = ours.all("user_role")
    assert (saved.user_id, saved.for_id) == (user.pk, event.pk)
    assert saved.capability_li_json == ["event_badge.write"]


def test_only_a_superuser_sets_super(ours):
    user = ours.one("user")

    Console(ours).submit(change_url(user), super="on")
    Console(ours).submit(admin_url("user", "add"), username="new", super="on")
    assert [user.super for user in ours.all("user")] == [False, False]
    Console(ours, superuser=True).submit(change_url(user), super="on")
    assert ours.fresh(user).super


def test_ordinary_staff_cannot_touch_a_super_user_by_any_route(ours):
    person = ours.make("person")
    user = ours.make("user", super=True, person_id=person.pk, allow_auth_key=True)
    role, console = ours.make("user_role", user_id=user.pk), Console(ours)
    before = everything_stored()
    closed = [change_url(user), change_url(role), admin_url(user, "login_mail", user.pk)]
    closed += [admin_url(record, "delete", record.pk) for record in (user, role, person)]

    assert {console.post(url, {"post": "yes"}).status_code for url in closed} == {403}
    selection = {"action": "delete_selected", "_selected_action": user.pk, "post": "yes"}
    assert console.post(admin_url(user), selection).status_code == 403
    added = console.submit(admin_url("user_role", "add"), user=user.pk, code="more")
    assert "Only a superuser" in form_errors(added)["user"]
    assert console.get(change_url(user)).status_code == 200
    assert everything_stored() == before


def test_login_mail_links_to_the_accounts_site(ours, mailoutbox):
    domain, user = ours.one("site_domain"), ours.make("user", allow_auth_key=True)
    console, url = Console(ours), admin_url(user, "login_mail", user.pk)

    assert "root_url" in form_errors(console.submit(url, root_url="example.org"))
    assert console.submit(url).status_code == 302

    (mail,) = mailoutbox
    assert f"https://{domain.fqdn}/?user_id={user.pk}" in mail.body


def test_login_mail_says_why_it_cannot_go(ours, mailoutbox):
    console, typed = Console(ours), {"root_url": "https://example.org/"}
    cases = {"Switch on": {"allow_auth_key": False}, "disabled": {"enable": False}}

    for cause, values in cases.items():
        user = ours.make("user", **{"allow_auth_key": True, **values})
        assert cause in console.post(admin_url(user, "login_mail", user.pk), typed).text
    assert mailoutbox == []
