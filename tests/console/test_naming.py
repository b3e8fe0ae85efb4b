import re
from html import unescape

import pytest
from django.utils.html import strip_tags

from aether.console.naming import name_of
from events.models import EventPersonProfile
from tests.support.console import Console, admin_url, change_url


def words_on(response):
    assert response.status_code == 200
    return unescape(strip_tags(re.sub(r"(?s)<(script|style).*?</\1>", "", response.text)))


def test_staff_read_attendee_and_never_registrant(ours):
    badge, console = ours.one("event_badge"), Console(ours)
    urls = (
        "/admin/records/",
        "/admin/events/import/",
        admin_url("event_person_profile"),
        change_url(badge),
        admin_url("event", "delete", badge.event_id),
    )

    for url in urls:
        words = words_on(console.get(url)).lower()
        assert ("attendee" in words, "registrant" in words) == (True, False), url


@pytest.mark.parametrize("name", ["event_person", "address"])
def test_record_with_no_name_is_deleted_without_showing_its_id(name, ours):
    record, console = ours.make(name), Console(ours)
    names = ("name", "line_1", "city", "given_name", "family_name", "full_name", "email")
    with ours.scope():
        blank = {column: None for column in names if hasattr(record, column)}
        type(record).objects.filter(pk=record.pk).update(**blank)
    url = admin_url(record, "delete", record.pk)

    for page in console.get(url), console.post(url, {"post": "yes"}, follow=True):
        assert record.pk not in words_on(page)
        assert f"{record._meta.verbose_name.capitalize()} of " in words_on(page)


def test_row_leads_back_to_the_list_as_it_was_filtered(ours):
    person, console = ours.one("event_person"), Console(ours)

    page = console.get(admin_url(person), {"arrived": "no"})

    assert f'href="{change_url(person)}?_changelist_filters=arrived%3Dno"' in page.text


def test_profile_whose_attendee_is_not_loaded_goes_by_the_consoles_word():
    assert name_of(EventPersonProfile(account_id="0" * 20)) == "Attendee profile"
