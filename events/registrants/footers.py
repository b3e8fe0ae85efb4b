"""Finds the last rows of a list that may be a footer in words that no vocabulary has."""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from aether.spreadsheets.rows import Note
from aether.spreadsheets.text import key_of, quoted
from events.registrants.cells import listed_as
from events.registrants.registrant import Registrant
from events.registrants.remarks import is_no_name
from events.registrants.sections import LONGEST_FOOTER, Sections

_MOST_COMPARED = 200
_FEWEST_COMPARED = 2
_LONGEST_PARTICLE = 3  # "van", "dos"
_LONG_PARTICLES = ("della", "delle", "dalla", "degli", "vanden", "binti")


def possible_footers(registrants: dict[str, Registrant], sections: Sections) -> list[Note]:
    """They are imported all the same: a guess must cost nobody their badge."""
    reason = "The row stands apart under the list, as a footer would, and was taken for a person."
    tail = sections.tail
    if apart := [Note(each.row, reason) for each in registrants.values() if each.row in tail]:
        return apart
    return [
        Note(
            each.row,
            f"{quoted(each.name or each.email)} is unlike the rows above it, as a footer would be,"
            " and was taken for a person.",
        )
        for each in _odd_ones_at_the_end(registrants, sections.last_row)
        if not each.record_id and not is_no_name(each.name or "")  # which has its own warning
    ]


def _odd_ones_at_the_end(registrants: dict[str, Registrant], last_row: int) -> list[Registrant]:
    upwards = list(islice(reversed(registrants.values()), _MOST_COMPARED))
    for length in range(LONGEST_FOOTER, 0, -1):
        ending, others = upwards[:length], upwards[length:]
        if len(others) >= _FEWEST_COMPARED and ending[-1].row >= last_row - LONGEST_FOOTER:
            if all(sum(_oddities(each, others)) >= 1 for each in ending):
                return ending[::-1]
    return []


def _oddities(last: Registrant, others: Sequence[Registrant]) -> Iterator[float]:
    """1 for what is enough alone, and a half for what needs a second sign."""
    signs: tuple[Callable[[Registrant], bool], ...] = (_has_an_offices_address, _has_no_names_shape)
    for sign in signs:
        if sign(last):
            alike = sum(map(sign, others))
            yield 1 if not alike else 0.5 if 5 * alike <= len(others) else 0
    # What everybody else has filled in.
    if set.intersection(*map(_filled, others)) - _filled(last):
        yield 0.5


def _filled(registrant: Registrant) -> set[str]:
    return {*registrant.values, *registrant.answers}


def _has_an_offices_address(registrant: Registrant) -> bool:
    return key_of(registrant.email.partition("@")[0]) in listed_as("office_mailboxes")


def _has_no_names_shape(registrant: Registrant) -> bool:
    """It has a figure, or is capitalised as a sentence is."""
    name = registrant.name or ""
    words = (word for word in name.split() if word not in _LONG_PARTICLES)
    has_plain_word = any(word.islower() and len(word) > _LONGEST_PARTICLE for word in words)
    return any(map(str.isdecimal, name)) or (has_plain_word and not name.islower())
