from datetime import UTC, datetime

import pytest

from tests.support.console import Console, admin_url, change_url, form_errors


@pytest.fixture
def event(ours):
    ours.change(ours.one("account_cfg"), time_zone="Europe/Berlin")
    return ours.make("event", timezone="America/Chicago")


def starts(day, time):
    return {"start_datetime_0": day, "start_datetime_1": time}


def test_times_are_taken_as_people_type_them_in_the_events_zone(ours, event):
    console, add = Console(ours), admin_url("event_session", "add")
    form = {**console.open_form(add), "event": event.pk}
    clocks = {"9:30 AM": (14, 30), "09:30": (14, 30), "9.30": (14, 30), "9h30": (14, 30)}
    clocks |= {"2 p.m.": (19, 0), "2.15pm": (19, 15), "12am": (5, 0), "12:05 PM": (17, 5)}

    for typed, in_utc in clocks.items():
        console.send(add, form, name=typed, **starts("2027-07-01", typed))
        (session,) = ours.all("event_session", name=typed)
        assert session.start_datetime == datetime(2027, 7, 1, *in_utc, tzinfo=UTC), typed
    for typed in "930", "9", "13 pm", "25:00", "":
        refused = console.send(add, form, name="Bad", **starts("2027-07-01", typed))
        assert "such as" in form_errors(refused)["start_datetime"], typed


def test_a_talk_takes_the_zone_of_its_sessions_event(ours, event):
    session = ours.make("event_session", event_id=event.pk, event_location_id=None)
    typed = {"event_session": session.pk, "name": "Talk", **starts("2027-01-01", "9:00")}

    Console(ours).submit(admin_url("event_presentation", "add"), **typed)

    assert ours.all("event_presentation")[0].start_datetime.hour == 15


def test_an_events_own_times_follow_the_zone_on_its_form(ours, event):
    console = Console(ours)
    console.submit(change_url(event), **starts("2027-01-01", "9:00"))
    assert ours.fresh(event).start_datetime.hour == 15

    console.submit(change_url(event), timezone="Asia/Tokyo")
    assert ours.fresh(event).start_datetime.hour == 0
    assert console.open_form(admin_url("event", "add"))["timezone"] == "Europe/Berlin"


def test_a_list_of_several_events_shows_each_in_its_own_zone(ours, event):
    start = datetime(2027, 1, 1, 15, tzinfo=UTC)
    for each in event, ours.make("event"):
        ours.make("event_session", event_id=each.pk, event_location_id=None, start_datetime=start)

    page = Console(ours).get(admin_url("event_session")).text

    assert "1 Jan 2027, 09:00 CST" in page
    assert "1 Jan 2027, 16:00 CET" in page
