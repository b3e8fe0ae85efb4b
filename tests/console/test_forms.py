from datetime import UTC, datetime

import pytest

from tests.console.registered import listed, suggestions
from tests.support.console import Console, admin_url, change_url, form_errors, form_values
from tests.support.tenants import everything_stored


@pytest.fixture
def console(ours):
    return Console(ours)


def at(field, day, time="09:00"):
    return {f"{field}_0": day, f"{field}_1": time}


@pytest.mark.parametrize(
    ("name", "typed", "field", "message"),
    [
        ("event", {"sort": "many"}, "sort", "whole number"),
        ("event", {"code": "x" * 101}, "code", "at most 100"),
        ("event", {"cfg_json": '{"theme": dark}'}, "cfg_json", "Not JSON at line 1"),
        ("event", {"cfg_json": "[NaN]"}, "cfg_json", "finite number"),
        ("event", {"cfg_json": "[" * 5000}, "cfg_json", "too deeply"),
        (
            "event",
            {**at("start_datetime", "2030-05-02"), **at("end_datetime", "2030-05-01")},
            "end_datetime",
            "before the start",
        ),
        ("event", at("start_datetime", "2030-02-30"), "start_datetime", "valid date"),
        ("site", {"access_code_kv_json": "speakers"}, "access_code_kv_json", "Line 1"),
        ("site_domain", {"fqdn": "not a host"}, "fqdn", "host name"),
        ("order", {"currency": "U$"}, "currency", "three letters"),
        ("address", {"for_type": "event"}, "for_id", "Required together"),
    ],
)
def test_bad_value_is_explained_beside_its_field_and_kept(
    ours, console, name, typed, field, message
):
    url, typed = change_url(ours.one(name)), {**typed, "notes": "Typed <b>with care</b>"}
    before = everything_stored()

    response = console.submit(url, **typed)

    assert list(form_errors(response)) == [field]
    assert message in form_errors(response)[field]
    assert form_values(response).items() >= typed.items()
    assert everything_stored() == before


def test_rule_about_a_reference_lands_on_that_reference(ours, console):
    elsewhere = ours.make("event_location", event_id=ours.make("event").pk)

    response = console.submit(change_url(ours.one("event_session")), event_location=elsewhere.pk)

    assert form_errors(response) == {"event_location": "Belongs to another event."}


def test_host_name_of_another_account_is_refused_without_naming_it(ours, theirs, console):
    taken = theirs.one("site_domain")

    response = console.submit(change_url(ours.one("site_domain")), fqdn=taken.fqdn.upper())

    assert form_errors(response) == {"fqdn": "This host name is in use."}
    assert taken.pk not in response.text


def test_new_site_is_saved_with_its_domains_or_not_at_all(ours, console):
    add = admin_url("site", "add")
    form = {**console.open_form(add), "name": "Main", "domains-TOTAL_FORMS": 2}
    form |= {"domains-0-fqdn": "one.example.org", "access_code_kv_json": "speakers = a=1"}

    bad = console.send(add, form, **{"domains-1-fqdn": "not a host"})
    twice = console.send(add, form, **{"domains-1-fqdn": "ONE.example.org"})
    assert "Must be a host name" in bad.text
    assert "given twice" in twice.text
    assert form_values(twice)["domains-1-fqdn"] == "ONE.example.org"
    assert ours.all("site") == []

    console.send(add, form, **{"domains-1-fqdn": "two.example.org"})
    assert ours.all("site")[0].access_code_kv_json == {"speakers": "a=1"}
    assert {d.fqdn for d in ours.all("site_domain")} == {"one.example.org", "two.example.org"}


def test_forged_inline_row_does_not_reach_another_account(ours, theirs, console):
    site, foreign = ours.one("site_domain").site, theirs.one("site_domain")
    forged = {"domains-0-id": foreign.pk, "domains-0-fqdn": "taken.example.org"}

    for deletion in {}, {"domains-0-DELETE": "on"}:
        console.submit(change_url(site), **forged, **deletion)

    assert theirs.fresh(foreign).fqdn == foreign.fqdn


def test_saving_leaves_untouched_values_exactly_as_they_were(ours, console):
    awkward = {
        "description": "  two\nlines \n",
        "code": "",
        "status": "a\nb",
        "cfg_json": {"n": 1.0, "yes": True, "text": "é"},
        "data_json": "a string",
        "attend_json": {},
        "start_datetime": datetime(2030, 1, 1, 1, 1, 1, 123456, UTC),
    }
    event = ours.make("event", **awkward)

    console.submit(change_url(event), name="Renamed")

    assert ours.fresh(event).column_values().items() >= {**awkward, "name": "Renamed"}.items()


def test_record_whose_pointer_names_a_deleted_record_can_still_be_edited(ours, console):
    gone = ours.make("organization")
    log = ours.make("activity_log", for_type="organization", for_id=gone.pk)
    console.submit(admin_url(gone, "delete", gone.pk))

    assert console.submit(change_url(log), name="Kept").status_code == 302
    assert (ours.fresh(log).name, ours.fresh(log).for_id) == ("Kept", gone.pk)


