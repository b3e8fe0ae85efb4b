from django.urls import reverse

from events.programme.grid import Grid
from events.tests.programmes import HEADER, PROGRAMME, at, imported, make_event, outline
from tests.console.test_exports import limited
from tests.support.console import Console, change_url, form_errors

CLASHING = (
    HEADER
    + """Long,A,2027-03-13,09:00,11:00,One,Zoë Ames,zoe@example.org
Inside,A,2027-03-13,10:00,10:30,Two,Bo Bell,
Touching,A,2027-03-13,11:00,12:00,Three,Zoë Ames,
Beside,B,2027-03-13,10:30,11:00,Four,Z. Ames,ZOE@example.org
Late,B,2027-03-16,09:00,10:00,,,
Undated,B,,,,,,
"""
)


def test_grid_marks_clashes_and_stray_dates(ours):
    imported(ours, event := make_event(ours), CLASHING)

    with ours.scope():
        grid = Grid(event)

    assert {slot.session.name: slot.problems for slot in grid.troubled} == {
        "Long": ["Room clash with “Inside”.", "Speaker clash: Zoë Ames is also in “Four”."],
        "Inside": ["Room clash with “Long”."],
        "Beside": ["Speaker clash: Z. Ames is also in “One”."],
        "Late": ["Outside the event's dates."],
    }
    first, _ = grid.days()
    shape = [[(len(cell.slots), cell.height) for cell in cells] for _, cells in first.rows]
    assert shape == [[(2, 3), (0, 1)], [(0, 1)], [(1, 1)], [(1, 1), (0, 1)]]
    assert [slot.session.name for slot in grid.unplaced] == ["Undated"]


def test_grid_names_speakers_only_to_those_who_may_see_them(ours):
    imported(ours, event := make_event(ours), CLASHING)
    url = reverse("admin:programme_grid", args=[event.pk])
    planner = limited(ours, "view_eventlocation", "view_eventsession", "view_eventpresentation")

    assert all(text in Console(ours).get(url).text for text in ("Zoë Ames", "09:00–11:00"))
    assert "Room clash" in planner.get(url).text
    assert "Ames" not in planner.get(url).text


def test_talks_page_has_its_speakers_and_slides(ours):
    talk, console = ours.make("event_presentation"), Console(ours)
    ours.make("event_file", for_type=talk.obj_type, for_id=talk.pk, title="Draft slides")

    added = {"presenters-TOTAL_FORMS": 1, "presenters-0-given_name": "Zoë"}
    assert console.submit(change_url(talk), **added).status_code == 302

    [speaker] = ours.all("event_presenter", event_presentation=talk)
    assert (speaker.full_name, speaker.event_id) == ("Zoë", talk.event_id)
    assert all(text in console.get(change_url(talk)).text for text in ("Zoë", "Draft slides"))
    bare = limited(ours, "view_eventpresentation").get(change_url(talk)).text
    assert not any(text in bare for text in ("Zoë", "Draft slides", "Add slides"))


def test_copy_keeps_the_clock_across_daylight_saving_and_takes_no_people(ours):
    event = make_event(ours, name="Summit 2027", contact_li_json=[{"full_name": "Zoë"}])
    imported(ours, event, PROGRAMME)
    inside = {"event_id": event.pk}
    template = ours.make("event_badge_template", **inside, is_default=True)
    ours.change(event, mod_badges_json={"template": template.pk})
    exhibit = ours.make("event_exhibit", **inside, leads_custom_questions_json=[{"code": "a"}])
    badge = ours.make("event_badge", **inside, event_person_id=None)
    ours.make("event_exhibit_tracking", event_exhibit_id=exhibit.pk, event_badge_id=badge.pk)
    url, console = reverse("admin:copy_event", args=[event.pk]), Console(ours)
    assert console.open_form(url)["first_day"] == "2028-03-11"
    assert "first_day" in form_errors(console.submit(url, first_day="03/04/2028"))

    console.submit(url, first_day="2028-03-13", programme="on", exhibits="on")

    [copy] = ours.all("event", name="Summit 2028")
    assert copy.start_datetime == at(13, 8).replace(year=2028)
    assert outline(ours, copy) == [
        (*session, [(title, when, []) for title, when, _ in talks])
        for *session, talks in outline(ours, event)
    ]
    [new_template] = ours.all("event_badge_template", event=copy, is_default=True)
    assert (copy.mod_badges_json, copy.contact_li_json) == ({"template": new_template.pk}, None)
    assert ours.all("event_exhibit", event=copy)[0].leads_custom_questions_json == [{"code": "a"}]
    for name in ("event_presenter", "event_badge", "event_exhibit_tracking"):
        assert ours.all(name, event=copy) == []


def test_copy_takes_only_the_parts_that_staff_may_add(ours):
    imported(ours, event := make_event(ours), PROGRAMME)
    types = ("event", "eventlocation", "eventbadgetemplate")
    console = limited(ours, *(f"{verb}_{name}" for verb in ("view", "add") for name in types))

    console.submit(reverse("admin:copy_event", args=[event.pk]), name="Next", programme="on")

    [copy] = ours.all("event", name="Next")
    assert (len(ours.all("event_location", event=copy)), outline(ours, copy)) == (3, [])
