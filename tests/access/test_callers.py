"""What follows from a caller's key and user, and which actions they may call."""

from dataclasses import replace

import pytest
from django.core.exceptions import ValidationError

from aether.access import capabilities
from aether.access.actions import PER_RECORD, Action, require_action
from aether.access.caller import Role, Tie
from aether.declarations.rules import Level
from tests.access.callers import (
    ACCOUNT,
    assert_refusal,
    bypass,
    capped,
    grants,
    guest,
    member,
    role,
    server,
    sharing,
    tied,
    user,
    without_account,
)


def test_level_is_the_users_through_a_browser_key_and_at_least_the_keys_otherwise():
    assert guest().level is Level.GUEST
    assert member(Level.TRUSTED).level is Level.TRUSTED
    assert server().level is Level.MANAGER
    assert replace(server(), user=user(Level.SUPER)).level is Level.SUPER
    assert capped(Level.TRUSTED).level is Level.TRUSTED
    assert bypass().level is Level.SUPER
    judged = [caller.judged_by_level for caller in (server(), guest(), capped(Level.MANAGER))]
    assert judged == [False, True, True]


def test_only_roles_for_the_whole_account_add_grants():
    roles = [
        Role(frozenset([str(kind)]), kind, kind and "an-id") for kind in (None, "account", "event")
    ]

    assert member(Level.AUTHENTICATED, *roles).account_wide_grants == {"None", "account"}
    assert guest().account_wide_grants == set()


def test_caller_is_named_by_key_and_user():
    known = member(person_id="the-person")

    assert (known.label, known.person_id) == ("user:the-user key:the-key", "the-person")
    assert (guest().label, guest().person_id) == ("key:the-key", None)
    assert server(exhibit_id="stand").key.tie == Tie("event_exhibit", "stand")


def test_scope_writes_only_the_callers_own_account():
    def scope_of(caller):
        return caller.scope().account_ids, caller.scope().writable

    assert scope_of(server()) == ((ACCOUNT,), True)
    assert scope_of(bypass()) == (None, True)
    assert scope_of(without_account(server())) == ((), False)
    assert scope_of(server().reading("child")) == (("child",), False)
    assert scope_of(bypass().reading("child")) == (("child",), False)
    contexts = [caller.has_context for caller in (server(), bypass(), without_account(server()))]
    assert contexts == [True, True, False]


def test_reader_of_a_child_keeps_the_home_that_they_came_from():
    assert replace(server(), account_id="named").reading("child").home_account_id == "named"
    in_child = replace(server(), account_id="child", reads_accounts=("child",))
    assert in_child.reading("other-child").home_account_id == ACCOUNT


READ = Action("event.read")
TRUSTED = Action("event.read", Level.TRUSTED)
ANY_BROWSER = Action("user.update", any_browser_key=True)
OTHER_TIE = Tie("post", "a-post")


def test_action_admits_exactly_its_callers():
    cases = [
        (server(), READ, ""),
        (server("post.read"), Action(), ""),
        (server("post.read"), READ, "lacks the capability event.read"),
        (guest("post.read"), READ, "lacks the capability event.read"),
        (server("post.read"), ANY_BROWSER, "lacks the capability user.write"),
        (guest("post.read"), ANY_BROWSER, ""),
        (sharing(), READ, "share link"),
        (sharing(), Action(token_alone=True), ""),
        (tied(), READ, "only reads its exhibit"),
        (tied(), PER_RECORD, ""),
        (tied(), Action(tied_keys=("event_exhibit",)), ""),
        (tied(), Action(exhibit_keys=True), ""),
        (server(tied_to=OTHER_TIE), Action(exhibit_keys=True), "No key works for a post"),
        (without_account(server()), READ, "Account context"),
        (without_account(server()), Action(needs_account=False), ""),
        (server().reading("child"), READ, "only read its children"),
        (server().reading("child"), Action(parents=True), ""),
        (guest(), TRUSTED, "Login required"),
        (member(), TRUSTED, "takes the level trusted"),
        (capped(Level.AUTHENTICATED), TRUSTED, "takes the level trusted"),
        (member(Level.TRUSTED), TRUSTED, ""),
        (member(Level.AUTHENTICATED, role("event.read")), TRUSTED, ""),
    ]

    for caller, action, expected in cases:
        assert_refusal(expected, require_action, caller, action)


def verbs_on(name, held):
    return {grant.partition(".")[2] for grant in held if grant.startswith(f"{name}.")}


def test_capability_gives_its_verbs_on_its_types_alone():
    write = {"read", "create", "update", "publish", "unpublish"}
    cases = [
        ("event.read", "event", {"read"}),
        ("event.write", "event", write),
        ("event.delete", "event", {"read", "delete"}),
        ("event.write", "post", set()),
        ("*.write", "post", write),
        ("asset.read", "hosted_file", {"read"}),
        ("asset.upload", "hosted_file", write),
        ("asset.delete", "hosted_file", {"read", "delete"}),
        ("asset.upload", "post", set()),
        ("document.publish", "post", {"read", "publish"}),
        ("document.read", "hosted_file", set()),
        ("document.read", "user", set()),
        ("apiKey.manage", "api_key", {"manage"}),
        ("no.such", "event", set()),
    ]

    for capability, name, verbs in cases:
        assert verbs_on(name, grants(capability)) == verbs, capability


def test_capabilities_take_the_place_of_permissions():
    assert capabilities.grants_of(("read",), ()) == grants("*.read")
    assert capabilities.grants_of(("write",), ("event.read",)) == {"event.read"}


@pytest.mark.parametrize(
    ("validate", "known"),
    [(capabilities.validate_permissions, "read"), (capabilities.validate_capabilities, "*.read")],
    ids=["permission", "capability"],
)
def test_only_a_list_of_known_names_is_valid(validate, known):
    validate([known])
    for names in (known, [known, 1]):
        with pytest.raises(ValidationError, match="Must be a list of names"):
            validate(names)
    with pytest.raises(ValidationError, match=r"Unknown (permission|capability): fly\."):
        validate([known, "fly"])
