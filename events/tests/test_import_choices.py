"""Correcting how a file is read, and people who share an address."""

import json

import pytest
from django.core.management import CommandError
from django.urls import reverse

from events.tests.importing import as_form, counts, import_url, imported, send
from events.tests.test_console_import import confirm, upload
from tests.support.api import blamed, data, refusal
from tests.support.commands import command
from tests.support.console import Console, form_values
from tests.support.tenants import everything_stored

POLISH = (
    "Lista\nImię,Nazwisko,Poczta,Status\nAda,Ames,ada@example.org,Tak\nBo,Birch,bo@example.org,Nie"
)
COLUMNS = json.dumps({"Imię": "given_name", "nazwisko": "family_name", "Column 3": "email"})
NEXT_FILE = "Poczta,Status,Nazwisko,Imię\ncy@example.org,Tak,Cole,Cy\ndi@example.org,NIE,Dale,Di"
# The second row looks more like a header than the first.
MISLEADING = "Kto,Gdzie,Jak\nName,Email,Phone\nAda Ames,ada@example.org,1"


def names(tenant):
    return sorted(badge.full_name or "" for badge in tenant.all("event_badge"))


def test_reply_says_what_each_column_was_read_as(ours):
    assert imported(ours, "Title\nE-Mail,Diet\na@example.org,Vegan")["columns"] == [
        {"header": "E-Mail", "field": "email", "row": 2},
        {"header": "Diet", "field": "answer", "row": 2},
    ]


def test_event_remembers_corrections_for_the_next_file_with_those_headers(ours):
    choices = {"columns": COLUMNS, "statuses": '{"Tak": true, "Nie": false}'}
    assert imported(ours, POLISH, **choices)["warnings"] == []
    before = everything_stored()
    imported(ours, POLISH, **choices)
    assert everything_stored() == before

    imported(ours, NEXT_FILE)
    elsewhere = data(ours.api.upload(import_url(ours.make("event")), as_form(NEXT_FILE), dry_run=1))
    afresh = imported(ours, NEXT_FILE, columns="{}", statuses="{}", dry_run=1)

    assert names(ours) == ["Ada Ames", "Cy Cole"]
    assert [person["given_name"] for person in elsewhere] == [None, None]
    assert (afresh["skipped"], afresh["columns"][3]["field"]) == ([], "answer")


def test_dry_run_remembers_nothing(ours):
    ours.one("event"), ours.api
    before = everything_stored()

    imported(ours, POLISH, columns=COLUMNS, dry_run=1)

    assert everything_stored() == before


def test_header_row_can_be_named_in_the_form_and_is_remembered(ours):
    form = {**as_form(MISLEADING), "header_row": "1", "columns": '{"Kto": "full_name"}'}

    data(ours.api.upload(import_url(ours.one("event")), form))

    assert names(ours) == ["Ada Ames"]
    assert imported(ours, f"Title\n{MISLEADING}")["columns"][0] == {
        "header": "Kto",
        "field": "full_name",
        "row": 2,
    }


def test_chosen_column_replaces_the_one_that_was_recognised(ours):
    content = "Email,Name,Privat\nwork@example.org,Ada Ames,home@example.org"

    [person] = data(send(ours, content, columns='{"Privat": "email"}'))

    assert person["email"] == "home@example.org"


def test_correction_that_cannot_work_is_refused_and_writes_nothing(ours):
    ours.one("event"), ours.api
    before = everything_stored()

    for name, value in [
        *(("columns", v) for v in ("{", "[]", '{"Imię": "age"}', '{"Imię": []}', '{"X": "city"}')),
        *(("header_row", v) for v in (-1, 99, "x")),
        ("statuses", '{"Tak": "yes"}'),
        ("sheet", "Guests"),
    ]:
        assert blamed(send(ours, POLISH, **{name: value})) == [name]
    assert "No column of email" in refusal(send(ours, POLISH, columns='{"Poczta": "ignored"}'), 400)
    assert everything_stored() == before


def test_command_takes_corrections_and_fails_if_no_row_could_be_imported(ours, tmp_path):
    path, event = tmp_path / "list.csv", ours.one("event")
    path.write_text(POLISH)

    with pytest.raises(CommandError, match="None of the file's rows"):
        command("import_registrants", event.pk, path, "--statuses", '{"Tak": false, "Nie": false}')
    command("import_registrants", event.pk, path, "--columns", COLUMNS, "--header-row", "2")

    assert names(ours) == ["Ada Ames", "Bo Birch"]


