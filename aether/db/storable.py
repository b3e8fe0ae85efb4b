"""Which text and JSON both databases can store and give back unchanged."""

import json
import math
import re
from itertools import islice
from typing import Any

from django.core.exceptions import ValidationError

# MariaDB refuses JSON 32 levels deep, and the audit trail wraps a value in two more.
MAX_VALUE_DEPTH = 29
MAX_VALUES = 500_000
# An unclosed string runs to the end, or each of its quotes would start the search again.
JSON_STRING = r'"(?:[^"\\]++|\\.?)*+"?'
_VALUE_STARTS = re.compile(rf"{JSON_STRING}|([\[{{,])", re.DOTALL)
_UNSTORABLE = re.compile("[\0\ud800-\udfff]")
_INTEGERS = range(-(2**63), 2**63)


def _parse_integer(digits: str) -> int | float:
    # Python refuses very long integers without saying where; infinity is refused with its path.
    return int(digits) if len(digits) <= 20 else math.inf


_DECODER = json.JSONDecoder(parse_int=_parse_integer)


class TooManyValues(ValueError):
    pass


def decode_json(text: str) -> Any:
    # Parsed, 10 MB of tiny values would take some hundred MB.
    if len(text) > MAX_VALUES:
        starts = (match for match in _VALUE_STARTS.finditer(text) if match[1])
        if next(islice(starts, MAX_VALUES, None), None):
            raise TooManyValues(f"Exceeds the limit of {MAX_VALUES:,} JSON values.")
    return _DECODER.decode(text)


def text_fault(text: str) -> str | None:
    if _UNSTORABLE.search(text):
        return "Must not contain NUL characters or lone surrogates."
    return None


def json_fault(value: Any, max_depth: int) -> tuple[list[str | int], str] | None:
    """The path and cause of the first thing in `value` that cannot be stored."""
    if isinstance(value, str):
        cause = text_fault(value)
        return ([], cause) if cause else None
    if isinstance(value, dict | list):
        if max_depth == 0:
            return [], "Exceeds the nesting limit of 30 levels."
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            fault = (isinstance(key, str) and json_fault(key, 0)) or json_fault(item, max_depth - 1)
            if fault:
                return [key, *fault[0]], fault[1]
    elif (isinstance(value, float) and not math.isfinite(value)) or (
        isinstance(value, int) and value not in _INTEGERS
    ):
        return [], "Must be a finite number that fits in 64 bits."
    return None


def validate_json(value: Any) -> None:
    if fault := json_fault(value, MAX_VALUE_DEPTH):
        raise ValidationError(fault[1], code="unstorable")
