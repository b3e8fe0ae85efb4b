from playwright.sync_api import expect

from tests.support.browser import TABLET, browse  # noqa: F401
from tests.support.console import admin_url, change_url


def pick(page, field, text):
    page.locator(f"#id_{field} + .select2").click()
    page.keyboard.type(text)
    page.locator(".select2-results__option--highlighted", has_text=text).click()


def test_key_is_created_copied_used_and_revoked(browse, serve, ours):  # noqa: F811
    server = serve()
    page = browse(server, ours)
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])

    page.get_by_role("heading", name="Account").click()
    page.get_by_role("link", name="API keys").click()
    page.locator("a[href$='/apikey/add/']").first.click()
    page.get_by_label("Name").fill("Badge printer")
    page.get_by_label("Only what I choose").check()
    page.get_by_role("button", name="Create key").click()
    expect(page.get_by_text("Choose at least one.")).to_be_visible()
    expect(page.get_by_label("Name")).to_have_value("Badge printer")
    pick(page, "capabilities", "Badges: read and write")
    page.get_by_role("button", name="Create key").click()
    page.get_by_role("button", name="Copy").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    secret = page.evaluate("navigator.clipboard.readText()")

    def status(obj_type):
        headers = {"x-aether-api-key": secret}
        return server.http.get(f"/v3/crud/{obj_type}/", headers=headers).status_code

    assert (status("event_badge"), status("user")) == (200, 403)
    page.reload()
    assert secret not in page.content()
    page.get_by_role("link", name="Cancel").click()
    expect(page.locator("#result_list tbody tr")).to_have_count(1)
    expect(page.locator("td.field-last_used")).not_to_have_text("Never")
    page.get_by_role("link", name="Revoke", exact=True).click()
    page.get_by_role("button", name="Revoke key").click()
    expect(page.locator("td.field-status")).to_have_text("Revoked")
    assert status("event_badge") == 403
    assert secret not in server.log


def test_charts_pickers_and_switcher_work_on_a_tablet(browse, serve, ours, theirs):  # noqa: F811
    ours.one("event_exhibit_tracking")
    event, user = ours.one("event"), ours.one("user")
    page = browse(serve(), ours, theirs, viewport=TABLET)
    page.wait_for_function("Object.keys(Chart.instances).length === 2")

    page.goto(change_url(user))
    page.get_by_text("Add another Role").click()
    page.locator("#id_roles-0-code").fill("desk")
    pick(page, "roles-0-capability_li_json", "Send email")
    page.locator("#id_roles-0-for_type").select_option(label="Event")
    pick(page, "roles-0-for_id", event.name)
    page.get_by_role("button", name="Save", exact=True).click()
    page.wait_for_url("**/user/")
    (role,) = ours.all("user_role")
    assert (role.capability_li_json, role.for_id) == (["email.send"], event.pk)

    page.goto(admin_url("event_badge"))
    page.get_by_text("Filters").first.click()
    pick(page, "event__id__exact", event.name)
    page.get_by_role("button", name="Apply Filters").click()
    expect(page.locator("#result_list tbody tr")).to_have_count(1)

    ours.make("event_location", name="Elsewhere", event_id=ours.make("event").pk)
    page.goto(change_url(ours.one("event_session")))
    page.locator("#id_event_location + .select2").click()
    expect(page.locator(".select2-results__option")).to_have_text([ours.one("event_location").name])
    page.goto(admin_url(event, "delete", event.pk))

    page.goto(admin_url("organization", "add"))
    page.locator("#id_name").fill("Meant for ours")
    other_tab = page.context.new_page()
    other_tab.goto("/admin/")
    other_tab.locator("#current-account summary").click()
    other_tab.get_by_role("button", name="Theirs").click()
    expect(other_tab.locator("#current-account summary")).to_contain_text("Theirs")
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.get_by_role("heading", name="Nothing was saved")).to_be_visible()
    assert theirs.all("organization") == []
