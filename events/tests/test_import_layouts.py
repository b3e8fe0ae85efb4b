"""Each system's export, as it came and as a spreadsheet saves it again."""

import codecs
import unicodedata
from datetime import datetime

import pytest

from aether.errors import BadInput
from events.tests.importing import LAYOUTS, as_csv, as_xlsx, read, rows_of, values_read

JOSE = {"email": "jose@example.org", "given_name": "José", "family_name": "Example"}
JOSE |= {"affiliations": "Acme Example, Inc.", "professional_title": "Engineer"}
JOSE |= {"phone": "+1 617 555 0101"}
ZOE = {"email": "zoe@example.org", "given_name": "Zoë", "family_name": "Müller-Sample"}
ZOE |= {"affiliations": "Café Demo", "professional_title": "Director", "phone": "0049 30 5550102"}
RENEE = {"email": "renee@example.org", "given_name": "Renée", "family_name": "de la Demo"}

SKIPPED_ROWS = {"zoom_registration": [9, 11], "eventbrite": [4], "luma": [4, 6], "pretix": [5, 6]}

RESAVED = {
    "bom": lambda rows: as_csv(rows, "utf-8-sig"),
    "unicode text": lambda rows: as_csv(rows, "utf-16", delimiter="\t"),
    "utf-16 big-endian": lambda rows: codecs.BOM_UTF16_BE + as_csv(rows, "utf-16-be"),
    "utf-16 without a mark": lambda rows: as_csv(rows, "utf-16-le"),
    "windows": lambda rows: as_csv(rows, "cp1252", delimiter=";"),
    "mac": lambda rows: as_csv(rows, "mac_roman").replace(b"\r\n", b"\r"),
    "dos": lambda rows: as_csv(rows, "cp850") + b"\x1a",
    "sep line": lambda rows: b"sep=^\r\n" + as_csv(rows, delimiter="^"),
    "all quoted": lambda rows: as_csv(rows, quoting=1, lineterminator="\n"),
    "titles": lambda rows: as_csv([["Our list; final, really"], [], ["Email"], [""] * 9, *rows]),
    "empty rows": lambda rows: as_csv([each for row in rows for each in (row, ["", " "])]),
    "padded": lambda rows: as_csv([[f" {cell}\xa0" for cell in row] for row in rows]),
    "decomposed": lambda rows: unicodedata.normalize("NFD", as_csv(rows).decode()),
    "xlsx": as_xlsx,
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layout_gives_the_attendees_and_nobody_else(layout):
    reading = read(LAYOUTS[layout].read_bytes())

    jose, zoe, renee = (registrant.values for registrant in reading.registrants.values())

    assert jose.items() >= JOSE.items()
    assert zoe.items() >= ZOE.items()
    assert {
        name: renee[name] for name in renee.keys() - {"ticket", "external_registration_id"}
    } == RENEE
    if layout != "luma":
        assert (jose["city"], jose["postal_code"], zoe["city"]) == ("Boston", "02134", "Köln")
    assert [note.row for note in reading.skipped] == SKIPPED_ROWS.get(layout, [])
    assert reading.warnings == []


@pytest.mark.parametrize("way", RESAVED)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_resaved_file_reads_the_same(layout, way):
    def content(reading):
        people = [(r.values, r.answers, r.consent) for r in reading.registrants.values()]
        return people, [note.reason for note in reading.skipped]

    rows = rows_of(layout)

    assert content(read(RESAVED[way](rows))) == content(read(rows))


@pytest.mark.parametrize("layout", sorted(LAYOUTS.keys() - {"pretix"}))
def test_order_of_columns_does_not_matter(layout):
    rows = rows_of(layout)
    width = max(map(len, rows))

    mirrored = [[*row, *[""] * (width - len(row))][::-1] for row in rows]

    assert values_read(mirrored) == values_read(rows)
    assert read(mirrored).skipped == read(rows).skipped


@pytest.mark.parametrize("own", [["", "", ""], ["Own", "Lyon", "FR"]])
@pytest.mark.parametrize("email_at", [3, 6])
def test_second_address_in_a_pretix_file_is_the_invoices(email_at, own):
    header = ["Email", "Product", "Attendee name", *["Company", "City", "Country"] * 2]
    row = ["buyer@example.org", "Ticket", "Ann Lee", *own, "Billing Ltd", "Billington", "GB"]
    header.insert(email_at, "Attendee email")
    row.insert(email_at, "a@example.org")

    [values] = values_read([header, row])

    assert [values.get(name, "") for name in ("affiliations", "city", "country")] == own


def test_sheet_of_attendees_is_preferred_to_one_of_buyers():
    def add_positions(workbook):
        sheet = workbook.create_sheet("Order positions")
        for row in rows_of("pretix"):
            sheet.append(row)

    content = as_xlsx([["Order code", "Email"], ["AB12C", "buyer@example.org"]], add_positions)

    assert values_read(content) == values_read(rows_of("pretix"))


@pytest.mark.parametrize("header", ["REGISTRANT EMAIL", "registrant_email", "E-Mail", "Email *"])
def test_header_is_matched_in_any_case_and_spelling(header):
    assert values_read(f"FirstName,{header}\nAda,a@example.org") == [
        {"given_name": "Ada", "email": "a@example.org"}
    ]


@pytest.mark.parametrize(
    ("ticket", "header", "is_the_registrants"),
    [
        *(("VIP", h, True) for h in ("Phone (VIP)", "VIP - Phone", "Phone.1")),
        *(("VIP", h, True) for h in ("Phone (VIP Tickets)", "Phone [VIP - $50]")),
        ("VIP Guest (50,00 €)", "Phone number_VIP Guest", True),
        ("VIP", "Phone [Student ticket]", True),
        *(("VIP", h, False) for h in ("Emergency contact phone", "Phone (assistant)")),
        ("Any type", "Phone type", False),
        ("Member + Guest", "Guest phone", False),
        *((ticket, "Buyer phone", False) for ticket in ("Hosted Buyer", "Buyer")),
    ],
)
def test_column_with_a_tickets_name_fills_the_field(ticket, header, is_the_registrants):
    [found] = read(
        [["Email", "Ticket name", header], ["a@example.org", ticket, "007"]]
    ).registrants.values()

    assert found.values.get("phone") == ("007" if is_the_registrants else None)
    assert found.answers == ({} if is_the_registrants else {header: "007"})


def test_plain_header_wins_over_another_tickets():
    rows = [[f"{n}@example.org", t, "1", "2"] for n, t in enumerate(["VIP", "VIP Plus", ""])]

    found = values_read([["Email", "Ticket name", "Phone (VIP)", "Phone"], *rows])

    assert [values["phone"] for values in found] == ["1", "2", "2"]


def test_of_two_filled_cells_the_rows_own_ticket_wins_and_the_other_is_kept():
    header = ["Email", "Ticket name", "City (Basic)", "City (VIP)", "Diet", "Diet", "Diet"]
    rows = [
        ["a@example.org", "VIP", "Lyon", "Oslo", "", "Vegan", "Raw"],
        ["b@example.org", "Basic"],
    ]

    found = read([header, *rows]).registrants["a@example.org"]

    assert found.values["city"] == "Oslo"
    assert found.answers == {"Diet": "Vegan", "Diet (2)": "Raw", "City (Basic)": "Lyon"}


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1252", ["Muñoz", "O’Demo", "Søren", "François"]),
        ("mac_roman", ["García", "Björn", "Ångström", "João"]),
        ("cp1250", ["Łukasz", "Dvořák", "Wiśniewski", "Kovács"]),
        ("cp1257", ["Agnė", "Šarūnas", "Jānis"]),
        ("cp1254", ["Şükrü", "Yılmaz", "Çağla"]),
        ("cp1251", ["Иван Примеров", "Мария Образцова", "Сергей Тестов"]),
        ("cp932", ["山田 太郎", "さくら", "見本 花子", "テスト"]),
    ],
)
def test_code_page_is_recognised(encoding, names):
    rows = [["Email", "First name"], *([f"p{n}@example.org", x] for n, x in enumerate(names))]

    assert [values["given_name"] for values in values_read(as_csv(rows, encoding))] == names


