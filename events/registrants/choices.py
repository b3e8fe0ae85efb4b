"""A person's corrections to how a list of registrants is read."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import IO, Any, Self

import orjson

from aether.errors import BadInput
from aether.spreadsheets.columns import IGNORED, chosen_positions
from aether.spreadsheets.tables import find_table
from events.import_layouts import RememberedLayouts
from events.models import Event
from events.registrants.headers import REGISTRANTS
from events.registrants.mapping import ANSWER, TARGETS
from events.registrants.reading import Survey, survey_table
from events.registrants.statuses import status_key

_KIND = "registrants"
_MOST_STATUSES = 1_000


@dataclass(frozen=True)
class Choices:
    encoding: str | None = None
    sheet: str | None = None
    header_row: int | None = None
    columns: Mapping[str, str] | None = None  # from header to target
    statuses: Mapping[str, bool] | None = None  # whether each is imported

    @classmethod
    def among(cls, options: Mapping[str, Any]) -> Self:
        """From a route's or command's options, where the two mappings are JSON text."""
        given = {field.name: options.get(field.name) for field in fields(cls)}
        for name in ("columns", "statuses"):
            try:
                given[name] = orjson.loads(text) if (text := given[name]) else None
            except orjson.JSONDecodeError as error:
                raise BadInput.at(name, f"Is not JSON: {error.msg}.") from None
        return cls(**given)

    def __post_init__(self) -> None:
        if self.header_row is not None and self.header_row < 0:
            raise BadInput.at("header_row", "Must be a row's number, or 0 for none.")
        if not isinstance(self.columns, Mapping | None):
            raise BadInput.at("columns", 'Must be an object, as {"Wer": "full_name"}.')
        statuses = {} if self.statuses is None else self.statuses
        if not isinstance(statuses, Mapping) or not all(type(v) is bool for v in statuses.values()):
            raise BadInput.at("statuses", 'Must be an object, as {"Unpaid": false}.')
        if len(statuses) > _MOST_STATUSES:
            raise BadInput.at("statuses", f"Exceeds the limit of {_MOST_STATUSES:,}.")

    @property
    def are_given(self) -> bool:
        """Whether there is anything to remember."""
        return (self.sheet, self.header_row, self.columns, self.statuses) != (None,) * 4


def survey_file(event: Event | None, file: IO[bytes], choices: Choices) -> Survey:
    """Run in the event's account. What it remembers for these headers holds, but for `choices`.

    An empty `columns` or `statuses` sets aside what is remembered of those.
    """
    layouts = RememberedLayouts(event, _KIND)
    table = find_table(
        file,
        REGISTRANTS,
        encoding=choices.encoding,
        sheet=choices.sheet,
        header_row=choices.header_row,
        expected=layouts.digests,
    )
    columns, statuses = layouts.recall(table)
    given_columns = chosen_positions(table, choices.columns or {}, TARGETS)
    given_statuses = {status_key(label): on for label, on in (choices.statuses or {}).items()}
    moved = set(given_columns.values()) - {ANSWER, IGNORED, "status"}
    columns = {at: target for at, target in columns.items() if target not in moved}
    columns = {} if choices.columns == {} else columns | given_columns
    statuses = {} if choices.statuses == {} else statuses | given_statuses
    survey = survey_table(table)
    return survey.choosing(columns, statuses) if columns or statuses else survey


def remember_choices(event: Event, survey: Survey) -> None:
    layouts = RememberedLayouts(event, _KIND)
    layouts.remember(survey.table, survey.chosen_columns, survey.chosen_statuses)
