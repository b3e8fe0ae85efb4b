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
    **dict.fromkeys(("falso", "nothankyou", "disagreed", "refused", "idecline"), False),
    "yesiconsent": True,
}
_CLAUSE_END = re.compile(r"[,.;:!(\u2013\u2014]|\s-")
_REFUSAL = re.compile(
    r"(no )?(i )?(am |would )?(no|not|never|do not|don ?t|did not|didn ?t) "
    r"(agree|consent|accept|want|wish|like|interested|opt(ed)? in)"
)
_GONE = (
    r"(cancel+ed|denied|declined|refunded|rejected|not (attending|going|approved)|deleted"
    r"|transferred|expired|invited|wait ?list(ed)?|waiting list|storniert|abgelaufen)"
)
_NOT_COMING = re.compile(rf"\b{_GONE}\b")
# Phrases that hold such a word without meaning it.
_STILL_COMING = re.compile(
    rf"\b(not|never|non|nicht|partially|partly|partial|part)( yet| been)* {_GONE}( n?or {_GONE})*"
    r"|\brefunded (partial|partly|in part)|\btransferred (from|in)\b"
    r"|\b(approved|confirmed|promoted) from (the )?wait\w*"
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
    if "?" in answer or answer[0] == "-":
        return None
    # A no stays a no whatever follows it, but a yes may go on to set conditions.
    opening = _CLAUSE_END.split(answer, maxsplit=1)[0]
    if _CONSENT.get(key_of(opening)) is False or _REFUSAL.match(" ".join(words_of(answer[:200]))):
        return False
    return _CONSENT.get(key_of(answer))


@lru_cache(maxsize=256)
def is_not_coming(status: str) -> bool:
    return _NOT_COMING.search(_STILL_COMING.sub("", " ".join(words_of(status)))) is not None


def is_another_name(first: str | None, second: str | None) -> bool:
    """A name that only gains or loses a part, or is spelled with other accents, is the same."""
    one, other = set(words_of(first or "")), set(words_of(second or ""))
    return not (one <= other or other <= one or key_of(first or "") == key_of(second or ""))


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
