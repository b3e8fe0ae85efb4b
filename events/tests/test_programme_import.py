import io
from datetime import UTC, date, datetime, time

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError
from django.urls import reverse

from events.programme.columns import survey_programme
from events.programme.reading import read_programme
from events.registrants.choices import Choices
from events.tests.exporting import content_of
from events.tests.importing import as_form, as_xlsx
from events.tests.programmes import HEADER, PROGRAMME, at, imported, make_event, outline, send
from tests.support.commands import command
from tests.support.console import Console, form_values
from tests.support.tenants import everything_stored
from users import erased_addresses

EXPECTED = [
    (
        *("Opening", "Hall A", "13 09:00-13 10:15"),
        [
            ("Welcome", "13 09:00-13 09:30", ["Zoë Ames"]),
            ("=Why scale?", "13 09:30-13 10:15", ["Bo van Bell", "Cy Cole"]),
        ],
    ),
    ("Coffee", "Foyer", "13 10:15-13 10:45", []),
    ("Coffee", "Foyer", "13 15:00-13 15:30", []),
    (
        "Opening",
        "Salle d'été",
        "14 09:00-14 10:00",
        [("Welcome", "14 09:00-14 10:00", ["Di Dunn"])],
    ),
]


@pytest.fixture
def event(ours):
    return make_event(ours)


def read(tenant, event, text):
    with tenant.scope():
        return read_programme(event, survey_programme(event, io.BytesIO(text.encode()), Choices()))


def test_rows_become_rooms_sessions_talks_and_speakers_once(ours, event):
    before = everything_stored() if ours.api else None
    dry = imported(ours, event, PROGRAMME, "dry_run=true")
    assert everything_stored() == before

    first = imported(ours, event, PROGRAMME)

    assert (first["created"], first["skipped"], first["warnings"]) == (dry["created"], [], [])
    assert outline(ours, event) == EXPECTED
    assert [s.start_datetime.hour for s in ours.all("event_session", name="Opening")] == [15, 14]
    assert len(ours.all("audit_entry", subject_type="event_presenter", action="create")) == 4
    stored = everything_stored()
    assert imported(ours, event, PROGRAMME)["unchanged"] == first["created"] == 14
    assert everything_stored() == stored


def test_second_import_moves_renames_and_deletes_nothing(ours, event):
    imported(ours, event, PROGRAMME)
    rows = """Opening,Hall B,2027-03-13,11:00,11:30,Welcome,Zoë Ames-Orr,zoe@example.org
Opening,Hall B,2027-03-13,11:30,12:00,=Why scale?,Cy Cole,
Opening,Salle d'été,2027-03-14,09:00,10:00,Welcome back,Di Dunn,di@example.org
Coffee,Foyer,2027-03-14,10:15,10:45,,,"""

    meta = imported(ours, event, HEADER + rows)

    assert meta["created"] == 2  # a room, and the second day's coffee
    found = outline(ours, event)
    assert found[1][:3] == ("Opening", "Hall B", "13 11:00-13 12:00")
    assert [talk[2] for talk in found[1][3]] == [["Zoë Ames-Orr"], ["Bo van Bell", "Cy Cole"]]
    assert found[3][3] == [("Welcome back", "14 09:00-14 10:00", ["Di Dunn"])]
    assert len(found) == 5


def test_dates_and_times_as_people_type_them(ours, event):
    days = ["14/3/2027", "14.03.27", "March 14th, 2027", "Sun 14 Mar", "14. März 2027", "Sunday"]
    days += ["Day 2", "46460", "2027/03/14", "14-Mar-27", "dimanche 14 mars", "2027年3月14日"]
    clocks = ["14:30,15:00", "2:30 PM,3 p.m.", "14h30,15h", "14.30,15.00 Uhr", "1430,1500"]
    clocks += ["2:30-3 PM,", "14:30 – 15:00,", "2:30,3:00", "0.6041667,0.625", "2:30pm,3:00"]
    cells = [f'"{day}",14:30,15:00' for day in days] + [f"2027-03-14,{c}" for c in clocks]
    cells += [",2027-03-14T19:30:00Z,2027-03-14T15:00:00-05:00", ",14 March 2027 2:30 PM,15:00"]

    reading = read(ours, event, "Title,Date,Start,End\n" + "\n".join(f"T,{c}" for c in cells))

    assert reading.skipped == []
    spans = {cell: line.span for cell, line in zip(cells, reading.lines, strict=True)}
    assert spans == dict.fromkeys(cells, (at(14, 14, 30), at(14, 15)))
    assert {note.reason[:4] for note in reading.warnings} == {"2:30"}


