"""Decides which field each column of a file fills."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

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
    ticket_words = [frozenset(words_of(name)) for name in tickets]
    named_surely = {_SURE[key] for key in keys if key in _SURE}
    columns = []
    for position, (name, key) in enumerate(zip(header, keys, strict=True)):
        target, ticket = ANSWER if name else IGNORED, frozenset[str]()
        if position in buyers:
            pass
        elif key in _KNOWN:
            target = _KNOWN[key] if key in _SURE or _KNOWN[key] not in named_surely else ANSWER
        elif found := _with_ticket_name(words_of(name), ticket_words):
            target, ticket = found
        elif headers.CONSENT_QUESTION.match(" ".join(words_of(name))):
            target = "consent"
        columns.append(Column(position, name, target, ticket))
    return columns


def _buyers_columns(keys: list[str]) -> set[int]:
    for layout in headers.LAYOUTS.values():
        if set(map(key_of, layout.signature)) <= set(keys):
            buyers = set(map(key_of, layout.buyers))
            attendees = [position for position, key in enumerate(keys) if key not in buyers]
            if layout.attendees_beside:
                anchor = keys.index(key_of(layout.attendees_beside))
                attendees.sort(key=lambda position: -abs(position - anchor))
                attendees = list({keys[position]: position for position in attendees}.values())
            return set(range(len(keys))).difference(attendees)
    return set()


def _with_ticket_name(
    words: tuple[str, ...], tickets: list[frozenset[str]]
) -> tuple[str, frozenset[str]] | None:
    """ "Phone (VIP)" is a phone if VIP is a ticket; "Emergency contact phone" is not."""
    for length in range(min(len(words) - 1, _LONGEST_NAME), 0, -1):
        for name, rest in ((words[:length], words[length:]), (words[-length:], words[:-length])):
            if target := _PER_TICKET.get("".join(name)):
                attached = frozenset(rest)
                is_copy = len(rest) == 1 and rest[0].isdecimal()  # as in "Phone (2)"
                is_ticket = rest[-1] in headers.TICKET_WORDS or any(
                    attached - {"for", "ticket"} <= ticket for ticket in tickets
                )
                if is_copy or is_ticket:
                    return target, attached - {"for", "ticket"}
    return None
