"""Public IDs, which are also the primary keys."""

import re
import secrets
import string
import time

ID_PATTERN = r"[A-Za-z0-9_-]{11,22}"  # older installations used shorter IDs, with - and _
MAX_ID_LENGTH = 22

_DIGITS = string.digits + string.ascii_uppercase + string.ascii_lowercase  # in byte order
_PAIRS = [first + second for first in _DIGITS for second in _DIGITS]
_RANDOM_PART = 62**12  # 71 bits
_ID = re.compile(ID_PATTERN)


def new_id() -> str:
    """Eight characters of time, so that InnoDB appends, then twelve random ones."""
    number = time.time_ns() // 1_000_000 * _RANDOM_PART + secrets.randbelow(_RANDOM_PART)
    pairs = []
    for _ in range(10):
        number, pair = divmod(number, len(_PAIRS))
        pairs.append(_PAIRS[pair])
    return "".join(reversed(pairs))


def id_as_old_as(other: str) -> str:
    return other[:8] + new_id()[8:]


def is_id(value: object) -> bool:
    return isinstance(value, str) and _ID.fullmatch(value) is not None
