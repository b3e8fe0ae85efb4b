from typing import Any

from django.core.management import CommandError

from aether.management.base import AetherCommand, Result
from lookups.problems import Problem, find_problems


class Command(AetherCommand):
    help = "Report broken lookup groups and site policies, and exit with 1 if there are any."
    problems: list[Problem]

    def run(self, **options: Any) -> Result:
        self.problems = find_problems()
        return {"ok": not self.problems, "problems": [p._asdict() for p in self.problems]}

    def describe(self, result: Result) -> str:
        return "\n".join(map(_line, self.problems)) or "The lookups and site policies are in order."

    def handle(self, *args: Any, **options: Any) -> None:
        super().handle(*args, **options)
        if self.problems:
            raise CommandError(f"Problems found: {len(self.problems):,}.")


def _line(problem: Problem) -> str:
    row = f" {problem.obj_id}" if problem.obj_id else ""
    account = f" of account {problem.account_id}" if problem.account_id else ""
    return f"{problem.obj_type}{row}{account}: {problem.message}"
