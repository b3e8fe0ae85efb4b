"""The gate on exports, keys tied to one exhibit, and attendees' consent."""

import pytest

from aether.declarations.resources import registry
from events.tests.exporting import export_url, exported
from events.tests.importing import send
from tests.support.api import Api, blamed, data, ids, refusal, where
from tests.support.commands import command
from tests.support.tenants import bypass_api, everything_stored, logged_in

LEADS = "event_exhibit_tracking"
GATE = "Access denied: leads API access is not enabled for this exhibit."
JOINED = ("full_name", "email", "professional_title", "affiliations", "location", "country")


@pytest.fixture
def exhibit(ours):
    return ours.change(ours.one("event_exhibit"), leads_api_access=True)


@pytest.fixture
def scanner(ours, exhibit):
    return ours.key(for_type="event_exhibit", for_id=exhibit.pk)


@pytest.fixture
def rivals_lead(ours):
    rival = ours.make("event_exhibit", leads_api_access=True)
    return ours.make(LEADS, event_exhibit_id=rival.pk, exhibitor_notes="Theirs")


def test_closed_exhibit_exports_only_to_a_manager_or_bypass(ours):
    closed = ours.make(LEADS).event_exhibit

    for api in (ours.api, ours.member("administrator"), ours.member("trusted", api=ours.api)):
        assert refusal(api.get(export_url(closed)), 403) == GATE
    for api in (ours.member("manager"), ours.member("manager", api=ours.api), bypass_api()):
        assert len(exported(api, closed)) == 1


def test_who_may_export_an_open_exhibit(ours, theirs, exhibit):
    ours.make(LEADS)

    for api in (ours.key(capabilities=[f"{LEADS}.read"]), ours.member("trusted")):
        assert len(exported(api, exhibit)) == 1
    for api in (ours.key(capabilities=["event_exhibit.read"]), ours.member(), ours.browser):
        refusal(api.get(export_url(exhibit)), 403)
    for api in (theirs.api, theirs.member("manager")):
        refusal(api.get(export_url(exhibit)), 403)
    refusal(ours.api.get(export_url(exhibit).replace(exhibit.pk, "A" * 20)), 404)


def test_parent_exports_a_childs_leads_behind_the_same_gate(ours, exhibit, make_tenant):
    child, sibling = make_tenant("Child", parent=ours), make_tenant("Sibling", parent=ours)
    childs = child.make(LEADS).event_exhibit

    assert refusal(ours.api.get(export_url(childs)), 403) == GATE
    child.change(childs, leads_api_access=True)
    for api in (
        ours.api,
        ours.api.with_headers(x_account_id=child.id),
        ours.member("administrator"),
    ):
        assert len(exported(api, childs)) == 1
    for api in (
        sibling.api,
        ours.member("trusted"),
        ours.key(for_type="event_exhibit", for_id=exhibit.pk),
    ):
        refusal(api.get(export_url(childs)), 403)
    refusal(child.api.get(export_url(exhibit)), 403)


def test_exhibit_key_collects_and_exports_its_leads(ours, exhibit):
    made = command(
        *("create_api_key", "--name", "Scanner", "--account", ours.id),
        *("--exhibit", exhibit.pk, "--permissions", "read,write"),
    )
    scanner = Api({"x-aether-api-key": made["key"]})
    badge = ours.make("event_badge", email="ada@example.org")

    lead = data(scanner.post(f"event_exhibit/{exhibit.pk}/{LEADS}", {"event_badge_id": badge.pk}))
    data(scanner.patch(f"{LEADS}/{lead['id']}", {"exhibitor_notes": "Call"}))

    [row] = exported(scanner, exhibit)
    assert (row["event_badge_email"], row["exhibitor_notes"]) == ("ada@example.org", "Call")
    assert data(scanner.get(f"event_exhibit/{exhibit.pk}"))["name"] == exhibit.name


def test_exhibit_key_never_reaches_another_exhibit(ours, exhibit, scanner, rivals_lead):
    own, rival = ours.make(LEADS), rivals_lead.event_exhibit
    at_rival = {"event_exhibit_id": rival.pk, "event_badge_id": own.event_badge_id}
    again_at_rival = {**at_rival, "event_badge_id": rivals_lead.event_badge_id}
    before = everything_stored()

    for response in (
        scanner.get(f"{LEADS}/{rivals_lead.pk}"),
        scanner.patch(f"{LEADS}/{rivals_lead.pk}", {"exhibitor_notes": "x"}),
        scanner.patch(f"{LEADS}/{own.pk}", {"event_exhibit_id": rival.pk}),
        scanner.post(LEADS, at_rival),
        scanner.post(LEADS, again_at_rival),  # a 409 would tell whom the rival has met
        scanner.post(f"{LEADS}/validate", again_at_rival),
        scanner.get(f"event_exhibit/{rival.pk}"),
        scanner.get(f"event_exhibit/{rival.pk}/{LEADS}"),
        scanner.get(export_url(rival)),
    ):
        refusal(response, 403)
    assert everything_stored() == before
    assert ids(scanner.get(LEADS, enabled="all", hidden="all")) == [own.pk]
    assert (
        ids(scanner.post(f"{LEADS}/search", {"or": [where("exhibitor_notes", "eq", "Theirs")]}))
        == []
    )
    assert scanner.get(LEADS, inc_total="true").json()["meta"]["total_count"] == 1
    assert ids(scanner.get("event_exhibit")) == [exhibit.pk]


