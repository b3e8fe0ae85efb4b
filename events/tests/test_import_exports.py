"""Exports and workbooks of the kinds that people really send. Everyone in lists/ is made up."""

from pathlib import Path

import pytest

from events.tests.importing import counts, imported, read, values_read
from tests.support.tenants import everything_stored

LISTS = Path(__file__).with_name("lists")

ADA = {"given_name": "Ada", "family_name": "Ames", "email": "ada@example.org"}
BO = {"given_name": "Bo", "family_name": "Birch", "email": "bo@example.org"}
CY = {"given_name": "Cy", "family_name": "Cole", "email": "cy@example.org"}
DI = {"given_name": "Di", "family_name": "Dale", "email": "di@example.org"}
ANKE = {"given_name": "Anke", "family_name": "Adler", "email": "anke@example.org"}
ANA = {"given_name": "Ana", "family_name": "Abad", "email": "ana@example.org"}
LABS = {"affiliations": "Ames Labs"}
NOTHING_ELSE = dict.fromkeys(("affiliations", "professional_title", "country", "location", "phone"))

# What the badges hold, and a word from each warning.
BADGES = {
    "de_name_vorname.csv": ([ANKE], []),
    "fr_nom_prenom.csv": ([{"full_name": "Anne Aubert", "affiliations": "Aubert SA"}], []),
    "gforms_your_name.csv": ([ADA | LABS], []),
    "pretix_de.csv": ([ANKE | {"badge_type": "Konferenz", "phone": "+49 30 5550101"}], []),
    "attendee_email_buyer_name.csv": ([ADA], []),
    "zoom_es.csv": ([ANA], []),
    "wildapricot.csv": ([ADA | {"badge_type": "Sponsor", "badge_type_code": "sponsor"}], []),
    "indico.csv": ([ADA | {"professional_title": "Engineer"}], []),
    "status_withdrawn.csv": ([ADA], []),
    "state_is_status.csv": ([ADA | {"location": None}], []),
    "filtered_rows.xlsx": ([ADA, BO], ["hidden"]),
    "second_ticket_replaces_first.csv": ([ADA | {"badge_type": "Sponsor"}], ["Workshop day"]),
    "group_one_address.csv": (
        [ADA | {"external_id": ADA["email"]}, *(p | {"email": ADA["email"]} for p in (BO, CY))],
        [],
    ),
    "zoom_meeting.csv": ([ADA, BO, CY], ["not read"]),
    "zoom_events_na.csv": ([ADA | LABS, BO | NOTHING_ELSE], ["consent"]),
    "single_name_column.csv": ([ADA, BO | {"pronouns": "she/her"}], []),
    "invisible_in_email.csv": ([ADA], []),
    "pasted_addresses.csv": ([BO, CY, DI], []),
    "non_sponsor_ticket.csv": ([ADA | {"badge_type_code": "attendee"}], []),
    "tito.csv": ([ADA | LABS | {"professional_title": "Engineer", "phone": "+1 555 0101"}], []),
    "gforms_es.csv": ([ANA], []),
    "msforms_anonymous.csv": ([ADA, BO], []),
    "pretix_no_attendee_email.csv": ([ADA, BO], []),
    "answer_taken_for_header.xlsx": ([ADA, BO], []),
    "cover_sheet.xlsx": ([ADA], ["only one sheet"]),
    "part_name_case.xlsx": ([ADA], []),
    "no_shared_strings_part.xlsx": ([ADA], []),
    "inline_string_with_value.xlsx": ([ADA | {"phone": "555-0101"}], []),
}


@pytest.mark.parametrize("name", BADGES)
def test_file_gives_the_right_badges_and_a_second_import_changes_nothing(name, ours):
    content, (expected, warnings) = (LISTS / name).read_bytes(), BADGES[name]

    meta = imported(ours, content)

    badges = sorted(ours.all("event_badge"), key=lambda badge: badge.full_name)
    assert [
        {field: getattr(badge, field) for field in wanted}
        for badge, wanted in zip(badges, expected, strict=True)
    ] == expected
    for note, word in zip(meta["warnings"], warnings, strict=True):
        assert word in note["reason"]
    before = everything_stored()
    assert counts(imported(ours, content)) == (0, 0, len(expected))
    assert everything_stored() == before


def test_numbers_are_read_as_their_cells_show_them():
    found = values_read((LISTS / "number_formats.xlsx").read_bytes())

    assert [(values["phone"], values["postal_code"]) for values in found] == [
        ("(617) 555-0101", "02134"),
        ("01 55 50 10 20", "02134-1234"),
        ("+442055501020", "02134"),
        ("447700900123", "D-01067"),
        ("07700900123", "2134"),
        ("+15550101234", "02134"),
    ]


def test_text_that_a_cell_holds_twice_is_read_once():
    [values] = values_read((LISTS / "inline_string_with_value.xlsx").read_bytes())

    assert values["postal_code"] == "02134"


def test_not_applicable_is_empty_but_na_may_be_a_country_or_a_name():
    _, bo = read((LISTS / "zoom_events_na.csv").read_bytes()).registrants.values()
    [na] = values_read("Email,First name,Company,Country\nna@example.org,Na,NA,NA")

    assert (bo.values, bo.answers) == (BO | {"ticket": "General"}, {})
    assert na == {"email": "na@example.org", "given_name": "Na", "country": "NA"}
