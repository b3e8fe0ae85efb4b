import math

from aether.tenancy.scope import account_scope
from events.check_in.admitting import check_in
from events.models import EventBadge, scan_codes
from events.tests.scanning import Door, reissued
from tenants.keys import recognise_key
from tests.support.api import data, refusal, where
from tests.support.commands import command
from tests.support.console import Console, change_url
from tests.support.processes import ROOT


def test_codes_are_long_and_use_every_unmistakable_character():
    codes = {scan_codes.new_scan_code() for _ in range(2000)}

    assert len(codes) == 2000
    for place in zip(*codes, strict=True):
        assert set(place) == set(scan_codes.ALPHABET)
    assert not set(scan_codes.ALPHABET) & set("0O1IL")
    assert len(codes.pop()) * math.log2(len(scan_codes.ALPHABET)) >= 80


def test_code_is_read_as_people_type_it_and_so_is_a_bare_id(ours):
    door, badge = Door(ours), ours.one("event_badge")
    grouped = scan_codes.in_groups(badge.scan_code)

    assert door.result(badge.scan_code.lower()) == "ok"
    for typed in (grouped, grouped.replace(" ", "-"), f"{badge.scan_code}\r\n", f" {badge.pk}\n"):
        assert door.result(typed) == "already_in"
    by_id = data(ours.api.post(door.url, {"event_badge_id": badge.pk}))
    assert (by_id["result"], by_id["event_badge_id"]) == ("already_in", badge.pk)


def test_every_earlier_code_is_revoked(ours):
    door, badge = Door(ours), ours.one("event_badge")

    codes = [badge.scan_code, reissued(ours, badge), reissued(ours, badge)]

    assert [door.result(code) for code in codes] == ["revoked", "revoked", "ok"]
    data(ours.api.delete(f"event_badge/{badge.pk}"))
    assert {door.result(code) for code in codes} == {"unknown"}


def test_neither_a_client_nor_a_stale_copy_sets_code_or_arrival(ours):
    stale = ours.one("event_badge")
    code = reissued(ours, stale)
    Door(ours).scan(code)

    ours.api.patch(f"event_badge/{stale.pk}", {"scan_code": "MINE", "checked_in_on": None})
    with ours.scope():
        stale.save()

    assert ours.fresh(stale).scan_code == code
    assert ours.fresh(stale).checked_in_on is not None


def test_code_and_passcode_stay_out_of_the_trail_and_from_onlookers(make_tenant):
    parent = make_tenant("Parent")
    child = make_tenant("Child", parent)
    badge = child.make("event_badge", person_passcode="sesame")
    secrets = [badge.scan_code, reissued(child, badge), "sesame"]
    Door(child).scan(secrets[1])
    from_above = parent.key().with_headers(x_account_id=child.id)

    for reply in (
        child.api.get("audit_entry"),
        parent.api.get(f"event_badge/{badge.pk}"),
        from_above.get("event_badge"),
        Console(child, group="Read only").get(change_url(badge)),
    ):
        assert (reply.status_code, badge.pk in reply.text) == (200, True)
        assert not any(secret in reply.text for secret in secrets)
    refusal(from_above.search("event_badge", where("scan_code", "like", "A%")), 400)
    assert data(child.api.get(f"event_badge/{badge.pk}"))["person_passcode"] == "sesame"


def test_badges_of_an_archive_from_before_scan_codes_get_one(db):
    account_id = command("import_account", ROOT / "tests/archives/version-1.zip")["account_id"]

    with account_scope(account_id):
        badges = list(EventBadge.objects.all())
        admitted = [check_in(each.event, scan_code=each.scan_code).badge for each in badges]

    assert admitted == badges != []


def test_door_key_is_made_by_route_command_and_console(ours):
    event, console = ours.one("event"), Console(ours)
    manager = ours.key(capabilities=["api_key.manage", "*.write"])
    asked = {"name": "Door", "capabilities": ["event_check_in.write"]}

    secrets = [
        data(
            manager.post(
                "/api/settings/api-keys", asked | {"for_type": "event", "for_id": event.pk}
            )
        )["key"],
        command("create_api_key", "--name", "Door", "--account", ours.id, "--door", event.pk)[
            "key"
        ],
        console.submit(
            "/admin/tenants/apikey/add/", name="Door", scope="event", event=event.pk
        ).context["secret"],
    ]

    assert {recognise_key(secret).tie for secret in secrets} == {("event", event.pk)}
    assert console.get("/admin/tenants/apikey/").text.count("One event&#x27;s doors") == 3
