from live.tests.receiver import Receiver
from live.webhooks.dispatching import Dispatcher
from tests.support.accessibility import serious_faults
from tests.support.browser import browse  # noqa: F401
from tests.support.processes import wait_for


def test_staff_make_a_webhook_and_see_its_deliveries(servers, browse, ours, private_urls):  # noqa: F811
    page, dispatcher, faults = browse(servers[0], ours), Dispatcher(), []

    def press(role, name):
        page.get_by_role(role, name=name).first.click()
        page.wait_for_load_state()

    with Receiver() as receiver:
        page.goto("/admin/webhooks/")
        press("link", "Add webhook")
        page.get_by_label("URL").fill(receiver.url)
        faults += serious_faults(page)
        press("button", "Create webhook")
        receiver.webhook = {"secret": page.locator("code").inner_text()}
        site = ours.make("site")
        wait_for(lambda: dispatcher.turn() or receiver.requests)
        dispatcher.turn()
        press("link", "Done")
        faults += serious_faults(page)
        press("button", "Pause")
        page.get_by_role("button", name="Resume").wait_for()
        page.goto("/admin/")
        press("link", f"127.0.0.1:{receiver.server_port}")

        assert [message["obj_id"] for message in receiver.messages] == [site.pk]
    assert faults == []
