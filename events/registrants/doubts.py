"""What is unsure about how a column was read, in words for a warning."""

from aether.spreadsheets.text import holds_address, key_of, quoted, words_of
from events.registrants.cells import listed_as, yes_or_no
from events.registrants.guesses import Guess, Rank, is_like_a_name
from events.registrants.headers import ANSWER, LABELS, NAME_FIELDS, STATUS_FIELDS
from events.registrants.statuses import Standing, is_not_coming, is_only_a_status, standing_of

_LONGEST_STATUS = 30
_LONGEST_LABEL = 5  # words
_PRINTED = ("affiliations", "professional_title")


def doubt_about(guess: Guess, target: str, kept: list[Guess]) -> str | None:
    """`kept` are all the columns that fill a field."""
    name = quoted(guess.header) if guess.header else f"Column {guess.position + 1}"
    if guess.rank is Rank.CHOSEN or not guess.values:
        return None
    if guess.rank is Rank.UNNAMED and (target == "email" or target in NAME_FIELDS):
        kind = "email addresses" if target == "email" else "names"
        return f"{name} was taken for the {kind} by its values, as no header clearly says so."
    if target == "email":
        return _about_addresses(guess, name, next(each for each in kept if each.field == "email"))
    if target == ANSWER and guess.meaning.marks & {"main", "guest"} and guess.mostly(holds_address):
        if "email" in guess.meaning.mentions and guess.rank > Rank.BUYERS:
            return f"{name} has the addresses of further people, who need rows of their own."
    if target == ANSWER and (value := _companion(guess)):
        return f"{name} names further people, such as {quoted(value)}, who need rows of their own."
    if target == ANSWER and (field := _unread_detail(guess, kept)):
        return f"{name} may be the {LABELS[field].lower()}, but was kept as an extra answer."
    if target == ANSWER and not any(each.field in STATUS_FIELDS for each in kept):
        standings = {v: standing_of(v) for v in guess.values if len(v) < _LONGEST_STATUS}
        gone = [value for value, standing in standings.items() if standing is Standing.GONE]
        if gone and guess.mostly(lambda v: standings.get(v) not in (None, Standing.UNKNOWN)):
            return f"{name} has values such as {quoted(gone[0])}, but was not read as a status."
    if target == ANSWER and (value := _unread_absence(guess, kept)):
        return f"{name} has values such as {quoted(value)}, but was not read as a status."
    return None


def _companion(guess: Guess) -> str | None:
    """A name under a header such as "Plus one" or "Name of your guest"."""
    meaning = guess.meaning
    if guess.header != "+1":
        if not meaning.marks & {"guest", "companion"} or meaning.marks & {"main", "unlike"}:
            return None
        if not set(meaning.mentions) <= {"name", *NAME_FIELDS}:
            return None
        if not (meaning.mentions or meaning.is_understood):
            return None
    return next((v for v in guess.values or () if len(v) > 1 and is_like_a_name(v)), None)


def _unread_detail(guess: Guess, kept: list[Guess]) -> str | None:
    """A field of the badge that no column fills, and that this header names among unknown words."""
    meaning = guess.meaning
    named = [field for field in meaning.mentions if field != "name"]
    if len(named) != 1 or named[0] not in _PRINTED or any(g.field == named[0] for g in kept):
        return None
    if meaning.is_understood or meaning.marks - {"main", "lesser"}:
        return None
    is_label = len(words_of(guess.header)) <= _LONGEST_LABEL
    return named[0] if is_label and guess.mostly(is_like_a_name) else None


def _unread_absence(guess: Guess, kept: list[Guess]) -> str | None:
    """A value that, under this header, may say that somebody is not coming."""
    values = guess.values or ()
    if is_only_a_status(guess.header) and is_not_coming(guess.header):  # "Waitlisted"
        return next((value for value in values if yes_or_no(value) or value in ("x", "X")), None)
    if any(each.field in STATUS_FIELDS for each in kept):
        return None
    if key_of(guess.header) in listed_as("may_be_attending"):
        return next((v for v in values if standing_of(v, "attending") is Standing.GONE), None)
    meaning = guess.meaning
    if meaning.field in ("attending", "cancelled") and meaning.is_understood and not meaning.marks:
        return values[0]  # the header is clear, but most of its values are not
    return None


def _about_addresses(guess: Guess, name: str, first: Guess) -> str | None:
    if guess.rank is Rank.BUYERS:
        return f"The file has no attendees' addresses, so the buyers' under {name} were used."
    if {v.lower() for v in guess.values or ()} - {v.lower() for v in first.values or ()}:
        return f"{name} has other addresses than {quoted(first.header)}, which comes first."
    return None
