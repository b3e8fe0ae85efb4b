from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser

from aether.management.base import AetherCommand, Result
from aether.spreadsheets.encoding import encoding_named
from aether.tenancy.scope import account_scope
from events.management.finding import find_in_any_account
from events.models import Event
from events.programme.columns import remember_columns, survey_programme
from events.programme.importing import import_programme
from events.programme.moments import DateOrder
from events.programme.reading import DateOrderUnknown, read_programme
from events.registrants.choices import Choices


class Command(AetherCommand):
    help = "Create or update an event's rooms, sessions, talks and speakers from a spreadsheet."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("event_id", metavar="EVENT_ID")
        parser.add_argument("file", metavar="FILE", type=Path, help="CSV, XLSX, XLS or ODS")
        parser.add_argument("--dry-run", action="store_true", help="report, and save nothing")
        parser.add_argument(
            "--date-order", choices=list(map(str, DateOrder)), help="for dates such as 03/04/2027"
        )
        parser.add_argument("--columns", metavar="JSON", help='as {"Was": "title"}')
        parser.add_argument("--header-row", type=int, help="from 1, or 0 for none")
        parser.add_argument("--sheet", help="the name of a workbook's sheet")
        parser.add_argument("--encoding", help="of a CSV file, as cp1250")

    def handle(self, *args: Any, **options: Any) -> None:
        super().handle(*args, **options)
        if self._has_failed:  # only now, so that the reasons are printed
            raise CommandError("None of the file's rows could be imported.")

    def run(self, **options: Any) -> Result:
        event = find_in_any_account(Event, options["event_id"])
        options["encoding"] = options["encoding"] and encoding_named(options["encoding"])
        choices, order = Choices.among(options), options["date_order"]
        with account_scope(event.account_id), options["file"].open("rb") as file:
            survey = survey_programme(event, file, choices)
            try:
                reading = read_programme(event, survey, DateOrder(order) if order else None)
            except DateOrderUnknown as doubt:
                advice = "Add --date-order day_first or --date-order month_first."
                raise CommandError(f"{doubt.question} {advice}") from None
            report = import_programme(event, reading, dry_run=options["dry_run"])
            self._has_failed = bool(reading.skipped) and not reading.lines
            if choices.are_given and not (options["dry_run"] or self._has_failed):
                remember_columns(event, survey)
        self._totals = report.in_words()
        return {**report.counts, **report.summary(survey), "dry_run": options["dry_run"]}

    def describe(self, result: Result) -> str:
        lines = [f"Row {note['row']} skipped: {note['reason']}" for note in result["skipped"]]
        lines += [f"Row {note['row']} warning: {note['reason']}" for note in result["warnings"]]
        outcome = "Dry run, so nothing was saved" if result["dry_run"] else "Done"
        return "\n".join([*lines, f"{outcome}: {self._totals}."])
