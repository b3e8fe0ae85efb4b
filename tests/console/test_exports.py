import io
from datetime import UTC, datetime
from unittest.mock import ANY

import pytest
from django.contrib.auth.models import Group, Permission
from django_otp.plugins.otp_totp.models import TOTPDevice
from openpyxl import load_workbook

from events.attendees.attendee import register
from events.models import EventPerson
from events.tests.exporting import content_of, csv_rows
from events.tests.importing import as_form
from tests.console.registered import ADMINS, ALL, listed, record_of, url_of
from tests.support.console import Console, admin_url, change_url
from tests.support.tenants import everything_stored


def exported(console, name, **filters):
    response = console.get(url_of(name, "as_csv"), filters)
    assert response.status_code == 200, response.text
    header, *rows = csv_rows(content_of(response))
    assert len(set(header)) == len(header), name
    return [dict(zip(header, row, strict=True)) for row in rows]


def limited(tenant, *codenames):
    console = Console(tenant)
    group = Group.objects.create(name=console.staff.username)
    group.permissions.set(Permission.objects.filter(codename__in=codenames))
    console.staff.groups.add(group)
    return console


def test_every_list_exports_its_own_rows_without_secrets(ours, theirs):
    console = Console(ours, theirs)
    for name in ALL:
        record, foreign = record_of(ours, name), record_of(theirs, name)
        secrets = dict.fromkeys(ADMINS[name].model.secret_fields, "s3cret")
        if hasattr(record, "cfg_json"):
            secrets["cfg_json"] = {"password": "s3cret"}
        with ours.scope():
            type(record).objects.filter(pk=record.pk).update(**secrets)

        rows = exported(console, name)

        ids = [row.pop("Aether ID") for row in rows]
        assert (record.pk in ids, foreign.pk in ids) == (True, False), name
        assert "s3cret" not in str(rows), name
        assert not [header for header in rows[0] if "_" in header or header[0].islower()]
        entry = ours.all("audit_entry", action="export")[-1]
        assert entry.changes_json["rows"]["after"] == len(rows), name


def test_export_takes_the_right_to_view_and_only_the_lists_filters(ours, theirs):
    ours.make("event_badge")
    foreign = theirs.make("event_badge")
    nobody, console = limited(ours), Console(ours)

    assert {nobody.get(url_of(name, "as_xlsx")).status_code for name in ALL} == {403}
    for probe in ({"scan_code__startswith": "A"}, {"print_count": "x"}):
        assert console.get(url_of("event_badge", "as_csv"), probe).status_code == 400
    assert not ours.all("audit_entry", action="export")
    assert exported(console, "event_badge", event__id__exact=foreign.event_id) == []


def test_export_follows_filters_and_order_in_each_events_zone(ours):
    start = datetime(2027, 3, 14, 14, tzinfo=UTC)
    for zone, name in (("America/Chicago", "=Café"), ("Asia/Tokyo", "Café B"), ("UTC", "Tea")):
        event = ours.make("event", timezone=zone, name=zone)
        values = {"name": name, "start_datetime": start, "event_location_id": None}
        ours.make("event_session", event_id=event.pk, **values)
    console = Console(ours)
    link = console.get(url_of("event_session"), {"q": "cafe"}).context["cl"].export_urls["xlsx"]

    header, *rows = load_workbook(io.BytesIO(content_of(console.get(link)))).active.values

    shown = [[row[header.index(name)] for name in ("Name", "Event", "Starts")] for row in rows]
    assert [[name, event, f"{at:%d %H:%M}"] for name, event, at in shown] == [
        ["Café B", "Asia/Tokyo", "14 23:00"],
        ["=Café", "America/Chicago", "14 09:00"],
    ]
    [entry] = ours.all("audit_entry", action="export")
    assert entry.changes_json["filtered_by"]["after"] == "search"
    assert exported(console, "event_session", q="=")[0]["Name"] == "'=Café"


