from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from aether.management.base import AetherCommand, Result
from aether.spreadsheets.encoding import encoding_named
from aether.tenancy.scope import account_scope
from events.management.finding import find_in_any_account
from events.models import Event
from events.registrants.importing import import_registrants
from events.registrants.reading import read_registrants, survey_table
from events.registrants.table import open_table


class Command(AetherCommand):
    help = "Create or update an event's registrants and badges from a CSV or XLSX file."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("event_id", metavar="EVENT_ID")
        parser.add_argument("file", metavar="FILE", type=Path)
        parser.add_argument("--dry-run", action="store_true", help="report, and save nothing")
        parser.add_argument("--encoding", help="of a CSV file, as cp1250; default: detected")

    def run(self, **options: Any) -> Result:
        event = find_in_any_account(Event, options["event_id"])
        encoding = options["encoding"] and encoding_named(options["encoding"])
        with options["file"].open("rb") as file:
            survey = survey_table(open_table(file, encoding))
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
        self._totals = report.in_words()
        return {**report.summary(), "dry_run": options["dry_run"]}

    def describe(self, result: Result) -> str:
        lines = [
            f"Row {note['row']} {kind}: {note['reason']}"
            for kind, notes in (("skipped", result["skipped"]), ("warning", result["warnings"]))
            for note in notes
        ]
        ending = "Dry run: nothing was saved." if result["dry_run"] else "Done."
        return "\n".join([*lines, f"{self._totals}. {ending}"])
