"""A passcode narrows a browser key, and leaves a server key as it is."""

from dataclasses import replace

from aether.access.caller import Passcode
from aether.access.escalation import require_more_than_passcode
from aether.access.policy import may_read_children
from aether.declarations.rules import Level
from tests.access.callers import ACCOUNT, assert_refusal, capped, guest, member, server


def with_passcode(caller):
    return replace(caller, passcode=Passcode(ACCOUNT, "the-site", "super", Level.SUPER, "stamp"))


def test_passcode_makes_nothing_that_outlasts_it():
    for caller in (member(), server(), with_passcode(server())):
        assert_refusal("", require_more_than_passcode, caller, "a key")
    for caller in (with_passcode(guest()), with_passcode(capped(Level.TRUSTED))):
        assert_refusal("cannot make a key", require_more_than_passcode, caller, "a key")


def test_passcode_opens_no_child_account():
    assert not may_read_children(with_passcode(guest()))
    assert may_read_children(with_passcode(server()))
