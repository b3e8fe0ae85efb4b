"""From a request's key, token and headers to a caller."""

import time
from datetime import UTC, datetime, timedelta

from django.test import RequestFactory

from aether.access import tokens
from aether.access.caller import Role, Tie
from aether.declarations.rules import Level
from tests.access.callers import assert_refusal, grants
from tests.support.api import Api
from tests.support.tenants import bypass_api, logged_in, platform_api
from users import authentication
from users.authentication import identify, login_refusal

UNKNOWN = "no-such-account"


def caller_of(api, query=None, token_alone=False, **headers):
    request = RequestFactory().get("/", query, headers=api.with_headers(**headers).headers)
    return identify(request, token_alone=token_alone)


def assert_refused(expected, api, *arguments, **options):
    assert_refusal(expected, caller_of, api, *arguments, **options)


def with_claims(api, **changes):
    token = tokens.issue_token({**tokens.read_token(api.token), **changes}, 60)
    return api.with_headers(authorization=f"Bearer {token}")


def test_key_and_token_are_read_from_each_of_their_places(ours):
    api = ours.member()
    secret, token = api.headers["x-aether-api-key"], api.token

    assert caller_of(Api(), x_api_key=f" {secret} ").key.id == api.key.pk
    assert caller_of(ours.browser, authorization=f"BEARER  {token}").user.id == api.user.pk
    assert caller_of(ours.browser, {"jwt": token}).user.id == api.user.pk
    assert caller_of(api, {"jwt": ""}).user.id == api.user.pk
    assert caller_of(ours.browser, authorization=f"Basic {token}").user is None
    assert caller_of(Api(), {"jwt": token}, token_alone=True).key.id == api.key.pk
    assert (
        caller_of(logged_in(ours.browser, api.user), **ours.api.headers).key.id == ours.api.key.pk
    )
    assert_refused("API key required", Api(), {"jwt": token})
    assert_refused("API key required", Api(), token_alone=True)


def test_member_is_their_record_as_it_stands(ours):
    api, event = ours.member("administrator"), ours.one("event")
    of_user = {"user_id": api.user.pk}
    on_event = {"for_type": "event", "for_id": event.pk}
    ours.make("user_role", **of_user, **on_event, capability_li_json=["page.read"])
    ours.make("user_role", **of_user, capability_li_json=["post.read"], enable=False)
    ours.make("user_role", **of_user, capability_li_json=None)
    ours.make("user_role", capability_li_json=["order.read"])

    assert caller_of(api).user._asdict() == {
        "id": api.user.pk,
        "account_id": ours.id,
        "person_id": api.user.person_id,
        "level": Level.ADMINISTRATOR,
        "password_stamp": tokens.password_stamp(api.user.password),
        "roles": (Role(grants("page.read"), "event", event.pk),),
        "recent_auth_key_login": False,
    }


def test_token_ends_with_its_user_password_or_account(ours):
    api = ours.member()

    assert_refused("is gone", with_claims(api, user_id="no-such-user"))
    assert_refused("password has changed", with_claims(api, stamp="old"))
    ours.change(api.user, enable=False)
    assert_refused("User disabled", api)
    through_platform = logged_in(platform_api(), ours.member().user)
    ours.change(ours.account, enable=False)
    assert_refused("is gone", through_platform)


def test_login_holds_only_between_its_dates():
    now, hour = datetime.now(UTC).replace(tzinfo=None), timedelta(hours=1)

    assert login_refusal(True, now - hour, now + hour) is None
    assert "before enable_from" in login_refusal(True, now + hour, None)
    assert "after enable_to" in login_refusal(True, None, now - hour)


def test_login_by_auth_key_is_recent_for_a_while(ours, monkeypatch):
    api = with_claims(ours.member(), by_auth_key=True)
    later = time.time() + authentication.RECENT_LOGIN_SECONDS

    assert caller_of(api).user.recent_auth_key_login
    monkeypatch.setattr(time, "time", lambda: later)
    assert not caller_of(api).user.recent_auth_key_login


