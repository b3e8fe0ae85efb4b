"""In New York, 01:30 comes twice on 2 November 2031, and 02:30 never on 9 March."""

from datetime import UTC, datetime

import pytest

from tests.support.console import Console, change_url, form_errors


@pytest.fixture
def staff(ours):
    ours.change(ours.one("account_cfg"), time_zone="America/New_York")
    return Console(ours, superuser=True)


@pytest.mark.parametrize("utc_hour", [5, 6])
def test_untouched_time_in_the_repeated_hour_is_saved_as_it_was(utc_hour, staff, ours):
    start = datetime(2031, 11, 2, utc_hour, 30, tzinfo=UTC)
    event = ours.make("event", start_datetime=start)

    assert staff.submit(change_url(event), name="Late party").status_code == 302

    assert (ours.fresh(event).name, ours.fresh(event).start_datetime) == ("Late party", start)


def test_typed_time_in_the_repeated_hour_is_the_first_of_the_two(staff, ours):
    event = ours.make("event")

    staff.submit(change_url(event), start_datetime_0="2031-11-02", start_datetime_1="01:30")

    assert ours.fresh(event).start_datetime == datetime(2031, 11, 2, 5, 30, tzinfo=UTC)


def test_time_that_the_clocks_skip_is_refused(staff, ours):
    url = change_url(ours.make("event"))

    response = staff.submit(url, start_datetime_0="2031-03-09", start_datetime_1="02:30")

    assert "clocks go forward" in form_errors(response)["start_datetime"]
