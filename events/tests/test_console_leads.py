import pytest
from django.contrib.auth.models import Group, Permission

from events.tests.exporting import content_of, csv_rows, xlsx_rows
from tests.support.console import Console, admin_url, change_url, form_errors

LEADS = "event_exhibit_tracking"


@pytest.mark.parametrize(
    ("view", "rows_in"), [("export_csv", csv_rows), ("export_xlsx", xlsx_rows)]
)
def test_export_is_one_link_away_and_stays_in_its_account(view, rows_in, ours, theirs):
    lead, reader = ours.make(LEADS), Console(ours, group="Read only")
    url = admin_url("event_exhibit", view, lead.event_exhibit_id)

    assert url in reader.get(admin_url("event_exhibit")).text
    assert [row[0] for row in rows_in(content_of(reader.get(url)))[1:]] == [lead.pk]
    assert Console(theirs).get(url).status_code == 404


def test_export_takes_the_permission_to_see_leads(ours):
    staff, group = Console(ours), Group.objects.create(name="Exhibits only")
    group.permissions.add(Permission.objects.get(codename="view_eventexhibit"))
    staff.staff.groups.add(group)
    url = admin_url("event_exhibit", "export_csv", ours.one("event_exhibit").pk)

    assert url not in staff.get(admin_url("event_exhibit")).text
    assert staff.get(url).status_code == 403


def test_switch_sets_its_own_exhibit_for_staff_who_may_change_it(ours, theirs):
    exhibit, other = ours.make("event_exhibit"), ours.make("event_exhibit")
    url, staff = admin_url(exhibit, "switch_access", exhibit.pk), Console(ours)
    both_on = {f"open_{each.pk}": "on" for each in (exhibit, other)}

    assert Console(ours, group="Read only").post(url, both_on).status_code == 403
    assert Console(theirs).post(url, both_on).status_code == 404
    assert staff.get(url).status_code == 405
    assert ours.all("event_exhibit", leads_api_access=True) == []
    staff.post(url, both_on)
    assert ours.all("event_exhibit", leads_api_access=True) == [exhibit]
    staff.post(url)
    assert ours.all("event_exhibit", leads_api_access=True) == []


def test_questions_are_edited_as_lines_and_keep_their_extras(ours):
    size = {"code": "size", "question": "Size?", "choices": ["S", "M"]}
    exhibit = ours.make("event_exhibit", leads_custom_questions_json=[size])

    def save(text):
        return Console(ours).submit(change_url(exhibit), leads_custom_questions_json=text)

    assert "a code, a colon" in form_errors(save("How soon?"))["leads_custom_questions_json"]
    assert save("when: Time: how soon?\r\n\r\nsize: Which size?").status_code == 302
    assert ours.fresh(exhibit).leads_custom_questions_json == [
        {"code": "when", "question": "Time: how soon?"},
        {**size, "question": "Which size?"},
    ]


def test_lead_shows_overrides_and_nothing_once_consent_is_withdrawn(ours):
    badge = ours.make("event_badge", given_name="Plainname", full_name_override="Stagename")
    lead, staff = ours.make(LEADS, event_badge_id=badge.pk), Console(ours)

    for url in (admin_url(LEADS), change_url(lead)):
        assert "Stagename" in staff.get(url).text
        assert "Plainname" not in staff.get(url).text
    ours.change(badge, allow_tracking=False)
    for url in (admin_url(LEADS), change_url(lead)):
        assert "Stagename" not in staff.get(url).text
        assert "Consent withdrawn" in staff.get(url).text
    assert lead.pk not in staff.get(admin_url(LEADS), {"q": "stagename"}).text


def test_badge_that_refuses_tracking_cannot_be_added_as_a_lead(ours):
    badge = ours.make("event_badge", allow_tracking=False)

    response = Console(ours).submit(
        admin_url(LEADS, "add"), event_exhibit=ours.one("event_exhibit").pk, event_badge=badge.pk
    )

    assert "does not allow tracking" in form_errors(response)["event_badge"]