def test_exhibit_key_does_nothing_else(ours, exhibit, scanner):
    lead = ours.make(LEADS)
    others = [name for name in registry if name not in ("event_exhibit", LEADS)]

    for api in (scanner, logged_in(scanner, ours.make("user", manager=True))):
        for response in (
            *(api.get(name) for name in others),
            api.get(f"event_badge/{lead.event_badge_id}"),
            api.get(f"post/{ours.make('post', public=True).pk}"),
            *(api.delete(f"{LEADS}/{lead.pk}", method=m) for m in ("delete", "hide", "disable")),
            api.patch(f"event_exhibit/{exhibit.pk}", {"name": "Renamed"}),
            api.post("event_exhibit", ours.payload("event_exhibit")),
            api.search("site_domain", where("fqdn", "eq", ours.one("site_domain").fqdn)),
            send(ours, "Email\na@example.org", api),
        ):
            refusal(response, 403)


def test_exhibit_key_scans_only_badges_of_its_event(ours, theirs, exhibit, scanner):
    elsewhere = ours.make("event_badge", event_id=ours.make("event").pk, event_person_id=None)

    def scan(badge):
        return scanner.post(LEADS, {"event_exhibit_id": exhibit.pk, "event_badge_id": badge.pk})

    assert blamed(scan(elsewhere)) == ["event_badge_id"]
    refusal(scan(theirs.one("event_badge")), 403)


def test_read_only_exhibit_key_cannot_scan(ours, exhibit):
    reader = ours.key(for_type="event_exhibit", for_id=exhibit.pk, permissions=["read"])

    refusal(reader.post(LEADS, ours.payload(LEADS)), 403)
    assert exported(reader, exhibit) == []


def test_exhibit_key_stops_with_the_switch_and_with_its_exhibit(ours, exhibit, scanner):
    lead = ours.make(LEADS)
    as_manager = logged_in(scanner, ours.make("user", manager=True))

    ours.change(exhibit, leads_api_access=False)
    for api in (scanner, as_manager):
        for path in (
            LEADS,
            f"{LEADS}/{lead.pk}",
            f"event_exhibit/{exhibit.pk}",
            export_url(exhibit),
        ):
            assert refusal(api.get(path), 403) == GATE
        assert refusal(api.post(LEADS, ours.payload(LEADS)), 403) == GATE
    ours.change(exhibit, leads_api_access=True)
    assert ids(scanner.get(LEADS)) == [lead.pk]
    data(ours.api.delete(f"event_exhibit/{exhibit.pk}", cascade="true"))
    refusal(scanner.get(LEADS), 403)


@pytest.mark.parametrize(("consent", "status"), [(True, 200), (None, 200), (False, 400)])
def test_badge_that_refuses_tracking_cannot_become_a_lead(consent, status, ours, scanner):
    payload = ours.payload(
        LEADS, event_badge_id=ours.make("event_badge", allow_tracking=consent).pk
    )

    response = scanner.post(LEADS, payload)

    assert response.status_code == status
    assert (b"does not allow tracking" in response.content) is (consent is False)
    assert len(ours.all(LEADS)) == (consent is not False)


def test_withdrawn_consent_empties_an_earlier_lead_everywhere(ours, exhibit, scanner):
    badge = ours.make("event_badge", **dict.fromkeys([*JOINED, "email_override"], "Secret"))
    url = f"{LEADS}/{ours.make(LEADS, event_badge_id=badge.pk).pk}"
    assert len(ids(scanner.post(f"{LEADS}/search", {"q": "secret"}))) == 1

    ours.change(badge, allow_tracking=False)

    edited = data(scanner.patch(url, {"exhibitor_notes": "Still mine"}))
    for row in (
        edited,
        data(scanner.get(url)),
        *data(ours.api.get(LEADS)),
        *exported(scanner, exhibit),
    ):
        assert "Secret" not in row.values()
        assert row["exhibitor_notes"] == "Still mine"
    assert ids(scanner.post(f"{LEADS}/search", {"q": "secret"})) == []
    for name in JOINED:
        assert ids(scanner.search(LEADS, where(f"event_badge_{name}", "startswith", "S"))) == []