def test_save_over_a_newer_change_warns_once_and_keeps_what_was_typed(ours, console):
    event = ours.one("event")
    opened = console.open_form(change_url(event))
    ours.change(event, code="theirs")

    warned = console.send(change_url(event), opened, name="Mine")

    assert "somebody else changed this" in form_errors(warned)["__all__"]
    assert form_errors(warned)["code"] == "Somebody else changed this to “theirs”."
    assert ours.fresh(event).code == "theirs"
    console.send(change_url(event), form_values(warned))
    assert (ours.fresh(event).name, ours.fresh(event).code) == ("Mine", None)


def test_newer_change_to_an_inline_row_warns_too(ours, console):
    domain = ours.one("site_domain")
    opened = console.open_form(change_url(domain.site))
    ours.change(domain, access_key="new-key")

    warned = console.send(change_url(domain.site), opened)

    assert "(domains)" in form_errors(warned)["__all__"]
    assert ours.fresh(domain).access_key == "new-key"


def test_times_are_typed_in_the_accounts_zone(ours, console):
    ours.change(ours.one("account_cfg"), time_zone="America/New_York")

    console.submit(change_url(ours.one("event")), **at("start_datetime", "2030-07-01"))

    assert ours.fresh(ours.one("event")).start_datetime == datetime(2030, 7, 1, 13, tzinfo=UTC)


def test_days_filter_takes_whole_days_in_the_accounts_zone(ours, console):
    ours.change(ours.one("account_cfg"), time_zone="America/New_York")
    late = ours.make("event", start_datetime=datetime(2030, 7, 2, 3, tzinfo=UTC))
    ours.make("event", start_datetime=datetime(2030, 7, 2, 5, tzinfo=UTC))
    day = {"start_datetime_from": "2030-07-01", "start_datetime_to": "2030-07-01"}

    assert listed(console, "event", **day) == [late.pk]


def test_first_and_last_possible_times_do_not_break_pages(ours, console):
    ours.change(ours.one("account_cfg"), time_zone="America/New_York")
    event = ours.make("event", start_datetime=datetime(1, 1, 1, tzinfo=UTC))

    saved = console.submit(change_url(event), **at("end_datetime", "9999-12-31", "23:59"))

    assert saved.status_code == 302
    assert listed(console, "event") == [event.pk]
    assert ours.fresh(event).start_datetime == event.start_datetime


def test_novi_key_is_never_shown_and_does_not_follow_a_new_address(ours, console):
    settings, address = ours.one("account_cfg"), "https://novi.example.org"
    url = change_url(settings)
    console.submit(url, novi_api_root_url=address, novi_api_key="hush-hush")
    console.submit(url, from_name="Desk")
    assert ours.fresh(settings).novi_api_key == "hush-hush"

    history = admin_url(settings, "history", settings.pk)
    for reader in console, Console(ours, group="Read only"):
        assert "hush-hush" not in reader.get(url).text + reader.get(history).text
    console.submit(url, novi_api_root_url="https://elsewhere.example.org")
    assert ours.fresh(settings).novi_api_key is None


def test_site_secrets_are_only_for_staff_who_may_change_the_site(ours, console):
    secrets = {"access_code_kv_json": {"a": "hush2"}, "cfg_json": {"x": {"smtp_password": "hush3"}}}
    site = ours.make("site", access_key="hush1", **secrets)
    domain = ours.make("site_domain", site_id=site.pk, access_key="hush4")
    reader = Console(ours, group="Read only")

    assert all(f"hush{n}" in console.get(change_url(site)).text for n in (1, 2, 3, 4))
    assert "hush" not in reader.get(change_url(site)).text + reader.get(change_url(domain)).text


def test_search_ignores_case_and_accents_and_takes_wildcards_as_text(ours, console):
    jose = ours.make("event_badge", given_name="José", family_name="Ångström")
    percent = ours.make("event_badge", given_name="100%", full_name_override="<i>Shown</i>")

    assert listed(console, "event_badge", q="ANGSTROM jose") == [jose.pk]
    assert suggestions(console, "event_badge", "%\0") == [percent.pk]
    assert "&lt;i&gt;Shown" in console.get(admin_url("event_badge")).text


def test_filters_and_suggestions_narrow_to_an_event(ours, console):
    ours.make("event_session")
    other = ours.make("event")
    session = ours.make("event_session", event_id=other.pk, event_location_id=None)

    assert listed(console, "event_session", event__id__exact=other.pk) == [session.pk]
    assert suggestions(console, "event_session", event=other.pk) == [session.pk]
    add = f"{admin_url('event_session', 'add')}?_changelist_filters=event__id__exact%3D{other.pk}"
    assert console.open_form(add)["event"] == other.pk


def test_filter_shows_no_name_from_another_account(ours, theirs, console):
    event = theirs.make("event", name="Their secret retreat")

    page = console.get(admin_url("event_badge"), {"event__id__exact": event.pk})

    assert page.status_code == 200
    assert event.name not in page.text


def test_deleting_a_selection_says_what_goes_and_audits_it_all(ours, console):
    badge = ours.one("event_badge")
    selection = {"action": "delete_selected", "_selected_action": badge.event_id}

    asked = console.post(admin_url("event"), selection)
    console.post(admin_url("event"), {**selection, "post": "yes"})

    assert dict(asked.context["model_count"]) == {"events": 1, "registrants": 1, "badges": 1}
    deleted = {entry.subject_type for entry in ours.all("audit_entry", action="delete")}
    assert deleted == {"event", "event_person", "event_badge"}