def test_export_hides_what_the_screen_hides(ours):
    ours.make("journal_entry", name="Private words", content="Private words")
    lead = ours.make("event_exhibit_tracking", responses_json={"size": "L"})
    ours.change(ours.all("event_badge")[0], given_name="Private words", allow_tracking=False)
    file = ours.make("hosted_file", filename="Private words")
    ours.make("archive_content", hosted_file_id=file.pk)
    journal = {"link_to_type": "journal", "link_to_id": ours.one("journal").pk}
    ours.make("hosted_file_link", hosted_file_id=file.pk, **journal)
    console = Console(ours)

    for name in ("journal_entry", lead.obj_type, "hosted_file", "archive_content"):
        assert "Private words" not in str(exported(console, name)), name
    assert exported(console, lead.obj_type)[0]["Answers"] == "size: L"


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_attendees_export_with_their_answers_and_import_unchanged(extension, ours):
    event = ours.make("event")
    url = f"/v3/action/event/{event.pk}/import_registrants"
    rows = [
        ["Email", "Name", "Company", "Ticket", "Phone", "Zip", "City", "Diet", "Marketing consent"],
        [
            "zoe@example.org",
            "Zoë van Ames",
            "=Café",
            "VIP",
            "+1 555 0101",
            "01234",
            "Köln",
            "-",
            "no",
        ],
        ["bo@example.org", "山田 太郎", "", "Day", "", "", "", "Vegan\nNo nuts", "yes"],
    ]
    assert ours.api.upload(url, as_form(rows)).json()["meta"]["created"] == 2
    ours.change(ours.all("event_badge")[0], full_name_override="Z", badge_type_override="Crew")
    export = f"{url_of('event_person', f'as_{extension}')}?event__id__exact={event.pk}"
    content = content_of(Console(ours).get(export))
    before = everything_stored()

    meta = ours.api.upload(url, as_form(content)).json()["meta"]

    assert (meta["unchanged"], meta["skipped"], meta["warnings"]) == (2, [], [])
    assert {**everything_stored(), "tenants.AuditEntry": []} == {**before, "tenants.AuditEntry": []}
    [bo] = exported(Console(ours), "event_person", q="bo@")
    assert (bo["Answer: Diet"], bo["Allows lead tracking"]) == ("Vegan\nNo nuts", "Yes")
    [bare] = exported(limited(ours, "view_eventperson"), "event_person", q="bo@")
    assert bare.keys().isdisjoint({"Answer: Diet", "Ticket", "Organization", "Checked in"})


def test_attendee_who_refused_tracking_on_a_badge_is_shown_and_exported_as_refusing(ours):
    person = ours.make("event_person", allow_tracking=True)
    badge = ours.make("event_badge", event_id=person.event_id, event_person_id=person.pk)
    assert "refused on a badge" not in Console(ours).get(change_url(person)).text
    ours.change(badge, allow_tracking=False)

    assert "refused on a badge" in Console(ours).get(change_url(person)).text
    for console in Console(ours), limited(ours, "view_eventperson"):
        rows = {row["Aether ID"]: row for row in exported(console, "event_person")}
        assert rows[person.pk]["Allows lead tracking"] == "No"


def test_tracking_filter_counts_a_refusal_on_a_badge(ours):
    event, people = ours.one("event"), {}
    for own in True, False, None:
        for on_badge in None, False:
            person = people[own, on_badge] = ours.make("event_person", allow_tracking=own).pk
            ours.make("event_badge", event_person_id=person, allow_tracking=on_badge)
    console, made = Console(ours), set(people.values())

    def found(**wanted):
        return made & set(listed(console, "event_person", event__id__exact=event.pk, **wanted))

    allowing, unknown = people.pop((True, None)), people.pop((None, None))
    assert found(allow_tracking__exact=1) == {allowing}
    assert found(allow_tracking__isnull=True) == {unknown}
    assert found(allow_tracking__exact=0) == set(people.values())


def reimport(tenant, event, content):
    url = f"/v3/action/event/{event.pk}/import_registrants"
    return tenant.api.upload(url, as_form(content)).json()["meta"]


@pytest.mark.parametrize("emails", [("zoe@example.org", None, None), (None,)])
def test_walk_ins_import_unchanged_too(emails, ours):
    event, console = ours.one("event"), Console(ours)
    for email in emails:
        details = {"affiliations": "Café", "badge_type": "Day"}
        with ours.scope():
            register(EventPerson(event=event, given_name="Zoë", email=email), details)
    content = content_of(console.get(url_of("event_person", "as_csv")))

    same = reimport(ours, event, content)
    edited = reimport(ours, event, content.replace(b"Day", b"Week"))

    assert (same["unchanged"], same["skipped"], same["warnings"]) == (len(emails), [], [])
    assert edited["updated"] == len(ours.all("event_person")) == len(emails)
    elsewhere = reimport(ours, ours.make("event"), content)
    assert elsewhere["created"] == len(emails) - emails.count(None)
    assert [note["reason"][:16] for note in elsewhere["skipped"]] == [
        "No email address"
    ] * emails.count(None)


