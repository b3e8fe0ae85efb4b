from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser

from aether.archive.exporting import export_account
from aether.management.base import AetherCommand, Result


class Command(AetherCommand):
    help = "Write one account, with its records and files, to an archive. It holds their secrets."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("id", metavar="ID")
        parser.add_argument("file", metavar="FILE", type=Path)

    def run(self, **options: Any) -> Result:
        path = options["file"]
        if path.is_dir() or not path.parent.is_dir():
            raise CommandError(f"Cannot write {path}: name a file in a directory that exists.")
        with self.progress("Exporting", unit="items") as bar:
            manifest = export_account(options["id"], path, bar.update)
        return {
            "account_id": manifest["account_id"],
            "records": sum(manifest["records"].values()),
            "files": len(manifest["files"]),
            "missing_files": manifest["missing_files"],
        }

    def describe(self, result: Result) -> str:
        done = "Exported {account_id}: {records:,} records and {files:,} files.".format(**result)
        lost = (
            f"Left out, as it is missing from storage: {each}" for each in result["missing_files"]
        )
        return "\n".join([done, *lost])
