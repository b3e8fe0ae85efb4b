"""`?api_key=`, for downloads and sockets, where a browser can send no header."""

from tests.access.test_identifying import assert_refused, caller_of
from tests.support.api import Api


def test_key_in_the_address_counts_only_where_allowed_and_never_over_the_header(ours):
    query = {"api_key": ours.api.headers["x-aether-api-key"]}

    assert caller_of(Api(), query, token_alone=True).key.id == ours.api.key.pk
    assert caller_of(ours.browser, query, token_alone=True).key.id == ours.browser.key.pk
    assert_refused("API key required", Api(), query)
