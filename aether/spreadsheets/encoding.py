"""Works out how a text file is encoded, and says so when that is a guess."""

import codecs
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import pairwise
from typing import IO, NamedTuple

import charset_normalizer

from aether.errors import BadInput
from aether.spreadsheets.rows import Note

# Of equally likely code pages, the earlier one is taken.
_LATIN_PAGES = {
    "cp1252": "Western European (Windows)",
    "mac_roman": "Western European (Mac)",
    "cp1250": "Central European (Windows)",
    "cp1254": "Turkish (Windows)",
    "cp1257": "Baltic (Windows)",
    "cp850": "Western European (DOS)",
}
_OTHER_PAGES = {
    "cp1251": "Cyrillic (Windows)",
    "cp1253": "Greek (Windows)",
    "cp1255": "Hebrew (Windows)",
    "cp1256": "Arabic (Windows)",
    "cp874": "Thai (Windows)",
    "cp932": "Japanese (Shift JIS)",
    "gb18030": "Simplified Chinese (GBK)",
    "cp950": "Traditional Chinese (Big5)",
    "cp949": "Korean (Windows)",
}
_UNICODE = {
    "utf-8": "UTF-8",
    "utf-16-le": "UTF-16",
    "utf-16-be": "UTF-16 (big-endian)",
    "utf-32-le": "UTF-32",
    "utf-32-be": "UTF-32 (big-endian)",
}
ENCODINGS = _UNICODE | _LATIN_PAGES | _OTHER_PAGES

# The letters beyond ASCII of each language that a code page was made for.
_WESTERN = "àâæçéèêëîïôœùûü áéíñóúü áàâãçéêíóôõú àèéìíòóùúïç äöüßé åäöé åæøé áðéíóúýþæö"
_ALPHABETS = {
    **dict.fromkeys(("cp1252", "mac_roman", "cp850"), _WESTERN),
    "cp1250": "ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíľňóôšťúýž áéíóöőúüű čćđšž ăâîşţ äöüß",
    "cp1254": "âçğıİöşü",
    "cp1257": "äõöüšž ąčęėįšųūž āčēģīķļņšūž",
}
_PUNCTUATION = frozenset("\xa0‘’“”„«»–—…•€£®©™°ºª¿¡§·´")  # noqa: RUF001
_INSIDE_WORDS = frozenset("’´–—·\xa0")  # noqa: RUF001
_WORD = re.compile(rb"[@-\xff]+")  # includes the second bytes of East Asian characters
_MOST_WORDS = 2_000
_ADVICE = "If that is wrong, name the encoding, or save the file as CSV UTF-8."


class Encoding(NamedTuple):
    name: str
    doubt: Note | None = None


def detect_encoding(file: IO[bytes], named: str | None = None) -> Encoding:
    """A byte-order mark is believed over `named`, and `named` over the content."""
    file.seek(0)
    start = file.read(4096)
    for name in reversed(_UNICODE):
        if start.startswith("\ufeff".encode(name)):
            return Encoding(name)
    if named:
        return Encoding(named)
    if start.count(0) > len(start) // 4:
        return Encoding("utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be")
    words: dict[bytes, int] = {}  # those that are not UTF-8, with the line of each
    in_utf8 = 0
    for word, line in _words_beyond_ascii(file):
        try:
            word.decode()
            in_utf8 += 1
        except UnicodeError:
            words.setdefault(word, line)
        if in_utf8 + len(words) >= _MOST_WORDS:
            break
    return Encoding("utf-8") if in_utf8 >= len(words) else _guess_code_page(words)


def encoding_named(name: str) -> str:
    """The key in `ENCODINGS` for any of an encoding's usual names."""
    with suppress(LookupError, ValueError):
        wanted = codecs.lookup(name).name
        for known in ENCODINGS:
            if codecs.lookup(known).name == wanted:
                return known
    raise BadInput.at("encoding", f"Must be one of {', '.join(ENCODINGS)}.")


def _words_beyond_ascii(file: IO[bytes]) -> Iterator[tuple[bytes, int]]:
    file.seek(0)
    number = 1
    for chunk in iter(partial(file.read, 1 << 16), b""):
        lines = (chunk + file.readline(1 << 16)).splitlines()
        for offset, line in enumerate(() if chunk.isascii() and lines[-1].isascii() else lines):
            for word in dict.fromkeys(_WORD.findall(line)):
                if not word.isascii() and len(word) < 200:
                    yield word, number + offset
        number += len(lines)


def _guess_code_page(words: dict[bytes, int]) -> Encoding:
    # charset-normalizer needs running text: it cannot tell Latin code pages apart by a few names.
    oddness = {page: sum(_oddness(word, page) for word in words) for page in _LATIN_PAGES}
    best = min(oddness, key=oddness.__getitem__)
    if oddness[best] > len(words):
        return _guess_other_script(words)
    for rival in (page for page in _LATIN_PAGES if oddness[page] == oddness[best]):
        for word, line in words.items():
            ours, theirs = word.decode(best, "replace"), word.decode(rival, "replace")
            if ours != theirs:
                reason = (
                    f'The file does not state its encoding. "{ours}" was read as {best};'
                    f' in {rival} it is "{theirs}". {_ADVICE}'
                )
                return Encoding(best, Note(line, reason))
    return Encoding(best)


def _guess_other_script(words: dict[bytes, int]) -> Encoding:
    word, line = next(iter(words.items()))
    match = charset_normalizer.from_bytes(b" ".join(words), cp_isolation=list(_OTHER_PAGES)).best()
    name = encoding_named(match.encoding) if match else "cp1252"
    sample = word.decode(name, "replace")
    reason = f'The file does not state its encoding. "{sample}" was read as {name}. {_ADVICE}'
    return Encoding(name, Note(line, reason))


def _oddness(encoded: bytes, page: str) -> int:
    """How unlike a word of the code page's languages this is. Up to 1 is ordinary."""
    word = encoded.decode(page, "replace")
    marks = {character for character in word if not character.isascii()}
    letters = {mark if mark == "İ" else mark.lower() for mark in marks - _PUNCTUATION}
    oddness = 0 if any(letters <= set(each) for each in _ALPHABETS[page].split()) else 3
    for first, second in pairwise(word):
        if first.islower() and second.isupper() and not (first + second).isascii():
            oddness += 2
    if re.search(r"[^\0-\x7f]{3}", word):
        oddness += 2
    oddness += 2 * len(_PUNCTUATION.intersection(word[1:-1]) - _INSIDE_WORDS)
    # Rarer than the letters that other code pages keep in their place.
    return oddness + bool(marks & (_PUNCTUATION | set("ðþýœÐÞÝŒšžŠŽ")))
