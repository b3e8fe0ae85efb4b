from typing import Any

from django.core.management import CommandParser

from aether.management.base import AetherCommand, Result
from aether.tenancy.scope import account_scope
from erasure.erasing import count_attendees, erase_attendees
from events.management.finding import find_in_any_account
from events.models import Event


class Command(AetherCommand):
    help = "Erase an event's registrants for good. The people and users that they link to stay."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("event", metavar="EVENT_ID")
        parser.add_argument("--dry-run", action="store_true", help="count, and erase nothing")

    def run(self, **options: Any) -> Result:
        event, dry_run = find_in_any_account(Event, options["event"]), options["dry_run"]
        with (
            account_scope(event.account_id),
            self.progress("Erasing", count_attendees(event), "attendees") as bar,
        ):
            done = erase_attendees(event, lambda _: None, dry_run=dry_run, progress=bar.update)
        return {"dry_run": dry_run, "erased": dict(done.erased), "warnings": done.warnings}

    def describe(self, result: Result) -> str:
        counts = ", ".join(f"{count:,} {name}" for name, count in result["erased"].items())
        verb = "Would erase" if result["dry_run"] else "Erased"
        return "\n".join([f"{verb} {counts or 'nothing'}.", *result["warnings"]])
