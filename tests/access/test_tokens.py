import jwt
import pytest

from aether.access import tokens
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
