from typing import IO, Any

from django.core.management import CommandError, CommandParser

from aether.management.base import Result
from events.management.importing import ImportCommand
from events.models import Event
from events.programme.columns import remember_columns, survey_programme
from events.programme.importing import import_programme
from events.programme.moments import DateOrder
from events.programme.reading import DateOrderUnknown, read_programme
from events.registrants.choices import Choices


class Command(ImportCommand):
    help = "Create or update an event's rooms, sessions, talks and speakers from a spreadsheet."
    columns_example = '{"Was": "title"}'

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument(
            "--date-order", choices=list(map(str, DateOrder)), help="for dates such as 03/04/2027"
        )

    def import_file(
        self, event: Event, file: IO[bytes], choices: Choices, options: dict[str, Any]
    ) -> Result:
        survey, order = survey_programme(event, file, choices), options["date_order"]
        try:
            reading = read_programme(event, survey, DateOrder(order) if order else None)
        except DateOrderUnknown as doubt:
            advice = "Add --date-order day_first or --date-order month_first."
            raise CommandError(f"{doubt.question} {advice}") from None
        report = import_programme(event, reading, dry_run=options["dry_run"])
        self.has_failed = bool(reading.skipped) and not reading.lines
        if choices.are_given and not (options["dry_run"] or self.has_failed):
            remember_columns(event, survey)
        self.totals = report.in_words()
        return {**report.counts, **report.summary(survey)}
