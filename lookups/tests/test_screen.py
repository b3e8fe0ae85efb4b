"""The override screen and its twin for global rows."""

import pytest

from lookups.models import Country
from lookups.tests.calls import change_global, listed, override
from tests.console.test_page_exports import exported
from tests.support.console import Console, change_url, form_errors
from tests.support.tenants import everything_stored

pytestmark = pytest.mark.usefixtures("few")

COUNTRIES = "/admin/lookup/country/"
GLOBAL_COUNTRIES = "/admin/global-lookup/country/"
ACTIONS = ("rename", "reorder", "hide", "show", "prioritise", "deprioritise", "revert", "delete")


def aimed_at(record):
    return f"{COUNTRIES}?for={record.obj_type}:{record.pk}"


def press(console, action, group, url=COUNTRIES, status=302, **typed):
    response = console.post(url, {"action": action, "group": group, **typed})
    assert response.status_code == status
    return response


def rows(console, url=COUNTRIES, **query):
    return {row["group"]: row for row in console.get(url, query or None).context["rows"]}


def country(tenant, group, **query):
    return listed(tenant.api, "country", include_disabled="true", **query)[group]


def test_each_button_changes_one_thing_for_this_account_only(ours, theirs):
    console, before = Console(ours), listed(theirs.api, "country")

    press(console, "rename", "US", name_override=" Home ")
    press(console, "prioritise", "US")
    press(console, "reorder", "US", sort="3")
    press(console, "hide", "US")

    item = country(ours, "US")
    assert item == {**item, "label": "Home", "priority": True, "sort": 3, "enable": False}
    assert listed(theirs.api, "country") == before
    assert [entry.source for entry in ours.all("audit_entry", obj_id=item["id"])] == ["console"] * 4
    press(console, "revert", "US")
    assert listed(ours.api, "country") == before


def test_override_that_no_longer_changes_anything_goes_unless_it_holds_notes(ours):
    console, noted = Console(ours), override(ours, "country", "CA", notes="Asked for by the board")

    for action in ("hide", "prioritise", "show", "deprioritise"):
        for group in ("US", "CA"):
            press(console, action, group)

    assert [row.pk for row in ours.all("lu_country")] == [noted["id"]]


@pytest.mark.parametrize("obj_type", ["site", "event"])
def test_change_for_one_record_starts_from_what_the_account_sees(obj_type, ours):
    console, record = Console(ours), ours.one(obj_type)
    for_record = {"for_type": obj_type, "for_id": record.pk}
    override(ours, "country", "US", name_override="Home", enable=False)

    press(console, "prioritise", "US", aimed_at(record))

    item = country(ours, "US", **for_record)
    assert item == {**item, "label": "Home", "enable": False, "priority": True, "source": "object"}
    assert country(ours, "US")["priority"] is False
    press(console, "revert", "US", aimed_at(record))
    assert country(ours, "US", **for_record) == country(ours, "US")
    press(console, "revert", "US", aimed_at(record), status=404)


def test_renaming_leaves_an_item_hidden_that_operators_disabled(ours):
    change_global(Country, "US", enable=False)

    press(Console(ours), "rename", "US", name_override="Home")

    assert country(ours, "US")["enable"] is False


def test_list_is_searched_filtered_and_says_each_source(ours):
    console = Console(ours)
    site = ours.make("site", cfg_json={"lookup_policy": {"country": ["US", "CA", "MX"]}})
    override(ours, "country", "US", name_override="<b>Home</b>")
    override(ours, "country", "XK", name="Kosovo", enable=False)
    override(ours, "country", "CA", of=site, priority=True)

    assert list(rows(console, q="COTE ivoire")) == ["CI"]
    assert list(rows(console, q="usa")) == ["US"]
    assert list(rows(console, show="hidden")) == ["XK"]
    removals = {group: row["removal"] for group, row in rows(console, show="overridden").items()}
    assert removals == {"US": "revert", "XK": "delete"}
    sources = {group: row["source"] for group, row in rows(console, aimed_at(site)).items()}
    assert sources == {"CA": "object", "US": "account", "MX": "global"}
    assert "<b>Home" not in console.get(COUNTRIES).text


@pytest.mark.parametrize(
    ("action", "field", "typed"),
    [
        ("rename", "name_override", "x" * 256),
        ("reorder", "sort", "first"),
        ("reorder", "sort", str(2**31)),
    ],
)
def test_bad_value_is_named_beside_its_field_and_kept(action, field, typed, ours):
    response = press(Console(ours), action, "US", status=200, **{field: typed})

    [message] = response.context["edited"]["form"].errors[field]
    assert message in response.text
    assert f'value="{typed}"' in response.text
    assert ours.all("lu_country") == []


