"""What an import may not do to people: bring back the erased, put another name on a lead, undo a
fix by staff, or leave one of their badges out of a refusal."""

from collections.abc import Iterable
from dataclasses import replace

from django.db import IntegrityError
from django.db.models import Exists, OuterRef
from django.utils import timezone

from aether.spreadsheets.rows import Note
from aether.spreadsheets.text import quoted
from aether.tenancy.references import batches
from events import consent
from events.attendees.fixes import corrected_in, fixed_on
from events.models import Event, EventBadge, EventExhibitTracking, EventPerson
from events.registrants.names import is_another_name
from events.registrants.reading import Reading
from events.registrants.records import Records
from events.registrants.registrant import Registrant
from users import erased_addresses
from users.models import ErasedAddress

ERASED = "This person was erased from Aether. To register them again, add them by hand."


class Overtaken(IntegrityError):
    """A scan, an erasure or a fix came between. The import starts again, as after any clash."""


class Safeguards:
    def __init__(self, event: Event, dry_run: bool) -> None:
        self._event, self._dry_run = event, dry_run
        self._began_on = timezone.now()
        self._erased_so_far = ErasedAddress.objects.count()
        self._fixed_so_far = {person.pk: fixed_on(person) for person in corrected_in(event)}
        self._relented: list[str] = []  # registrants
        self._renamed: list[str] = []  # registrants

    def admit(self, reading: Reading, people: dict[str, str], loose: dict[str, str]) -> Reading:
        """The reading without the erased. Whoever was scanned under another name than the
        file's leaves `people` or `loose`, the known registrants and lone badges by address."""
        event = self._event
        unknown = {k: each.email for k, each in reading.registrants.items() if k not in people}
        addresses = erased_addresses.erased_among(event.account_id, event.pk, set(unknown.values()))
        erased = {key for key, address in unknown.items() if address in addresses}
        admitted = {key: each for key, each in reading.registrants.items() if key not in erased}
        skipped = [*reading.skipped, *(Note(reading.registrants[k].row, ERASED) for k in erased)]
        warnings = list(reading.warnings)
        scanned = self._scanned_names()
        for key, newcomer in admitted.items():
            for model, known in ((EventPerson, people), (EventBadge, loose)):
                if key in known and _replaces(newcomer, scanned.get(known[key])):
                    former = model.objects.get(pk=known.pop(key))
                    warnings.append(self._set_apart(former, newcomer))
        skipped.sort(key=lambda note: note.row)
        return replace(reading, registrants=admitted, skipped=skipped, warnings=warnings)

    def notice(self, batch: Iterable[Records]) -> None:
        """Before the batch is saved."""
        for records in (each for each in batch if each.edits):
            person = records.person
            if not self._dry_run and fixed_on(person) != self._fixed_so_far.get(person.pk, []):
                raise Overtaken
            replaced = {e.name: e.before for e in records.edits if e.record is person}
            if replaced.get("allow_tracking") is False and person.allow_tracking:
                self._relented.append(person.pk)
            if _replaces(records.registrant, person.full_name or records.badge.full_name):
                self._renamed.append(person.pk)

    def finish(self) -> None:
        """After all else is saved."""
        if self._dry_run:
            return
        leads = EventExhibitTracking.objects.filter(created_on__gte=self._began_on)
        if ErasedAddress.objects.count() > self._erased_so_far or any(
            leads.filter(event_badge__event_person__in=ids).exists()
            for ids in batches(self._renamed)
        ):
            raise Overtaken
        consent.lift_refusals(self._relented, self._began_on)
        consent.spread_refusals(EventBadge.objects.filter(event=self._event))

    def _scanned_names(self) -> dict[str, str | None]:
        """By the ID of the registrant or, with none, of the badge."""
        leads = EventExhibitTracking.objects.filter(event_badge=OuterRef("pk"))
        rows = EventBadge.objects.filter(Exists(leads), event=self._event).values_list(
            "pk", "full_name", "event_person_id", "event_person__full_name"
        )
        return {person or badge: name or on_badge for badge, on_badge, person, name in rows}

    def _set_apart(self, former: EventPerson | EventBadge, newcomer: Registrant) -> Note:
        badges = list(former.badges.all()) if isinstance(former, EventPerson) else [former]
        if newcomer.consent is None and any(badge.allow_tracking is False for badge in badges):
            newcomer.consent = False  # it may be one person, whose refusal must not get lost
        for record in () if self._dry_run else {former, *badges}:
            record.external_id, record.enable = None, False
            record.save(update_fields=["external_id", "enable"])
        return Note(
            newcomer.row,
            f"Two names on {newcomer.email}: {quoted(newcomer.name or '')} here is registered anew."
            f" {quoted(former.full_name or '')} from before was scanned by exhibitors, and stays"
            " as their lead, with the badge disabled.",
        )


def _replaces(newcomer: Registrant, name: str | None) -> bool:
    return "given_name" in newcomer.values and is_another_name(name, newcomer.name)