def test_a_bad_row_is_named_with_its_cause(ours, event):
    bad = {
        "S,,2027-02-30,9:00,,T,,": "is not a date",
        "S,,,9:00,,Under a bad date,,": "no date",
        "S,,Monday 14 March 2027,9:00,,T,,": "it is a Sunday",
        "S,,2027-03-14,02:30,,T,,": "the clocks skip it",
        "S,,2027-03-14,9.5,,T,,": "is not a time",
        "S,,2027-03-14,9:00 CET,,T,,": "is not a time",
        "S,,2027-03-14,16:00,15:00,T,,": "before its start",
        "S,,2027-03-14,9:00,,T,Al Ames,al@": "not an email address",
        ",,,,,,Bo Bell,": "follows no talk",
        "S,,2027-03-14,9:00,,T,Al Ames; Bo Bell,al@example.org": "do not pair up",
        f"S,,2027-03-14,9:00,,{'x' * 256},,": "Title is too long",
        "S,,2027-03-14,9:00,,T,,,shifted": "more cells",
    }

    meta = imported(ours, event, HEADER + "\n".join(bad))

    assert [note["row"] for note in meta["skipped"]] == list(range(2, len(bad) + 2))
    for note, cause in zip(meta["skipped"], bad.values(), strict=True):
        assert cause in note["reason"]
    assert outline(ours, event) == []


@pytest.mark.parametrize("unknown", ["S,,TBD,9:00,,B,,", "S,,2027-03-14,9:00,,B\0,,"])
def test_no_date_is_taken_from_beyond_a_row_whose_date_is_unknown(unknown, ours, event):
    reading = read(ours, event, f"{HEADER}S,,2027-03-13,9:00,,A,,\n{unknown}\nS,,,10:00,,C,,")

    assert [line.title for line in reading.lines if line.span.start] == ["A"]
    assert reading.skipped[-1] == (4, "It has a time but no date.")


def test_a_day_and_month_that_could_be_swapped_are_asked_about(ours, event, tmp_path):
    content = HEADER + "S,,03/04/2027,9:00,,T,,\n"
    (path := tmp_path / "programme.csv").write_text(content)

    refusal = send(ours, event, content)
    assert refusal.status_code == 400
    assert "03/04/2027" in refusal.text
    with pytest.raises(CommandError, match="--date-order"):
        command("import_programme", event.pk, path)
    assert (
        send(ours, event, content + "S,,13/03/2027,9:00,,U,,\nS,,03/14/2027,9:00,,V,,").status_code
        == 400
    )

    result = command("import_programme", event.pk, path, "--date-order", "month_first")
    assert "outside the event's dates" in result["warnings"][0]["reason"]
    assert ours.all("event_presentation")[0].start_datetime == at(4, 9)
    proven = read(ours, event, content + "S,,14/03/2027,9:00,,U,,")
    assert proven.lines[0].span.start.date() == date(2027, 4, 3)


