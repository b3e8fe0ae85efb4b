"""What registration systems call their columns. A new layout needs only new entries here.

Names are compared without case, accents, spaces and punctuation.
"""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache


@dataclass(frozen=True)
class Field:
    label: str
    names: tuple[str, ...]
    # Used only in a file that has none of `names`: beside those, they are somebody else's.
    vague_names: tuple[str, ...] = ()
    # Also found with a ticket's name before or after it.
    per_ticket: bool = False


def _names(text: str) -> tuple[str, ...]:
    return tuple(name.strip() for name in text.split(","))


def _per_ticket(label: str, names: str, vague_names: str | None = None) -> Field:
    return Field(label, _names(names), _names(vague_names) if vague_names else (), per_ticket=True)


FIELDS = {
    "email": Field(
        "Email address",
        _names("""registrant email, registrant email address, attendee email, guest email,
            attendee email address, participant email, participant email address"""),
        _names("""email, email address, user email, work email, your email, your email address,
            mail, e-mail-adresse, adresse e-mail, courriel, correo, correo electronico"""),
    ),
    "given_name": Field(
        "Given name",
        _names("""registrant first name, attendee first name, attendee given name,
            attendee name: given name, attendee name: first name, guest first name"""),
        _names("first name, given name, forename, first, vorname, prenom"),
    ),
    "family_name": Field(
        "Family name",
        _names("""registrant last name, attendee last name, attendee family name, attendee surname,
            attendee name: family name, attendee name: last name, guest last name"""),
        _names("last name, family name, surname, last, nachname, nom de famille, apellidos"),
    ),
    "full_name": Field(
        "Full name",
        _names("registrant name, attendee name, guest name, participant name"),
        _names("name, full name, display name, user name (original name), name (original name)"),
    ),
    "external_registration_id": Field(
        "Registration ID",
        _names("unique identifier"),
        _names("registration id, registrant id, attendee #, attendee id, guest id, api id"),
    ),
    "status": Field("Registration status", _names("status, approval status")),
    "ticket": Field(
        "Ticket",
        _names("ticket name, ticket type, ticket type name, ticket class"),
        _names("ticket, product, registration type"),
    ),
    "consent": _per_ticket(
        "Marketing consent",
        "marketing consent, marketing opt-in, marketing permission, consent to marketing",
    ),
    "affiliations": _per_ticket(
        "Organization",
        """organization, organisation, organization name, organisation name, company, company name,
        affiliation, affiliations, employer, institution, company/organization,
        organization/company, what company do you work for?, firma, entreprise, empresa""",
    ),
    "professional_title": _per_ticket(
        "Job title", "job title, professional title, what is your job title?", "job role, position"
    ),
    "phone": _per_ticket(
        "Phone",
        """phone, phone number, telephone, telephone number, mobile, mobile phone, mobile number,
        cell phone, work phone, home phone, tel, telefon, telefono""",
    ),
    "address_line_1": _per_ticket(
        "Address line 1",
        "address, address 1, address line 1, street, street address, home address 1",
        "work address 1",
    ),
    "address_line_2": _per_ticket(
        "Address line 2", "address 2, address line 2, home address 2", "work address 2"
    ),
    "address_line_3": _per_ticket("Address line 3", "address 3, address line 3"),
    "city": _per_ticket("City", "city, town, town/city, home city, stadt, ville", "work city"),
    "state_province": _per_ticket(
        "State or province",
        "state, province, state/province, state or province, state/region, home state",
        "work state",
    ),
    "postal_code": _per_ticket(
        "Postal code",
        "zip, zip code, postal code, postcode, zip/postal code, postal/zip code, home zip, plz",
        "work zip",
    ),
    "country": _per_ticket(
        "Country",
        "country, country/region, country or region, home country, land, pays",
        "country/region name, work country",
    ),
}

# Consent is often asked as a sentence. A header that turns it round, or is about the question
# itself ("Marketing consent pre-checked?"), must not count.
CONSENT_QUESTION = re.compile(
    r"(?!.*\b(not?|don t|out|pre ?checked|date|time|timestamp|text|source|withdraw\w*)\b)"
    r"(?=.*\bmarketing\b).*\b(consent|agree|opt in|receive)\b"
)

# A file may have several, and each counts. "Marital status" is not one.
STATUS_HEADER = re.compile(
    r"((registrant|registration|attendee|attendance|participant|guest|approval|ticket|order"
    r"|booking|payment|refund|rsvp) )+status( \d+)?"
)

# A header that starts with one of these is about whoever paid.
BUYER_WORDS = frozenset(["buyer", "buyers", "purchaser", "billing", "invoice"])

# Words that mark the rest of a header as a ticket's name, even if nobody in the file holds it.
TICKET_WORDS = frozenset(["ticket", "tickets", "pass", "admission", "attendee", "registrant"])
# What a header may add to a ticket's name, or leave out of it.
TICKET_FILLERS = frozenset(["for", "ticket", "tickets"])
_CURRENCY = r"(?:[$€£¥]|\b(?:usd|eur|gbp|chf|cad|aud)\b)"
PRICE = re.compile(rf"{_CURRENCY} ?\d[\d.,]*|\b\d[\d.,]* ?{_CURRENCY}", re.IGNORECASE)

# Zoom's reports list hosts and others under titles of their own, each part with a header.
OWN_SECTIONS = _names("attendee details, registrant details")
OTHER_SECTIONS = _names("host details, panelist details, other attended")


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


@lru_cache(maxsize=4096)
def words_of(name: str) -> tuple[str, ...]:
    letters = unicodedata.normalize("NFKD", name.casefold())
    return tuple(re.findall(r"[^\W_]+", re.sub("[\u0300-\u036f]", "", letters)))


def key_of(name: str) -> str:
    return "".join(words_of(name[:200]))
