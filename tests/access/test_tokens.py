import time

import jwt
import pytest

from aether.access import tokens
from tests.access.callers import refused
from tests.support.api import ids, refusal
from tests.support.tenants import logged_in


def signed_again(member, without=None, **changes):
    claims = {**tokens.read_token(member.token), **changes}
    claims.pop(without, None)
    token = jwt.encode(claims, tokens._secret(), "HS256")
    return member.with_headers(authorization=f"Bearer {token}")


@pytest.mark.parametrize("claim", ["exp", "iat", "key_id", "account_id"])
def test_token_without_a_required_claim_is_refused(claim, ours):
    member = ours.member()

    assert ids(signed_again(member).get("event")) == []
    assert refusal(signed_again(member, without=claim).get("event"), 403) == "Token invalid."


@pytest.mark.parametrize("browser", [False, True], ids=["server key", "browser key"])
def test_key_with_another_accounts_token_reads_nothing(browser, ours, theirs):
    theirs.make("event")
    mixed = logged_in(ours.key(browser=browser), theirs.member("super").user)

    for api in (mixed, *(mixed.with_headers(x_account_id=t.id) for t in (ours, theirs))):
        assert refusal(api.get("event"), 403) == (
            "The token belongs to another account than the API key."
        )


def test_token_ends_after_its_lifetime_and_may_come_from_a_clock_that_runs_ahead(monkeypatch):
    claims = {"key_id": "the-key", "account_id": "the-account"}
    ahead = int(time.time()) + 30

    assert refused(tokens.read_token, tokens.issue_token(claims, -1)) == "Token expired."
    monkeypatch.setattr(time, "time", lambda: ahead)
    read = tokens.read_token(tokens.issue_token(claims, 60))
    assert read == {**claims, "iat": ahead, "exp": ahead + 60, "eat": ahead + 60}


def test_stamps_and_signatures_are_those_of_tokens_already_issued(settings):
    settings.SECRET_KEY = "made-up-" * 5

    assert tokens.password_stamp("a hash") == "55de86c648461b0c363e"
    assert tokens.password_stamp(None) == "32520276d4162ce6aff3"
    assert tokens._secret.__wrapped__().startswith("230de1dfb9905f15bd14")
