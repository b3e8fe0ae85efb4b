"""Decides which stored registrant each person in a file is, where the address alone cannot."""

from collections import defaultdict
from dataclasses import replace
from difflib import SequenceMatcher
from typing import NamedTuple

from aether.spreadsheets.rows import Note
from aether.spreadsheets.text import key_of
from aether.tenancy.references import batches
from events.attendees.answers import without_unedited
from events.attendees.fixes import fixed_on
from events.models import Event, EventBadge, EventPerson, EventPersonProfile
from events.registrants.names import is_another_name
from events.registrants.reading import Reading
from events.registrants.registrant import Registrant

_LIKE_A_TYPO = 0.7
_UNKNOWN = "No email address, and nobody in this event has that Aether ID."


class _Holder(NamedTuple):
    """The stored registrant whose `external_id` is the bare address."""

    person_id: str
    given_name: str | None
    full_name: str | None
    registration_id: str | None


def place(reading: Reading, event: Event, people: dict[str, str], loose: dict[str, str]) -> Reading:
    """The reading under the keys that its people have in the event, whatever their order.

    `people` and `loose` are the IDs of registrants and lone badges by key. They gain the records
    that the file names by ID and that have no key.
    """
    if not people and not loose and not any(r.record_id for r in reading.registrants.values()):
        return reading
    registrants = list(reading.registrants.values())
    placed = _by_record_id(registrants, event, people, loose)
    shares_any = any("#" in key or "@" not in key for key in people)
    groups, skipped = defaultdict(list), list(reading.skipped)
    for each in registrants:
        if each.row in placed:
            continue
        if not each.email:
            skipped.append(Note(each.row, _UNKNOWN))
        elif shares_any and each.second_key in people:
            placed[each.row] = each.second_key
        else:
            groups[each.email].append(each)
    holders = _holders(event) if any(_may_share(group) for group in groups.values()) else {}
    taken = set(placed.values())
    for email, group in groups.items():
        holder = holders.get(people.get(email, ""))
        owner = None if email in taken else _owner(group, holder)
        placed |= {each.row: email if each is owner else each.second_key for each in group}
    keyed = (
        r if placed[r.row] == r.key else replace(r, own_key=placed[r.row])
        for r in registrants
        if r.row in placed
    )
    by_key = without_unedited({each.key: each for each in keyed}, people)
    return replace(reading, registrants=by_key, skipped=skipped)


def _by_record_id(
    registrants: list[Registrant], event: Event, people: dict[str, str], loose: dict[str, str]
) -> dict[int, str]:
    """By row, the keys of those whom an export of this event names."""
    named = {each.record_id: each.row for each in registrants if each.record_id}
    if not named:
        return {}
    keys = {record_id: key for known in (people, loose) for key, record_id in known.items()}
    placed = {}
    for ids in batches(named):
        found = EventPerson.objects.filter(event=event, pk__in=ids).values_list("pk", "pk")
        badges = EventBadge.objects.filter(event=event, pk__in=ids)
        for record_id, person_id in (*found, *badges.values_list("pk", "event_person_id")):
            owner = person_id or record_id
            key = keys.get(owner) or f"#{owner}"
            (people if person_id else loose)[key] = owner
            placed[named[record_id]] = key
    return placed


def _may_share(group: list[Registrant]) -> bool:
    return len(group) > 1 or bool(group[0].identifier or group[0].has_orders_address)


def _holders(event: Event) -> dict[str, _Holder]:
    rows = EventPerson.objects.filter(event=event).values_list(
        "pk", "given_name", "full_name", "external_registration_id"
    )
    return {row[0]: _Holder(*row) for row in rows}


def _owner(group: list[Registrant], holder: _Holder | None) -> Registrant | None:
    """Who in the file gets the bare address."""
    if holder is None:
        return group[0]
    for each in group:
        if each.name == holder.full_name:
            return each
    stored_id = _stored_identifier(group[0], holder)
    for each in group:
        if stored_id and each.identifier == stored_id:
            return each
    for each in group:
        if not is_another_name(each.name, holder.full_name):
            return each
    return next((each for each in group if not _is_somebody_else(each, holder, stored_id)), None)


def _stored_identifier(like: Registrant, holder: _Holder) -> str | None:
    if "external_registration_id" in like.values or not like.ticket_id:
        return holder.registration_id
    profiles = EventPersonProfile.objects.filter(event_person=holder.person_id)
    answers = profiles.order_by("created_on", "pk").values_list("data_json", flat=True).first()
    return answers.get(like.ticket_id[0]) if isinstance(answers, dict) else None


def _is_somebody_else(registrant: Registrant, holder: _Holder, stored_id: str | None) -> bool:
    """Their names differ. Without another ticket's ID that may be a correction."""
    if stored_id and registrant.identifier:
        return True
    given_names = key_of(registrant.values.get("given_name", "")), key_of(holder.given_name or "")
    is_alike = SequenceMatcher(None, *given_names).ratio() >= _LIKE_A_TYPO
    if is_alike or not registrant.has_orders_address:
        return False
    return "given_name" not in fixed_on(EventPerson.objects.get(pk=holder.person_id))
