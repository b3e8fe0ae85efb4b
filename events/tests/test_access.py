"""The rights that a door list and a programme import take, asked of the rules directly."""

import pytest

from aether.declarations.rules import Level
from events.access import require_every_badge, require_whole_programme
from tests.access.callers import assert_refusal, member, role, server

PROGRAMME = ("event_location", "event_session", "event_presentation", "event_presenter")


def test_door_list_is_for_those_who_read_every_badge():
    for caller in (server(), member(Level.AUTHENTICATED, role("event_badge.write"))):
        assert_refusal("", require_every_badge, caller)
    for caller in (member(), member(Level.AUTHENTICATED, role("event_badge.read"))):
        assert_refusal("read every badge", require_every_badge, caller)


@pytest.mark.parametrize("name", PROGRAMME)
def test_import_takes_the_right_to_write_all_of_each_type(name):
    others = role(*(f"{other}.write" for other in PROGRAMME if other != name))
    whole = role(f"{name}.write")
    only_creates = whole._replace(grants=whole.grants - {f"{name}.update"})
    for_one = whole._replace(for_type=name, for_id="the-record")

    def holding(*roles):
        return member(Level.AUTHENTICATED, others, *roles)

    assert_refusal("", require_whole_programme, holding(whole))
    assert_refusal(f"create {name}", require_whole_programme, holding())
    assert_refusal(f"create every {name}", require_whole_programme, holding(for_one))
    assert_refusal(f"update every {name}", require_whole_programme, holding(only_creates, for_one))
