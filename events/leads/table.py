"""Gathers an exhibit's leads as rows, in memory that does not grow with their number."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from typing import IO

import orjson

from aether.db.conditions import EVERYTHING, Condition, all_of, equal
from aether.declarations.columns import Layout, Row
from aether.declarations.resources import registry
from aether.json_encoding import to_json
from aether.operations import rows
from aether.operations.cursors import rows_after_record
from aether.spreadsheets.cells import Cell
from events.leads.answers import answers_by_code
from events.leads.notes import plain_text
from events.models import EventExhibit

FIXED_COLUMNS = (
    *("event_exhibit_tracking_id", "created_on", "updated_on", "event_exhibit_name"),
    *("event_badge_full_name", "event_badge_email", "event_badge_professional_title"),
    *("event_badge_affiliations", "event_badge_location", "event_badge_country"),
    *("external_person_id", "exhibitor_notes", "priority", "enable", "hide"),
)
_PAGE_SIZE = 500


@dataclass(frozen=True)
class LeadTable:
    codes: list[str]
    count: int
    spool: IO[bytes]

    @property
    def header(self) -> list[str]:
        """A code that is also a fixed column's name gets a prefix, so that names are unique."""
        taken = {*FIXED_COLUMNS, *self.codes}
        names = list(FIXED_COLUMNS)
        for name in self.codes:
            if name in FIXED_COLUMNS:
                while name in taken:
                    name = f"response_{name}"
            names.append(name)
        return names

    def rows(self) -> Iterator[list[Cell]]:
        self.spool.seek(0)
        for line in self.spool:
            fixed, answers = orjson.loads(line)
            yield [*fixed, *map(answers.get, self.codes)]


@contextmanager
def gather_leads(exhibit: EventExhibit, readable: Condition = EVERYTHING) -> Iterator[LeadTable]:
    """Run in the exhibit's account. Leads wait in a temporary file, because the columns are
    known only after the last one, and a second query could meet new questions.
    """
    codes = dict.fromkeys(_own_codes(exhibit))
    count = 0
    with tempfile.TemporaryFile() as spool:
        for lead in _leads(all_of(equal("event_exhibit_id", exhibit.pk), readable)):
            answers = answers_by_code(lead["responses_json"])
            codes |= dict.fromkeys(answers)
            lead["exhibitor_notes"] = lead["exhibitor_notes"] and plain_text(
                lead["exhibitor_notes"]
            )
            spool.write(to_json([[lead[name] for name in FIXED_COLUMNS], answers]) + b"\n")
            count += 1
        yield LeadTable(list(codes), count, spool)


def _own_codes(exhibit: EventExhibit) -> list[str]:
    questions = exhibit.leads_custom_questions_json or ()
    return [question["code"] for question in questions if question["code"]]


def _leads(condition: Condition) -> Iterator[Row]:
    """Oldest first, paged by key: the MariaDB driver would hold one long result whole."""
    layout = _layout()
    order = rows.oldest_first(layout)
    after: Condition = EVERYTHING
    while page := rows.select(layout, all_of(condition, after), order=order, limit=_PAGE_SIZE):
        after = rows_after_record(page[-1], order)
        yield from page


@cache
def _layout() -> Layout:
    """The API's own columns, so overrides and withdrawn consent hold here as they do there."""
    resource = registry["event_exhibit_tracking"]
    by_name = resource.full_layout.by_name
    return Layout(resource.model, [by_name[name] for name in (*FIXED_COLUMNS, "responses_json")])
