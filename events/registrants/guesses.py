"""What one column seems to hold, by its own header and values. `mapping` reads the neighbours."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import IntEnum, StrEnum
from functools import lru_cache

from aether.spreadsheets.text import holds_address, key_of, words_of
from aether.spreadsheets.vocabulary import Meaning
from events.registrants import headers
from events.registrants.cells import listed_as, placeholders_for, yes_or_no
from events.registrants.headers import NAME_FIELDS, PER_TICKET, VOCABULARY
from events.registrants.names import is_title
from events.registrants.statuses import Standing, standing_of
from lookups.country_names import country_named

_LONGEST_NAME = 8  # words
_NUMBERED = re.compile(r"(.*[^\W\d])[ _]?\d")  # forms call a second "Name" "Name2"


class Rank(IntEnum):
    """Of several columns for a field, the highest fills it."""

    OTHERS = 0  # never
    BUYERS = 1
    UNNAMED = 2
    VAGUE = 3
    PLAIN = 4
    OWN = 5
    CHOSEN = 6


class NameStyle(StrEnum):
    FULL = ""
    BARE = "bare"  # "Name", which may be a part
    REVERSED = "reversed"
    TWO_FAMILY_FIRST = "two family first"  # "Abad Ruiz Ana"
    TWO_FAMILY_LAST = "two family last"  # "Ana Abad Ruiz"
    DISPLAY = "display"  # as typed on joining a meeting


_STYLES = {
    "name": NameStyle.BARE,
    "reversed_name": NameStyle.REVERSED,
    "display_name": NameStyle.DISPLAY,
}


@dataclass
class Guess:
    position: int
    header: str
    values: Sequence[str] | None  # the first few; None if they were not looked at
    meaning: Meaning
    field: str | None = None
    rank: Rank = Rank.PLAIN
    ticket: frozenset[str] = frozenset()
    style: NameStyle = NameStyle.FULL
    lends_address: bool = False

    @property
    def is_filled(self) -> bool:
        return self.values is None or bool(self.values)

    def mostly(self, test: Callable[[str], object]) -> bool:
        values = self.values or ()
        return 2 * sum(bool(test(value)) for value in values) > len(values)


def guess_column(
    position: int, header: str, values: Sequence[str] | None, held: set[frozenset[str]]
) -> Guess:
    """`held` has the `ticket_words` of the tickets in the file."""
    meaning = VOCABULARY.meaning(header)
    if meaning.field is None and (copy := _NUMBERED.fullmatch(header)):
        meaning = VOCABULARY.meaning(copy[1])._replace(has_remark=True)
    if values:
        values = [value for value in values if value.lower() not in placeholders_for("phone")]
    guess = Guess(position, header, values, meaning, rank=_rank(meaning))
    guess.field = _field(guess)
    is_exact = guess.field and not meaning.has_remark
    if not (is_exact and not meaning.marks) and not meaning.marks & {"buyer", "order"}:
        if found := _with_ticket_name(_without_price(header), held, any_ticket=not is_exact):
            guess.field, guess.ticket, guess.rank = *found, Rank.PLAIN
            return guess
    if guess.field == "consent" and guess.rank < Rank.PLAIN:
        guess.field = None
    if not guess.field and headers.CONSENT_QUESTION.match(" ".join(words_of(header))):
        guess.field, guess.rank = "consent", max(guess.rank, Rank.PLAIN)
        guess.rank = Rank.BUYERS if "buyer" in meaning.marks else guess.rank
    _check_values(guess)
    return guess


def _rank(meaning: Meaning) -> Rank:
    marks = meaning.marks
    if "other" in marks:
        return Rank.OTHERS
    if (marks & {"buyer", "order"} and "main" not in marks) or "buyer" in marks:
        return Rank.BUYERS
    is_companys = "affiliations" in meaning.mentions and meaning.field != "affiliations"
    if meaning.is_vague or meaning.has_remark or "lesser" in marks or is_companys:
        return Rank.VAGUE
    return Rank.OWN if "main" in marks else Rank.PLAIN


def _field(guess: Guess) -> str | None:
    meaning = guess.meaning
    field, marks = meaning.field, meaning.marks
    is_about_them = bool(marks & {"main", "guest", "registration"}) and not meaning.has_remark
    if meaning.is_vague and meaning.has_remark:
        return None
    if meaning.is_understood and meaning.mentions == ("attending",) and "occasion" in marks:
        field = "attending"
    if field in _STYLES or field == "full_name":
        guess.style = _STYLES.get(field, NameStyle.FULL)
        parts = [each for each in meaning.mentions if each in ("family_name", "given_name")]
        if parts == ["family_name", "given_name"]:
            guess.style = NameStyle.REVERSED
        has_two = not listed_as("two_family_names").isdisjoint(words_of(guess.header))
        if has_two:
            is_reversed = guess.style is NameStyle.REVERSED
            guess.style = NameStyle.TWO_FAMILY_FIRST if is_reversed else NameStyle.TWO_FAMILY_LAST
        return "full_name"
    if field == "state_or_status":
        field = "status" if _is_status(guess) else "state_province"
        if key_of(guess.header) in listed_as("may_be_country") and guess.mostly(country_named):
            field = "country"
    if field in headers.STATUS_FIELDS:
        # Each status counts, the order's too.
        if (meaning.has_remark and field != "status") or marks & {"buyer", "other", "lesser"}:
            return None
        guess.rank = Rank.PLAIN
    elif field == "identifier":
        guess.rank = min(guess.rank, Rank.VAGUE if marks & {"guest"} else Rank.PLAIN)
        return "external_registration_id" if is_about_them and "process" not in marks else None
    elif field == "kind":
        guess.rank = min(guess.rank, Rank.VAGUE)
        return "ticket" if is_about_them else None
    elif field == "title":
        guess.rank = min(guess.rank, Rank.VAGUE)
        is_job = guess.values and not meaning.has_remark and not guess.mostly(_is_honorific)
        return "professional_title" if is_job else None
    elif field == "ticket" and len(meaning.mentions) == 1:
        guess.rank = min(guess.rank, Rank.VAGUE)  # beside "Ticket type" it is a number
    elif field == "external_registration_id" and not meaning.is_vague:
        guess.rank = Rank.OWN if guess.rank is Rank.PLAIN else guess.rank
    elif not meaning.mentions and meaning.is_understood and marks in ({"main"}, {"guest"}):
        guess.rank = Rank.VAGUE  # "Attendee"
        return "full_name" if guess.mostly(is_like_a_name) else None
    return None if "process" in marks and field not in headers.STATUS_FIELDS else field


def _is_status(guess: Guess) -> bool:
    if guess.meaning.marks & {"process", "registration", "order"}:
        return True
    # OK is Oklahoma.
    telling = [v for v in guess.values or () if len(v) > 2 or not v.isascii()]
    known = [value for value in telling if standing_of(value) is not Standing.UNKNOWN]
    return bool(known) and 3 * len(known) >= len(guess.values or ())


def _check_values(guess: Guess) -> None:
    """Values overrule a header that cannot be meant, and find addresses under any header."""
    if not guess.values:
        return
    field = guess.field
    if field == "email":
        # A broken address is its row's fault. A column without any, as "anonymous", holds none.
        if not any("@" in value or "\uff20" in value for value in guess.values):
            guess.rank, guess.values = min(guess.rank, Rank.UNNAMED), []
    elif guess.mostly(holds_address) and field not in ("external_registration_id", "ticket_id"):
        if field != "full_name" or guess.rank is not Rank.PLAIN or guess.style is NameStyle.DISPLAY:
            is_named = "email" in guess.meaning.mentions or field == "address_line_1"
            guess.field = "email"
            guess.rank = min(guess.rank, Rank.VAGUE if is_named else Rank.UNNAMED)
    elif field in ("attending", "cancelled"):
        if guess.mostly(lambda value: standing_of(value, field) is Standing.UNKNOWN):
            guess.field = None
    elif field and not _could_hold(guess, field):
        guess.field = None


def _could_hold(guess: Guess, field: str) -> bool:
    if field in NAME_FIELDS and guess.mostly(str.isdecimal):  # the French "nombre" is a count
        return False
    if field == "full_name" and guess.mostly(lambda value: all(map(is_title, value.split()))):
        return False  # "Name - Prefix"
    if field == "ticket" and guess.mostly(lambda value: value.startswith("https://")):
        return False
    if guess.rank is not Rank.VAGUE:
        return True
    if guess.mostly(lambda value: len(value) > 2 and yes_or_no(value) is not None):
        return False
    if field == "phone":
        return guess.mostly(lambda value: any(map(str.isdecimal, value)))
    is_number = field in ("postal_code", "external_registration_id", "ticket_id")
    return is_number or not guess.mostly(lambda value: not any(map(str.isalpha, value)))


def is_like_a_name(text: str) -> bool:
    return not any(map(str.isdecimal, text)) and "@" not in text and yes_or_no(text) is None


def _is_honorific(text: str) -> bool:
    return not listed_as("honorifics").isdisjoint(words_of(text)[:1])


@lru_cache(maxsize=256)
def ticket_words(name: str) -> frozenset[str]:
    """What a ticket's name in a cell has in common with the same in a header."""
    return frozenset(_without_price(name)) - headers.TICKET_FILLERS


def _without_price(name: str) -> tuple[str, ...]:
    return words_of(headers.PRICE.sub(" ", name))


def _with_ticket_name(
    words: tuple[str, ...], held: set[frozenset[str]], *, any_ticket: bool
) -> tuple[str, frozenset[str]] | None:
    """ "Phone (VIP)" is a phone if VIP is a ticket's whole name; "Phone (assistant)" is not."""
    for length in range(min(len(words) - 1, _LONGEST_NAME), 0, -1):
        for name, rest in ((words[:length], words[length:]), (words[-length:], words[:-length])):
            ticket = frozenset(rest) - headers.TICKET_FILLERS
            is_copy = len(rest) == 1 and rest[0].isdecimal()  # as in "Phone (2)"
            if ticket in held or (any_ticket and (is_copy or rest[-1] in headers.TICKET_WORDS)):
                meaning = VOCABULARY.meaning(" ".join(name))
                field = "state_province" if meaning.field == "state_or_status" else meaning.field
                if field in PER_TICKET and not (meaning.is_vague or meaning.marks):
                    return field, ticket
    return None
