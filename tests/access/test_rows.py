"""Which rows of a type a caller reaches."""

from dataclasses import replace

from aether.access import policy
from aether.declarations.resources import registry
from aether.declarations.rules import Level, Verb
from tests.access.callers import guest, member, reached, role, server, sharing, tied


def rows(tenant, caller, records, verb=Verb.READ):
    resource = registry[next(iter(records.values())).obj_type]
    return reached(tenant, policy.rows_for(caller, resource, verb), records)


def holder_of(*roles):
    return member(Level.AUTHENTICATED, *roles)


def test_level_and_ownership_decide_which_posts_are_reached(ours):
    person_id = ours.one("person").pk
    author = member(person_id=person_id)
    posts = {
        "public": ours.make("post", public=True),
        "plain": ours.make("post"),
        "hidden": ours.make("post", public=True, hide=True),
        "own": ours.make("post", person_id=person_id, hide=True),
    }

    assert rows(ours, guest(), posts) == {"public"}
    assert rows(ours, member(), posts) == {"public", "plain"}
    assert rows(ours, author, posts) == {"public", "plain", "own"}
    assert rows(ours, author, posts, Verb.UPDATE) == {"own"}
    assert rows(ours, member(Level.TRUSTED), posts) == set(posts)


def test_owner_reads_an_order_and_cannot_change_it(ours):
    buyer, orders = member(person_id=ours.one("person").pk), {"own": ours.make("order")}

    assert rows(ours, buyer, orders) == {"own"}
    assert rows(ours, buyer, orders, Verb.UPDATE) == set()


def test_no_level_or_role_opens_anothers_journal(ours):
    person_id = ours.one("person").pk
    journals = {"own": ours.make("journal", person_id=person_id), "other": ours.make("journal")}

    assert rows(ours, member(Level.SUPER, role("*.write"), person_id=person_id), journals) == {
        "own"
    }


def test_role_for_one_record_covers_it_and_what_refers_to_it(ours):
    order, other = ours.one("order"), ours.make("order")
    clerk = holder_of(role("order.read", "order_line.delete", on=order))
    lines = {
        "its": ours.make("order_line"),
        "its hidden": ours.make("order_line", hide=True),
        "other": ours.make("order_line", order_id=other.pk),
    }

    assert rows(ours, clerk, {"it": order, "other": other}) == {"it"}
    assert rows(ours, clerk, lines) == {"its"}
    assert rows(ours, clerk, lines, Verb.DELETE) == {"its", "its hidden"}
    assert rows(ours, clerk, lines, Verb.UPDATE) == set()
    assert rows(ours, holder_of(role("order_line.write")), lines) == set(lines)
    unrelated = holder_of(role("order_line.read", on=ours.one("person")))
    assert policy.referable(unrelated, registry["order"], registry["order_line"]) is policy.NOTHING


def test_role_for_a_person_does_not_tell_which_anonymous_posts_are_theirs(ours):
    person = ours.one("person")
    editor = holder_of(role("*.write", on=person))
    posts = {
        "signed": ours.make("post", person_id=person.pk),
        "anonymous": ours.make("post", person_id=person.pk, anonymous=True),
        "another's": ours.make("post"),
    }
    comment = ours.make("post_comment", post_id=posts["signed"].pk, anonymous=True)
    moderator = holder_of(role("*.write", on=posts["signed"]))

    assert rows(ours, editor, posts, Verb.UPDATE) == {"signed"}
    assert rows(ours, editor, {"theirs": ours.make("order")}, Verb.UPDATE) == {"theirs"}
    assert rows(ours, moderator, {"anonymous": comment}, Verb.UPDATE) == {"anonymous"}


def test_tie_and_share_link_narrow_what_the_level_gives(ours):
    exhibits = {"its": ours.make("event_exhibit", hide=True), "other": ours.make("event_exhibit")}
    key = tied(to=exhibits["its"].pk)
    files = {"shared": ours.make("hosted_file"), "other": ours.make("hosted_file")}
    link = sharing(files["shared"].pk)

    assert rows(ours, key, exhibits) == {"its"}
    assert rows(ours, replace(member(), key=key.key._replace(browser=True)), exhibits) == set()
    assert rows(ours, link, files) == {"shared"}
    assert rows(ours, replace(member(), shared_file_id=link.shared_file_id), files) == set()


def test_private_rows_and_their_files_stay_at_home(ours):
    parent = server().reading(ours.id)
    at_home = replace(parent, home_account_id=ours.id)
    secret = ours.make("hosted_file", journal_only=True)
    holders = {
        "open": ours.make("event_file"),
        "secret": ours.make("event_file", hosted_file_id=secret.pk),
    }
    journals = {"journal": ours.make("journal")}

    assert rows(ours, parent, journals) == set()
    assert rows(ours, at_home, journals) == {"journal"}
    assert rows(ours, parent, holders) == {"open"}
    assert rows(ours, member(Level.SUPER), holders) == {"open"}
    assert rows(ours, member(), holders) == set()
    assert rows(ours, member().reading(ours.id), holders) == set()
