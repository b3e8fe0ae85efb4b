"""What the commands that import a spreadsheet into an event share."""

from pathlib import Path
from typing import IO, Any

from django.core.management import CommandError, CommandParser

from aether.management.base import AetherCommand, Result
from aether.spreadsheets.encoding import encoding_named
from aether.tenancy.scope import account_scope
from events.management.finding import find_in_any_account
from events.models import Event
from events.registrants.choices import Choices


class ImportCommand(AetherCommand):
    columns_example: str
    # Set by `import_file`.
    has_failed = False
    totals = ""

    def import_file(
        self, event: Event, file: IO[bytes], choices: Choices, options: dict[str, Any]
    ) -> Result:
        """Runs in the event's account."""
        raise NotImplementedError

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("event_id", metavar="EVENT_ID")
        parser.add_argument("file", metavar="FILE", type=Path, help="CSV, XLSX, XLS or ODS")
        parser.add_argument("--dry-run", action="store_true", help="report, and save nothing")
        parser.add_argument("--encoding", help="of a CSV file, as cp1250; default: detected")
        parser.add_argument("--sheet", help="the name of a workbook's sheet; default: detected")
        parser.add_argument(
            "--header-row", type=int, help="from 1, or 0 for none; default: detected"
        )
        parser.add_argument("--columns", metavar="JSON", help=f"as {self.columns_example}")

    def handle(self, *args: Any, **options: Any) -> None:
        super().handle(*args, **options)
        if self.has_failed:  # only now, so that the reasons are printed
            raise CommandError("None of the file's rows could be imported.")

    def run(self, **options: Any) -> Result:
        event = find_in_any_account(Event, options["event_id"])
        options["encoding"] = options["encoding"] and encoding_named(options["encoding"])
        choices = Choices.among(options)
        with account_scope(event.account_id), options["file"].open("rb") as file:
            result = self.import_file(event, file, choices, options)
        return {**result, "dry_run": options["dry_run"]}

    def describe(self, result: Result) -> str:
        lines = [
            f"Row {note['row']} {kind}: {note['reason']}"
            for kind, notes in (("skipped", result["skipped"]), ("warning", result["warnings"]))
            for note in notes
        ]
        ending = "Dry run: nothing was saved." if result["dry_run"] else "Done."
        return "\n".join([*lines, f"{self.totals}. {ending}"])
