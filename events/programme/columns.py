"""Finds a programme's table in a file, and what each of its columns holds."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from aether.errors import TooLarge
from aether.spreadsheets.columns import (
    IGNORED,
    Samples,
    chosen_positions,
    match_columns,
    sample_table,
)
from aether.spreadsheets.header_rows import Subject, is_date_time_or_address
from aether.spreadsheets.tables import Table, find_table
from aether.spreadsheets.text import key_of
from aether.spreadsheets.vocabulary import Vocabulary
from aether.tenancy.ids import is_id
from events.import_layouts import RememberedLayouts
from events.models import Event
from events.registrants.choices import Choices

MOST_ROWS = 5_000

LABELS = {
    "session": "Session",
    "room": "Room",
    "date": "Date",
    "start": "Start",
    "end": "End",
    "duration": "Duration",
    "title": "Title",
    "description": "Description",
    "speaker": "Speaker",
    "given_name": "Speaker's given name",
    "family_name": "Speaker's family name",
    "email": "Email",
    "affiliations": "Organization",
    "session_start": "Session start",
    "session_end": "Session end",
    "record_id": "Aether ID",
}
TARGETS = {**LABELS, IGNORED: "Leave out"}
VOCABULARY = Vocabulary(Path(__file__).with_name("vocabulary"))

_KIND = "programme"
# What a header stands for, if no clearer one has taken that.
_STAND_INS = {"time": ("start", "date"), "talk": ("title",), "name": ("title", "speaker")}
_HOUR = re.compile(r"\s*\d\d?\s*(?:[ap]\.?m\b|h\b|uhr\b)", re.IGNORECASE)
_OWN_ID = re.compile(r"(?=.*\d)(?=.*[A-Za-z])\S{20}")


def _is_data(cell: str) -> bool:
    is_own_id = _OWN_ID.fullmatch(cell) is not None and is_id(cell)
    return is_date_time_or_address(cell) or _HOUR.match(cell) is not None or is_own_id


PROGRAMME = Subject(VOCABULARY, is_key=_is_data)


@dataclass(frozen=True)
class Survey:
    table: Table
    samples: Samples
    chosen: Mapping[int, str]  # by position: what a person said, now or for an earlier file

    @property
    def fields(self) -> dict[int, str]:
        """By position, a key of `TARGETS`."""
        header = self.table.header
        found = match_columns(header, VOCABULARY, self.chosen)
        whole = {
            key_of(word): field
            for field, words in VOCABULARY.phrases("whole_headers").items()
            for word in words
        }
        for position in sorted(found, key=lambda position: found[position] == "name"):
            if found[position] not in LABELS and position not in self.chosen:
                wanted = _STAND_INS.get(found[position], (whole.get(key_of(header[position])),))
                free = (field for field in wanted if field and field not in found.values())
                found[position] = next(free, IGNORED)
        return found

    @property
    def is_readable(self) -> bool:
        return not {"session", "title"}.isdisjoint(self.fields.values())

    def choosing(self, columns: Mapping[int, str]) -> "Survey":
        moved = set(columns.values()) - {IGNORED}
        kept = {position: field for position, field in self.chosen.items() if field not in moved}
        return Survey(self.table, self.samples, {**kept, **columns})


def survey_programme(event: Event, file: IO[bytes], choices: Choices) -> Survey:
    """Run in the event's account. An empty `columns` sets aside what the event remembers."""
    layouts = RememberedLayouts(event, _KIND)
    table = find_table(
        file,
        PROGRAMME,
        encoding=choices.encoding,
        sheet=choices.sheet,
        header_row=choices.header_row,
        expected=layouts.digests,
    )
    samples = sample_table(table)
    if samples.row_count > MOST_ROWS:
        raise TooLarge(f"The file exceeds a programme's limit of {MOST_ROWS:,} rows.")
    remembered = {} if choices.columns == {} else layouts.recall(table)[0]
    given = chosen_positions(table, choices.columns or {}, TARGETS)
    return Survey(table, samples, remembered).choosing(given)


def remember_columns(event: Event, survey: Survey) -> None:
    RememberedLayouts(event, _KIND).remember(survey.table, survey.chosen, {})