def test_key_that_a_user_made_falls_and_ends_with_them(ours):
    maker = ours.make("user", administrator=True)

    def made(cap, maker_id=maker.pk):
        return ours.key(maker_id=maker_id, level_cap=cap)

    assert caller_of(made(Level.MANAGER)).key.level_cap is Level.ADMINISTRATOR
    assert caller_of(made(Level.TRUSTED)).key.level_cap is Level.TRUSTED
    assert caller_of(made(None)).key.level_cap is Level.GUEST
    api = made(Level.MANAGER)
    ours.change(maker, enable=False)
    assert_refused("who made it", api)


def test_named_account_must_be_ones_own_or_a_child(ours, theirs, make_tenant):
    child = make_tenant("Child", parent=ours)
    administrator = ours.member("administrator")
    ours.make("user_role", user_id=administrator.user.pk, capability_li_json=["page.read"])

    at_home, in_child = caller_of(ours.key()), caller_of(administrator, x_account_id=child.id)

    assert (at_home.account_id, at_home.home_account_id) == (ours.id, ours.id)
    assert (at_home.named_account, in_child.named_account) == (False, True)
    assert (in_child.account_id, in_child.home_account_id) == (child.id, ours.id)
    assert in_child.reads_accounts == (child.id,)
    assert (in_child.user.person_id, in_child.user.roles) == (None, ())
    assert caller_of(ours.api, x_account_id=child.id).reads_accounts == (child.id,)
    assert_refused("Reading child accounts", ours.member("trusted"), x_account_id=child.id)
    for named in (theirs.id, UNKNOWN, "no ID"):
        assert_refused("contradicts the API key's", ours.api, x_account_id=named)
    assert_refused("contradicts the token's", ours.member("super"), x_account_id=theirs.id)
    child.change(child.account, enable=False)
    assert_refused("contradicts", ours.api, x_account_id=child.id)


def test_platform_key_crosses_accounts_alone_or_with_a_super_user(ours, theirs):
    platform = platform_api()
    super_user = logged_in(platform, ours.member("super").user)
    manager = logged_in(platform, ours.member("manager").user)

    for api in (platform, super_user):
        caller = caller_of(api, x_account_id=theirs.id)
        assert (caller.account_id, caller.reads_accounts) == (theirs.id, ())
    assert caller_of(manager).account_id == ours.id
    assert_refused("contradicts", manager, x_account_id=theirs.id)
    assert_refused("unknown or disabled", platform, x_account_id=UNKNOWN)


def test_bypass_takes_the_flag_the_header_and_no_account(ours):
    api = bypass_api()

    assert caller_of(api, x_no_account_id=" Bypass ").bypass
    assert not caller_of(api, x_no_account_id="").bypass
    assert not caller_of(api, x_account_id=ours.id).bypass
    assert not caller_of(platform_api(), x_no_account_id="bypass").bypass


def test_share_link_is_its_makers_key_and_user_in_the_files_account(ours, make_tenant):
    child, maker = make_tenant("Child", parent=ours), ours.member("administrator")
    link = tokens.issue_share_token(caller_of(maker), "the-file", child.id, 60)
    of_server = tokens.issue_share_token(caller_of(ours.api), "the-file", ours.id, 60)

    caller = caller_of(ours.key(), {"jwt": link})

    assert (caller.key.id, caller.user.id) == (maker.key.pk, maker.user.pk)
    assert (caller.shared_file_id, caller.account_id) == ("the-file", child.id)
    assert caller_of(Api(), {"jwt": of_server}, token_alone=True).user is None


def test_tied_key_works_while_its_record_allows(ours):
    exhibit = ours.make("event_exhibit", leads_api_access=True)
    api = ours.key(for_type="event_exhibit", for_id=exhibit.pk)
    key = caller_of(api).key

    assert key.tie == Tie("event_exhibit", exhibit.pk)
    assert_refusal("No key works", authentication._require_working, key, Tie("site", exhibit.pk))
    ours.change(exhibit, leads_api_access=False)
    assert_refused("not enabled", api)
