"""The rules that apps declare for their own actions."""

from dataclasses import replace

from aether.declarations.rules import Level
from content.access import require_unmasking
from events.access import require_leads_access
from tenants.access import require_own_sender, sees_site_secrets
from tests.access.callers import (
    assert_refusal,
    bypass,
    capped,
    guest,
    member,
    server,
    without_account,
)
from users.access import may_skip_current_password, require_being_user


def test_only_its_author_or_a_server_key_unmasks_something_anonymous():
    for caller in (server(), member(person_id="author")):
        assert_refusal("", require_unmasking, caller, "author")
    for caller in (member(Level.SUPER), without_account(server())):
        assert_refusal("Only its author", require_unmasking, caller, "author")


def test_switched_off_leads_are_exported_only_by_a_manager_or_bypass():
    assert_refusal("", require_leads_access, server(), leads_api_access=True)
    for caller in (member(Level.MANAGER), bypass()):
        assert_refusal("", require_leads_access, caller, leads_api_access=False)
    for caller in (server(), member(Level.ADMINISTRATOR)):
        assert_refusal("not enabled", require_leads_access, caller, leads_api_access=False)


def test_site_secrets_are_for_those_who_may_change_every_site():
    assert sees_site_secrets(server())
    assert not sees_site_secrets(server("site.read"))
    assert not sees_site_secrets(member(Level.TRUSTED))


def test_user_sends_mail_only_from_the_accounts_address():
    sender = member(Level.SUPER)

    assert_refusal("", require_own_sender, sender, "Desk@example.org", "desk@Example.org")
    assert_refusal("account's address", require_own_sender, sender, "a@x.org", "desk@x.org")
    assert_refusal("", require_own_sender, server(), "a@x.org", "desk@x.org")


def test_password_is_tried_only_by_its_user_or_an_administrators_server_key():
    for caller in (member(), capped(Level.ADMINISTRATOR)):
        assert_refusal("", require_being_user, caller, "the-user")
    for caller in (guest(), member(Level.SUPER), capped(Level.TRUSTED)):
        assert_refusal("Only that user", require_being_user, caller, "another")


def test_mailed_link_stands_in_for_the_password_of_its_user_alone():
    by_link = member(recent_auth_key_login=True)

    assert may_skip_current_password(by_link, "the-user")
    assert not may_skip_current_password(by_link, "another")
    assert not may_skip_current_password(member(), "the-user")
    assert not may_skip_current_password(replace(by_link, user=None), "the-user")
