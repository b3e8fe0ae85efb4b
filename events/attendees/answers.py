"""An attendee's answers as cells, and back. A frontend may have stored any JSON as one."""

from collections.abc import Mapping
from dataclasses import replace

from aether.spreadsheets.cells import as_text
from aether.spreadsheets.text import clean
from aether.tenancy.references import batches
from events.models import EventPersonProfile
from events.registrants.registrant import Registrant


def answer_text(value: object) -> str:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, list):
        return "; ".join(map(answer_text, value))
    if isinstance(value, dict):
        return ", ".join(f"{key}: {answer_text(part)}" for key, part in value.items())
    return as_text(value)


def without_unedited(
    registrants: dict[str, Registrant], people: Mapping[str, str]
) -> dict[str, Registrant]:
    """Less the answers that read as they were exported, so that these keep their stored shape."""
    exported = {
        people[key]: key
        for key, each in registrants.items()
        if each.record_id and each.answers and key in people
    }
    kept = dict(registrants)
    for ids in batches(exported):
        profiles = EventPersonProfile.objects.filter(event_person__in=ids)
        oldest_last = profiles.order_by("-created_on", "-pk")
        for person_id, stored in dict(oldest_last.values_list("event_person", "data_json")).items():
            if isinstance(stored, dict):
                key = exported[person_id]
                cells = {clean(name): clean(answer_text(value)) for name, value in stored.items()}
                edited = {q: text for q, text in kept[key].answers.items() if cells.get(q) != text}
                kept[key] = replace(kept[key], answers=edited)
    return kept
