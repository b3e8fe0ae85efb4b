from typing import IO, Any

from django.core.management import CommandParser

from aether.management.base import Result
from aether.spreadsheets.text import quoted
from events.management.importing import ImportCommand
from events.models import Event
from events.registrants.choices import Choices, remember_choices, survey_file
from events.registrants.importing import import_registrants
from events.registrants.reading import read_registrants


class Command(ImportCommand):
    help = "Create or update an event's registrants and badges from a CSV, XLSX, XLS or ODS file."
    columns_example = '{"Wer": "full_name"}'

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument(
            "--statuses", metavar="JSON", help='to import or not, as {"Unpaid": false}'
        )

    def import_file(
        self, event: Event, file: IO[bytes], choices: Choices, options: dict[str, Any]
    ) -> Result:
        survey = survey_file(event, file, choices)
        with self.progress("Reading", survey.row_count) as bar:
            reading = read_registrants(survey, progress=lambda done: bar.update(done - bar.n))
        label = "Comparing" if options["dry_run"] else "Saving"
        with self.progress(label, len(reading.registrants)) as bar:
            report = import_registrants(
                event,
                reading,
                dry_run=options["dry_run"],
                progress=lambda done: bar.update(done - bar.n),
            )
        self.has_failed = bool(survey.row_count) and not any(report.counts.values())
        if choices.are_given and not (options["dry_run"] or self.has_failed):
            remember_choices(event, survey)
        self.totals = report.in_words()
        return report.summary()

    def describe(self, result: Result) -> str:
        columns = [
            f"Column {quoted(column['header'])} in row {column['row']}: {column['field']}"
            for column in result["columns"]
            if column["header"]
        ]
        return "\n".join([*columns, super().describe(result)])
