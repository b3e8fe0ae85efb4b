from dataclasses import replace
from types import SimpleNamespace

import pytest

from aether.access.caller import Caller, Key, Member, Passcode, Role, Tie
from aether.access.capabilities import SEND_ON_SOCKET, grants_of
from aether.db.conditions import equal
from aether.declarations.resources import registry
from aether.declarations.rules import Level, Reach
from aether.errors import BadInput, Forbidden
from live import access

FILES = {"hosted_file", "hosted_file_link", "event_file"}


def caller(*capabilities, level=None, roles=(), **key):
    grants = grants_of(("read",), capabilities)
    user = level and Member("user", "account", "person", level, roles=roles)
    return Caller(Key("key", "account", grants, browser=bool(level), **key), "account", user)


def test_caller_follows_what_it_reads_in_full():
    everything = access.readable_types(caller())
    trusted = access.readable_types(caller(level=Level.TRUSTED))

    assert everything.isdisjoint({"journal", "journal_entry", "audit_entry"})
    assert access.readable_types(caller(level=Level.ADMINISTRATOR)) == everything
    assert {"event", "post", *FILES} <= trusted < everything - {"site", "user"}
    assert access.readable_types(caller("event.read", level=Level.TRUSTED)) == {"event"}
    assert access.readable_types(caller(level=Level.AUTHENTICATED)) == set()
    assert access.readable_types(caller(tied_to=Tie("event_exhibit", "exhibit"))) == set()


@pytest.mark.parametrize(
    ("capability", "for_type", "followed"),
    [
        ("event.write", None, {"event"}),
        ("event.read", None, set()),
        ("event.write", "event", set()),
    ],
)
def test_only_a_role_that_sees_every_row_follows_its_type(capability, for_type, followed):
    role = Role(grants_of((), (capability,)), for_type, for_type and "one")

    assert access.readable_types(caller(level=Level.AUTHENTICATED, roles=(role,))) == followed


def test_named_type_is_never_left_out_in_silence():
    narrow = caller("event.read", "site.read")

    assert access.webhook_types(narrow, ()) == {"event", "site"}
    assert access.webhook_types(narrow, ["site"]) == {"site"}
    for name, error in ("evnt", BadInput), ("journal", Forbidden), ("person", Forbidden):
        with pytest.raises(error, match=name):
            access.webhook_types(narrow, ["site", name])
    with pytest.raises(Forbidden, match="none in full"):
        access.webhook_types(caller("api_key.manage"), ())


def test_staff_follow_the_types_that_they_may_view():
    held = {"events.view_event", "events.change_eventbadge", "content.view_journal"}
    request = SimpleNamespace(user=SimpleNamespace(has_perm=held.__contains__))

    assert access.types_for_staff(request) == ["event"]


def test_key_that_could_make_a_write_key_still_can():
    assert grants_of((), ("*.write", "*.delete", "email.send")) == grants_of(("write",), ())
    assert SEND_ON_SOCKET in grants_of(("write",), ()) - grants_of((), ("*.write", "*.delete"))


def test_private_type_is_refused_as_one_that_nobody_can_follow():
    with pytest.raises(Forbidden, match="never carries journal"):
        access.webhook_types(caller(), ["journal"])


def test_passcode_login_makes_no_webhook():
    passcode = Passcode("account", "site", "manager", Level.MANAGER, "stamp")
    holder = replace(caller(level=Level.MANAGER), user=None, passcode=passcode)

    with pytest.raises(Forbidden, match="passcode login cannot"):
        access.webhook_types(holder, ["event"])


def test_tied_key_that_reached_some_files_would_follow_none(monkeypatch):
    files = registry["event_file"]
    reach = Reach("event_exhibit", "event_exhibit_id")
    monkeypatch.setattr(files, "access", replace(files.access, tied=(reach,)))

    assert access.readable_types(caller(tied_to=Tie("event_exhibit", "exhibit"))) == set()


def test_type_that_closes_some_rows_to_its_writers_is_not_followed(monkeypatch):
    monkeypatch.setattr(registry["event"], "member_rows", lambda *_: equal("hide", False))

    assert "event" not in access.readable_types(caller(level=Level.ADMINISTRATOR))
