"""What any cell's text says, whatever the table is about."""

import re
import unicodedata
from functools import lru_cache

_PADDING = "\ufeff\u200b\u200e\u200f\u2060\u202a\u202c\u202d"
# The two ways in which exports keep Excel from taking a cell for a number or a formula.
_PROTECTED = re.compile(
    r"""="([^"]*)"|'('*\s*[-+=@\uff0b\uff0d\uff1d\uff20].*|\d[\d -]*)""", re.DOTALL
)
_EMPTY = frozenset(["--", "#N/A"])
_MAY_NEED_CLEANING = re.compile(f"[='#{_PADDING}]")
_EMAIL = re.compile(r'[^\s@<>()\[\],;:"\\\0-\x1f]+@(?:[^\W_][\w-]*\.)+[^\W\d_][\w-]+')
_LONGEST_PASTE = 600
# As mail programs and word processors hand an address over.
_PASTED = (
    re.compile(r"(?P<name>[^<>@]*|[^<>\s]+ ?)<(?P<address>[^<>]+)>"),
    re.compile(r"(?P<name>[^\[\]@]*|[^\[\]\s]+ ?)\[(?P<address>[^\[\]]+)\]"),
    re.compile(r"(?P<name>[^()@]*)\((?P<address>[^()]+@[^()]+)\)"),
    re.compile(r"(?P<address>\S+) \((?P<name>[^()@]*)\)"),
)
_LINK = re.compile(r"^mailto: ?([^?]*).*", re.IGNORECASE | re.DOTALL)
_AROUND_AN_ADDRESS = " \t\n;,.'\"\u2018\u2019\u201c\u201d\u3001\u3002"

_ACCENTS = re.compile("[\u0300-\u036f]")
_UNSPACED = "\u3005\u3040-\u30ff\u3400-\u9fff"  # scripts that put no spaces between words
_TOKEN = re.compile(f"[{_UNSPACED}](?<!\u30fb)|\\d+|[^\\W\\d_{_UNSPACED}]+")
_NUMBER_SIGN = re.compile(r"#|\bn\.? ?[°º]", re.IGNORECASE)


def clean(cell: str) -> str:
    text = cell.strip()
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).strip(_PADDING).strip()
    if text.startswith(("=", "'")) and (protected := _PROTECTED.fullmatch(text)):
        return protected[1] or protected[2] or ""
    return "" if text in _EMPTY else text


def clean_row(cells: list[str]) -> list[str]:
    """`clean` for each cell. One look at the whole row shows that most need only trimming."""
    text = "\n".join(cells)
    if (
        "--" in text
        or _MAY_NEED_CLEANING.search(text)
        or not unicodedata.is_normalized("NFC", text)
    ):
        return list(map(clean, cells))
    return list(map(str.strip, cells))


def quoted(text: str) -> str:
    """A cell, made fit for a message."""
    shown = "".join(mark if mark.isprintable() else " " for mark in text[:60])
    return f'"{shown}…"' if len(text) > 60 else f'"{shown}"'


def is_email(text: str) -> bool:
    return _EMAIL.fullmatch(text) is not None


def read_address(text: str) -> tuple[str, str] | None:
    """The one email address in a cell, in lower case, and any name that was pasted with it."""
    if len(text) > _LONGEST_PASTE:
        return None
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text)
    if not text.isprintable():
        text = "".join(mark for mark in text if unicodedata.category(mark) != "Cf")
    if is_email(text):
        return text.lower(), ""
    if "@" not in text:
        return None
    text, name = text.strip(_AROUND_AN_ADDRESS), ""
    for pattern in _PASTED:
        if found := pattern.fullmatch(text):
            text, name = found["address"], found["name"].strip(" '\"")
            break
    text = _LINK.sub(r"\1", text.strip()).strip(_AROUND_AN_ADDRESS)
    return (text.lower(), "" if "@" in name else name) if is_email(text) else None


def holds_address(cell: str) -> bool:
    if "@" not in cell and "\uff20" not in cell:
        return False
    return len(cell) <= _LONGEST_PASTE and (is_email(cell) or bool(read_address(clean(cell))))


@lru_cache(maxsize=4096)
def words_of(name: str) -> tuple[str, ...]:
    letters = unicodedata.normalize("NFKD", name.casefold())
    return tuple(re.findall(r"[^\W_]+", _ACCENTS.sub("", letters)))


def key_of(name: str) -> str:
    return "".join(words_of(name[:200]))


def tokens_of(text: str) -> list[str]:
    """The words without case, accents and width. In Japanese, each character stands alone."""
    letters = unicodedata.normalize("NFKD", _NUMBER_SIGN.sub(" nr ", text).casefold())
    return _TOKEN.findall(unicodedata.normalize("NFC", _ACCENTS.sub("", letters)))
