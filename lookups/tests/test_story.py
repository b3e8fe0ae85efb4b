"""Staff adjust their lists in a real browser, and a real server's API follows."""

from playwright.sync_api import expect

from lookups.set_up import set_up
from lookups.tests.calls import listed
from tests.support.browser import browse  # noqa: F401
from tests.support.console import change_url


def test_staff_rename_hide_and_limit_for_their_account_only(browse, serve, ours, theirs):  # noqa: F811
    set_up()
    site, server = ours.make("site", name="Summit website", cfg_json={"theme": "dark"}), serve()
    api, their_api = ours.api.on(server), theirs.api.on(server)
    untouched = {lu_type: listed(their_api, lu_type) for lu_type in ("time_zone", "country")}
    assert listed(api, "time_zone") == untouched["time_zone"]
    page = browse(server, ours)

    def find(text):
        page.get_by_label("Search", exact=True).fill(text)
        page.keyboard.press("Enter")
        expect(page.locator("tr[data-group]")).to_have_count(1)
        return page.locator(f'tr[data-group="{text}"]')

    page.get_by_role("heading", name="Lookups").click()
    page.get_by_role("link", name="Time zones").click()
    find("US/Eastern").get_by_role("link", name="Rename").click()
    page.get_by_label("Show it as").fill("Head office")
    page.get_by_role("button", name="Save").click()
    expect(page.locator("tr[data-group]")).to_contain_text("Head office")
    assert listed(api, "time_zone")["US/Eastern"]["name_override"] == "Head office"

    find("US/Samoa").get_by_role("button", name="Hide").click()
    expect(page.locator("tr[data-group]")).to_contain_text("Hidden")
    assert "US/Samoa" not in listed(api, "time_zone")

    page.get_by_title("The whole account").click()  # the picker, once it has replaced its select
    page.get_by_role("option", name="Site: Summit website").click()
    expect(page.get_by_text("apply to the site Summit website only")).to_be_visible()
    page.get_by_role("button", name="Show").click()
    expect(page.get_by_text("is shown again for Summit website")).to_be_visible()
    assert "US/Samoa" in listed(api, "time_zone", site_id=site.pk)
    assert "US/Samoa" not in listed(api, "time_zone")

    page.goto(change_url(site))
    for typed, name in (("canad", "Canada"), ("MEX", "Mexico"), ("cote", "Côte d'Ivoire")):
        page.get_by_placeholder("Search countries").fill(typed)
        page.get_by_role("checkbox", name=name).check()
    expect(page.get_by_text("The site lists 3 of 250 countries.")).to_be_visible()
    page.get_by_placeholder("Search states and provinces").fill("canada CA-")
    page.get_by_role("button", name="Choose them all").click()
    page.get_by_role("button", name="Remove Yukon").click()
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.get_by_text("was changed successfully")).to_be_visible()
    assert list(listed(api, "country", site_id=site.pk)) == ["CA", "CI", "MX"]
    provinces = set(listed(api, "country_subdivision", country="CA")) - {"CA-YT"}
    assert set(listed(api, "country_subdivision", site_id=site.pk)) == provinces
    assert ours.fresh(site).cfg_json["theme"] == "dark"

    assert len(listed(api, "country")) == 250
    assert {lu_type: listed(their_api, lu_type) for lu_type in untouched} == untouched