def test_staff_pick_the_header_row_and_statuses_and_the_event_remembers(ours):
    staff = Console(ours, group="Event staff")
    content = (
        "Kto,Gdzie,Jak\nName,Email,Phone\nAda Ames,ada@example.org,Paid\nBo B,bo@example.org,Unpaid"
    )
    url = upload(staff, ours, content)

    def refresh(page, **changes):
        return staff.send(url, form_values(page), **changes)

    page = refresh(staff.get(url), header_row="1")
    assert page.context["form"]["column_2"].value() == "answer"
    page = refresh(page, column_0="full_name", column_2="status")
    [unpaid] = [field.name for s, field in page.context["form"].statuses if s.label == "Unpaid"]
    assert confirm(staff, url, refresh(page, **{unpaid: "leave_out"})).status_code == 302

    assert names(ours) == ["Ada Ames"]
    again = staff.submit(
        reverse("admin:import_attendees", args=[ours.one("event").pk]), **as_form(content)
    )
    assert staff.get(again.url).context["preview"].report.in_words() == (
        "0 created, 0 updated, 1 unchanged, 2 skipped"
    )


@pytest.mark.parametrize("id_header", ["Attendee #", "Ticket ID"])
def test_people_on_one_address_keep_their_badges_in_any_order_and_window(id_header, ours):
    def group(*members, **query):
        rows = [[name, "ada@example.org", number] for name, number in members]
        return counts(imported(ours, [["Name", "Email", id_header], *rows], **query))

    ada, bo, cy = ("Ada Ames", "11"), ("Bo Birch", "12"), ("Cy Cole", "13")

    assert group(ada, bo, end_at=1) == group(ada, bo, begin_at=1) == (1, 0, 0)
    assert group(cy, bo, ada) == (1, 0, 2)
    assert group(bo) == (0, 0, 1)
    assert group(("Bob Birch", "12"), ("Di Dale", "11")) == (0, 2, 0)
    assert {badge.external_id: badge.full_name for badge in ours.all("event_badge")} == {
        "ada@example.org": "Di Dale",
        "ada@example.org#12": "Bob Birch",
        "ada@example.org#13": "Cy Cole",
    }


def test_cancellation_of_one_in_a_group_is_pointed_out(ours):
    rows = "Name,Email,Ticket ID,Status\nAda Ames,a@example.org,1,Paid\nBo Birch,a@example.org,2,"
    imported(ours, f"{rows}Paid")

    [warning] = imported(ours, f"{rows}Cancelled")["warnings"]

    assert (warning["row"], "no longer coming" in warning["reason"]) == (3, True)


def test_attendee_on_the_buyers_address_does_not_take_the_buyers_badge(ours):
    header = "Email,Attendee name,Attendee email\n"
    imported(ours, f"{header}pat@example.org,Pat Payer,pat@example.org")

    for expected in ((2, 0, 0), (0, 0, 2)):
        content = f"{header}pat@example.org,Ada Payer,\npat@example.org,Bo Birch,"
        assert counts(imported(ours, content)) == expected

    assert names(ours) == ["Ada Payer", "Bo Birch", "Pat Payer"]


def test_name_written_family_first_stays_so_on_the_badge(ours):
    for name in ("見本 花子", "山田 花子", "Hana Demo"):
        imported(ours, f"Email,氏名\na@example.org,{name}")

        assert names(ours) == [name]
        assert counts(imported(ours, f"Email,氏名\na@example.org,{name}")) == (0, 0, 1)


def test_row_with_an_aether_id_is_that_registrant_of_this_event_only(ours):
    walk_in = ours.make("event_person", given_name="Ada", email="a@example.org", external_id=None)
    other = ours.make("event_person", event_id=ours.make("event").pk, given_name="Other")
    header = ["Aether ID", "Email", "Given name", "Printed", "Answer: Email"]
    rows = [[walk_in.pk, "a@example.org", "Ada", "Yes", "x"], [other.pk, "b@example.org", "Bo"]]

    assert counts(imported(ours, [header, *rows])) == (1, 1, 0)

    assert ours.all("event_person_profile", event_person=walk_in)[0].data_json == {"Email": "x"}
    assert ours.fresh(other).given_name == "Other"
