"""Makes a given and a family name of what people type into a name field."""

import re
from collections.abc import Callable
from functools import cache

from aether.spreadsheets.text import key_of, words_of
from events.registrants.cells import listed_as
from events.registrants.headers import VOCABULARY

_PARTICLES = frozenset(
    ["al", "bin", "da", "de", "del", "della", "den", "der", "di", "dos", "du", "la", "van", "von"]
) | {"das", "le", "ten", "ter", "'t", "\u2019t"}
_ALSO_GIVEN_NAMES = frozenset(["Al", "Bin", "Del", "Della", "Di"])
_SUFFIXES = frozenset(["jr", "sr", "ii", "iii", "iv", "phd", "md", "esq", "mba", "rn"])
_DEGREE = re.compile(r"(?:[A-Z][a-z]?\.? ?-?){2,6}|[MB]\.?(?:Sc|Eng|Ed)\.?|(?:Inc|Ltd)\.?")
_PRONOUNS = re.compile(r"(?:[(\[\uff08] ?|[,|\u2013-] ?| )(\w+(?: ?/ ?\w+){1,3}) ?[)\]\uff09]?")
_RENAMED = re.compile(r".+?[(\uff08]([^()]+)[)\uff09]")
_REMARK = re.compile(r"(.+?) (\([^()]*\))")
_EAST_ASIAN = re.compile(r"[\u3005\u3040-\u30fa\u30fc\u3400-\u9fff\uac00-\ud7af ]+")
_KATAKANA = re.compile(r"[\u30a0-\u30ff ]+")  # a foreign name, in its own order


def is_another_name(first: str | None, second: str | None) -> bool:
    """A name that only gains or loses a part, or is spelled with other accents, is the same."""
    first, second = without_courtesy(first or ""), without_courtesy(second or "")
    one, other = set(words_of(first)), set(words_of(second))
    return not (one <= other or other <= one or key_of(first) == key_of(second))


def without_courtesy(name: str) -> str:
    """Takes off what Japanese puts after another's name, and nobody after their own."""
    return name if name.isascii() else _courtesy().sub("", name)


@cache
def _courtesy() -> re.Pattern[str]:
    joined, apart = (
        "|".join(VOCABULARY.phrases("cells")[kind])
        for kind in ("after_a_name", "apart_after_a_name")
    )
    # Straight after hiragana, it may be the name's own ending.
    return re.compile(
        rf"(?<=\S)(?:\s(?:{joined}|{apart})|(?<![\u3041-\u3096])(?:{joined})|\u69d8)$"
    )


def without_companion(name: str) -> str:
    """Takes off "+1", "(+ Bo Birch)" or "and guest"."""
    return _companion().sub("", name) if " " in name or "+" in name else name


@cache
def _companion() -> re.Pattern[str]:
    marks, cells = VOCABULARY.phrases("marks"), VOCABULARY.phrases("cells")
    somebody = "|".join(map(re.escape, marks["guest"] + marks["companion"]))
    joiner = "|".join(map(re.escape, cells["between_people"]))
    added = rf"\+ ?\d|plus (?:one|1)|(?:{joiner}) ?(?:{somebody})"
    endings = rf" \(?(?:{added})\)?| \(\+ ?[^\W\d][^()]*\)|(?<!\d)\+\d"
    return re.compile(rf"(?<=\S)(?:{endings})$", re.IGNORECASE)


def without_pronouns(name: str) -> tuple[str, str]:
    """The name, and the pronouns that were added to it."""
    for found in _PRONOUNS.finditer(name) if "/" in name else ():
        if listed_as("pronouns").issuperset(words_of(found[1])):
            return " ".join(f"{name[: found.start()]} {name[found.end() :]}".split()), found[1]
    return name, ""


def original_name(shown: str) -> str:
    """A meeting's report lists someone who changed their name as "Cy C (Cy Cole)"."""
    found = _RENAMED.fullmatch(shown)
    names = (found[1].strip(), shown[: found.start(1) - 1].strip()) if found else (shown,)
    return next((name for name in names if not is_device(name)), "")


def is_device(name: str) -> bool:
    return _devices().search(name) is not None


@cache
def _devices() -> re.Pattern[str]:
    words = "|".join(map(re.escape, VOCABULARY.phrases("cells")["devices"]))
    return re.compile(f"(?<![a-z])(?:{words})(?![a-z])", re.IGNORECASE)


