from datetime import UTC, datetime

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
