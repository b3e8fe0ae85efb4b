import pytest

from aether.tenancy.ids import new_id
from lookups.tests.calls import listed, override, resolve
from tests.support.api import blamed, data, refusal
from tests.support.tenants import bypass_api, platform_api

pytestmark = pytest.mark.usefixtures("few")


def test_list_is_ordered_by_priority_then_sort_then_label(ours):
    override(ours, "country", "US", priority=True)
    override(ours, "country", "MX", sort=2)
    override(ours, "country", "DE", sort=1)
    override(ours, "country", "GE", name_override="aaa")

    # Åland Islands sorts as Aland.
    assert list(listed(ours.api, "country")) == ["US", "DE", "MX", "GE", "AX", "BO", "CA", "CI"]
    assert list(listed(ours.api, "lu_country", only_priority="True")) == ["US"]


def test_override_inherits_what_it_does_not_give(ours):
    zone = override(ours, "time_zone", "us/eastern", name_override="Head office", name="ignored")
    override(ours, "country", "US", sort=1)

    item = listed(ours.api, "time_zone")["US/Eastern"]
    assert (item["name"], item["label"], item["priority"]) == ("US/Eastern", "Head office", True)
    assert (item["lu_time_zone_id"], item["source"]) == (zone["id"], "account")
    country = listed(ours.api, "country")["US"]
    assert (country["name"], country["alpha_3_code"]) == ("United States", "USA")


def test_disabled_override_hides_the_item_for_its_account_until_deleted(ours, theirs):
    row = override(ours, "time_zone", "US/Samoa", enable=False)

    assert "US/Samoa" not in listed(ours.api, "time_zone")
    assert listed(ours.api, "time_zone", include_disabled=1)["US/Samoa"]["enable"] is False
    refusal(resolve(ours.api, "time_zone", "US/Samoa"), 404)
    assert "US/Samoa" in listed(theirs.api, "time_zone")
    data(ours.api.delete(f"lu_time_zone/{row['id']}"))
    assert listed(ours.api, "time_zone")["US/Samoa"]["source"] == "global"


def test_hidden_item_leaves_the_list_and_still_resolves(ours):
    override(ours, "country", "DE", hide=True)

    assert "DE" not in listed(ours.api, "country")
    assert data(resolve(ours.api, "country", "DE"))["name"] == "Germany"


def test_subdivisions_are_filtered_by_country(ours):
    override(ours, "country_subdivision", "US-NY", name_override="Empire State")

    assert list(listed(ours.api, "country_subdivision", country="us")) == [
        "US-CA",
        "US-NY",
        "US-GA",
    ]
    assert listed(ours.api, "country_subdivision", country="ZZ") == {}


@pytest.mark.parametrize(
    ("lu_type", "q", "group"),
    [
        ("country", "us", "US"),
        ("country", "deu", "DE"),
        ("country", "068", "BO"),
        ("country", " GEORGIA ", "GE"),
        ("country", "ÅLAND ISLANDS", "AX"),
        ("country", "cote d'ivoire", "CI"),
        ("country_subdivision", "georgia", "US-GA"),
        ("time_zone", "america/new_york", "America/New_York"),
    ],
)
def test_resolve_finds_by_group_code_or_name(lu_type, q, group, ours):
    assert data(resolve(ours.api, lu_type, q))["group"] == group


def test_resolve_prefers_a_group_to_a_code_to_a_label(ours):
    override(ours, "country", "MX", name_override="USA", alpha_3_code="CA", priority=True)
    override(ours, "country", "DE", name_override="Home")

    assert data(resolve(ours.api, "country", "ca"))["group"] == "CA"
    assert data(resolve(ours.api, "country", "usa"))["group"] == "US"
    assert data(resolve(ours.api, "country", "home"))["group"] == "DE"
    override(ours, "country", "US", enable=False)
    refusal(resolve(ours.api, "country", "usa"), 404)


def test_name_of_several_items_resolves_within_a_country(ours):
    for country, group in (("BW", "BW-CE"), ("FJ", "FJ-C")):
        found = resolve(ours.api, "country_subdivision", "Central", country=country)
        assert data(found)["group"] == group


@pytest.mark.parametrize("q", ["%", "U_", "' OR 1=1 --", "😀"])
def test_resolve_takes_text_literally(q, ours):
    refusal(resolve(ours.api, "country", q), 404)


