"""Attendees as the table that their import reads."""

from collections.abc import Iterator, Sequence
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone

from aether.console.exporting.columns import as_cell
from aether.console.exporting.downloads import Sheet
from aether.spreadsheets.cells import Cell
from aether.tenancy.references import batches
from events.attendees.answers import answer_text
from events.models import EventBadge, EventPerson, EventPersonProfile
from events.registrants.headers import ANSWER_PREFIX, LABELS

Row = dict[str, Any]

# Stored values, under the import's headers: it would copy an override into the field under it.
_OF_PERSON = ("given_name", "family_name", "email", "external_registration_id")
_SHARED = ("affiliations", "professional_title", "phone", "country")
_OF_BADGE = {"badge_type": LABELS["ticket"], "pronouns": LABELS["pronouns"]}
_ADDRESS = (
    *("address_line_1", "address_line_2", "address_line_3"),
    *("city", "state_province", "postal_code"),
)
# The import leaves these alone. Its vocabulary lists them, under [exported].
_OVERRIDES = {
    "full_name_override": "Name on badge",
    "affiliations_override": "Organization on badge",
    "professional_title_override": "Job title on badge",
    "badge_type_override": "Type on badge",
}
_STATE_OF_BADGE = {**_OVERRIDES, "print_count": "Printed", "checked_in_on": "Checked in"}
_STATE_OF_PERSON = {
    "agree_to_tc": "Agreed to the terms",
    "allow_tracking": "Allows lead tracking",
    "enable": "Enabled",
    "event__name": "Event",
    "created_on": "Created",
}


def attendee_sheet(people: QuerySet[EventPerson], *, badges: bool, profiles: bool) -> Sheet:
    """`badges` and `profiles` say whether their columns may be shown."""
    ids = list(people.values_list("pk", flat=True))
    questions = _questions(ids) if profiles else []
    labels = {name: LABELS[name] for name in _OF_PERSON}
    labels |= {name: LABELS[name] for name in _SHARED if badges or profiles}
    labels |= _OF_BADGE if badges else {}
    labels |= {name: LABELS[name] for name in _ADDRESS if profiles}
    state = (_STATE_OF_BADGE if badges else {}) | _STATE_OF_PERSON
    answers = [ANSWER_PREFIX + question for question in questions]
    header = [*labels.values(), *answers, *state.values(), "Time zone", LABELS["record_id"]]

    def lines() -> Iterator[list[Cell]]:
        own_zone = timezone.get_current_timezone_name()
        for batch in batches(ids):
            for row in _joined(batch, badges=badges, profiles=profiles):
                zone, given = row["event__timezone"] or own_zone, row.get("data_json")
                given = given if isinstance(given, dict) else {}
                yield [
                    *map(row.get, labels),
                    *(answer_text(given.get(question)) for question in questions),
                    *(as_cell(row.get(name), zone) for name in state),
                    zone,
                    row["id"],
                ]

    return Sheet(header, lines())


def _questions(ids: Sequence[str]) -> list[str]:
    found: dict[str, None] = {}
    for batch in batches(ids):
        profiles = EventPersonProfile.objects.filter(event_person__in=batch)
        for answers in profiles.values_list("data_json", flat=True):
            if isinstance(answers, dict):
                found.update(dict.fromkeys(answers))
    return list(found)


def _joined(ids: list[str], *, badges: bool, profiles: bool) -> Iterator[Row]:
    columns = ("id", "event__timezone", *_OF_PERSON, *_STATE_OF_PERSON)
    people = {row["id"]: row for row in EventPerson.objects.filter(pk__in=ids).values(*columns)}
    of_badge = _oldest(EventBadge, ids, *_SHARED, *_OF_BADGE, *_STATE_OF_BADGE) if badges else {}
    of_profile = (
        _oldest(EventPersonProfile, ids, *_SHARED, *_ADDRESS, "data_json") if profiles else {}
    )
    # A refusal made on a badge is not stored on its registrant.
    refusals = EventBadge.objects.filter(event_person__in=ids, allow_tracking=False)
    refusing = set(refusals.values_list("event_person", flat=True))
    for pk in filter(people.__contains__, ids):
        badge, profile = of_badge.get(pk, {}), of_profile.get(pk, {})
        shared = {name: badge.get(name) or profile.get(name) for name in _SHARED}
        row = {**profile, **badge, **shared, **people[pk]}
        if pk in refusing:
            row["allow_tracking"] = False
        if badges:
            row["print_count"] = bool(badge.get("print_count"))
        yield row


def _oldest(model: type[EventBadge | EventPersonProfile], ids: list[str], *columns: str) -> Row:
    """By registrant. Of several, the oldest is theirs."""
    rows = model.objects.filter(event_person__in=ids).order_by("-created_on", "-pk")
    return {row["event_person"]: row for row in rows.values("event_person", *columns)}
