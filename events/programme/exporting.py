"""A programme as the table that its import reads."""

from collections.abc import Iterable, Iterator
from datetime import datetime
from zoneinfo import ZoneInfo

from aether.spreadsheets.cells import Cell
from events.models import Event, EventPresentation, EventSession
from events.programme.columns import LABELS
from events.programme.stored import StoredProgramme
from events.programme.timing import zone_of

_FIELDS = (
    *("session", "room", "date", "start", "end", "title", "speaker", "email", "affiliations"),
    *("description", "session_start", "session_end", "record_id"),
)
HEADER = [LABELS[name] for name in _FIELDS]


def programme_rows(event: Event) -> Iterable[list[Cell]]:
    """A row for each speaker, for a talk with none, and for a session with no talks."""
    stored, zone = StoredProgramme(event), zone_of(event)
    for session in stored.sessions.values():
        room = stored.room_of(session)
        place = {"session": session.name, "room": room.name if room else None}
        for cells in _rows_of(session, stored, zone):
            yield [(place | cells).get(name) for name in _FIELDS]


def _rows_of(
    session: EventSession, stored: StoredProgramme, zone: ZoneInfo
) -> Iterator[dict[str, str | None]]:
    talks = stored.talks_in(session)
    if not talks:
        yield _own_cells(session, zone)
    around = {
        "session_start": _in_full(session.start_datetime, zone),
        "session_end": _in_full(session.end_datetime, zone),
    }
    for talk in talks:
        cells = {**around, **_own_cells(talk, zone), "title": talk.name}
        speakers = [one for one in stored.speakers_of(talk) if one.full_name or one.email]
        if not speakers:
            yield cells
        for one in speakers:
            who = {"speaker": one.full_name, "email": one.email, "affiliations": one.affiliations}
            yield {**cells, **who, "record_id": one.pk}


def _own_cells(record: EventSession | EventPresentation, zone: ZoneInfo) -> dict[str, str | None]:
    day, _, start = _in_full(record.start_datetime, zone).partition(" ")
    end = _in_full(record.end_datetime, zone).removeprefix(f"{day} ")
    return {
        "date": day,
        "start": start,
        "end": end,
        "description": record.description,
        "record_id": record.pk,
    }


def _in_full(moment: datetime | None, zone: ZoneInfo) -> str:
    """With its offset in the hour that the clocks repeat."""
    if moment is None:
        return ""
    local = moment.astimezone(zone)
    if local.replace(fold=0).utcoffset() != local.replace(fold=1).utcoffset():
        return local.isoformat(" ", "seconds")
    return local.replace(tzinfo=None).isoformat(" ", "seconds" if local.second else "minutes")