def test_names_that_an_import_would_tidy_come_back_from_an_export_as_they_are(ours):
    event, names = ours.one("event"), ("Ames +1", "山田様", "Ames (she/her)")
    with ours.scope():
        for name in names:
            register(EventPerson(event=event, given_name="Zoë", family_name=name), {})
    content = content_of(Console(ours).get(url_of("event_person", "as_csv")))

    assert reimport(ours, event, content)["unchanged"] == len(names)


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_answers_that_are_not_text_keep_their_shape_unless_edited(extension, ours):
    event = ours.one("event")
    answers = {"Dinner": True, "Guests": 2, "Days": ["Mon", 3], "Car": {"seats": 4}, "Note": " a "}
    with ours.scope():
        person = EventPerson(event=event, given_name="Zoë", email="zoe@example.org")
        register(person, {}).set_answers(answers)
    console = Console(ours)
    content = content_of(console.get(url_of("event_person", f"as_{extension}")))

    assert reimport(ours, event, content)["unchanged"] == 1
    [row] = exported(console, "event_person")
    assert [row[f"Answer: {q}"] for q in ("Dinner", "Days", "Car")] == ["Yes", "Mon; 3", "seats: 4"]
    reimport(ours, event, [list(row), list((row | {"Answer: Days": "Tue"}).values())])
    assert ours.all("event_person_profile")[0].data_json == answers | {"Days": "Tue"}


@pytest.mark.parametrize("obj_type", ["post", "post_comment"])
def test_export_names_no_anonymous_author(obj_type, ours):
    author = ours.make("person", given_name="Unmistakable")
    ours.make(obj_type, person_id=author.pk, anonymous=True)
    name = next(name for name in ALL if getattr(ADMINS[name].model, "obj_type", "") == obj_type)

    rows = exported(Console(ours), name)

    assert "Yes" in [row["Anonymous"] for row in rows]
    assert "Unmistakable" not in str(rows)


def test_staff_and_groups_export_for_superusers_and_without_secrets(ours):
    reader, boss = limited(ours, "view_eventperson"), Console(ours, superuser=True)
    reader.staff.set_password("correct horse battery")
    reader.staff.save()
    TOTPDevice.objects.create(user=reader.staff)
    name = reader.staff.username

    def rows(model):
        return csv_rows(content_of(boss.get(admin_url(model, "as_csv"), {"q": name})))

    assert [dict(zip(*rows(model), strict=True)) for model in (reader.staff, Group)] == [
        {
            "Username": name,
            **dict.fromkeys(("First name", "Last name", "Email address", "Last login"), ANY),
            "Accounts": "Ours",
            "Rights": name,
            "Two-step login": "Yes",
            "Active": "Yes",
            "Time zone": "UTC",
        },
        {"Name": name, "Members": "1", "Rights": "View attendees", "Time zone": "UTC"},
    ]
    for model in reader.staff, Group:
        assert admin_url(model, "as_xlsx") in boss.get(admin_url(model)).text
        assert Console(ours).get(admin_url(model, "as_csv")).status_code == 403


def test_files_name_their_talk_to_those_who_may_see_talks(ours):
    talk = ours.make("event_presentation", name="Clear lakes")
    speaker = ours.make("event_presenter", event_presentation_id=talk.pk)
    for holder in talk, speaker:
        ours.make("event_file", event_id=talk.event_id, for_type=holder.obj_type, for_id=holder.pk)
    console = Console(ours)

    assert "Talk: Clear lakes" in console.get(url_of("event_file")).text
    assert [row["For"] for row in exported(console, "event_file")] == [
        f"Speaker: {speaker}, Clear lakes",
        "Talk: Clear lakes",
    ]
    narrow = limited(ours, "view_eventfile", "view_hostedfile", "view_event")
    assert "Clear lakes" not in narrow.get(url_of("event_file")).text
