"""The colour of each badge type."""

import re
import zlib
from collections.abc import Mapping

from django.core.exceptions import ValidationError

_USUAL = {
    "attendee": "#1e3a8a",
    "speaker": "#b91c1c",
    "staff": "#1f2937",
    "exhibitor": "#047857",
    "sponsor": "#b45309",
    "volunteer": "#6d28d9",
}
_OTHERS = ("#0e7490", "#be185d", "#4d7c0f", "#7c2d12", "#4338ca", "#0f766e")


def validate_type_colors(colors: object) -> None:
    if not isinstance(colors, dict) or not all(map(_is_color, colors.values())):
        raise ValidationError('Must map badge types to colours, as {"Speaker": "#b91c1c"}.')


def color_of(chosen: Mapping[str, str] | None, *names: str | None) -> str:
    """By the first of a type's names that has one. Any other type keeps one colour everywhere."""
    keys = [name.casefold() for name in names if name] or ["attendee"]
    own = {name.casefold(): color for name, color in (chosen or {}).items() if _is_color(color)}
    found = (colors[key] for colors in (own, _USUAL) for key in keys if key in colors)
    return next(found, _OTHERS[zlib.crc32(keys[0].encode()) % len(_OTHERS)])


def _is_color(value: object) -> bool:
    return isinstance(value, str) and bool(re.fullmatch("#[0-9a-fA-F]{6}", value))
