import sys
from contextlib import ExitStack
from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from bench.servers import Service
from live import access, housekeeping
from live.models import Delivery, FeedItem, Subscription, Webhook
from live.tests.reader import Reader
from live.tests.receiver import URL, Receiver
from live.webhooks import deliveries
from live.webhooks.dispatching import Dispatcher
from tests.support.api import blamed, data, refusal
from tests.support.commands import command
from tests.support.console import Console, form_errors
from tests.support.processes import child_environment, wait_for
from tests.support.tenants import bypass_api, everything_stored

pytestmark = pytest.mark.usefixtures("private_urls")


@pytest.fixture
def manager(ours):
    return ours.key(capabilities=["api_key.manage", "*.read"])


@pytest.fixture
def receive(manager):
    with ExitStack() as running:
        yield lambda api=manager, **asked: running.enter_context(Receiver()).subscribe(api, **asked)


@pytest.fixture
def work_until():
    """Runs the worker's loop in this thread."""
    dispatcher = Dispatcher()
    return lambda condition=lambda: True: wait_for(lambda: dispatcher.turn() or condition())


def outcomes(tenant, receiver):
    with tenant.scope():
        rows = Delivery.objects.filter(webhook=receiver.webhook["id"]).order_by("created_on")
        return [row.outcome for row in rows]


def hurry(tenant):
    with tenant.scope():
        Delivery.objects.exclude(due_on=None).update(due_on=timezone.now())


def page_of(receiver):
    return reverse("admin:webhook", args=[receiver.webhook["id"]])


def test_secret_is_shown_once_and_kept_nowhere_else(manager, ours, theirs):
    once = manager.with_headers(idempotency_key="once")
    asked = {"url": "http://127.0.0.1:1/TOKEN", "types": ["site", "event"]}

    made = data(once.post(URL, asked))

    assert made.pop("secret").startswith("whsec_")
    assert data(manager.get(URL)) == [made]
    assert (made["types"], made["paused"]) == (["event", "site"], False)
    assert "held a secret" in refusal(once.post(URL, asked), 409)
    outsider = theirs.key(capabilities=["api_key.manage"])
    assert data(outsider.get(URL)) == []
    refusal(outsider.delete(f"{URL}/{made['id']}"), 404)
    data(manager.delete(f"{URL}/{made['id']}"))
    assert [e.action for e in ours.all("audit_entry", obj_id=made["id"])] == ["create", "delete"]
    assert not any(text in str(everything_stored()) for text in ("whsec_", "TOKEN"))


def test_webhook_follows_only_what_its_maker_may_read(manager, ours):
    narrow = ours.key(capabilities=["api_key.manage", "event.read"])
    asked = {"url": "http://127.0.0.1:1/"}
    site = ours.make("site", passcode_login=True, access_code_kv_json={"manager": "blue-heron"})
    browser = ours.key(browser=True, capabilities=["api_key.manage", "*.read"])
    login = {"site_id": site.pk, "passcode": "blue-heron"}
    token = data(browser.post("/v3/action/auth/authenticate_passcode", login))["jwt"]

    assert data(narrow.post(URL, asked))["types"] == ["event"]
    assert data(manager.post(URL, asked))["types"] == access.feed_types()
    refusal(narrow.post(URL, {**asked, "types": ["person"]}), 403)
    refusal(manager.post(URL, {**asked, "types": ["journal"]}), 403)
    refusal(ours.key(capabilities=["api_key.manage"]).post(URL, asked), 403)
    assert "passcode" in refusal(browser.post(URL, asked, jwt=token), 403)
    assert blamed(manager.post(URL, {**asked, "type": ["event"]})) == ["type"]
    for url in "ftp://localhost/", "http://", "http://a:b@localhost/", "http://[", "http://a b/":
        assert blamed(manager.post(URL, {"url": url})) == ["url"], url


def test_failing_receiver_gets_each_change_in_order_once_it_recovers(
    ours, theirs, receive, work_until
):
    receiver, reader = receive(types=["site"]), Reader(ours.api, types="site")
    receiver.status = 500
    ours.make("event"), theirs.make("site")
    ours.change(ours.make("site"), name="Renamed")

    work_until(lambda: outcomes(ours, receiver) == ["Answered 500"])
    with ours.scope():
        waiting = Delivery.objects.get()
    assert waiting.due_on - waiting.tried_on >= timedelta(seconds=2)
    receiver.status = 307
    work_until(lambda: "not followed" in outcomes(ours, receiver)[0])
    receiver.status = 204
    hurry(ours)
    work_until(lambda: outcomes(ours, receiver) == ["Answered 204"] * 2)

    created, renamed = reader.items()
    assert receiver.messages == [created, created, created, renamed]
    first, second, *_, last = (headers for headers, _ in receiver.requests)
    assert first["webhook-id"] == second["webhook-id"] != last["webhook-id"]
    assert first["webhook-timestamp"] < second["webhook-timestamp"]


def test_stalled_receivers_hold_up_no_other_and_time_out(ours, receive, work_until, monkeypatch):
    stalled, quick = [receive() for _ in range(4)], receive()
    for receiver in stalled:
        receiver.may_answer.clear()
    for _ in range(3):
        ours.make("site")

    work_until(lambda: len(quick.requests) == 3)

    assert [outcomes(ours, receiver) for receiver in stalled] == [[None]] * 4
    monkeypatch.setattr(deliveries, "TIMEOUT_SECONDS", 0.1)
    hurry(ours)
    work_until(lambda: outcomes(ours, stalled[0]) == ["Failed: no answer in 0.1 s"])


