"""A GraphQL reply holds only the fields that were asked for, so it need not show any ID."""

import pytest

from aether.models import StoredReply
from documents.tests.calls import failure, graphql, result
from tests.support.api import data


@pytest.fixture
def once(ours):
    return ours.api.with_headers(idempotency_key="one")


def assert_withdrawn(replay):
    assert "withdrawn" in failure(replay, 409)
    assert not StoredReply.objects.exclude(body=None).exists()


def test_reply_of_a_mutation_that_changed_nothing_goes_with_its_record(once, ours):
    badge = ours.make("event_badge", full_name="Ann Example")
    text = f'mutation {{ publishEventBadge(id: "{badge.pk}") {{ full_name }} }}'
    first = graphql(once, text)
    data(ours.api.delete(f"event_badge/{ours.make('event_badge').pk}"))
    assert graphql(once, text).content == first.content

    data(ours.api.delete(f"event_badge/{badge.pk}"))

    assert result(first) == {"publishEventBadge": {"full_name": "Ann Example"}}
    assert_withdrawn(graphql(once, text))


def test_reply_that_shows_a_lead_goes_when_the_attendee_withdraws(once, ours):
    badge = ours.make("event_badge", full_name="Ann Example")
    lead = ours.make("event_exhibit_tracking", event_badge_id=badge.pk)
    text = f"""mutation {{
        updateEventExhibitTracking(id: "{lead.pk}", data: {{}}) {{ event_badge_full_name }} }}"""
    assert b"Ann Example" in graphql(once, text).content

    ours.change(badge, allow_tracking=False)

    assert_withdrawn(graphql(once, text))


def test_reply_goes_with_a_record_that_it_nests_two_levels_down(once, ours):
    registrant = ours.make("event_person", given_name="Ann")
    badge = ours.make("event_badge", event_person_id=registrant.pk)
    entry = ours.make("event_check_in", event_badge_id=badge.pk)
    text = f"""mutation {{ updateEventCheckIn(id: "{entry.pk}", data: {{notes: "Late"}}) {{
        event_badge {{ event_person {{ given_name }} }} }} }}"""
    assert b"Ann" in graphql(once, text).content
    ours.change(badge, event_person_id=None)

    data(ours.api.delete(f"event_person/{registrant.pk}", cascade="true"))

    assert_withdrawn(graphql(once, text))


@pytest.mark.parametrize("is_shown", [True, False])
def test_reply_is_not_kept_if_it_shows_what_it_then_deletes(is_shown, once, ours):
    badge = ours.make("event_badge", full_name="Ann Example")
    show = f'publishEventBadge(id: "{badge.pk}") {{ full_name }}' if is_shown else ""
    text = f'mutation {{ {show} deleteEventBadge(id: "{badge.pk}") {{ success }} }}'
    first = graphql(once, text)

    assert result(first)["deleteEventBadge"] == {"success": True}
    if is_shown:
        assert_withdrawn(graphql(once, text))
    else:
        assert graphql(once, text).content == first.content
