from datetime import datetime, timedelta

import pytest
from django.utils import timezone

from tests.support.api import data

KEYS = "/api/settings/api-keys"


@pytest.mark.parametrize(
    ("makers_days", "asked", "given"), [(1, 300, 1), (1, None, 1), (300, 2, 2)]
)
def test_new_key_ends_no_later_than_the_key_that_made_it(makers_days, asked, given, ours):
    now = timezone.now()
    maker = ours.key(
        capabilities=["event.read", "apiKey.manage"], expires_on=now + timedelta(makers_days)
    )
    body = {"name": "New", "capabilities": ["event.read"]}

    made = data(maker.post(KEYS, body | ({"expiresInDays": asked} if asked else {})))

    assert round((datetime.fromisoformat(made["expiresAt"]) - now) / timedelta(1)) == given
