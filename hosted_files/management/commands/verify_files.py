from dataclasses import asdict
from typing import Any

from django.core.management import CommandError

from aether.management.base import AetherCommand, Result
from hosted_files.verification import verify_files


class Command(AetherCommand):
    help = "Re-hash the stored bytes, and report those that are missing, damaged or unreferenced."

    def run(self, **options: Any) -> Result:
        with self.progress("Verifying", unit="files") as bar:
            self._report = verify_files(bar.update)
        return asdict(self._report)

    def handle(self, *args: Any, **options: Any) -> None:
        super().handle(*args, **options)
        # The report is printed first. Unreferenced bytes only waste space, so they are no failure.
        if lost := len(self._report.missing) + len(self._report.damaged):
            raise CommandError(f"Missing or damaged: {lost} of {self._report.checked}.")

    def describe(self, result: Result) -> str:
        lines = [
            f"{fault}: {item['name']} (hosted_file {', '.join(item['hosted_file_ids'])})"
            for fault in ("missing", "damaged")
            for item in result[fault]
        ]
        lines += [f"unreferenced: {name}" for name in result["unreferenced"]]
        counts = (f"{len(result[kind])} {kind}" for kind in ("missing", "damaged", "unreferenced"))
        return "\n".join([*lines, f"Checked {result['checked']}: {', '.join(counts)}."])
