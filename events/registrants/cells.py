"""What the text in a cell means."""

import re
from functools import cache, lru_cache

from aether.spreadsheets.text import key_of, quoted, words_of
from events.registrants.headers import LABELS, NAME_FIELDS, VOCABULARY

_FORMULA_ERRORS = frozenset(["#NAME?", "#VALUE!", "#REF!", "#DIV/0!", "#NUM!", "#ERROR!"])
_ROUNDED = re.compile(r"\d(?:[.,]\d+)?E\+\d\d", re.IGNORECASE)
_NUMBERS = ("phone", "postal_code", "external_registration_id")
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
_MAY_BE_NA = ("country", "state_province")  # Namibia, Naples


@cache
def listed_as(kind: str) -> frozenset[str]:
    """The keys of one of the vocabulary's lists of cells."""
    return frozenset(map(key_of, VOCABULARY.phrases("cells")[kind]))


def yes_or_no(text: str) -> bool | None:
    key = key_of(text)
    return True if key in listed_as("yes") else False if key in listed_as("no") else None


@cache
def placeholders_for(target: str) -> frozenset[str]:
    """What stands for an empty cell in such a column, in lower case."""
    lists = VOCABULARY.phrases("cells")
    if target == "consent":  # which is reported as unclear
        return frozenset()
    nothing = [] if target == "answer" else lists["nothing"]
    if target in NAME_FIELDS:  # people are called Na, Nan and Null
        nothing = [text for text in nothing if not text.isalpha()]
    return frozenset([*lists["not_applicable"], *nothing]) - (
        {"na"} if target in _MAY_BE_NA else set()
    )


def is_placeholder(identifier: str) -> bool:
    return identifier.lower() in _NO_IDENTIFIER


def lost_digits(text: str) -> bool:
    """Whether a spreadsheet has shortened a long number, as to 4.47701E+11."""
    return _ROUNDED.fullmatch(text) is not None


def is_formula_error(text: str) -> bool:
    """What a spreadsheet may make of a phone number that starts with a plus."""
    return text in _FORMULA_ERRORS


def drop_meaningless(values: dict[str, str]) -> list[str]:
    if is_placeholder(values.get("external_registration_id", "")):
        del values["external_registration_id"]
    everything = "".join(values.values())
    if "#" not in everything and "E+" not in everything and "e+" not in everything:
        return []
    return [
        f"{LABELS[name]} {quoted(values.pop(name))} was left out: a spreadsheet has"
        " garbled it. Import the file as it was exported, or format the column as text."
        for name, text in list(values.items())
        if (text[0] == "#" and is_formula_error(text))
        or (name in _NUMBERS and "+" in text[1:] and lost_digits(text))
    ]


def consent_among(answers: list[str], warnings: list[str]) -> bool | None:
    if len(answers) == 1 and (meaning := consent_in(answers[0])) is not None:
        return meaning
    meanings = {text: consent_in(text) for text in answers}
    if False in meanings.values():
        return False
    for text, meaning in meanings.items():
        if meaning is None:
            warnings.append(f"Marketing consent {quoted(text)} is unclear, so it is not consent.")
            return None
    return True if meanings else None


def consent_in(answer: str) -> bool | None:
    """None for an answer that is not clearly one or the other."""
    return _consent_in(answer[:500])


@lru_cache(maxsize=256)  # a file has few different answers
def _consent_in(answer: str) -> bool | None:
    if "?" in answer or answer[0] == "-":
        return None
    # A no stays a no whatever follows it, but a yes may go on to set conditions.
    opening = _CLAUSE_END.split(answer, maxsplit=1)[0]
    if _plain_answer(opening) is False or _REFUSAL.match(" ".join(words_of(answer[:200]))):
        return False
    return _plain_answer(answer)


def _plain_answer(text: str) -> bool | None:
    answer = _CONSENT.get(key_of(text))
    return yes_or_no(text) if answer is None else answer
