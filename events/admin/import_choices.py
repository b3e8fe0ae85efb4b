"""The choices on an import's preview: sheet, header row, encoding, columns and statuses."""

import hashlib
import re
from collections.abc import Iterable, Mapping
from itertools import islice
from typing import IO, Any

from django import forms
from django.utils.text import Truncator
from unfold import widgets

from aether.errors import BadInput
from aether.spreadsheets.encoding import ENCODINGS
from aether.spreadsheets.header_rows import header_text
from aether.spreadsheets.tables import Table
from events.models import Event
from events.registrants.choices import Choices, survey_file
from events.registrants.mapping import TARGETS
from events.registrants.preview import first_values
from events.registrants.reading import Reading, Survey, read_registrants
from events.registrants.statuses import MOST_LISTED, Standing, Status

_MOST_COLUMNS_SHOWN = 980 - MOST_LISTED  # Django takes 1,000 fields in a form
_MOST_ROWS_OFFERED = 50
_DETECT = {"": "Detect it"}
_IMPORT, _LEAVE_OUT = "import", "leave_out"
_STATUS_FIELD = re.compile(r"status_(?P<key>[0-9a-f]{20})_(?P<unless_chosen>\w+)")


class TableChoicesForm(forms.Form):
    """What the previews of all imports offer."""

    def __init__(self, choices: Choices) -> None:
        self._shown: dict[str, Any] = {}
        super().__init__(self._shown)  # filled as the choices are offered
        self._choices = choices

    @property
    def fingerprint(self) -> str:
        return _digest(repr(sorted(self._shown.items())))

    def _is_current(self, table: Table, sent: Mapping[str, Any]) -> bool:
        """Choices made under another header row or sheet say nothing about these columns."""
        place = _digest(f"{table.header_row} {len(table.header)} {table.sheet.name}")
        self.fields["columns_for"] = forms.CharField(widget=forms.HiddenInput)
        self._shown["columns_for"] = place
        return sent.get("columns_for", place) == place

    def _offer_column(
        self, position: int, header: str, targets: Mapping[str, str], target: str
    ) -> forms.BoundField:
        label = f"Read {header or 'this column'} as"
        return self._offer(f"column_{position}", targets, target, label)

    def _offer_table_choices(self, table: Table) -> list[forms.BoundField]:
        chosen = self._choices
        rows = {
            str(row.number): Truncator(f"Row {row.number}: {_outline(row.cells)}").chars(70)
            for row in islice(table.sheet.rows(), _MOST_ROWS_OFFERED)
        }
        row = "" if chosen.header_row is None else str(chosen.header_row)
        offered = [self._offer("header_row", _DETECT | rows | {"0": "There is none"}, row)]
        if len(table.sheet_names) > 1:
            sheets = {name: name for name in table.sheet_names}
            offered.append(self._offer("sheet", _DETECT | sheets, chosen.sheet or ""))
        if table.sheet.is_text:
            offered.append(self._offer("encoding", _DETECT | ENCODINGS, chosen.encoding or ""))
            offered[-1].help_text = "Change this if accents look wrong."
        return offered

    def _offer(
        self, name: str, choices: Mapping[str, str], value: str, label: str | None = None
    ) -> forms.BoundField:
        widget = widgets.UnfoldAdminSelectWidget({"aria-label": label} if label else {})
        self.fields[name] = forms.ChoiceField(choices=choices, required=False, widget=widget)
        self._shown[name] = value
        return self[name]


class MappingForm(TableChoicesForm):
    """Until it is sent, it holds what was recognised, or what the event remembers."""

    def __init__(
        self, file: IO[bytes], sent: Mapping[str, Any], event: Event | None = None
    ) -> None:
        super().__init__(table_choices(sent))
        found = survey_file(event, file, self._choices)
        table = found.table
        self.is_remembered = bool(found.chosen_columns or found.chosen_statuses)
        is_current = self._is_current(table, sent)
        self._survey = _with_sent_choices(found, sent) if is_current else found
        self.reading: Reading | None = (
            read_registrants(self.survey) if self.survey.has_email else None
        )
        self.has_choices = self._choices.are_given or self.survey is not found
        self._columns = self.survey.columns[:_MOST_COLUMNS_SHOWN]
        for column in self._columns:
            self._offer_column(column.position, column.header, TARGETS, column.target)
        self.statuses = [
            (status, self._offer_status(status))
            for status in (self.reading.statuses if self.reading else ())
        ]
        self.table_fields = self._offer_table_choices(table)

    @property
    def survey(self) -> Survey:
        return self._survey

    @property
    def email_doubt(self) -> str | None:
        doubts = (column.doubt for column in self._columns if column.target == "email")
        doubt = next(filter(None, doubts), None)
        return (
            doubt and f"{doubt} Choose the column that holds the email addresses if that is wrong."
        )

    def rows(self) -> list[tuple[str, str, forms.BoundField]]:
        examples = first_values(self.survey)
        return [
            (column.header, examples.get(column.position, ""), self[f"column_{column.position}"])
            for column in self._columns
            if column.header or column.position in examples
        ]

    def _offer_status(self, status: Status) -> forms.BoundField:
        unless_chosen = _LEAVE_OUT if status.standing is Standing.GONE else _IMPORT
        return self._offer(
            f"status_{status.key}_{unless_chosen}",
            {_IMPORT: "Import", _LEAVE_OUT: "Leave out"},
            _IMPORT if status.is_imported else _LEAVE_OUT,
            f"Rows with the status {status.label}",
        )


def table_choices(sent: Mapping[str, Any]) -> Choices:
    row = sent.get("header_row") or ""
    return Choices(
        encoding=sent.get("encoding") if sent.get("encoding") in ENCODINGS else None,
        sheet=sent.get("sheet") or None,
        header_row=int(row) if row.isdecimal() and len(row) < 8 else None,
    )


def sent_columns(
    sent: Mapping[str, Any], positions: Iterable[int], targets: Mapping[str, str]
) -> dict[int, str]:
    wanted = {at: sent[f"column_{at}"] for at in positions if f"column_{at}" in sent}
    if not targets.keys() >= set(wanted.values()):
        raise BadInput("A column was given a meaning that is not on the list.")
    return wanted


def _with_sent_choices(survey: Survey, sent: Mapping[str, Any]) -> Survey:
    """Only what differs from the survey counts as chosen, so that the rest keeps its warnings."""
    wanted = sent_columns(sent, (column.position for column in survey.columns), TARGETS)
    # One choice can change how a neighbour is read, which was sent too.
    while changed := {at: to for at, to in wanted.items() if survey.columns[at].target != to}:
        survey = survey.choosing({**survey.chosen_columns, **changed}, survey.chosen_statuses)
    statuses = dict(survey.chosen_statuses)
    for name, value in sent.items():
        field = _STATUS_FIELD.fullmatch(name)
        if field and (field["key"] in statuses or value != field["unless_chosen"]):
            statuses[field["key"]] = value == _IMPORT
    if statuses != survey.chosen_statuses:
        survey = survey.choosing(survey.chosen_columns, statuses)
    return survey


def _outline(cells: list[str]) -> str:
    return ", ".join(filter(None, map(header_text, cells[:20])))


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()
