from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser

from aether.management.base import AetherCommand, Result
from aether.spreadsheets.encoding import encoding_named
from aether.spreadsheets.text import quoted
from aether.tenancy.scope import account_scope
from events.management.finding import find_in_any_account
from events.models import Event
from events.registrants.choices import Choices, remember_choices, survey_file
from events.registrants.importing import import_registrants
from events.registrants.reading import read_registrants


class Command(AetherCommand):
    help = "Create or update an event's registrants and badges from a CSV, XLSX, XLS or ODS file."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("event_id", metavar="EVENT_ID")
        parser.add_argument("file", metavar="FILE", type=Path)
        parser.add_argument("--dry-run", action="store_true", help="report, and save nothing")
        parser.add_argument("--encoding", help="of a CSV file, as cp1250; default: detected")
        parser.add_argument("--sheet", help="the name of a workbook's sheet; default: detected")
        parser.add_argument(
            "--header-row", type=int, help="from 1, or 0 for none; default: detected"
        )
        parser.add_argument("--columns", metavar="JSON", help='as {"Wer": "full_name"}')
        parser.add_argument(
            "--statuses", metavar="JSON", help='to import or not, as {"Unpaid": false}'
        )

    def handle(self, *args: Any, **options: Any) -> None:
        super().handle(*args, **options)
        if self._has_failed:  # only now, so that the reasons are printed
            raise CommandError("None of the file's rows could be imported.")

    def run(self, **options: Any) -> Result:
        event = find_in_any_account(Event, options["event_id"])
        options["encoding"] = options["encoding"] and encoding_named(options["encoding"])
        choices = Choices.among(options)
        with account_scope(event.account_id), options["file"].open("rb") as file:
            survey = survey_file(event, file, choices)
            with self.progress("Reading", survey.row_count) as bar:
                reading = read_registrants(survey, progress=lambda done: bar.update(done - bar.n))
        label = "Comparing" if options["dry_run"] else "Saving"
        with account_scope(event.account_id), self.progress(label, len(reading.registrants)) as bar:
            report = import_registrants(
                event,
                reading,
                dry_run=options["dry_run"],
                progress=lambda done: bar.update(done - bar.n),
            )
            self._has_failed = bool(survey.row_count) and not any(report.counts.values())
            if choices.are_given and not (options["dry_run"] or self._has_failed):
                remember_choices(event, survey)
        self._totals = report.in_words()
        return {**report.summary(), "dry_run": options["dry_run"]}

    def describe(self, result: Result) -> str:
        lines = [
            f"Column {quoted(column['header'])} in row {column['row']}: {column['field']}"
            for column in result["columns"]
            if column["header"]
        ]
        lines += [
            f"Row {note['row']} {kind}: {note['reason']}"
            for kind, notes in (("skipped", result["skipped"]), ("warning", result["warnings"]))
            for note in notes
        ]
        ending = "Dry run: nothing was saved." if result["dry_run"] else "Done."
        return "\n".join([*lines, f"{self._totals}. {ending}"])
