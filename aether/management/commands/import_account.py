from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from aether.archive.importing import import_account, reach_of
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
        counts = {"account_id": archive.account_id, "records": records, "files": files}
        return {**counts, **reach_of(archive.account_id), "warnings": warnings}

    def describe(self, result: Result) -> str:
        done = "Imported {account_id}: {records:,} records and {files:,} files.".format(**result)
        lines = [done]
        if parent := result["parent_account_id"]:
            lines.append(f"Its parent is the account {parent}, which can read it.")
        for name in result["super_users"]:
            lines.append(f"{name!r} is a super user, who can reach every account.")
        return "\n".join([*lines, *result["warnings"]])