def test_no_context_and_bypass_get_the_global_rows_and_a_whitelist_alone(ours):
    site = ours.make("site", cfg_json={"lookup_policy": {"country": ["US", "CA"]}})
    override(ours, "country", "US", name_override="Secret")
    override(ours, "country", "CA", of=site, enable=False)
    frontend = platform_api().with_headers(x_no_account_id="bypass")

    for api in (platform_api(), frontend, bypass_api()):
        assert {item["source"] for item in listed(api, "country").values()} == {"global"}
        labels = [item["label"] for item in listed(api, "country", site_id=site.pk).values()]
        assert labels == ["Canada", "United States"]
        refusal(resolve(api, "country", "Secret"), 404)
        refusal(api.get("/v3/lookup/country/list", for_type="site", for_id=site.pk), 403)
        refusal(api.get("/v3/lookup/country/list", site_id=new_id()), 403)


@pytest.mark.parametrize("route", ["list", "resolve"])
def test_reference_into_another_account_is_refused(route, ours, theirs):
    url = f"/v3/lookup/country/{route}"

    for site_id in (theirs.one("site").pk, new_id()):
        assert blamed(ours.api.get(url, q="US", site_id=site_id), 403) == ["site_id"]
        assert blamed(ours.api.get(url, q="US", for_type="site", for_id=site_id), 403) == ["for_id"]


def test_parent_sees_a_childs_list_only_by_naming_it(ours, make_tenant):
    child = make_tenant("Child", parent=ours)
    override(child, "country", "US", name_override="Child's")
    override(ours, "country", "CA", name_override="Parent's")

    seen = listed(ours.api.with_headers(x_account_id=child.id), "country")

    assert (seen["US"]["label"], seen["CA"]["label"]) == ("Child's", "Canada")
    assert listed(ours.api, "country")["US"]["label"] == "United States"


def test_guests_do_not_get_an_overrides_notes_or_json(ours):
    private = {"notes": "private", "cfg_json": ["private"], "data_json": ["private"]}
    override(ours, "country", "US", name_override="Public", **private)

    for reply in (
        ours.browser.get("/v3/lookup/country/list"),
        resolve(ours.browser, "country", "US"),
    ):
        assert b"Public" in reply.content
        assert b"private" not in reply.content


@pytest.mark.parametrize(
    ("route", "query", "field"),
    [
        ("list", {"only_priority": "maybe"}, "only_priority"),
        ("list", {"for_type": "site"}, "for_id"),
        ("list", {"for_id": "A" * 20}, "for_type"),
        ("list", {"for_type": "planet", "for_id": "A" * 20}, "for_type"),
        ("list", {"site_id": "7"}, "site_id"),
        ("list", {"country": "US"}, "country"),
        ("resolve", {}, "q"),
        ("resolve", {"q": "  "}, "q"),
        ("resolve", {"q": "a\0b"}, "q"),
        ("resolve", {"q": "x" * 256}, "q"),
    ],
)
def test_bad_parameter_is_named(route, query, field, ours):
    assert blamed(ours.api.get(f"/v3/lookup/country/{route}", **query)) == [field]


def test_empty_parameters_count_as_not_sent(ours):
    empty = dict.fromkeys(["site_id", "for_type", "for_id", "only_priority", "country"], "")

    assert listed(ours.api, "country", **empty) == listed(ours.api, "country")


def test_unknown_type_is_404_naming_the_types(ours):
    assert "time_zone" in refusal(ours.api.get("/v3/lookup/planet/list"), 404)


def test_etag_gives_304_until_the_list_changes(ours, theirs):
    url = "/v3/lookup/country/list"
    etag = ours.api.get(url)["ETag"]
    override(theirs, "country", "US", enable=False)

    for sent in (etag, f"W/{etag}", f'"other", {etag}'):
        unchanged = ours.api.with_headers(if_none_match=sent).get(url)
        assert (unchanged.status_code, unchanged.content, unchanged["ETag"]) == (304, b"", etag)
    override(ours, "country", "US", enable=False)
    changed = ours.api.with_headers(if_none_match=etag).get(url)
    assert changed.status_code == 200
    assert changed["ETag"] != etag


def test_new_subdivision_is_listed_under_the_country_in_its_group(ours):
    override(ours, "country_subdivision", "US-ZZ", name="Zed")

    assert "US-ZZ" in listed(ours.api, "country_subdivision", country="us")
    assert "US-ZZ" not in listed(ours.api, "country_subdivision", country="CA")
