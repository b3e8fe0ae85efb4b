"""The speakers that a row names."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from aether.spreadsheets.text import quoted, read_address
from events.programme.moments import Unreadable
from events.registrants.names import split_name
from users.models.people import NAME_PART_LENGTH, join_names

_BETWEEN_NAMES = re.compile(r"\s*[;\n|\u3001]\s*")
_MAYBE_BETWEEN_NAMES = re.compile(r",? (?:&|and|und|et|/|\+) |, ")
_BETWEEN_ADDRESSES = re.compile(r"[;,\s]+")
_LONGEST_ADDRESS = 255


@dataclass(frozen=True)
class Speaker:
    name: str  # as written
    given_name: str
    family_name: str
    email: str
    affiliations: str


def read_speakers(cells: Mapping[str, str]) -> list[Speaker]:
    """A row of Aether's own export has one speaker, whatever their name and address look like."""
    given, family = cells.get("given_name", ""), cells.get("family_name", "")
    written, address = cells.get("speaker", ""), cells.get("email", "")
    affiliations = cells.get("affiliations", "")
    is_own = "record_id" in cells
    if bool(given) != bool(family) and written and (given or family) not in written:
        given, family = given or written, family or written
    if (given and family) or not written:
        written = join_names(given, family) or ""
    else:
        given = family = ""
    if not written and not address:
        return []
    names = [written] if is_own or given or family else _names_in(written) or [""]
    addresses = [address] if is_own else _addresses_in(address) or [""] * len(names)
    if len(addresses) != len(names):
        raise Unreadable(
            f"The speakers ({len(names)}) and the email addresses ({len(addresses)}) do not pair"
            " up. Give each speaker a row."
        )
    speakers = []
    for name, email in zip(names, addresses, strict=True):
        if not is_own and (pasted := read_address(name)):
            email, name = email or pasted[0], pasted[1]
        parts = (given, family) if given or family or not name else split_name(name)
        if max(map(len, parts)) > NAME_PART_LENGTH or len(email) > _LONGEST_ADDRESS:
            raise Unreadable(f"The speaker {quoted(name or email)} is too long.")
        speakers.append(Speaker(name, *parts, email, affiliations))
    return speakers


def _names_in(text: str) -> list[str]:
    """ "Ada Ames, Bo Bell" is two people, and "Ames, Ada" is one."""
    names: list[str] = []
    for part in filter(None, _BETWEEN_NAMES.split(text)):
        part = " ".join(part.split())
        pieces = _MAYBE_BETWEEN_NAMES.split(part)
        are_names = "(" not in part and all(" " in piece for piece in pieces)
        names += pieces if are_names else [part]
    return names


def _addresses_in(text: str) -> list[str]:
    if found := read_address(text):
        return [found[0]]
    parts = [read_address(part) for part in _BETWEEN_ADDRESSES.split(text) if part]
    if not all(parts):
        raise Unreadable(f"{quoted(text)} is not an email address.")
    return [part[0] for part in parts if part]
