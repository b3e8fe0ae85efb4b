from datetime import UTC, datetime

from django.urls import reverse

from tests.support.console import Console, admin_url


def dashboard(tenant, event, **rights):
    return Console(tenant, **rights).get(reverse("admin:event_dashboard", args=[event.pk]))


def arrive(tenant, event, *clock):
    badge = tenant.make(
        "event_badge", event_id=event.pk, event_person_id=None, event_badge_template_id=None
    )
    moment = datetime(2026, *clock, tzinfo=UTC)
    tenant.make(
        "event_check_in",
        event_id=event.pk,
        event_badge_id=badge.pk,
        event_session_id=None,
        scanned_on=moment,
    )


def test_new_event_opens_on_its_checklist(ours):
    console = Console(ours)
    typed = {"name": "Summit", "location_address_json.city": "Chicago"}

    page = console.get(console.submit(admin_url("event", "add"), **typed).url)

    assert [step.title for step in page.context["steps"] if step.is_done] == ["Enter the venue"]
    assert page.wsgi_request.path in console.get(admin_url("event")).text
    assert "steps" not in dashboard(ours, ours.all("event")[0], group="Read only").context


def test_figures_count_this_events_enabled_badges_by_printed_type(ours):
    event = ours.one("event")
    ours.make("event_badge", badge_type="Guest", print_count=2)
    ours.make("event_badge", badge_type="Attendee", badge_type_override="Guest")
    ours.make("event_badge", badge_type="Guest", enable=False)
    elsewhere = {"event_person_id": None, "event_badge_template_id": None}
    ours.make("event_badge", event_id=ours.make("event").pk, badge_type="Guest", **elsewhere)

    ((name, counts),) = dashboard(ours, event).context["by_type"]

    assert (name, counts.registered, counts.printed, counts.arrived) == ("Guest", 2, 1, 0)


def test_arrivals_follow_the_events_clock_when_it_goes_back(ours):
    event = ours.make("event", timezone="America/Chicago")
    for clock in (6, 10), (6, 59), (7, 10), (9, 0):
        arrive(ours, event, 11, 1, *clock)

    context = dashboard(ours, event).context

    assert context["arrivals"]["bars"] == [
        ("Sun 01:00 CDT", 2),
        ("Sun 01:00 CST", 1),
        ("Sun 02:00", 0),
        ("Sun 03:00", 1),
    ]
    assert "steps" not in context


def test_arrivals_in_a_zone_that_is_not_whole_hours_from_utc(ours):
    event = ours.make("event", timezone="Asia/Kathmandu")
    for clock in (3, 14), (3, 15):
        arrive(ours, event, 6, 1, *clock)

    assert dashboard(ours, event).context["arrivals"]["bars"] == [
        ("Mon 08:00", 1),
        ("Mon 09:00", 1),
    ]


def test_a_talk_has_slides_through_its_own_file_or_a_speakers(ours):
    own, spoken, bare = (ours.make("event_presentation") for _ in range(3))
    speaker = ours.make("event_presenter", event_presentation_id=spoken.pk)
    ours.make("event_file", for_type="event_presentation", for_id=own.pk)
    ours.make("event_file", for_type="event_presenter", for_id=speaker.pk)

    page = dashboard(ours, ours.one("event"))

    assert bare in list(page.context["talks"]["first"])
    assert not {own, spoken} & set(page.context["talks"]["first"])
