from dataclasses import replace

from aether.access import escalation
from aether.declarations.rules import Level
from tests.access.callers import (
    assert_refusal,
    capped,
    grants,
    guest,
    member,
    refused,
    role,
    server,
    user,
)


def test_user_outranks_by_level_or_by_a_grant_that_the_callers_level_lacks():
    trusted = member(Level.TRUSTED)
    cases = [
        (trusted, Level.ADMINISTRATOR, (), True),
        (trusted, Level.TRUSTED, (), False),
        (trusted, Level.TRUSTED, ["event.write"], False),
        (trusted, Level.TRUSTED, ["page.read"], False),
        (trusted, Level.TRUSTED, ["page.write"], True),
        (trusted, Level.TRUSTED, ["email.send"], True),
        (trusted, Level.TRUSTED, ["journal.write"], False),
        (member(Level.TRUSTED, role("page.write")), Level.TRUSTED, ["page.write"], False),
        (member(Level.ADMINISTRATOR), Level.TRUSTED, ["*.write", "email.send"], False),
        (server("event.read"), Level.MANAGER, ["*.write"], False),
        (server(), Level.SUPER, (), True),
    ]

    for caller, level, held, outranks in cases:
        refusal = refused(escalation.require_not_outranked, caller, level, grants(*held))
        assert bool(refusal) is outranks, (level, held)


def test_flag_is_given_only_from_its_level_up():
    give = escalation.require_holding_flags

    assert_refusal("", give, member(Level.TRUSTED), {"trusted": True, "manager": False})
    assert_refusal("level administrator", give, member(Level.TRUSTED), {"administrator": True})


def test_role_holds_only_what_its_makers_key_and_level_hold():
    give = escalation.require_holding_role_grants

    assert_refusal("", give, server("page.write"), grants("page.write"))
    assert_refusal("grant page.write", give, server("page.read"), grants("page.write"))
    assert_refusal("grant page.write", give, member(Level.TRUSTED), grants("page.write"))
    assert_refusal("", give, member(Level.TRUSTED), grants("event.write"))


def test_server_key_stays_tied_to_the_user_who_first_made_it():
    def limits(caller):
        found = escalation.limits_of_new_server_key(caller)
        return found["level_cap"], found["maker_id"]

    made = capped(Level.TRUSTED, maker_id="first-maker")

    assert escalation.limits_of_new_server_key(server()) == {}
    assert limits(member(Level.ADMINISTRATOR)) == (Level.ADMINISTRATOR, "the-user")
    assert limits(member(Level.SUPER)) == (Level.MANAGER, "the-user")
    assert limits(guest()) == (Level.GUEST, None)
    assert limits(replace(made, user=user(Level.SUPER))) == (Level.TRUSTED, "first-maker")


def test_nobody_judged_by_level_extends_their_own_time():
    cases = [
        (member(), "the-user", "enable_to", "your own"),
        (capped(Level.MANAGER, maker_id="maker"), "maker", "enable_to", "your own"),
        (member(), "another", "enable_to", ""),
        (member(), "the-user", "name", ""),
        (replace(server(), user=user()), "the-user", "enable_to", ""),
    ]

    for caller, user_id, column, expected in cases:
        rule = escalation.require_not_extending_oneself
        assert_refusal(expected, rule, caller, user_id, {column: None})


def test_key_that_never_expires_makes_one_that_never_does():
    assert escalation.expiry_of_new_key(server(), None) is None
