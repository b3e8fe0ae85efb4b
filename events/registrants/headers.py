"""The fields that a registrant's columns can fill. What they are called is in vocabulary/."""

import re
from dataclasses import dataclass
from pathlib import Path

from aether.spreadsheets.header_rows import Subject
from aether.spreadsheets.text import holds_address
from aether.spreadsheets.vocabulary import Vocabulary

VOCABULARY = Vocabulary(Path(__file__).with_name("vocabulary"))
REGISTRANTS = Subject(
    VOCABULARY,
    is_key=holds_address,
    telling=frozenset(["name", "full_name", "family_name", "reversed_name", "display_name"]),
)

LABELS = {
    "email": "Email address",
    "given_name": "Given name",
    "family_name": "Family name",
    "family_name_prefix": "Start of the family name",
    "second_family_name": "Second family name",
    "full_name": "Full name",
    "pronouns": "Pronouns",
    "external_registration_id": "Registration ID",
    "ticket_id": "Ticket ID",
    "record_id": "Aether ID",
    "status": "Registration status",
    "attending": "Attending (yes or no)",
    "cancelled": "Cancelled (yes or no)",
    "ticket": "Ticket",
    "consent": "Marketing consent",
    "affiliations": "Organization",
    "professional_title": "Job title",
    "phone": "Phone",
    "address_line_1": "Address line 1",
    "house_number": "House number, after the street",
    "address_line_2": "Address line 2",
    "address_line_3": "Address line 3",
    "city": "City",
    "state_province": "State or province",
    "postal_code": "Postal code",
    "postal_code_and_city": "Postal code and city",
    "country": "Country",
}
NAME_FIELDS = frozenset(
    ["given_name", "family_name", "family_name_prefix", "second_family_name", "full_name"]
)
STATUS_FIELDS = ("status", "attending", "cancelled")
# Also found with a ticket's name before or after the header.
PER_TICKET = frozenset(list(LABELS)[list(LABELS).index("consent") :])

ANSWER = "answer"  # kept in the profile's data_json
# Aether's own export writes "Answer: Diet", so that no answer is taken for a field.
ANSWER_PREFIX = "Answer: "

# Consent is often asked as a sentence. A header that turns it round, or is about the question
# itself ("Marketing consent pre-checked?"), must not count.
CONSENT_QUESTION = re.compile(
    r"(?!.*\b(not?|don t|out|pre ?checked|date|time|timestamp|text|source|withdraw\w*)\b)"
    r"(?=.*\bmarketing\b).*\b(consent|agree|opt in|receive)\b"
)

# Words that mark the rest of a header as a ticket's name, even if nobody in the file holds it.
TICKET_WORDS = frozenset(["ticket", "tickets", "pass", "admission", "attendee", "registrant"])
# What a header may add to a ticket's name, or leave out of it.
TICKET_FILLERS = frozenset(["for", "ticket", "tickets"])
_CURRENCY = r"(?:[$€£¥]|\b(?:usd|eur|gbp|chf|cad|aud)\b)"
PRICE = re.compile(rf"{_CURRENCY} ?\d[\d.,]*|\b\d[\d.,]* ?{_CURRENCY}", re.IGNORECASE)


def _names(text: str) -> tuple[str, ...]:
    return tuple(name.strip() for name in text.split(","))


@dataclass(frozen=True)
class Layout:
    """A system whose headers mean something else than they usually do."""

    signatures: tuple[tuple[str, ...], ...]  # sets of headers, of which any gives it away
    buyers: tuple[str, ...] = ()  # columns about whoever paid
    repeats_are_buyers: bool = False  # of columns with one name, the first is the attendee's


LAYOUTS = {
    "pretix": Layout(
        signatures=(
            _names("product, attendee email, order code"),
            _names("product, attendee email, attendee name, email"),
        ),
        buyers=("phone number", "name"),
        repeats_are_buyers=True,  # the invoice address
    ),
}
