"""What single rows mean, and how bad ones are reported."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aether.errors import AetherError
from events.tests.importing import LAYOUTS, as_xlsx, read, rows_of


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        (",Bea,,", "No email address"),
        ("bea at example.org,Bea,,", "not an email address"),
        ("bea@example,Bea,,", "not an email address"),
        ("b@example.org c@example.org,Bea,,", "not an email address"),
        (f"b@example.org,{'B' * 128},,", "Given name is too long: 128 characters, where 127 fit"),
        (f"b@example.org,Bea,,{'x' * 300_000}", '"Diet" is too long'),
        ("b@example.org,B\0a,,", "NUL"),
        ('b@example.org,"Bea,,', "quotation mark"),
        ("b@example.org,Bea,Acme, Inc,None", "more cells than the header"),
    ],
    ids=lambda text: text[:30].replace("\0", ""),
)
def test_bad_row_is_reported_by_number_and_the_rest_is_read(line, reason):
    lines = ["Title", "", "Email,First name,Company,Diet", 'a@example.org,Ada,,"Two\nlines"', line]

    reading = read("\n".join([*lines, "c@example.org,Cy,,", 'd@example.org,"Di" D,"A, B",']))

    assert list(reading.registrants) == ["a@example.org", "c@example.org", "d@example.org"]
    [skipped] = reading.skipped
    assert skipped.row == 5
    assert reason in skipped.reason


@pytest.mark.parametrize(
    ("status", "is_imported"),
    [
        *((s, False) for s in ("Cancelled", "canceled", "DENIED", "declined", "Refunded")),
        *((s, False) for s in ("Not Attending", "waitlist", "invited", "Order cancelled")),
        *((s, False) for s in ("Host cancelled", "Attendee cancelled", "Auto-denied")),
        *((s, False) for s in ("Not approved", "Cancelled, not refunded")),
        *((s, True) for s in ("Not refunded", "Refunded (partial)", "Not yet approved")),
        *((s, True) for s in ("Approved from waitlist", "Not cancelled or refunded")),
        *((s, True) for s in ("approved", "pending", "Partially refunded", "Not cancelled", "")),
    ],
)
def test_status_decides_who_is_coming(status, is_imported):
    reading = read([["Email", "Approval Status"], ["a@example.org", status]])

    assert (len(reading.registrants), len(reading.skipped)) == (is_imported, not is_imported)


@pytest.mark.parametrize(
    ("header", "is_imported"),
    [("Status", False), ("Registrant approval status", False), ("Marital status", True)],
)
def test_every_registration_status_counts(header, is_imported):
    reading = read([["Email", "Order status", header], ["a@example.org", "Paid", "Declined"]])

    assert bool(reading.registrants) is is_imported


@pytest.mark.parametrize(
    ("answers", "consent", "warnings"),
    [
        (["Yes", ""], True, 0),
        (["", "TRUE"], True, 0),
        (["no", ""], False, 0),
        (["I do not agree", ""], False, 0),
        *(([no, ""], False, 0) for no in ("No, I do not agree", "No, thank you", "Not agreed")),
        *(([no, ""], False, 0) for no in ("I don't want emails", "No thank you", "Disagreed")),
        *(([unclear, ""], None, 1) for unclear in ("Not sure", "No preference", "N/A")),
        (["Yes", "No"], False, 0),
        (["", "--"], None, 0),
        *(([unclear, ""], None, 1) for unclear in ("Yes, but no calls", "yes?", "-1", "maybe")),
    ],
)
def test_only_a_clear_yes_is_consent(answers, consent, warnings):
    header = ["Email", "Marketing consent", "I agree to receive marketing", "Marketing opt-out"]

    reading = read([header, ["a@example.org", *answers, "Yes"]])

    assert reading.registrants["a@example.org"].consent is consent
    assert len(reading.warnings) == warnings


@pytest.mark.parametrize("placeholder", ["N/A", "NA", "UNKNOWN", "--", "n/a"])
def test_placeholder_is_no_identifier(placeholder):
    rows = [["Email", "Unique identifier", "Country"], ["a@example.org", placeholder, "NA"]]

    assert read(rows).registrants["a@example.org"].values == {
        "email": "a@example.org",
        "country": "NA",
    }


def test_second_name_on_an_address_replaces_the_first_with_a_warning():
    reading = read(
        "Email,Name,Phone,Marketing consent\n"
        "a@example.org,Ada Sample,1,Yes\n A@Example.org ,ADA SAMPLE,,\na@example.org,Bea Demo,,"
    )

    [kept], [warning] = reading.registrants.values(), reading.warnings
    assert (kept.name, kept.values.get("phone"), kept.consent) == ("Bea Demo", None, None)
    assert warning.row == 4
    assert '"Bea Demo" here replaces "ADA SAMPLE" of row 2' in warning.reason


def test_refusal_survives_a_second_name_on_the_address():
    reading = read(
        "Email,Name,Marketing consent\na@example.org,Ann Lee,No\na@example.org,Anne Lee,"
    )

    assert reading.registrants["a@example.org"].consent is False


@pytest.mark.parametrize(
    ("name", "parts"),
    [
        ("Ada", ("Ada", None)),
        ("Ada  Marie Sample", ("Ada Marie", "Sample")),
        ("Ada van der Demo", ("Ada", "van der Demo")),
        ("Cy Example, Jr.", ("Cy", "Example, Jr.")),
    ],
)
def test_full_name_is_split(name, parts):
    values = read([["Email", "Name"], ["a@example.org", name]]).registrants["a@example.org"].values

    assert (values["given_name"], values.get("family_name")) == parts


@given(
    original=st.sampled_from([LAYOUTS["zoom_events"].read_bytes(), as_xlsx(rows_of("pretix"))]),
    damage=st.lists(st.tuples(st.floats(0, 1), st.binary(max_size=4)), min_size=1, max_size=5),
)
def test_damaged_file_is_read_or_refused_but_never_crashes(original, damage):
    content = bytearray(original)
    for share, noise in damage:
        at = int(share * len(content))
        content[at : at + max(1, len(noise))] = noise
    try:
        reading = read(bytes(content))
        messages = [note.reason for note in (*reading.skipped, *reading.warnings)]
    except AetherError as error:
        messages = [error.detail]

    assert all(message.encode() for message in messages)
