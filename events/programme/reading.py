"""Reads a programme's rows. It writes nothing."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace

from aether.db.storable import text_fault
from aether.errors import BadInput
from aether.spreadsheets.columns import IGNORED, headers_found
from aether.spreadsheets.rows import Note, Row
from aether.spreadsheets.text import clean, quoted
from events.models import Event
from events.programme.columns import LABELS, VOCABULARY, Survey
from events.programme.moments import DateOrder, Unreadable, split_moment, swappable
from events.programme.speakers import Speaker, read_speakers
from events.programme.timing import Span, Timing

_LONGEST = dict.fromkeys(LABELS, 255) | {
    "description": 32_767,
    "speaker": 2_000,
    "email": 2_000,
    "affiliations": 500,
}
_WITH_DATES = ("date", "start", "end", "session_start", "session_end")
_OF_SPEAKERS = frozenset(["speaker", "given_name", "family_name", "email", "affiliations"])
_MAY_BE_UNDECIDED = _OF_SPEAKERS | {"room", "duration", *_WITH_DATES} - {"date"}


class DateOrderUnknown(BadInput):
    def __init__(self, row: int, text: str, numbers: tuple[int, int]) -> None:
        self.question = f"Does the day or the month come first in {quoted(text)} (row {row})?"
        self.numbers = numbers
        advice = f"{self.question} Give day_first or month_first."
        super().__init__(f"date_order: {advice}", details={"date_order": advice})


@dataclass(frozen=True)
class Line:
    """A session, or with a title a talk in it, and any of its speakers."""

    row: int
    session: str
    room: str
    title: str
    description: str
    span: Span
    session_span: Span
    speakers: list[Speaker]
    record_id: str | None
    stands_alone: bool = False  # the row named only one of session and title


@dataclass
class Reading:
    lines: list[Line] = field(default_factory=list)
    skipped: list[Note] = field(default_factory=list)
    warnings: list[Note] = field(default_factory=list)


def read_programme(event: Event, survey: Survey, order: DateOrder | None = None) -> Reading:
    table = survey.table
    if not survey.is_readable:
        raise BadInput.at("file", f"No column holds sessions or titles. {headers_found(table)}")
    fields, rows = survey.fields, {}
    reading = Reading(warnings=[*table.doubts, *survey.samples.doubts(), *_unused(survey)])
    for row in table.data_rows():
        try:
            rows[row.number] = _cells(row, fields, is_text=table.sheet.is_text)
        except Unreadable as error:
            rows[row.number] = {}
            reading.skipped.append(Note(row.number, str(error)))
    timing = Timing(event, order or _order_in(rows))
    has_sessions, has_times = ("session" in fields.values()), ("start" in fields.values())
    above: Line | None = None
    for number, cells in rows.items():
        timing.warnings.clear()
        if "date" in fields.values() and (not cells or _is_undecided(cells.get("date", ""))):
            timing.forget_day()
            cells = {name: text for name, text in cells.items() if name not in _WITH_DATES}
            timing.warnings.append("Its date is undecided, so its times were left out.")
        try:
            line = _line(number, cells, above, timing, has_times) if cells else None
        except Unreadable as error:
            line = None
            reading.skipped.append(Note(number, str(error)))
        if above := line:
            if has_sessions and "title" in cells and "session" not in cells:
                timing.warnings.append("It names no session, so the talk is a session of its own.")
            reading.lines.append(line)
            reading.warnings += [Note(number, text) for text in dict.fromkeys(timing.warnings)]
    reading.warnings += _lacking_titles(survey, rows.values())
    reading.skipped.sort()
    return reading


def _unused(survey: Survey) -> Iterable[Note]:
    for position, name in survey.fields.items():
        if name == IGNORED and position in survey.samples.values and position not in survey.chosen:
            header = survey.table.header[position] or f"Column {position + 1}"
            yield Note(survey.table.header_row, f"The column {quoted(header)} was not read.")


def _lacking_titles(survey: Survey, rows: Collection[Mapping[str, str]]) -> Iterable[Note]:
    """Sessions alone are a programme, but speakers need a talk, which then gets a made-up title."""
    if "title" in survey.fields.values() and not any("title" in cells for cells in rows):
        if any(cells.keys() & _OF_SPEAKERS for cells in rows):
            reason = "The column of titles is empty, so each talk is named after its session."
            yield Note(survey.table.header_row, reason)


def _cells(row: Row, fields: Mapping[int, str], *, is_text: bool) -> dict[str, str]:
    if row.fault:
        raise Unreadable(row.fault)
    if is_text and any(map(clean, row.cells[len(fields) :])):
        raise Unreadable("The row has more cells than the header, so they may have shifted.")
    cells: dict[str, str] = {}
    for position, cell in enumerate(row.cells):
        name = fields.get(position, IGNORED)
        if name == IGNORED or not (text := clean(cell)):
            continue
        if text_fault(text):
            raise Unreadable(f"{LABELS[name]} holds a NUL character or bytes of another encoding.")
        if len(text) > (limit := _LONGEST[name]):
            raise Unreadable(
                f"{LABELS[name]} is too long: {len(text):,} characters, where {limit:,} fit."
            )
        cells.setdefault(name, text)
    if "record_id" in cells:
        return cells
    return {
        name: text
        for name, text in cells.items()
        if name not in _MAY_BE_UNDECIDED or not _is_undecided(text)
    }


def _is_undecided(text: str) -> bool:
    return text.lower() in VOCABULARY.phrases("cells")["undecided"]


def _order_in(rows: Mapping[int, Mapping[str, str]]) -> DateOrder | None:
    """What a date such as 14/03 proves holds for the whole file, unless another disproves it."""
    proven, doubt = set(), None
    for number, cells in rows.items():
        for name in _WITH_DATES:
            text = cells.get(name, "")
            day = split_moment(text)[0] or (text if name == "date" else "")
            if (pair := swappable(day)) and min(pair) <= 12 and pair[0] != pair[1]:
                if max(pair) > 12:
                    proven.add(DateOrder.DAY_FIRST if pair[0] > 12 else DateOrder.MONTH_FIRST)
                if doubt is None or max(doubt.numbers) > 12 >= max(pair):
                    doubt = DateOrderUnknown(number, day, pair)
    if doubt and len(proven) != 1:
        raise doubt
    return next(iter(proven), None)


def _line(
    number: int, cells: Mapping[str, str], above: Line | None, timing: Timing, has_times: bool
) -> Line | None:
    """None for a heading that only gives the date of the rows under it."""
    is_heading = len(cells) == 1 and not cells.keys() & _OF_SPEAKERS
    if is_heading and split_moment(text := next(iter(cells.values())))[0] and has_times:
        timing.span({"date": text})
        return None
    span, speakers = timing.span(cells), read_speakers(cells)
    session, title = cells.get("session", ""), cells.get("title", "")
    if not title and speakers and above and above.title and "record_id" not in cells:
        is_same_slot = span.start in (None, above.span.start)
        if is_same_slot and session in ("", above.session):
            if cells.get("room", above.room) == above.room:
                return replace(above, row=number, speakers=speakers, record_id=None)
    if not session and not title:
        raise Unreadable("It has no session and no title, and follows no talk that was read.")
    if is_heading and has_times:
        raise Unreadable(f"It holds only {quoted(session or title)}, like a heading or a note.")
    return Line(
        row=number,
        session=session or title,
        room=cells.get("room", ""),
        title=title or (session if speakers else ""),
        description=cells.get("description", ""),
        span=span,
        session_span=timing.session_span(cells),
        speakers=speakers,
        record_id=cells.get("record_id"),
        stands_alone=not session or (not title and bool(speakers)),
    )
