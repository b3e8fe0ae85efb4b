"""What a registration's status says about who is coming."""

import hashlib
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cache, lru_cache

from aether.spreadsheets.columns import rows_in_words
from aether.spreadsheets.rows import Note
from aether.spreadsheets.text import quoted, tokens_of
from events.registrants.cells import yes_or_no
from events.registrants.headers import VOCABULARY

MOST_LISTED = 100
_LONGEST = 500
_TICKS = dict.fromkeys("\u25cb\u25ef\u3007\u2713\u2714", True)
_CROSSES = dict.fromkeys("\u00d7\u2715\u2717", False)
_DATE = re.compile(r"\d{1,4}[-/.]\d{1,2}[-/.]\d")


class Standing(StrEnum):
    """The first that a status's words give is its own."""

    GONE = "not coming"
    PENDING = "pending"
    COMING = "coming"
    UNKNOWN = "not understood"


_PLAIN = {"gone": Standing.GONE, "pending": Standing.PENDING}
_DENIED = {"gone": Standing.COMING, "admitted": Standing.GONE}


@lru_cache(maxsize=256)
def standing_of(status: str, target: str = "status") -> Standing:
    if target != "status":
        answer = True if target == "cancelled" and _DATE.match(status) else yes_or_no(status)
        if answer is None and target == "attending":  # "No, I am away"
            opening = re.split(r"[,.!\u3001]", status)[0]
            answer = (_TICKS | _CROSSES).get(opening, yes_or_no(opening))
        if answer is not None:
            return Standing.COMING if answer == (target == "attending") else Standing.GONE
    found = {each for clause in re.split("[,;]", status) for each in _standings_in(clause)}
    return next((standing for standing in Standing if standing in found), Standing.UNKNOWN)


def is_not_coming(status: str) -> bool:
    return standing_of(status) is Standing.GONE


def is_only_a_status(text: str) -> bool:
    """As "Cancelled (3)" is, and "Bo Birch cancelled" is not."""
    rest, found = _phrases()[0].subn("", " ".join(tokens_of(text)))
    return bool(found) and not any(map(str.isalpha, rest))


def _standings_in(clause: str) -> Iterator[Standing]:
    text = " ".join(tokens_of(clause))
    pattern, kinds = _phrases()
    denial, end, just_denied = None, 0, False
    for found in pattern.finditer(text):
        kind = kinds[(found.lastindex or 1) - 1]
        if text[end : found.start()].strip() or not (just_denied or kind == "between"):
            denial = None
        end, just_denied = found.end(), kind in ("not", "not_yet", "between")
        if kind in ("not", "not_yet"):
            denial = kind
        elif kind == "between":
            continue
        elif denial == "not_yet" and kind != "gone":
            yield Standing.PENDING
        elif denial:
            yield _DENIED.get(kind, Standing.PENDING)
        else:
            yield _PLAIN.get(kind, Standing.COMING)


@cache
def _phrases() -> tuple[re.Pattern[str], list[str]]:
    """Each phrase is a group of the pattern, the longest first. A star stands for any ending."""
    entries = sorted(
        {
            (" ".join(tokens_of(phrase)), r"\w*" if phrase.endswith("*") else "", kind)
            for kind, phrases in VOCABULARY.phrases("statuses").items()
            for phrase in phrases
        },
        key=lambda entry: (-len(entry[0]), entry),
    )
    groups = "|".join(f"({re.escape(words)}{ending})" for words, ending, _ in entries)
    return re.compile(rf"\b(?:{groups})\b"), [kind for _, _, kind in entries]


def status_key(label: str) -> str:
    """A digest, so that an event remembers no cell's text."""
    folded = " ".join(label.casefold().split()).encode(errors="replace")
    return hashlib.sha256(folded).hexdigest()[:20]


@dataclass
class Status:
    label: str
    key: str
    standing: Standing
    first_row: int
    chosen: bool | None  # whether somebody said to import it
    count: int = 0
    taken: int = 0  # of those rows, the ones that no other status keeps out

    @property
    def is_imported(self) -> bool:
        return self.standing is not Standing.GONE if self.chosen is None else self.chosen


class Statuses:
    """Decides on each status of a file, and counts them."""

    def __init__(self, chosen: Mapping[str, bool] | None = None) -> None:
        self._chosen = chosen or {}  # by `status_key`
        self.seen: dict[str, Status] = {}
        self._first_unlisted = self._unlisted = 0

    def note(self, row: int, header: str, target: str, text: str) -> Status:
        text = text[:_LONGEST]
        label = text
        if target != "status":
            label = f"{header}: {'a date' if _DATE.match(text) else text}"
        status = self.seen.get(folded := label.casefold())
        if status is None:
            key = status_key(label)
            status = Status(label, key, standing_of(text, target), row, self._chosen.get(key))
            if len(self.seen) < MOST_LISTED:
                self.seen[folded] = status
            elif status.standing in (Standing.PENDING, Standing.UNKNOWN):
                self._first_unlisted = self._first_unlisted or row
                self._unlisted += 1
        status.count += 1
        return status

    def doubts(self) -> list[Note]:
        notes = [
            Note(
                status.first_row,
                f"The status {quoted(status.label)} is {status.standing}, and was taken as coming"
                f" in {rows_in_words(status.taken)}.",
            )
            for status in self.seen.values()
            if status.taken and status.chosen is None and status.standing is not Standing.COMING
        ]
        if self._unlisted:
            reason = (
                f"Still other statuses were taken as coming in {rows_in_words(self._unlisted)}."
            )
            notes.append(Note(self._first_unlisted, reason))
        return notes
