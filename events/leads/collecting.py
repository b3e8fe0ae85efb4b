"""Turns a scan at an exhibit into a lead. Run in the exhibit's account."""

from collections.abc import Collection
from contextlib import suppress
from datetime import datetime
from enum import StrEnum
from typing import NamedTuple

from django.db import IntegrityError

from aether.db.transactions import atomic_with_retry
from events.leads.merging import merged_answers, merged_notes
from events.models import EventExhibit, EventExhibitTracking
from events.models.exhibits import BadgeDisabled, NoConsent, require_scannable
from events.scanning.codes import lock_scanned, time_of_scan


class Result(StrEnum):
    OK = "ok"
    ALREADY_SCANNED = "already_scanned"
    NO_CONSENT = "no_consent"
    REVOKED = "revoked"
    DISABLED = "disabled"
    UNKNOWN = "unknown"


class Collected(NamedTuple):
    result: Result
    lead: EventExhibitTracking | None = None
    warning: str | None = None


def collect_lead(
    exhibit: EventExhibit,
    scan_code: str,
    *,
    scanned_on: datetime | None = None,
    exhibitor_notes: str | None = None,
    responses_json: object = None,
    seen_notes: str | None = None,
    cleared_answer_li: Collection[str] = (),
) -> Collected:
    """A refusal is a result, not an error. A repeat adds to the lead: see `merging`."""

    @atomic_with_retry
    def attempt() -> Collected:
        scanned = lock_scanned(exhibit.event_id, scan_code)
        if scanned is None or scanned.is_revoked:
            return Collected(Result.REVOKED if scanned else Result.UNKNOWN)
        try:
            require_scannable(scanned.badge)
        except BadgeDisabled:
            return Collected(Result.DISABLED)
        except NoConsent:
            return Collected(Result.NO_CONSENT)
        moment, warning = time_of_scan(scanned_on)
        which = {"event_exhibit": exhibit, "event_badge": scanned.badge}
        # Not a locking read: on a missing row, that could block the scans of other badges.
        known = EventExhibitTracking.objects.filter(**which).values_list("pk", flat=True).first()
        stored = EventExhibitTracking.objects.select_for_update().filter(pk=known).first()
        lead = stored or EventExhibitTracking(**which, scanned_on=moment)
        lead.exhibitor_notes = merged_notes(lead.exhibitor_notes, exhibitor_notes, seen_notes)
        lead.responses_json = merged_answers(lead.responses_json, responses_json, cleared_answer_li)
        lead.save()
        return Collected(Result.ALREADY_SCANNED if stored else Result.OK, lead, warning)

    with suppress(IntegrityError):  # the lead was created another way at the same moment
        return attempt()
    return attempt()
