import pytest

from tests.support.api import Api, data, ids, refusal
from tests.support.tenants import platform_api

pytestmark = pytest.mark.parametrize("obj_type", ["post", "archive_content"])


@pytest.fixture
def public(obj_type, ours):
    return ours.make(obj_type, public=True)


@pytest.fixture
def closed(obj_type, ours):
    states = [{}, {"public": True, "hide": True}, {"public": True, "enable": False}]
    return [ours.make(obj_type, **state) for state in states]


def test_any_valid_key_reads_a_public_row_by_id_and_no_other(
    obj_type, public, closed, ours, theirs
):
    for api in (
        platform_api(),
        theirs.api,
        theirs.browser,
        ours.browser,
        ours.key(capabilities=["event.read"]),
    ):
        assert data(api.get(f"{obj_type}/{public.pk}"))["id"] == public.pk
        refusal(api.patch(f"{obj_type}/{public.pk}", {"sort": 1}), 403)
        for record in closed:
            refusal(api.get(f"{obj_type}/{record.pk}"), 403)
    refusal(Api().get(f"{obj_type}/{public.pk}"), 403)


def test_browser_key_that_names_the_account_lists_only_public_rows(
    obj_type, public, closed, ours, theirs
):
    theirs.make(obj_type, public=True)

    for api in (ours.browser, platform_api(browser=True).with_headers(x_account_id=ours.id)):
        assert ids(api.get(obj_type, enabled="all", hidden="all")) == [public.pk]
    assert ids(platform_api(browser=True).get(obj_type)) == []


def test_disabled_accounts_rows_are_not_public(obj_type, public, ours):
    ours.change(ours.account, enable=False)

    refusal(platform_api().get(f"{obj_type}/{public.pk}"), 403)
