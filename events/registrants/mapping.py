"""Decides which field each column of a file fills."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import lru_cache

from events.registrants import headers
from events.registrants.headers import FIELDS, key_of, words_of

ANSWER = "answer"  # kept in the profile's data_json
IGNORED = "ignored"
TARGETS = {
    **{name: field.label for name, field in FIELDS.items()},
    ANSWER: "Keep as an extra answer",
    IGNORED: "Leave out",
}

_SURE = {key_of(name): target for target, field in FIELDS.items() for name in field.names}
_KNOWN = _SURE | {
    key_of(name): target for target, field in FIELDS.items() for name in field.vague_names
}
_PER_TICKET = {key: target for key, target in _SURE.items() if FIELDS[target].per_ticket}
_LONGEST_NAME = 6  # words


@dataclass(frozen=True)
class Column:
    position: int
    header: str
    target: str  # a key of TARGETS
    ticket: frozenset[str] = frozenset()  # the words of the ticket name in its header


def known_fields(cells: Sequence[str]) -> set[str]:
    """The fields that these cells would name, were they a header."""
    return {_KNOWN[key] for key in map(key_of, filter(None, cells)) if key in _KNOWN}


def names_attendees_email(cells: Sequence[str]) -> bool:
    """Whether a cell says more than "Email", which could be a buyer's or a host's."""
    return any(_SURE.get(key_of(cell)) == "email" for cell in cells if cell)


def map_columns(header: Sequence[str], tickets: Collection[str] = ()) -> list[Column]:
    """`tickets` are the ticket names that the file's rows hold."""
    keys = [key_of(name) for name in header]
    buyers = _buyers_columns(keys)
    held = set(filter(None, map(ticket_words, tickets)))
    named_surely = {_SURE[key] for key in keys if key in _SURE}
    columns = []
    for position, (name, key) in enumerate(zip(header, keys, strict=True)):
        target, ticket = ANSWER if name else IGNORED, frozenset[str]()
        words = words_of(name)
        if position in buyers or headers.BUYER_WORDS.intersection(words[:1]):
            pass
        elif key in _KNOWN:
            target = _KNOWN[key] if key in _SURE or _KNOWN[key] not in named_surely else ANSWER
        elif headers.STATUS_HEADER.fullmatch(" ".join(words)):
            target = "status"
        elif found := _with_ticket_name(_without_price(name), held):
            target, ticket = found
        elif headers.CONSENT_QUESTION.match(" ".join(words)):
            target = "consent"
        columns.append(Column(position, name, target, ticket))
    return columns


@lru_cache(maxsize=256)
def ticket_words(name: str) -> frozenset[str]:
    """What a ticket's name in a cell has in common with the same in a header."""
    return frozenset(_without_price(name)) - headers.TICKET_FILLERS


def _without_price(name: str) -> tuple[str, ...]:
    return words_of(headers.PRICE.sub(" ", name))


def _buyers_columns(keys: list[str]) -> set[int]:
    first = {key: position for position, key in reversed(list(enumerate(keys)))}
    for layout in headers.LAYOUTS.values():
        if any(set(map(key_of, names)) <= first.keys() for names in layout.signatures):
            buyers = set(map(key_of, layout.buyers))
            return {
                position
                for position, key in enumerate(keys)
                if key in buyers or (layout.repeats_are_buyers and position != first[key])
            }
    return set()


def _with_ticket_name(
    words: tuple[str, ...], held: set[frozenset[str]]
) -> tuple[str, frozenset[str]] | None:
    """ "Phone (VIP)" is a phone if VIP is a ticket's whole name; "Phone (assistant)" is not."""
    for length in range(min(len(words) - 1, _LONGEST_NAME), 0, -1):
        for name, rest in ((words[:length], words[length:]), (words[-length:], words[:-length])):
            if target := _PER_TICKET.get("".join(name)):
                ticket = frozenset(rest) - headers.TICKET_FILLERS
                is_copy = len(rest) == 1 and rest[0].isdecimal()  # as in "Phone (2)"
                if is_copy or ticket in held or rest[-1] in headers.TICKET_WORDS:
                    return target, ticket
    return None
