"""The API's hooks, and the actions' own checks, apply the rules."""

import pytest

from aether.declarations.rules import Level
from aether.errors import BadInput
from aether.tenancy.changes import Actor, acting_as
from events.access import require_every_badge
from hosted_files import access as files
from tests.access.callers import assert_refusal, member, role, server
from tests.access.test_identifying import caller_of
from tests.support.api import Api, refusal
from users.authentication import _within_makers_level


def test_view_holds_its_caller_to_its_action(ours):
    api = ours.key(capabilities=["event.read"])

    response = api.get("/api/settings/api-keys")

    assert "api_key.manage" in refusal(response, 403)
    assert response.wsgi_request.caller.key.id == api.key.pk


def test_token_stands_in_for_the_key_only_where_the_action_says_so(ours):
    token = ours.member().token

    assert "API key required" in refusal(Api().get("event", jwt=token), 403)
    download = Api().get("/v3/action/hosted_file/no-such-file/download", jwt=token)
    assert download.status_code == 404


def test_key_ends_when_its_maker_is_gone(ours):
    orphan = caller_of(ours.api).key._replace(maker_id="no-such-user")

    assert_refusal("who made it is gone", _within_makers_level, orphan)


def test_door_list_takes_the_right_to_every_badge():
    reader = member(Level.AUTHENTICATED, role("event_badge.read"))

    assert_refusal("", require_every_badge, member(Level.TRUSTED))
    assert_refusal("every badge", require_every_badge, reader)


def test_server_key_attaches_files_to_a_journal(ours):
    journal = ours.make("journal")

    with ours.scope():
        assert files.link_target(server(), "journal", journal.pk, "type") == journal


def test_link_moved_to_no_type_blames_the_field(ours):
    file = ours.make("hosted_file")

    with ours.scope(), pytest.raises(BadInput) as error:
        files.require_may_move_link(member(Level.TRUSTED), file.pk, "no type", "an-id")

    assert list(error.value.details) == ["for_type"]


def test_trail_does_not_name_who_changes_an_anonymous_posts_files(ours):
    def actor_for(target):
        with acting_as(Actor("api", "user:ada")), files.as_discreet_as(target):
            return ours.all("audit_entry", obj_id=ours.make("hosted_file").pk)[0].actor

    assert actor_for(ours.make("post", anonymous=True)) is None
    assert actor_for(ours.make("post")) == actor_for(None) == "user:ada"
