from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from aether.archive.importing import import_account
from aether.archive.reading import open_archive
from aether.management.base import AetherCommand, Result


class Command(AetherCommand):
    help = "Restore an account from an archive, all or nothing, with its IDs, passwords and keys."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path)

    def run(self, **options: Any) -> Result:
        with open_archive(options["file"]) as archive:
            records, files = sum(archive.counts.values()), len(archive.hashes)
            with self.progress("Importing", records + files, "items") as bar:
                warnings = import_account(archive, bar.update)
        account_id = archive.account_id
        return {"account_id": account_id, "records": records, "files": files, "warnings": warnings}

    def describe(self, result: Result) -> str:
        done = "Imported {account_id}: {records:,} records and {files:,} files.".format(**result)
        return "\n".join([done, *result["warnings"]])