def test_plain_western_file_raises_no_doubt():
    for encoding in ("cp1252", "mac_roman"):
        assert read(as_csv(rows_of("zoom_events"), encoding)).warnings == []


def test_code_page_in_doubt_is_reported_and_can_be_named():
    content = "Email,Last name\na@example.org,Demo\nb@example.org,Kamiński".encode("cp1250")

    [doubt] = read(content).warnings
    named = read(content, "cp1250")

    assert doubt.row == 3
    assert '"Kamiñski" was read as cp1252; in cp1250 it is "Kamiński"' in doubt.reason
    assert named.registrants["b@example.org"].name == "Kamiński"
    assert named.warnings == []


def test_row_in_another_encoding_is_skipped_and_not_garbled():
    content = (
        "Email,Name\na@example.org,Zoë\nb@example.org,Renée\n".encode() + b"c@example.org,Jos\xe9"
    )

    reading = read(content)

    assert [registrant.name for registrant in reading.registrants.values()] == ["Zoë", "Renée"]
    assert [(note.row, "another encoding" in note.reason) for note in reading.skipped] == [
        (4, True)
    ]


def test_workbook_numbers_and_dates_read_as_they_are_shown():
    def show_zeros(workbook):
        workbook.active["C2"].number_format = "00000"

    header = ["Email", "Phone", "Zip", "Marketing consent", "Arrives", "Guests"]
    row = ["a@example.org", 447700900123.0, 2134, True, datetime(2031, 3, 9), 0.1 + 0.2]  # noqa: DTZ001

    [found] = read(as_xlsx([header, row], show_zeros)).registrants.values()

    assert (found.values["phone"], found.values["postal_code"]) == ("447700900123", "02134")
    assert (found.consent, found.answers) == (True, {"Arrives": "2031-03-09", "Guests": "0.3"})


