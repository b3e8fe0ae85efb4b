"""Shows a workbook's number as its cell does, where the format is part of what it says.

That holds for dates, and for patterns that give a phone number or postal code its leading 0 or +.
Amounts keep their plain digits.
"""

import operator
import re
from contextlib import suppress
from datetime import datetime, time
from decimal import Decimal
from functools import lru_cache

from openpyxl.styles.numbers import is_date_format
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

_PIECE = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|general|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)(-?\d+(?:\.\d+)?)\]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_PLACES = ("0", "#", "?")
_OF_AMOUNTS = frozenset(".,%Ee@")

_is_date = lru_cache(maxsize=1024)(is_date_format)


def show_number(value: str, format_code: str, *, counts_from_1904: bool = False) -> str:
    if format_code and _is_date(format_code):
        with suppress(ValueError, OverflowError):
            moment = from_excel(float(value), MAC_EPOCH if counts_from_1904 else WINDOWS_EPOCH)
            is_day = isinstance(moment, datetime) and moment.time() == time.min
            return str(moment).removesuffix(" 00:00:00" if is_day else "")
    digits = value if value.isdecimal() else format(Decimal(f"{float(value):.15g}"), "f")
    if format_code and digits.isdecimal() and (pattern := _pattern_for(float(digits), format_code)):
        return _fill(pattern, digits)
    return digits


def _pattern_for(number: float, format_code: str) -> tuple[str, ...] | None:
    for pieces in _sections(format_code):
        conditions = filter(None, map(_CONDITION.fullmatch, pieces))
        if all(_COMPARISONS[each[1]](number, float(each[2])) for each in conditions):
            is_pattern = _OF_AMOUNTS.isdisjoint(pieces) and "?" not in pieces
            return pieces if is_pattern and any(piece in _PLACES for piece in pieces) else None
    return None


@lru_cache(maxsize=1024)
def _sections(format_code: str) -> list[tuple[str, ...]]:
    sections: list[list[str]] = [[]]
    for piece in _PIECE.findall(format_code):
        if piece == ";":
            sections.append([])
        else:
            sections[-1].append("0" if piece.lower() == "general" else piece)
    return [tuple(pieces) for pieces in sections]


def _fill(pattern: tuple[str, ...], digits: str) -> str:
    """From the right. The first place takes whatever digits are left."""
    first = next(index for index, piece in enumerate(pattern) if piece in _PLACES)
    shown = []
    for index, piece in reversed(list(enumerate(pattern))):
        if piece in _PLACES:
            taken, digits = (digits, "") if index == first else (digits[-1:], digits[:-1])
            shown.append(taken or piece.strip("#?"))
        elif piece[0] in '"\\':
            shown.append(piece[1:].removesuffix('"') if piece[0] == '"' else piece[1:])
        elif piece[0] not in "[_*":  # a colour or condition, a gap, a fill
            shown.append(piece)
    return "".join(reversed(shown)).strip()
