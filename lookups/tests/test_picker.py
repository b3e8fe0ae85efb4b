"""The whitelist pickers on the site's page."""

import json

import pytest

from lookups.tests.calls import listed, override
from tests.support.api import data
from tests.support.console import Console, admin_url, change_url, form_errors


def test_picker_writes_its_own_whitelist_and_keeps_the_rest(few, ours):
    rest = {"theme": {"dark": True}, "maps_api_key": "kept"}
    site = ours.make("site", cfg_json={**rest, "lookup_policy": {"time_zone": ["UTC"]}})
    console, url = Console(ours), change_url(site)

    assert console.submit(url, country_whitelist='["US", "CA"]').status_code == 302
    policy = {"time_zone": ["UTC"], "country": ["US", "CA"]}
    assert ours.fresh(site).cfg_json == {**rest, "lookup_policy": policy}
    console.submit(url, name="Renamed", country_whitelist=None)
    assert ours.fresh(site).cfg_json["lookup_policy"] == policy
    console.submit(url, country_whitelist="[]", time_zone_whitelist="[]")
    assert ours.fresh(site).cfg_json == rest


def test_new_site_takes_a_whitelist(few, ours):
    Console(ours).submit(admin_url("site", "add"), name="New", country_whitelist='["US"]')

    assert [site.cfg_json for site in ours.all("site")] == [{"lookup_policy": {"country": ["US"]}}]


@pytest.mark.parametrize("forged", ['["QQ"]', '["Canada"]', '"US"', "[[]]", "[", '["\\ud800"]'])
def test_forged_choice_is_refused_beside_the_picker(forged, few, ours, theirs):
    override(theirs, "country", "QQ", name="Secretland")
    site = ours.one("site")

    response = Console(ours).submit(change_url(site), name="Typed", country_whitelist=forged)

    assert list(form_errors(response)) == ["country_whitelist"]
    assert 'value="Typed"' in response.text
    assert "Secretland" not in response.text
    assert ours.fresh(site).cfg_json is None


def test_configuration_that_is_no_object_is_not_overwritten(few, ours):
    site = ours.make("site", cfg_json=["a list"])

    response = Console(ours).submit(change_url(site), country_whitelist='["US"]')

    assert "JSON object" in form_errors(response)["country_whitelist"]
    assert ours.fresh(site).cfg_json == ["a list"]


def test_whitelist_changed_by_somebody_else_is_not_overwritten_unasked(few, ours):
    console, site = Console(ours), ours.one("site")
    form, newer = console.open_form(change_url(site)), {"lookup_policy": {"country": ["DE"]}}
    data(ours.api.patch(f"site/{site.pk}", {"cfg_json": newer}))

    response = console.send(change_url(site), form, name="Renamed")

    assert "Somebody else" in form_errors(response)["country_whitelist"]
    assert ours.fresh(site).cfg_json == newer


def test_read_only_staff_open_the_page_and_cannot_save(few, ours):
    reader, site = Console(ours, group="Read only"), ours.one("site")

    assert reader.get(change_url(site)).status_code == 200
    assert reader.post(change_url(site), {"country_whitelist": '["US"]'}).status_code == 403


def test_picker_takes_5000_subdivisions(seeded, ours):
    site, groups = ours.one("site"), list(listed(ours.api, "country_subdivision"))[:5000]

    Console(ours).submit(change_url(site), country_subdivision_whitelist=json.dumps(groups))

    assert list(listed(ours.api, "country_subdivision", site_id=site.pk)) == groups
