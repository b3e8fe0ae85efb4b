from datetime import UTC, datetime

from django.contrib.auth.models import Group

from tests.support.console import Console, admin_url, change_url


def test_a_list_narrowed_to_an_event_has_its_tabs_and_zone(ours):
    event = ours.make("event", timezone="America/Chicago")
    start = datetime(2027, 3, 14, 14, tzinfo=UTC)
    session = ours.make(
        "event_session", event_id=event.pk, start_datetime=start, event_location_id=None
    )

    for url in (f"{admin_url(session)}?event__id__exact={event.pk}", change_url(session)):
        response = Console(ours).get(url)
        frame = response.wsgi_request.frame
        assert [tab.title for tab in frame.tabs if tab.is_current] == ["Programme"]
        assert all(event.pk in tab.url for tab in frame.tabs)
        assert "Times are in America/Chicago" in response.text
    assert "09:00" in response.text


def test_another_accounts_event_frames_nothing(ours, theirs):
    event = theirs.make("event", name="Their summit")
    response = Console(ours).get(admin_url("event_session"), {"event__id__exact": event.pk})
    assert response.wsgi_request.frame is None
    assert "Their summit" not in response.text


def test_a_refusal_does_not_name_the_event(ours):
    event, console = ours.make("event", name="Hush summit"), Console(ours)
    console.staff.groups.add(Group.objects.create(name="No rights"))

    response = console.get(admin_url("event_session"), {"event__id__exact": event.pk})

    assert (response.status_code, "Hush summit" in response.text) == (403, False)


def test_home_shows_an_event_at_the_edge_of_time(ours):
    ours.make("event", timezone="America/Chicago", start_datetime=datetime(1, 1, 1, tzinfo=UTC))

    assert "1 Jan 0001" in Console(ours).get("/admin/").text