def test_private_address_is_refused_when_given_and_when_resolved(
    ours, manager, receive, work_until, settings
):
    plain = receive()
    by_name = receive(url=f"https://localhost:{plain.server_port}/")
    settings.AETHER_ALLOW_PRIVATE_URLS = False

    for url in plain.url, plain.url.replace("http", "https"):
        assert "public HTTPS" in refusal(manager.post(URL, {"url": url}), 400)
    ours.make("site")

    refused = ["Failed: its address must be a public HTTPS URL"]
    work_until(lambda: outcomes(ours, plain) == outcomes(ours, by_name) == refused)
    assert plain.connections == 0


def test_after_three_days_it_is_paused_and_staff_can_test_resume_and_resend(
    ours, receive, work_until
):
    receiver, console = receive(), Console(ours)
    receiver.status = 503
    sites = [ours.make("site").pk for _ in range(2)]
    work_until(lambda: outcomes(ours, receiver) == ["Answered 503"])
    assert "Paused webhooks" not in console.get("/admin/").text

    with ours.scope():
        Subscription.objects.update(failing_since=timezone.now() - timedelta(days=3))
    hurry(ours)
    work_until(lambda: "Paused webhooks" in console.get("/admin/").text)
    receiver.status, receiver.requests = 200, []
    hurry(ours)
    console.post(page_of(receiver), {"test": ""})
    work_until(lambda: outcomes(ours, receiver) == ["Answered 503", "Answered 200"])
    assert [message["action"] for message in receiver.messages] == ["test"]

    resumed = console.post(page_of(receiver), {"resume": ""}, follow=True)
    assert "from where it stopped" in resumed.text
    work_until(lambda: outcomes(ours, receiver) == ["Answered 200"] * 3)
    with ours.scope():
        console.post(page_of(receiver), {"resend": Delivery.objects.earliest("created_on").pk})
    work_until(lambda: len(receiver.requests) == 4)

    assert [message["obj_id"] for message in receiver.messages[1:]] == [*sites, sites[0]]


def test_pruning_spares_what_a_running_webhook_has_yet_to_post(ours, receive, work_until):
    receiver, console = receive(), Console(ours)

    def change_long_ago():
        site = ours.make("site")
        with ours.scope():
            FeedItem.objects.update(created_on=timezone.now() - timedelta(days=30))
        housekeeping.sweep()
        return site.pk

    kept = change_long_ago()
    work_until(lambda: outcomes(ours, receiver) == ["Answered 200"])
    console.post(page_of(receiver), {"pause": ""})
    change_long_ago()
    recent = ours.make("site").pk

    assert "no longer kept" in console.post(page_of(receiver), {"resume": ""}, follow=True).text
    work_until(lambda: len(receiver.requests) == 2)
    assert [message["obj_id"] for message in receiver.messages] == [kept, recent]


def test_imported_webhook_starts_paused(
    transactional_db, ours, manager, receive, work_until, tmp_path
):
    receiver = receive()
    command("export_account", ours.id, tmp_path / "ours.zip")
    data(bypass_api().delete(f"account/{ours.id}", cascade="true"))

    command("import_account", tmp_path / "ours.zip")

    ours.make("site")
    work_until()
    assert (data(manager.get(URL))[0]["paused"], outcomes(ours, receiver)) == (True, [])
    console = Console(ours)
    assert "since it was imported" in console.get("/admin/").text
    console.post(page_of(receiver), {"resume": ""})
    site = ours.make("site")
    work_until(lambda: receiver.requests)
    assert [message["obj_id"] for message in receiver.messages] == [site.pk]


def test_console_creates_and_deletes_for_those_who_may(ours, theirs):
    console, add = Console(ours), reverse("admin:add_webhook")
    assert list(form_errors(console.post(add, {"url": "nowhere"}))) == ["url"]

    created = console.post(add, {"url": "http://127.0.0.1:1/TOKEN", "types": ["event"]})

    with ours.scope():
        webhook = Webhook.objects.get()
    assert (webhook.secret in created.text, webhook.types) == (True, ["event"])
    listing, shown = reverse("admin:webhooks"), reverse("admin:webhook", args=[webhook.pk])
    delete, reader, outsider = f"{shown}delete/", Console(ours, group="Read only"), Console(theirs)
    for url in listing, shown:
        assert webhook.secret not in console.get(url).text
        assert "127.0.0.1:1" in reader.get(url).text
        assert "TOKEN" not in reader.get(url).text
    assert webhook.pk not in outsider.get(listing).text
    before = everything_stored()
    assert {reader.post(url, {"test": ""}).status_code for url in (add, shown, delete)} == {403}
    assert {outsider.post(url, {"test": ""}).status_code for url in (shown, delete)} == {404}
    assert everything_stored() == before
    console.submit(delete)
    assert console.get(shown).status_code == 404


def test_nothing_is_lost_when_the_worker_is_killed(transactional_db, ours, receive, tmp_path):
    receiver, reader = receive(), Reader(ours.api)
    receiver.may_answer.clear()
    variables = child_environment(AETHER_ALLOW_PRIVATE_URLS="on")
    with Service(
        [sys.executable, "manage.py", "worker"], tmp_path / "log", None, variables
    ) as worker:
        ours.make("site"), ours.make("site")
        wait_for(lambda: receiver.requests, 120)
        worker.kill()
        receiver.may_answer.set()
        ours.make("site")

        worker.start()
        hurry(ours)  # in place of the 20 s after which its try counts as lost
        wait_for(lambda: len(receiver.requests) == 4, 120)

    items = reader.items()
    assert receiver.messages == [items[0], *items]
