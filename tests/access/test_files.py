"""Files follow the records that hold them."""

from aether.access import policy
from aether.declarations.resources import registry
from aether.declarations.rules import Level, Verb
from hosted_files import access, holders
from tests.access.callers import (
    assert_refusal,
    guest,
    member,
    reached,
    role,
    server,
    sharing,
)

FILES = registry["hosted_file"]


def link(tenant, record, file=None, **values):
    file = file or tenant.make("hosted_file")
    target = {"link_to_type": record.obj_type, "link_to_id": record.pk}
    return tenant.make("hosted_file_link", hosted_file_id=file.pk, **target, **values)


def file_of(tenant, record, file=None, **values):
    return link(tenant, record, file, **values).hosted_file


def test_file_is_read_through_a_shown_holder_and_a_journals_through_the_journal_alone(ours):
    person_id, post = ours.one("person").pk, ours.make("post", public=True)
    named = ours.make("hosted_file")
    ours.make("archive_content", hosted_file_id=named.pk)
    files = {
        "public": file_of(ours, post),
        "members": file_of(ours, ours.make("post")),
        "named": named,
        "hidden": file_of(ours, post, ours.make("hosted_file", hide=True)),
        "link off": file_of(ours, post, enable=False),
        "closed": file_of(ours, ours.make("organization", id=post.pk)),
        "journal": file_of(ours, ours.make("journal", person_id=person_id), file_of(ours, post)),
    }

    def read_by(caller, verb=Verb.READ):
        return reached(ours, policy.rows_for(caller, FILES, verb), files)

    assert reached(ours, holders.public_files(), files) == {"public"}
    assert read_by(member()) == {"public", "members", "named"}
    assert read_by(member(person_id=person_id), Verb.UPDATE) == {"journal"}
    assert read_by(member(Level.TRUSTED)) == set(files) - {"journal"}


def test_unlinked_file_takes_trust_or_a_role_for_that_verb():
    uploader = member(Level.AUTHENTICATED, role("hosted_file.write"))

    assert_refusal("", access.require_unlinked_files, member(Level.TRUSTED), Verb.DELETE)
    assert_refusal("", access.require_unlinked_files, uploader, Verb.CREATE)
    assert_refusal("level trusted", access.require_unlinked_files, uploader, Verb.DELETE)


def test_only_a_guest_is_asked_to_log_in_for_a_hash():
    statuses = [access.no_file_with_hash(caller).status for caller in (guest(), member(), server())]

    assert statuses == [403, 404, 404]


def test_file_is_attached_only_to_a_record_that_the_caller_writes(ours):
    post = ours.make("post")

    with ours.scope():
        assert access.link_target(server(), "post", post.pk, "type") == post
        assert access.link_target(member(Level.TRUSTED), "post", post.pk, "type") == post
        assert_refusal("yours to write", access.link_target, member(), "post", post.pk, "type")
        assert_refusal("Not an object type", access.link_target, server(), "x", post.pk, "type")


def test_removing_or_moving_a_file_takes_more_than_reading_it(ours):
    file_id, secret = ours.make("hosted_file").pk, ours.make("hosted_file", journal_only=True)
    trusted, page = member(Level.TRUSTED), ours.make("page")
    remove, move = access.require_may_remove_unlinked, access.require_may_move_link

    with ours.scope():
        assert_refusal("", remove, trusted, file_id)
        assert_refusal("level trusted", remove, member(), file_id)
        assert_refusal("closed to you", remove, trusted, secret.pk)
        assert_refusal("closed to you", access.readable_file, trusted, secret.pk)
        assert_refusal("", move, server("hosted_file_link.write"), file_id, "page", "unchecked")
        assert_refusal("", move, server("hosted_file.write"), "unchecked", "page", page.pk)
        assert_refusal("hosted_file.write", move, server("page.write"), file_id, "page", page.pk)
        assert_refusal("right to write it", move, trusted, secret.pk, "page", page.pk)
        assert_refusal("yours to write", move, trusted, file_id, "page", page.pk)


def test_links_are_listed_only_to_records_that_the_caller_reads(ours):
    post = ours.make("post")
    links = {
        "post": link(ours, post),
        "hidden link": link(ours, post, hide=True),
        "hidden post": link(ours, ours.make("post", hide=True)),
        "journal": link(ours, ours.make("journal")),
        "not asked for": link(ours, ours.make("archive")),
    }

    def known_to(caller):
        return reached(ours, access.known_links(caller, ["post", "journal"]), links)

    assert known_to(member()) == {"post"}
    assert known_to(member(Level.TRUSTED)) == {"post", "hidden link", "hidden post"}


def test_hidden_holder_leads_to_its_file_only_for_those_who_read_it(ours, make_tenant):
    shown, hidden = ours.make("event_file"), ours.make("event_file", hide=True)
    of_child = make_tenant("Child", parent=ours).make("event_file")

    def ask(expected, caller, record):
        caller.account_id = ours.id
        assert_refusal(expected, access.file_named_by, caller, registry["event_file"], record.pk)

    ask("", member(), shown)
    ask("closed to you", member(), hidden)
    ask("", member(Level.TRUSTED), hidden)
    ask("", server(), of_child)
    ask("share link", sharing(), shown)
