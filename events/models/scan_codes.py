"""What a badge's QR holds. Whoever has the code gets in, so it is random and says nothing."""

import secrets

# No two look alike: no 0, O, 1, I, L, 2, Z, 5, S, 8, B, G or U.
ALPHABET = "34679ACDEFHJKMNPQRTVWXY"
LENGTH = 20  # 90 bits, and the most that the smallest QR holds at error level M

_CODES = len(ALPHABET) ** LENGTH
_PAIRS = [first + second for first in ALPHABET for second in ALPHABET]


def new_scan_code() -> str:
    number, pairs = secrets.randbelow(_CODES), []
    for _ in range(LENGTH // 2):
        number, pair = divmod(number, len(_PAIRS))
        pairs.append(_PAIRS[pair])
    return "".join(pairs)


def in_groups(code: str) -> str:
    """For people to read and type."""
    return " ".join(code[start : start + 4] for start in range(0, len(code), 4))


def as_stored(typed: str) -> str:
    """Case, spaces and dashes do not count."""
    return "".join(typed.replace("-", " ").split()).upper()
