"""What is printed on a badge, as the plain data that badges.typ reads."""

import re
import unicodedata
from typing import TypedDict
from zoneinfo import ZoneInfo

import segno
from django.utils.dateformat import format as format_date

from aether.declarations.columns import Row
from events.models import Event, EventBadge, EventBadgeTemplate
from events.models.scan_codes import in_groups
from events.printing.colors import color_of

_LONGEST_WORD = 28  # a longer one may break anywhere: whole, it would shrink beyond reading
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029 ]+")

# Pieces that are printed with nothing between them, and where a line may break.
Text = list[str]


class Design(TypedDict):
    layout: str
    logo: str | None  # a file in the job's folder
    header: list[Text]
    footer: list[Text]


class Face(TypedDict):
    design: int
    name: Text
    given: Text  # with `rest`, for the layout that sets it apart; empty if it cannot be
    rest: Text
    details: list[Text]  # pronouns, affiliations, title, location
    type: Text
    color: str
    code: str
    qr: str


def design_of(template: EventBadgeTemplate, event: Event, logo: str | None) -> Design:
    rows = template.header_row_1, template.header_row_2
    header = rows if any(rows) else (event.name, _dates(event))
    footer = template.footer_left, template.footer_title, template.footer_right
    return {
        "layout": template.layout,
        "logo": logo,
        "header": [*map(_text, header)],
        "footer": [*map(_text, footer)],
    }


def as_badge(row: Row) -> EventBadge:
    """Never saved: it knows what an override replaces."""
    return EventBadge(*(row.get(field.attname) for field in EventBadge._meta.concrete_fields))


def face_of(badge: EventBadge, template: EventBadgeTemplate, design: int) -> Face:
    name, given = badge.shown("full_name") or "", badge.given_name or ""
    if not f"{name} ".startswith(f"{given} "):
        given = ""
    details = ("pronouns", "affiliations", "professional_title", "location")
    badge_type = badge.shown("badge_type")
    # The code describes the type that an override has replaced.
    code = None if badge.badge_type_override else badge.badge_type_code
    return {
        "design": design,
        "name": _text(name),
        "given": _text(given),
        "rest": _text(name.removeprefix(given)),
        "details": [_text(badge.shown(field)) for field in details],
        "type": _text(badge_type),
        "color": color_of(template.type_colors_json, badge_type, code),
        "code": in_groups(badge.scan_code),
        "qr": _qr(badge.scan_code),
    }


def characters_of(*texts: Text) -> set[str]:
    return {character for text in texts for piece in text for character in piece}


def _text(text: str | None) -> Text:
    pieces, piece, word_length = [], "", 0
    text = _CONTROLS.sub(" ", text or "").strip()
    if len(text) <= _LONGEST_WORD:
        return [text] if text else []
    for character in text:
        word_length = 0 if character == " " else word_length + 1
        # Never before an accent or a joiner, which belongs to the letter before it.
        if word_length > _LONGEST_WORD and unicodedata.category(character)[0] not in "MC":
            pieces.append(piece)
            piece, word_length = "", 1
        piece += character
    return [*pieces, piece]


def _dates(event: Event) -> str | None:
    zone = ZoneInfo(event.timezone or "UTC")
    days = [t.astimezone(zone).date() for t in (event.start_datetime, event.end_datetime) if t]
    if not days:
        return None
    first, last = days[0], days[-1]
    whole = format_date(last, "j F Y")
    if first == last:
        return whole
    if (first.year, first.month) == (last.year, last.month):
        return f"{first.day}\N{EN DASH}{whole}"
    return (
        f"{format_date(first, 'j F' if first.year == last.year else 'j F Y')} \N{EN DASH} {whole}"
    )


def _qr(code: str) -> str:
    """As SVG. Codes are random, so one mask is as good as another, and choosing takes 3 ms."""
    rows = segno.make_qr(code, error="m", mask=2, boost_error=False).matrix
    runs = "".join(
        f"M{run.start()} {y}h{len(run[0])}v1h-{len(run[0])}z"
        for y, row in enumerate(rows)
        for run in re.finditer(b"\x01+", row)
    )
    view = f'viewBox="0 0 {len(rows)} {len(rows)}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {view}><path d="{runs}"/></svg>'
