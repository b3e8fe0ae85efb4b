import io

import pypdfium2

from tests.console.registered import ALL, url_of
from tests.console.test_exports import limited
from tests.support.console import Console, form_errors, form_values
from tests.support.tenants import everything_stored

SWITCHED = [name for name in ALL if name not in ("account", "api_key", "audit_entry")]


def act(console, action, *records, query="", **more):
    selection = {"action": action, "index": 0, "_selected_action": [r.pk for r in records]}
    return console.post(f"{url_of(records[0].obj_type)}?{query}", {**selection, **more})


def test_every_type_is_disabled_and_enabled(ours, theirs):
    console = Console(ours)
    for name in SWITCHED:
        record, foreign = ours.one(name), theirs.one(name)

        act(console, "disable_selected", record, foreign)

        assert (ours.fresh(record).enable, theirs.fresh(foreign).enable) == (False, True), name
        [entry] = ours.all("audit_entry", obj_id=record.pk, source="console")
        assert "enable" in entry.changes_json
        act(console, "enable_selected", record)
        assert ours.fresh(record).enable, name


def test_readers_disable_nothing(ours):
    page = ours.make("page")

    act(Console(ours, group="Read only"), "disable_selected", page)

    assert ours.fresh(page).enable


def test_one_locked_row_stops_the_whole_change(ours):
    users, console = [ours.make("user"), ours.make("user", super=True)], Console(ours)
    before = everything_stored()

    assert act(console, "disable_selected", *users).status_code == 403
    assert everything_stored() == before


def test_type_is_set_on_all_that_the_filter_finds(ours):
    day = ours.make_many("event_badge", 60, badge_type="Day")
    other, console = ours.make("event_badge", badge_type="Full"), Console(ours)
    query = f"event__id__exact={other.event_id}&type=Day"

    asked = act(console, "set_type", day[0], query=query, select_across=1)
    assert "60 badges" in asked.text
    answer = {**form_values(asked), "badge_type": "Crew", "apply": "yes"}
    console.post(f"{url_of('event_badge')}?{query}", answer)

    assert len(ours.all("event_badge", badge_type_override="Crew", badge_type="Day")) == 60
    assert ours.fresh(other).badge_type_override is None


def test_attendees_badges_are_styled_printed_checked_in_and_disabled(ours, theirs):
    badge, template = ours.make("event_badge", given_name="Zoë"), ours.make("event_badge_template")
    person, console = ours.one("event_person"), Console(ours)
    elsewhere = ours.make("event_badge_template", event_id=ours.make("event").pk)

    for forged in (elsewhere, theirs.one("event_badge_template")):
        assert form_errors(act(console, "set_template", person, template=forged.pk, apply=1))
    act(console, "set_template", person, template=template.pk, apply=1)
    pdf = pypdfium2.PdfDocument(io.BytesIO(act(console, "print_selected", person).content))
    for _ in range(2):
        act(console, "check_in_selected", person)
    act(console, "disable_selected", person)

    assert "Zoë" in pdf[0].get_textpage().get_text_bounded()
    badge = ours.fresh(badge)
    assert (badge.event_badge_template_id, badge.print_count) == (template.pk, 1)
    assert (len(ours.all("event_check_in")), badge.enable) == (1, False)


def test_badge_actions_take_rights_on_badges_and_one_event(ours):
    badge = ours.make("event_badge")
    other = ours.make("event_badge", event_id=ours.make("event").pk, event_person_id=None)
    console = limited(ours, "view_eventperson", "change_eventperson", "view_eventbadge")
    everyone, before = Console(ours), everything_stored()

    for action in ("set_type", "set_template", "print_selected", "check_in_selected"):
        act(console, action, ours.one("event_person"), badge_type="Crew", apply=1)
        assert "several events" in act(everyone, action, badge, other, apply=1).text
    assert everything_stored() == before
