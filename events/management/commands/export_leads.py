from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from aether.atomic_files import whole_or_absent
from aether.errors import BadInput
from aether.management.base import AetherCommand, Result
from aether.tenancy.scope import reading_scope
from events.leads.formats import FORMATS
from events.leads.table import gather_leads
from events.management.finding import find_in_any_account
from events.models import EventExhibit


class Command(AetherCommand):
    help = "Write an exhibit's leads to a file, whether or not it has leads API access."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("exhibit_id", metavar="EXHIBIT_ID")
        parser.add_argument("file", metavar="FILE", type=Path, help="ends in .csv, .xlsx or .json")

    def run(self, **options: Any) -> Result:
        path = options["file"]
        file_format = FORMATS.get(path.suffix.lower().removeprefix("."))
        if file_format is None:
            raise BadInput("FILE must end in .csv, .xlsx or .json.")
        exhibit = find_in_any_account(EventExhibit, options["exhibit_id"])
        if not path.parent.is_dir():
            raise BadInput(f"There is no folder {path.parent}.")
        with (
            whole_or_absent(path) as file,
            reading_scope([exhibit.account_id]),
            gather_leads(exhibit) as leads,
            self.progress("Writing", leads.count, "leads") as bar,
        ):
            bar.iterable = leads.rows()
            file_format.write(file, leads.header, bar)
        return {"file": str(path), "leads": leads.count}

    def describe(self, result: Result) -> str:
        return f"Wrote {result['leads']:,} leads to {result['file']}."
