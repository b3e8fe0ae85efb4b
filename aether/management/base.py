import getpass
import json
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError, InterfaceError
from tqdm import tqdm

from aether.db.readiness import require_ready_database
from aether.errors import AetherError, BadInput
from aether.tenancy.changes import Actor, acting_as

Result = dict[str, Any]


class AetherCommand(BaseCommand):
    """Subclasses write `run`. A failure is one line and a non-zero exit."""

    requires_system_checks: Any = []
    needs_migrated_database = True
    quiet = False

    def run(self, **options: Any) -> Result:
        raise NotImplementedError

    def describe(self, result: Result) -> str:
        """The result for a person; `--json` prints it for a program."""
        return "\n".join(f"{name}: {value}" for name, value in result.items())

    def create_parser(self, prog_name: str, subcommand: str, **kwargs: Any) -> CommandParser:
        self.suppressed_base_arguments = {
            *("--version", "--settings", "--pythonpath", "--traceback"),
            *("--no-color", "--force-color", "--skip-checks", "-v", "--verbosity"),
        }
        parser = super().create_parser(prog_name, subcommand, **kwargs)
        parser.add_argument("--json", action="store_true", help="print one JSON object only")
        if self._called_from_command_line:  # type: ignore[attr-defined]
            parser.error = lambda message: parser.exit(2, f"Error: {message}\n")  # type: ignore[method-assign]
        return parser

    def handle(self, *args: Any, **options: Any) -> None:
        self.quiet = options["json"] or options["verbosity"] == 0
        try:
            if self.needs_migrated_database:
                require_ready_database()
            with acting_as(Actor("command", _operator())):
                result = self.run(**options)
        except ValidationError as error:
            raise CommandError(BadInput.from_validation(error).detail) from error
        except (DatabaseError, InterfaceError) as error:
            raise CommandError(f"The database failed: {_one_line(error)}") from error
        except (AetherError, OSError) as error:
            raise CommandError(_one_line(error)) from error
        if text := json.dumps(result, default=str) if options["json"] else self.describe(result):
            self.stdout.write(text)

    def progress(self, label: str, total: int | None = None, unit: str = "rows") -> tqdm:
        """A progress bar on a terminal's standard error, and nothing elsewhere."""
        return tqdm(
            desc=label, total=total, unit=f" {unit}", leave=False, disable=self.quiet or None
        )


def _one_line(error: Exception) -> str:
    return " ".join(str(error).split())


def _operator() -> str | None:
    try:
        return f"operator:{getpass.getuser()}"
    except (KeyError, OSError):  # a container's user may have no name
        return None
