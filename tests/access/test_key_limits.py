from aether.access.escalation import rate_of_new_key
from aether.access.tokens import issue_share_token
from tests.access.callers import server
from tests.access.test_identifying import caller_of
from tests.support.api import Api
from tests.support.tenants import logged_in


def test_new_key_is_no_faster_than_the_key_that_made_it():
    limited = server(requests_per_minute=60)

    assert [rate_of_new_key(limited, asked) for asked in (None, 600, 6)] == [60, 60, 6]
    assert rate_of_new_key(server(), None) is None


def test_login_alone_never_acts_as_the_server_key_that_it_came_through(ours):
    login = logged_in(ours.api, ours.make("user")).token
    link = issue_share_token(caller_of(ours.api), "the-file", ours.id, 60)

    assert caller_of(Api(), {"jwt": login}, token_alone=True).key.browser
    assert not caller_of(Api(), {"jwt": link}, token_alone=True).key.browser
