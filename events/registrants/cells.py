"""What the text in a cell means."""

import re
import unicodedata
from functools import lru_cache

from events.registrants.headers import key_of, words_of

_PADDING = "\ufeff\u200b\u200e\u200f\u2060\u202a\u202c\u202d"
# The two ways in which exports keep Excel from taking a cell for a number or a formula.
_PROTECTED = re.compile(r"""="([^"]*)"|'([-+=@].*|\d[\d -]*)""", re.DOTALL)
_EMPTY = frozenset(["--", "#N/A"])
_FORMULA_ERRORS = frozenset(["#NAME?", "#VALUE!", "#REF!", "#DIV/0!", "#NUM!", "#ERROR!"])
_EMAIL = re.compile(r'[^\s@<>()\[\],;:"\\\0-\x1f]+@(?:[^\W_][\w-]*\.)+[^\W\d_][\w-]+')
_ROUNDED = re.compile(r"\d(?:[.,]\d+)?E\+\d\d", re.IGNORECASE)
_NO_IDENTIFIER = frozenset(["n/a", "na", "unknown"])

_CONSENT = {
    **dict.fromkeys(("yes", "y", "true", "1", "on", "checked", "agree", "agreed", "iagree"), True),
    **dict.fromkeys(("yesiagree", "yesplease", "iconsent", "accept", "accepted", "optin"), True),
    **dict.fromkeys(("optedin", "ja", "oui", "si", "wahr", "vrai", "verdadero"), True),
    **dict.fromkeys(("no", "n", "false", "0", "off", "unchecked", "disagree", "idisagree"), False),
    **dict.fromkeys(("nothanks", "idonotagree", "idontagree", "idonotconsent", "decline"), False),
    **dict.fromkeys(("declined", "optout", "optedout", "nein", "non", "falsch", "faux"), False),
    "falso": False,
}
_NOT_COMING = re.compile(
    r"((order|ticket|registration|request|fully|self|user|on|the) )*"
    r"(cancel+ed|denied|declined|refunded|rejected|not attending|not going|deleted|transferred"
    r"|expired|invited|wait ?list(ed)?|waiting list|storniert|abgelaufen)\b"
)
_NAME_PARTICLES = frozenset(
    ["al", "bin", "da", "de", "del", "della", "den", "der", "di", "dos", "du", "la", "van", "von"]
)
_NAME_SUFFIXES = frozenset(["jr", "sr", "ii", "iii", "iv", "phd", "md", "esq", "mba", "rn"])


def clean(cell: str) -> str:
    text = cell.strip()
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).strip(_PADDING).strip()
    if text.startswith(("=", "'")) and (protected := _PROTECTED.fullmatch(text)):
        return protected[1] or protected[2] or ""
    return "" if text in _EMPTY else text


def is_email(text: str) -> bool:
    return _EMAIL.fullmatch(text) is not None


def is_placeholder(identifier: str) -> bool:
    return identifier.lower() in _NO_IDENTIFIER


def lost_digits(text: str) -> bool:
    """Whether a spreadsheet has shortened a long number, as to 4.47701E+11."""
    return _ROUNDED.fullmatch(text) is not None


def is_formula_error(text: str) -> bool:
    """What a spreadsheet may make of a phone number that starts with a plus."""
    return text in _FORMULA_ERRORS


def consent_in(answer: str) -> bool | None:
    """None for an answer that is not clearly one or the other."""
    return None if "?" in answer or answer[0] == "-" else _CONSENT.get(key_of(answer))


@lru_cache(maxsize=256)
def is_not_coming(status: str) -> bool:
    return _NOT_COMING.match(" ".join(words_of(status))) is not None


def split_name(full_name: str) -> tuple[str, str]:
    """Given and family name. It is a guess, but joined again they give the name as written."""
    words = full_name.split()
    start = len(words) - 1
    while start > 1 and key_of(words[start]) in _NAME_SUFFIXES:
        start -= 1
    while start > 1 and words[start - 1].lower() in _NAME_PARTICLES:
        start -= 1
    return " ".join(words[: start or 1]), " ".join(words[start or 1 :])


def quoted(text: str) -> str:
    """A cell, made fit for a message."""
    shown = "".join(mark if mark.isprintable() else " " for mark in text[:60])
    return f'"{shown}…"' if len(text) > 60 else f'"{shown}"'
