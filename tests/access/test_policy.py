"""Whether a caller reaches a type at all. test_rows.py asks which of its rows."""

from types import SimpleNamespace

from aether.access import policy
from aether.access.disclosure import may_know_dependants
from aether.db.conditions import EVERYTHING, NOTHING
from aether.declarations.resources import registry
from aether.declarations.rules import PUBLIC, Level, Verb
from tests.access.callers import (
    assert_refusal,
    bypass,
    capped,
    guest,
    member,
    role,
    server,
    sharing,
    tied,
    without_account,
)

READ, CREATE, UPDATE, DELETE = Verb.READ, Verb.CREATE, Verb.UPDATE, Verb.DELETE
LEADS = "event_exhibit_tracking"


def test_refusal_names_the_gate_that_is_closed():
    parent, owner = server().reading("child"), member(person_id="the-person")
    cases = [
        (server(), "event", DELETE, ""),
        (server(), "audit_entry", READ, ""),
        (server(), "audit_entry", UPDATE, "Nobody writes"),
        (without_account(server()), "event", READ, "Account context"),
        (parent, "event", READ, ""),
        (parent, "event", UPDATE, "only read its children"),
        (server("post.read"), "event", READ, "capability event.read."),
        (server("event.write"), "event", DELETE, "capability event.delete."),
        *(
            (server("event.read"), "event", verb, "capability event.write.")
            for verb in (CREATE, UPDATE, Verb.PUBLISH, Verb.UNPUBLISH)
        ),
        (server("document.update"), "post", Verb.PUBLISH, ""),
        (server("document.update"), "post", Verb.UNPUBLISH, ""),
        (server("document.publish"), "post", Verb.PUBLISH, ""),
        (server("document.update"), "post", DELETE, "capability"),
        (tied(), "event", READ, "only reads its exhibit"),
        (tied(), "event_exhibit", UPDATE, "only reads its exhibit"),
        (tied("post.read"), "event_exhibit", READ, ""),
        (tied("post.read"), LEADS, READ, "capability"),
        (tied(), LEADS, UPDATE, ""),
        (tied(), LEADS, DELETE, "only reads its exhibit"),
        (guest(), "event", READ, "Login required"),
        (guest(), "post", READ, ""),
        (guest(), "post", CREATE, "Login required"),
        (guest(), "post", UPDATE, "Login required"),
        (member(), "post", CREATE, ""),
        (member(), "event", CREATE, "Your level"),
        (member(), "event", UPDATE, "Your level"),
        (member(), "event_badge", READ, "Your level"),
        (member(), "activity_log", UPDATE, "Your level"),
        (member(Level.AUTHENTICATED, role("event.read")), "event_badge", READ, "Your level"),
        (member(Level.TRUSTED), "event", UPDATE, ""),
        (member(), "journal", READ, ""),
        (member(), "journal", UPDATE, "Your level"),
        (guest(), "journal", READ, "Login required"),
        (capped(Level.MANAGER), "journal", READ, "Your level"),
        (capped(Level.MANAGER).reading("child"), "journal", READ, ""),
        (capped(Level.TRUSTED).reading("child"), "user", READ, "Your level"),
        (owner, "journal", CREATE, ""),
        (owner, "person", UPDATE, ""),
        (owner, "person", CREATE, "Your level"),
        (owner, "order", UPDATE, "Your level"),
    ]

    for caller, name, verb, expected in cases:
        assert_refusal(expected, policy.require, caller, registry[name], verb)
        if expected:
            assert policy.allowed(caller, registry[name], verb) is NOTHING
    assert policy.allowed(server(), registry["event"], READ) is EVERYTHING


def test_bypass_reads_a_childs_journals_and_a_share_link_nothing_but_a_file():
    assert policy.rows_for(bypass().reading("child"), registry["journal"], READ) is EVERYTHING
    assert policy.rows_for(sharing(), registry["event"], READ) is NOTHING


def test_reference_takes_trust_or_a_role_on_its_source_and_never_opens_a_guarded_type():
    def referable(caller, target, source="event_badge"):
        return policy.referable(caller, registry[target], registry[source])

    clerk = member(Level.AUTHENTICATED, role("event_badge.read"))

    assert referable(member(Level.TRUSTED), "user") is EVERYTHING
    assert referable(clerk, "event_person") is EVERYTHING
    assert referable(member(), "event_person") is NOTHING
    assert referable(tied(), "event_badge", LEADS) is EVERYTHING
    assert referable(tied(), "event_exhibit", LEADS) is not EVERYTHING
    for guarded in ("journal", "hosted_file", "event_file"):
        assert referable(member(Level.SUPER), guarded) is not EVERYTHING


def test_tied_keys_and_share_links_read_no_public_rows():
    found = [policy.public_rows(c, registry["post"]) for c in (guest(), tied(), sharing())]

    assert found == [PUBLIC, NOTHING, NOTHING]


def test_children_are_read_by_administrators_and_untied_server_keys():
    for caller in (server(), member(Level.ADMINISTRATOR)):
        assert_refusal("", policy.require_child_access, caller)
    for caller in (tied(), member(Level.TRUSTED)):
        assert_refusal("Reading child accounts", policy.require_child_access, caller)


def test_change_counts_as_publishing_only_if_it_switches_public_alone():
    assert policy.update_verb([("public", True)]) is Verb.PUBLISH
    assert policy.update_verb([("public", False)]) is Verb.UNPUBLISH
    assert policy.update_verb([("hide", True)]) is UPDATE
    assert policy.update_verb([("public", True), ("title", "New")]) is UPDATE


def test_publishing_or_showing_a_public_row_again_takes_trust_or_a_role():
    public, private = SimpleNamespace(public=True), SimpleNamespace(public=False)
    cases = [
        (member(), "post", private, {"public": True}, True),
        (member(), "post", public, {"enable": True}, True),
        (member(), "post", public, {"hide": False}, True),
        (member(), "post", public, {"hide": True, "enable": False}, False),
        (member(), "post", public, {"hide": False, "public": False}, False),
        (member(), "post", private, {"enable": True}, False),
        (member(), "post", object(), {"enable": True}, False),
        (member(), "event", private, {"public": True}, False),
        (member(Level.TRUSTED), "post", private, {"public": True}, False),
        (member(Level.AUTHENTICATED, role("post.write")), "post", private, {"public": True}, False),
    ]

    for caller, name, record, changes, is_refused in cases:
        expected = "level trusted" if is_refused else ""
        assert_refusal(expected, policy.require_publishing, caller, registry[name], record, changes)


def test_only_a_plain_server_key_learns_of_private_or_anonymous_dependants():
    for name, is_secret in (("journal", True), ("post", True), ("event", False)):
        assert may_know_dependants(server(), registry[name])
        assert may_know_dependants(member(Level.SUPER), registry[name]) is not is_secret