def is_family_first(full_name: str) -> bool:
    return _EAST_ASIAN.fullmatch(full_name) is not None and not _KATAKANA.fullmatch(full_name)


def split_after_titles(full_name: str, split: Callable[[str], tuple[str, str]]) -> tuple[str, str]:
    """Has `split` take apart the name itself. Titles such as "Dr." lead the given name."""
    words = full_name.split()
    count = next((at for at, word in enumerate(words) if not is_title(word)), 0)
    titles, words = words[:count], words[count:]
    name, _, last = " ".join(words).rpartition(", ")
    if "," in name and len(last) > 2 and all(map(is_title, last.split())):  # "Ames, Ada, Dr."
        titles, words = [*titles, last], name.split()
    if not titles or (len(words) == 1 and not titles[-1].endswith(".")):
        return split(full_name)
    given, family = split(" ".join(words))
    is_particle = given.lower() in _PARTICLES and given not in _ALSO_GIVEN_NAMES
    if not family or is_particle:  # "Dr. Ames", "Dr. van der Demo"
        given, family = "", " ".join(words)
    return " ".join([*titles, *given.split()]), family


def is_title(word: str) -> bool:
    parts = words_of(word)
    if not parts or word.endswith(",") or not listed_as("honorifics").issuperset(parts):
        return False
    return "." in word or listed_as("also_names").isdisjoint(parts)


def split_name(full_name: str, *, family_first: bool = False) -> tuple[str, str]:
    """Given and family name. It is a guess, but no word is lost."""
    if remark := _REMARK.fullmatch(full_name):
        given, family = split_name(remark[1], family_first=family_first)
        return (given, f"{family} {remark[2]}") if family else (full_name, "")
    if "," in full_name and (parts := _around_comma(full_name)):
        return parts
    words = full_name.split()
    if len(words) > 1 and (length := _leading_family_name(words, family_first)):
        return " ".join(words[length:]), " ".join(words[:length])
    start = len(words) - 1
    while start > 1 and (key_of(words[start]) in _SUFFIXES or words[start - 1].endswith(",")):
        start -= 1
    while start > 1 and words[start - 1].lower() in _PARTICLES:
        start -= 1
    return " ".join(words[: start or 1]), " ".join(words[start or 1 :])


def split_after_two_family_names(full_name: str) -> tuple[str, str]:
    given, family = split_name(full_name, family_first=True)
    if "," in full_name or " " not in given or (family.isupper() and not given.isupper()):
        return given, family
    words = given.split()
    length = _leading_family_name(words, family_first=True)
    return " ".join(words[length:]), " ".join([family, *words[:length]])


def split_before_two_family_names(full_name: str) -> tuple[str, str]:
    given, family = split_name(full_name)
    if "," in full_name or not full_name.startswith(given):
        return given, family
    rest = given.removesuffix(" y")
    first, middle = split_name(rest)
    # A lone initial belongs to the given name.
    if len(middle.rstrip(".")) < 2 or not rest.startswith(first):
        return given, family
    return first, full_name.removeprefix(first).strip()


def _around_comma(full_name: str) -> tuple[str, str] | None:
    """Turns "Ames, Ada" round, but not "Ada Ames, PhD"."""
    first, *rest = (part.strip() for part in full_name.split(","))
    suffixes = [
        part
        for part in rest
        if key_of(part) in _SUFFIXES
        or (_DEGREE.fullmatch(part) and " " in first and not first.isupper())
    ]
    given = [part for part in rest if part and part not in suffixes]
    return (given[0], ", ".join([first, *suffixes])) if first and len(given) == 1 else None


def _leading_family_name(words: list[str], family_first: bool) -> int:
    """How many of the first words are the family name."""
    in_capitals = [word.isupper() and len(word) > 2 and "." not in word for word in words]
    if in_capitals[0] and words[-1].istitle() and len(words[0]) > 3:  # "AUBERT Anne"
        return in_capitals.index(False)
    if not (family_first or is_family_first(" ".join(words))):
        return 0
    if in_capitals[-1] and not in_capitals[0]:
        return 0
    length = 1
    while length < len(words) - 1 and words[length - 1].lower() in _PARTICLES:
        length += 1
    return length