def test_workbook_in_another_language_with_day_headings(ours, event):
    rows = [
        ["Programm 2027"],
        [],
        ["Von", "Bis", "Raum", "Titel", "Referent", "E-Mail", "Datum"],
        [time(9), time(10), "Saal 1", "Grüße", "Ames, Ada", None, date(2027, 3, 13)],
        [
            time(10),
            time(11),
            "Saal 1",
            "Duett",
            "Bo Bell & Cy Cole",
            "b@example.org; c@example.org",
        ],
        ["Sonntag, 14. März"],
        [time(23), time(1), "Bar", "Party"],
    ]

    assert imported(ours, event, as_xlsx(rows))["skipped"] == []

    assert [session[3] for session in outline(ours, event)] == [
        [("Grüße", "13 09:00-13 10:00", ["Ada Ames"])],
        [("Duett", "13 10:00-13 11:00", ["Bo Bell", "Cy Cole"])],
        [("Party", "14 23:00-15 01:00", [])],
    ]


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_export_imports_unchanged_and_rebuilds_the_programme_elsewhere(extension, ours, event):
    imported(ours, event, PROGRAMME)
    repeated_hour = datetime(2027, 11, 7, 7, 30, 5, 999, tzinfo=UTC)
    session = ours.make(
        "event_session", event_id=event.pk, event_location_id=None, start_datetime=repeated_hour
    )
    talk = ours.make("event_presentation", event_session_id=session.pk, name=" Q&A, or\nmore ")
    names = {"given_name": "Mary Ann", "family_name": "Lee & Bo Lu", "email": "Not an address"}
    ours.make("event_presenter", event_presentation_id=talk.pk, **names)
    ours.make("event_session", event_id=event.pk, event_location_id=None, name="Undated")
    url = reverse("admin:export_programme", args=[event.pk, extension])
    content = content_of(Console(ours).get(url))
    stored = everything_stored()

    meta = imported(ours, event, content)

    assert (meta["created"], meta["updated"], meta["skipped"]) == (0, 0, [])
    assert everything_stored() == stored
    imported(ours, other := make_event(ours), content)
    assert outline(ours, other)[:5] == outline(ours, event)[:5]


def test_an_erased_speaker_stays_out(ours, event):
    with ours.scope():
        erased_addresses.remember(ours.id, None, ["cy@example.org"])

    [warning] = imported(ours, event, PROGRAMME)["warnings"]

    assert warning["row"] == 4
    assert not ours.all("event_presenter", email="cy@example.org")


def test_route_takes_the_right_to_write_every_part(ours, theirs, event):
    url = f"/v3/action/event/{event.pk}/import_programme"
    for api in ours.key(capabilities=["event_session.write"]), theirs.api:
        assert api.upload(url, as_form(PROGRAMME)).status_code == 403
    assert outline(ours, event) == []


def test_console_asks_previews_and_imports_only_what_was_shown(ours, event):
    console = Console(ours)
    file = SimpleUploadedFile("p.csv", b"Wann,Quoi\n03/04/2027 9:00,Hello")
    url = console.post(reverse("admin:import_programme", args=[event.pk]), {"file": file}).url
    assert Console(ours).get(url).status_code == 404  # a colleague's upload
    form = {**console.open_form(url), "column_0": "start", "column_1": "title"}

    asked = console.post(url, {**form, "confirm": "guessed"})
    assert "The month: 4 March" in asked.text
    assert asked.context["report"] is None
    preview = console.post(url, {**form_values(asked), "date_order": "month_first"})
    assert "Thu 4 Mar 2027, 09:00" in preview.text
    assert outline(ours, event) == []
    form = {**form_values(preview), "confirm": preview.context["form"].fingerprint}
    assert console.post(url, {**form, "date_order": "day_first"}).status_code == 200

    assert console.post(url, form).url == reverse("admin:programme_grid", args=[event.pk])
    assert outline(ours, event) == [("Hello", "", "04 09:00-", [("Hello", "04 09:00-", [])])]


@pytest.mark.parametrize(("speaker", "count"), [("Zoë Ames", 1), ("", 0)])
def test_empty_column_of_titles_is_reported_if_there_are_speakers(ours, event, speaker, count):
    reading = read(ours, event, f"{HEADER}Opening,Hall A,2027-03-13,09:00,09:30,,{speaker},")

    assert ["titles is empty" in note.reason for note in reading.warnings] == [True] * count
