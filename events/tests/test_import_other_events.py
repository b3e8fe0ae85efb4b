from events.tests.importing import counts, imported


def test_import_leaves_another_events_badge_for_the_same_address_alone(ours):
    address = "bea@example.org"
    elsewhere = ours.make(
        "event_badge", event_id=ours.make("event").pk, event_person_id=None, external_id=address
    )

    meta = imported(ours, [["Email", "First name"], [address, "Bea"]])

    assert counts(meta) == (1, 0, 0)
    [badge] = ours.all("event_badge", event=ours.one("event"))
    assert (badge.given_name, badge.external_id) == ("Bea", address)
    untouched = ours.fresh(elsewhere)
    assert (untouched.given_name, untouched.event_person_id) == (elsewhere.given_name, None)
