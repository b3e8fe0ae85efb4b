"""What staff have corrected on an attendee, which a later import leaves alone."""

from collections.abc import Iterable
from dataclasses import replace

from aether.spreadsheets.rows import Note
from events.models import Event, EventPerson
from events.registrants.reading import Reading
from events.registrants.registrant import Registrant

KEY = "fixed_by_staff"  # in the registrant's data_json: the names of fields, without values
ANSWER = "answer:"  # before the header of a further column

# By the attendee page's field: its name in words, and the import's fields for it.
_FIELDS = {
    "given_name": ("name", ("given_name", "family_name")),
    "family_name": ("name", ("given_name", "family_name")),
    "email": ("email", ()),
    "affiliations": ("organization", ("affiliations",)),
    "professional_title": ("job title", ("professional_title",)),
    "badge_type": ("type", ("ticket",)),
}


def address_key(email: str | None) -> str | None:
    return (email or "").strip().lower() or None


def fixed_on(person: EventPerson) -> list[str]:
    names = person.data_json.get(KEY) if isinstance(person.data_json, dict) else None
    return (
        [n for n in names if isinstance(n, str) and _counts(n)] if isinstance(names, list) else []
    )


def remember(person: EventPerson, names: Iterable[str]) -> None:
    """Before the registrant is saved."""
    fixed = sorted({*fixed_on(person), *filter(_counts, names)})
    if fixed and isinstance(person.data_json, dict | None):
        person.data_json = {**(person.data_json or {}), KEY: fixed}


def forget(person: EventPerson) -> None:
    if fixed_on(person):
        person.data_json = {k: v for k, v in person.data_json.items() if k != KEY} or None


def in_words(names: Iterable[str]) -> str:
    words = (_FIELDS[n][0] if n in _FIELDS else f"“{n.removeprefix(ANSWER)}”" for n in names)
    return ", ".join(dict.fromkeys(words))


def corrected_in(event: Event) -> list[EventPerson]:
    return list(EventPerson.objects.filter(event=event, data_json__icontains=KEY))


def without_fixed(event: Event, reading: Reading, people: dict[str, str]) -> Reading:
    """The reading, less what staff have fixed. `people`, by address, gains the fixed addresses."""
    corrected = corrected_in(event)
    if not corrected:
        return reading
    registrants, warnings = dict(reading.registrants), list(reading.warnings)
    for person in corrected:
        fixed, key = fixed_on(person), address_key(person.external_id)
        if key is None or people.get(key) != person.pk:
            key = None
        address = address_key(person.email) if "email" in fixed else None
        if address and address != key and people.setdefault(address, person.pk) == person.pk:
            if former := registrants.pop(key or "", None):
                moved = replace(former, values={**former.values, "email": address})
                registrants.setdefault(address, moved)
            key = address
        if key in registrants and fixed:
            row = registrants[key].row
            registrants[key] = _without(registrants[key], fixed)
            warnings.append(Note(row, f"Kept what staff have fixed: {in_words(fixed)}."))
    return replace(reading, registrants=registrants, warnings=warnings)


def _without(registrant: Registrant, fixed: list[str]) -> Registrant:
    dropped = {field for name in fixed if name in _FIELDS for field in _FIELDS[name][1]}
    return replace(
        registrant,
        values={name: text for name, text in registrant.values.items() if name not in dropped},
        answers={h: text for h, text in registrant.answers.items() if ANSWER + h not in fixed},
        name_was_split=registrant.name_was_split and "given_name" not in dropped,
    )


def _counts(name: str) -> bool:
    return name in _FIELDS or name.startswith(ANSWER)