def test_nothing_of_another_account_is_shown_or_changed(ours, theirs):
    console, own_site = Console(ours), ours.one("site")
    site, event = theirs.make("site", name="Secret site"), theirs.make("event", name="Secret event")
    override(theirs, "country", "QQ", name="Secretland")
    override(theirs, "country", "US", of=site, name_override="Secret label")
    before = everything_stored()

    for url in (COUNTRIES, change_url(own_site), f"{COUNTRIES}targets/"):
        assert "Secret" not in console.get(url).text
    assert own_site.pk in console.get(f"{COUNTRIES}targets/").text
    assert console.get(f"{COUNTRIES}targets/", {"term": "secret"}).json() == {"results": []}
    for url in (aimed_at(site), aimed_at(event), aimed_at(ours.account), f"{COUNTRIES}?for=%00"):
        assert console.get(url).status_code == 404
        press(console, "hide", "US", url, status=404)
    for action in ACTIONS:
        press(console, action, "QQ", status=404)
    assert everything_stored() == before

    forged = {"account_id": theirs.id, "for_type": "site", "for_id": site.pk, "name": "Forged"}
    press(console, "rename", "US", name_override="Home", **forged)
    [row] = ours.all("lu_country")
    assert (row.for_id, row.name, country(theirs, "US")["source"]) == (None, None, "global")


def test_form_opened_before_a_switch_of_account_saves_nothing(ours, theirs):
    console = Console(ours, theirs)
    form = console.open_form(COUNTRIES)
    console.switch_to(theirs)

    assert console.send(COUNTRIES, form, action="hide").status_code == 409
    assert ours.all("lu_country") == theirs.all("lu_country") == []


def test_groups_narrow_what_staff_may_do(ours):
    override(ours, "country", "US", name_override="Home")
    reader, event_staff = Console(ours, group="Read only"), Console(ours, group="Event staff")
    before = everything_stored()

    page = reader.get(COUNTRIES, {"action": "rename", "group": "US"}).text
    assert "Home" in page
    assert 'name="action"' not in page
    for url in (COUNTRIES, f"{COUNTRIES}targets/"):
        assert event_staff.get(url).status_code == 403
    for action in ACTIONS:
        press(reader, action, "US", status=403)
    assert everything_stored() == before


def test_global_rows_change_only_on_the_superusers_screen(ours):
    staff, superuser = Console(ours), Console(ours, superuser=True)
    before = everything_stored()

    for url in (GLOBAL_COUNTRIES, f"{GLOBAL_COUNTRIES}add/"):
        assert staff.get(url).status_code == 403
        press(staff, "hide", "US", url, status=403)
    for console in (staff, superuser):
        press(console, "delete", "US", status=404)
        url = f"/admin/lookups/country/{country(ours, 'US')['id']}"
        console.post(f"{url}/change/", {"group": "US", "name": "Mine"})
        console.post(f"{url}/delete/", {"post": "yes"})
    assert everything_stored()["lookups.Country"] == before["lookups.Country"]


def test_superuser_changes_global_rows_for_every_account(ours, theirs):
    console = Console(ours, superuser=True)
    override(ours, "country", "CA", name_override="Ours alone")

    press(console, "rename", "US", GLOBAL_COUNTRIES, name_override="The States")
    press(console, "hide", "CA", GLOBAL_COUNTRIES)
    press(console, "delete", "MX", GLOBAL_COUNTRIES, status=409)

    assert country(theirs, "US")["label"] == "The States"
    assert (country(theirs, "CA")["enable"], country(ours, "CA")["enable"]) == (False, True)
    assert "Ours alone" not in console.get(GLOBAL_COUNTRIES).text


def test_superuser_adds_and_deletes_a_global_item(ours, theirs):
    console, url = Console(ours, superuser=True), f"{GLOBAL_COUNTRIES}add/"

    assert list(form_errors(console.submit(url, group="us", name="Again"))) == ["group"]
    assert console.submit(url, group="XK", name="Kosovo").status_code == 302
    assert country(theirs, "XK")["source"] == "global"
    press(console, "delete", "XK", GLOBAL_COUNTRIES)
    assert "XK" not in listed(theirs.api, "country")


def test_list_exports_what_its_filters_find(ours, theirs):
    console = Console(ours)
    press(console, "rename", "US", name_override="=Home")
    press(Console(theirs), "hide", "US")

    [row] = exported(console, "lookup_country", show="overridden")

    assert list(row.values()) == ["'=Home", "United States", "US", "No", "No", "", "Account"]
    assert [row["Code"] for row in exported(console, "lookup_country")] == list(rows(console))
    [row] = exported(Console(ours, superuser=True), "global_country", q="United States")
    assert list(row.values()) == ["United States", "United States", "US", "No", "No", ""]
