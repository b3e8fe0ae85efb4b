"""What an event says about the badges that an import makes."""

import re
from typing import Any

from aether.errors import BadInput
from events.models import Event, EventBadge, EventBadgeTemplate

_CODES_BY_WORD = {"sponsor": "sponsor", "attend": "attendee"}  # the first that a name contains
_DENIED = re.compile(r"\b(?:non|not(?: an?)?|no|un|nicht|kein|niet|geen)[-\s]?(?:sponsor|attend)")


class BadgeRules:
    def __init__(self, event: Event) -> None:
        self._codes = _ticket_map(event.mod_badges_json)
        self.template = EventBadgeTemplate.default_of(event)

    def code_for(self, ticket: str | None) -> str | None:
        name = _comparable(ticket or "")
        meant = _DENIED.sub("", name)
        by_word = (code for word, code in _CODES_BY_WORD.items() if word in meant)
        return self._codes.get(name) or next(by_word, None)


def _ticket_map(settings: Any) -> dict[str, str | None]:
    codes = (settings.get("ticket_map") if isinstance(settings, dict) else None) or {}
    longest = EventBadge.badge_type_code.field.max_length
    if not isinstance(codes, dict) or not all(
        code is None or (isinstance(code, str) and len(code) <= longest) for code in codes.values()
    ):
        raise BadInput(
            "The event's mod_badges_json.ticket_map must map ticket names to codes"
            f" of at most {longest} characters."
        )
    return {_comparable(ticket): code for ticket, code in codes.items()}


def _comparable(ticket: str) -> str:
    return " ".join(ticket.casefold().split())
