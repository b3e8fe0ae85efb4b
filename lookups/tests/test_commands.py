import json
from io import StringIO

import pycountry
import pytest
from django.core.management import CommandError, call_command

from lookups.models import Country, TimeZone
from lookups.scopes import operator_scope
from lookups.sources import COMMON_TIME_ZONES
from lookups.tests.calls import change_global, listed, override
from tenants.models import Site
from tests.support.commands import command
from tests.support.tenants import everything_stored


def test_seeding_loads_the_full_data_once(ours):
    first = command("seed_lookups")

    countries, subdivisions, zones = (listed(ours.api, lu_type) for lu_type in first)
    assert len(countries) == first["country"]["created"] == 250
    assert set(subdivisions) == {subdivision.code for subdivision in pycountry.subdivisions}
    assert subdivisions["US-NY"]["name"] == "New York"
    assert len(zones) > 590
    assert all(item["name"] == group for group, item in zones.items())
    assert {"US/Eastern", "US/Samoa", "Etc/GMT+5"} <= set(zones)
    assert set(listed(ours.api, "time_zone", only_priority="true")) == COMMON_TIME_ZONES
    again = command("seed_lookups")
    assert all(counts["created"] == counts["updated"] == 0 for counts in again.values())
    assert command("check_lookups") == {"ok": True, "problems": []}


def test_refresh_mends_the_data_and_keeps_overrides_and_operators_choices(few, ours):
    choices = {"enable": False, "priority": True, "sort": 3, "name_override": "The States"}
    change_global(Country, "US", name="Old name", alpha_3_code="OLD", **choices)
    change_global(TimeZone, "UTC", priority=False)
    with operator_scope():
        Country.objects.create(group="XK", name="Kosovo")
    mine = override(ours, "country", "CA", name="Ours")

    result = command("seed_lookups")

    assert result["country"] == {"created": 0, "updated": 1, "unchanged": 7, "not_in_source": 1}
    items = listed(ours.api, "country", include_disabled="true")
    assert items["US"] == {**items["US"], **choices, "name": "United States", "alpha_3_code": "USA"}
    assert (items["CA"]["id"], items["CA"]["name"]) == (mine["id"], "Ours")
    assert "XK" in items
    assert listed(ours.api, "time_zone")["UTC"]["priority"] is False


def test_check_reports_each_broken_group_and_policy_and_fails(few, ours):
    override(ours, "country", "XK", name="Kosovo")
    override(ours, "country", "XK", of=ours.one("event"), enable=False)
    expected = {
        override(ours, "country", "Germany", enable=False)["id"]: 'that item is "DE"',
        override(ours, "country", "QQ")["id"]: "has no name",
        override(ours, "time_zone", "US/Easter")["id"]: "not an IANA time zone",
        (renamed := override(ours, "time_zone", "UTC")["id"]): "must equal its group",
        (regrouped := override(ours, "country", "CA")["id"]): 'competes in the group "ca"',
        override(ours, "country", "US", of=(gone := ours.make("site")))["id"]: "does not have",
        (site := ours.make("site").pk): 'Did you mean "MX"?',
        None: "Global rows missing: 1, such as BO",
    }
    with operator_scope():
        TimeZone.objects.filter(pk=renamed).update(name="Zulu")
        Country.objects.filter(pk=regrouped).update(group="MX")
        Country.objects.filter(group="BO").delete()
        Site.objects.filter(pk=gone.pk).delete()
        Site.objects.filter(pk=site).update(cfg_json={"lookup_policy": {"country": ["Mexico"]}})
    before, output = everything_stored(), StringIO()

    with pytest.raises(CommandError, match="Problems found: 8"):
        call_command("check_lookups", "--json", stdout=output)

    found = {p["obj_id"]: p["message"] for p in json.loads(output.getvalue())["problems"]}
    assert found.keys() == expected.keys()
    for obj_id, words in expected.items():
        assert words in found[obj_id]
    assert everything_stored() == before
