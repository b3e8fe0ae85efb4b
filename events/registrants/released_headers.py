"""The first release's tables of headers, drawn from the vocabulary. Aether itself uses none."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from events.registrants.headers import LABELS, PER_TICKET, VOCABULARY
from events.registrants.mapping import map_columns


@dataclass(frozen=True)
class Field:
    label: str
    names: tuple[str, ...]
    vague_names: tuple[str, ...] = ()
    per_ticket: bool = False


FIELDS = {
    name: Field(
        label,
        tuple(VOCABULARY.phrases("names").get(name, ())),
        tuple(VOCABULARY.phrases("vague_names").get(name, ())),
        name in PER_TICKET,
    )
    for name, label in LABELS.items()
}
STATUS_HEADER = re.compile(
    r"((registrant|registration|attendee|attendance|participant|guest|approval|ticket|order"
    r"|booking|payment|refund|rsvp) )+status( \d+)?"
)
BUYER_WORDS = frozenset(VOCABULARY.phrases("marks")["buyer"])
OWN_SECTIONS = ("attendee details", "registrant details")
OTHER_SECTIONS = ("host details", "panelist details", "other attended")


def known_fields(cells: Sequence[str]) -> set[str]:
    """The fields that these cells would name, were they a header."""
    return {column.target for column in map_columns(cells)} & LABELS.keys()


def names_attendees_email(cells: Sequence[str]) -> bool:
    """Whether a cell says more than "Email", which could be a buyer's or a host's."""
    meanings = map(VOCABULARY.meaning, cells)
    return any(each.field == "email" and each.marks & {"main", "guest"} for each in meanings)
