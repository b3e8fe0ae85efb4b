"""The parts of `aether.tenancy` that need no database."""

import pytest

from aether.tenancy.changes import Actor, Change, acting_as, announce, records_changed
from aether.tenancy.embedded_secrets import with_secrets_of, without_secrets
from aether.tenancy.ids import is_id, new_id
from aether.tenancy.models import same_value
from aether.tenancy.references import batches
from aether.tenancy.scope import ScopeError, account_scope, current_scope, reading_scope, unscoped
from content.models import Post


def test_scope_refuses_rows_and_writes_of_other_accounts():
    own, everything = account_scope("ours"), unscoped("test")

    own.require_readable(["ours", None])
    everything.require_readable(["theirs"])
    assert [own.account_for_write(claimed) for claimed in (None, "ours")] == ["ours", "ours"]
    assert everything.account_for_write("theirs") == "theirs"
    for slip in (
        lambda: own.require_readable(["ours", "theirs"]),
        lambda: own.account_for_write("theirs"),
        lambda: reading_scope(["ours"]).account_for_write("ours"),
        lambda: account_scope(""),
        lambda: unscoped(""),
    ):
        with pytest.raises(ScopeError):
            slip()


def test_leaving_a_scope_restores_the_one_around_it():
    with account_scope("outer"):
        with account_scope("inner"):
            assert current_scope().account_ids == ("inner",)
        assert current_scope().account_ids == ("outer",)


def test_id_is_its_time_then_its_random_part(monkeypatch):
    monkeypatch.setattr("time.time_ns", lambda: 63 * 10**12)
    monkeypatch.setattr("secrets.randbelow", lambda limit: limit - 2)

    assert new_id() == "0004GLB2" + "zzzzzzzzzzzy"
    assert [is_id(value) for value in ("a" * 11, "a" * 10, 10**11)] == [True, False, False]


def test_secrets_are_removed_at_any_depth():
    value = {"list": [{"SMTP_Password": "x", "host": "h"}], "novi_api_key": "k"}

    assert without_secrets(value) == {"list": [{"host": "h"}]}


def test_secrets_that_were_not_sent_are_kept():
    first, second = {"n": 1, "a_secret": "one"}, {"n": 1, "a_secret": "two"}
    cases = [
        ({"a_secret": "s", "n": 1}, {}, {"a_secret": "s"}),
        ({"a_secret": "s"}, {"a_secret": "new", "n": None}, {"a_secret": "new", "n": None}),
        ({"a_secret": "s"}, {"a_secret": None}, {}),
        ({"a_secret": first}, {"a_secret": {"n": 2}}, {"a_secret": {"n": 2}}),
        ({"deep": first}, {"deep": {"n": 2}}, {"deep": {"n": 2, "a_secret": "one"}}),
        ([first, second], [{"n": 2}, {"n": 1}, {"n": 1}], [{"n": 2}, first, second]),
        (first, "text", "text"),
        ([first], "text", "text"),
        (None, first, first),
        (None, [first], [first]),
    ]

    for stored, sent, expected in cases:
        assert with_secrets_of(stored, sent) == expected


def test_same_value_tells_true_from_one_and_ignores_the_order_of_keys():
    assert same_value({"a": 1, "b": 2}, {"b": 2, "a": 1})
    assert same_value(Post, Post)
    assert not same_value("a", "b")
    assert not same_value({"a": True}, {"a": 1})


def test_batches_hold_everything_in_order():
    assert list(batches(range(5), 2)) == [[0, 1], [2, 3], [4]]


def test_listeners_are_not_told_who_made_an_anonymous_change_through_the_api(monkeypatch):
    sent = []
    monkeypatch.setattr(records_changed, "send", lambda sender, **parts: sent.append(parts))
    author, staff = Actor("api", "user:1", "request"), Actor("console", "staff:ada")
    signed = Change("update", Post(), {}, {})
    anonymous = Change("update", Post(anonymous=True), {}, {})
    unmasked = Change("update", Post(), {"anonymous": True}, {})
    cases = [
        (author, [signed], author),
        (author, [signed, anonymous], Actor("api")),
        (author, [unmasked], Actor("api")),
        (staff, [anonymous], staff),
    ]

    for actor, changes, told in cases:
        with acting_as(actor):
            announce(changes)
        assert sent.pop() == {"changes": changes, "actor": told}
    announce([signed])
    assert sent.pop()["actor"] == Actor("script")