def test_first_visible_sheet_with_registrants_is_read_and_another_is_reported():
    def add_sheets(workbook):
        for name in ("Old", "Guests", "Staff"):
            sheet = workbook.create_sheet(name)
            sheet["B3"], sheet["B4"] = "Email", f"{name}@example.org"
        workbook["Old"].sheet_state = "hidden"

    reading = read(as_xlsx([["Notes for the desk"]], add_sheets))

    assert [(email, r.row) for email, r in reading.registrants.items()] == [
        ("guests@example.org", 4)
    ]
    assert ['"Staff"' in note.reason for note in reading.warnings] == [True]


@pytest.mark.parametrize("phone", ["4.47701E+11", "#NAME?"])
def test_number_that_a_spreadsheet_garbled_is_left_out_with_a_warning(phone):
    reading = read(f'Email,Phone,Zip\na@example.org,{phone},"=""02134"""')

    assert reading.registrants["a@example.org"].values == {
        "email": "a@example.org",
        "postal_code": "02134",
    }
    assert [(note.row, phone in note.reason) for note in reading.warnings] == [(2, True)]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf\r\n,,\r\n", "empty"),
        ("A title\nNom;Shoe size;Hat\nAda;38;S", 'row 2 are "Nom", "Shoe size", "Hat"'),
        ("Buyer email,First name\nb@example.org,Ada", '"Registrant email"'),
        (b"\xd0\xcf\x11\xe0" + bytes(600), ".xls"),
        (b"%PDF-1.7", "PDF"),
        (as_xlsx([["Email"]])[:900], "no readable XLSX"),
        ("Email\na@example.org".encode("utf-16") + b"\0", "cut short"),
        (bytes(range(32, 256)) * 20, "No column of email addresses"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_file_that_cannot_be_understood_is_refused_with_the_cause(content, cause):
    with pytest.raises(BadInput) as refused:
        read(content)

    assert cause in refused.value.detail
