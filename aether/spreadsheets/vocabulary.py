"""Tells what a header means from its words, against word lists that are data.

A vocabulary is a folder of TOML files, usually one for each language. Every value is a list of
phrases with commas between them, and the files' lists are added together.

    [names]         field = what a column of it is called
    [vague_names]   field = what may also mean something else
    [marks]         mark = words that say whose or which it is, such as "buyer"
    [absorbs]       field = fields that may be named beside it: "Company name" is a company
    [combinations]  field = fields that mean it together, as "given_name + family_name"

Four marks have a meaning here. A `filler` is passed over. A header with an `unlike` word names no
field. An `aside` word in a title sets the table under it aside, and a `main` word puts it first.
Any other section is the owner's to read, through `phrases`.
"""

import re
import tomllib
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from aether.spreadsheets.text import tokens_of

_COMMON_WORDS = Path(__file__).with_name("common_words.toml")
_LONGEST_HEADER = 300
_LONGEST_PHRASE = 14  # tokens
_LONGEST_COMPOUND = 40
_LONGEST_LABEL = 3  # a longer remark, as "we send no invoice", says nothing of whose it is
_JOINTS = ("", "s", "n", "en", "in", "innen")  # as in "Teilnehmer-innen-name"
_ENDINGS = re.compile(r"\((?:e?s|e|n|a|in|innen)\)|[*:_/]-?in(?:nen)?(?=\b|name)", re.IGNORECASE)
_CLAUSES = re.compile(
    r"[()\[\]{}<>:?!\n|\u3010\u3011\u3002\u203b]|\s[-\u2013\u2014]\s|(?<=\w{4})\.\s"
)
_NUMBERING = re.compile(r"^\s*[QF]?\d{1,3}(?:\.\d{1,2})?[.)]\s*", re.IGNORECASE)
_CAMEL = re.compile(r"(?<=[a-z]{2})(?=[A-Z])")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


class _Sense(NamedTuple):
    field: str | None = None
    is_vague: bool = False
    marks: frozenset[str] = frozenset()


class Meaning(NamedTuple):
    field: str | None  # None unless the words add up to one field
    is_vague: bool  # by a vague name
    has_remark: bool  # a part was passed over, as in "Name (as on your passport)"
    marks: frozenset[str]
    mentions: tuple[str, ...]  # every field that is named, in order
    is_understood: bool  # every word is known


class Vocabulary:
    def __init__(self, folder: Path) -> None:
        self._folder = folder  # read on first use, so that start-up does not pay
        self.meaning = lru_cache(maxsize=4096)(self._meaning)

    def phrases(self, section: str) -> dict[str, list[str]]:
        return self._sections.get(section, {})

    def field_of(self, header: str) -> str | None:
        return self.meaning(header).field

    def _meaning(self, header: str) -> Meaning:
        text = _ENDINGS.sub(
            "", unicodedata.normalize("NFKC", header[:_LONGEST_HEADER].replace("º", "°"))
        )
        parts = _CLAUSES.split(_CAMEL.sub(" ", _NUMBERING.sub("", text)))
        clauses = [list(self._read(tokens_of(part))) for part in parts]
        known = [sense for clause in clauses if all(clause) for sense in clause if sense]
        labels = [clause for clause in clauses if all(clause) or len(clause) <= _LONGEST_LABEL]
        is_understood = all(map(all, clauses))
        everything = [sense for clause in clauses for sense in clause if sense]
        field = self._field_among({sense.field for sense in known if sense.field})
        marking = [sense for clause in labels for sense in clause if sense] if field else everything
        marks = frozenset(mark for sense in marking for mark in sense.marks) - {"filler"}
        own = [sense.is_vague for sense in known if sense.field == field]
        return Meaning(
            field=None if "unlike" in marks else field,
            is_vague=bool(field and own and all(own)),
            has_remark=bool(field) and not is_understood,
            marks=marks,
            mentions=tuple(dict.fromkeys(sense.field for sense in everything if sense.field)),
            is_understood=is_understood,
        )

    def _field_among(self, named: set[str]) -> str | None:
        absorbs = self.phrases("absorbs")
        for field, combinations in self.phrases("combinations").items():
            for parts in (set(map(str.strip, each.split("+"))) for each in combinations):
                if parts <= named <= {field, *parts, *absorbs.get(field, ())}:
                    return field
        return next((f for f in sorted(named) if named <= {f, *absorbs.get(f, ())}), None)

    def _read(self, tokens: list[str]) -> Iterator[_Sense | None]:
        """The longest known phrase at each place, and None for a word that is not known."""
        start = 0
        while start < len(tokens):
            for end in range(min(len(tokens), start + _LONGEST_PHRASE), start, -1):
                if sense := self._senses.get("".join(tokens[start:end])):
                    yield sense
                    break
            else:
                parts: list[_Sense | None] = [*self._compound(tokens[start])]
                yield from parts or [None]
            start = end

    def _compound(self, word: str) -> list[_Sense]:
        """German and Dutch write "company name" as one word."""
        if len(word) > _LONGEST_COMPOUND:
            return []
        for cut in range(len(word) - 2, 3, -1):
            first = self._senses.get(word[:cut])
            if first is None:
                continue
            for joint in _JOINTS:
                if word.startswith(joint, cut) and (rest := word[cut + len(joint) :]):
                    last = self._senses.get(rest)
                    if last and (last.field or len(rest) > 3):
                        return [first, last]
                    if others := self._compound(rest):
                        return [first, *others]
        return []

    @cached_property
    def _sections(self) -> dict[str, dict[str, list[str]]]:
        sections: dict[str, dict[str, list[str]]] = defaultdict(dict)
        for path in (_COMMON_WORDS, *sorted(self._folder.glob("*.toml"))):
            for section, lists in tomllib.loads(path.read_text(encoding="utf-8")).items():
                for name, text in lists.items():
                    phrases = (" ".join(phrase.split()) for phrase in text.split(","))
                    sections[section].setdefault(name, []).extend(filter(None, phrases))
        return dict(sections)

    @cached_property
    def _senses(self) -> dict[str, _Sense]:
        """By phrase, written without spaces. A name in one language beats a filler in another."""
        senses: dict[str, _Sense] = {}
        for mark, key in self._keys("marks"):
            senses[key] = _Sense(marks=senses.get(key, _Sense()).marks | {mark})
        for section in ("vague_names", "names"):
            for field, key in self._keys(section):
                marks = senses.get(key, _Sense()).marks - {"unlike"}
                senses[key] = _Sense(field, section == "vague_names", marks)
        return senses

    def _keys(self, section: str) -> Iterator[tuple[str, str]]:
        for name, phrases in self.phrases(section).items():
            for phrase in phrases:
                for spelling in {phrase, phrase.translate(_UMLAUTS)}:
                    yield name, "".join(tokens_of(spelling))
