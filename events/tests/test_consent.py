import pytest

from events.models.exhibits import BadgeDisabled, NoConsent
from events.tests.importing import counts, imported
from tests.support.api import blamed, data, refusal

LEADS = "event_exhibit_tracking"


@pytest.fixture
def ann(ours):
    """A registrant with two badges, of which the second is a lead."""
    imported(ours, "Email,Name,Marketing consent\nann@example.org,Ann Lee,Yes")
    [person] = ours.all("event_person")
    second = ours.make("event_badge", event_person_id=person.pk, full_name="Ann Lee")
    person.lead = ours.make(LEADS, event_badge_id=second.pk)
    return person


def name_on(ours, lead):
    return data(ours.api.get(f"{LEADS}/{lead.pk}"))["event_badge_full_name"]


def answers(ours):
    return [
        badge.allow_tracking
        for badge in ours.all("event_badge", event_person__external_id="ann@example.org")
    ]


@pytest.mark.parametrize("where", ["event_person", "event_badge"])
def test_refusal_anywhere_covers_every_badge_until_it_is_lifted_there(where, ann, ours):
    url = f"{where}/{ours.all(where)[0].pk}"

    data(ours.api.patch(url, {"allow_tracking": False}))

    assert name_on(ours, ann.lead) is None
    later = data(ours.api.post("event_badge", ours.payload("event_badge", event_person_id=ann.pk)))
    assert later["allow_tracking"] is False
    with pytest.raises(NoConsent):
        ours.make(LEADS, event_badge_id=later["id"])
    data(ours.api.patch(url, {"allow_tracking": True}))
    assert (name_on(ours, ann.lead), answers(ours)) == ("Ann Lee", [True] * 3)


def test_badge_cannot_lift_its_registrants_refusal(ann, ours):
    ours.change(ann, allow_tracking=False)

    reply = ours.api.patch(f"event_badge/{ann.lead.event_badge_id}", {"allow_tracking": True})

    assert (blamed(reply), answers(ours)) == (["allow_tracking"], [False, False])


def test_imported_answer_reaches_every_badge(ann, ours):
    for answer, shown in (("No", None), ("Yes", "Ann Lee")):
        imported(ours, f"Email,Marketing consent\nann@example.org,{answer}")

        assert (answers(ours), name_on(ours, ann.lead)) == ([answer == "Yes"] * 2, shown)


def test_lead_keeps_its_person_when_the_address_passes_to_another(ann, ours):
    file = "Email,Name\nann@example.org,Ben Brown"
    assert counts(imported(ours, file, dry_run=True)) == (1, 0, 0)
    assert ours.fresh(ann).external_id == "ann@example.org"

    [warning] = imported(ours, file)["warnings"]

    assert '"Ann Lee" from before was scanned' in warning["reason"]
    assert name_on(ours, ann.lead) == "Ann Lee"
    badges = [
        (b.full_name, b.enable)
        for b in ours.all("event_badge", full_name__in=["Ann Lee", "Ben Brown"])
    ]
    assert badges == [("Ann Lee", False), ("Ann Lee", False), ("Ben Brown", True)]
    assert counts(imported(ours, file)) == (0, 0, 1)


def test_scanned_badge_cannot_pass_to_another_registrant(ann, ours):
    url, ben = f"event_badge/{ann.lead.event_badge_id}", ours.make("event_person")

    assert blamed(ours.api.patch(url, {"event_person_id": ben.pk})) == ["event_person_id"]
    assert blamed(ours.api.patch(url, {"event_person_id": None})) == ["event_person_id"]


def test_disabled_badge_is_not_scanned(ours):
    with pytest.raises(BadgeDisabled):
        ours.make(LEADS, event_badge_id=ours.make("event_badge", enable=False).pk)


@pytest.mark.parametrize("what", ["event_exhibit", "event"])
def test_key_of_a_disabled_exhibit_or_event_does_nothing(what, ours):
    exhibit = ours.change(ours.one("event_exhibit"), leads_api_access=True)
    scanner = ours.key(for_type="event_exhibit", for_id=exhibit.pk)
    data(scanner.get(LEADS))

    ours.change(ours.one(what), enable=False)

    for reply in (
        scanner.post(LEADS, ours.payload(LEADS)),
        scanner.get(f"/v3/action/event_exhibit/{exhibit.pk}/tracking_export"),
    ):
        assert "disabled" in refusal(reply, 403)


def test_refusal_outlives_the_only_badge_that_held_it(ours):
    badge = ours.make("event_badge", allow_tracking=False)

    data(ours.api.delete(f"event_badge/{badge.pk}"))

    assert ours.make("event_badge", event_person_id=badge.event_person_id).allow_tracking is False
