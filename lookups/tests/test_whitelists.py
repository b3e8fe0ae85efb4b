import pytest

from lookups.tests.calls import listed, override, resolve
from tests.support.api import blamed, data, refusal
from tests.support.tenants import bypass_api

pytestmark = pytest.mark.usefixtures("few")


def set_policy(api, site, policy, **other_cfg):
    return api.patch(f"site/{site.pk}", {"cfg_json": {"lookup_policy": policy, **other_cfg}})


def test_whitelist_limits_its_own_type_for_its_own_site(ours):
    site, api = ours.one("site"), ours.api
    data(set_policy(api, site, {"country": ["US", "CA"], "time_zone": []}))

    assert list(listed(api, "country", site_id=site.pk)) == ["CA", "US"]
    refusal(resolve(api, "country", "DE", site_id=site.pk), 404)
    assert "DE" in listed(api, "country", site_id=ours.make("site").pk)
    for lu_type in ("time_zone", "country_subdivision"):
        assert listed(api, lu_type, site_id=site.pk) == listed(api, lu_type)


@pytest.mark.parametrize(
    ("policy", "message"),
    [
        (
            {"country": ["US", "United States"]},
            '"United States" is not a group. Did you mean "US"?',
        ),
        ({"country": ["ca"]}, 'Did you mean "CA"?'),
        ({"country": ["DEU"]}, 'Did you mean "DE"?'),
        ({"country": ["Bolivia"]}, 'Did you mean "BO"?'),
        ({"country": ["Bolivia (La Paz)"]}, 'Did you mean "BO"?'),
        ({"country": ["United States of America"]}, 'Did you mean "US"?'),
        ({"country": ["Germnay"]}, 'Did you mean "DE"?'),
        ({"time_zone": ["New York"]}, 'Did you mean "America/New_York"?'),
        ({"country_subdivision": ["Central"]}, 'Did you mean "BW-CE" or "FJ-C"?'),
        ({"country": ["100%s"]}, '"100%s" is not a group.'),
        ({"countries": ["US"]}, 'takes country, country_subdivision, time_zone, not "countries"'),
        ({"country": "US"}, "must be a list of groups"),
        ({"country": [["US"]]}, "must be a list of groups"),
        (["US"], "must be an object"),
    ],
)
def test_broken_policy_is_400_with_a_suggestion(policy, message, ours):
    site = ours.one("site")

    changed = set_policy(ours.api, site, policy)
    created = ours.api.post("site", {"name": "New", "cfg_json": {"lookup_policy": policy}})

    for reply in (changed, created):
        assert blamed(reply) == ["cfg_json"]
        assert message in refusal(reply, 400)
    assert ours.fresh(site).cfg_json is None


def test_policy_takes_the_accounts_own_items_and_knows_nothing_of_anothers(ours, theirs):
    override(ours, "country", "XK", name="Kosovo")
    override(theirs, "country", "QQ", name="Secretland")
    site = ours.one("site")

    for api in (ours.api, bypass_api()):
        assert blamed(set_policy(api, site, {"country": ["QQ"]})) == ["cfg_json"]
        assert "QQ" not in refusal(set_policy(api, site, {"country": ["Secretland"]}), 400)
    data(set_policy(ours.api, site, {"country": ["XK"]}))
    assert list(listed(ours.api, "country", site_id=site.pk)) == ["XK"]


def test_group_that_has_gone_does_not_block_other_changes_or_lift_the_limit(ours):
    site, item = ours.one("site"), override(ours, "country", "XK", name="Kosovo")
    data(set_policy(ours.api, site, {"country": ["XK"]}))
    data(ours.api.delete(f"lu_country/{item['id']}"))

    data(set_policy(ours.api, site, {"country": ["XK"]}, theme="dark"))

    assert listed(ours.api, "country", site_id=site.pk) == {}
