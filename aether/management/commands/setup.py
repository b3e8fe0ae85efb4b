from typing import Any

from django.core.management import call_command

from aether.db.readiness import require_unicode_database
from aether.discovery import app_modules
from aether.management.base import AetherCommand, Result
from aether.tenancy.guards.reporting import set_up_guards


class Command(AetherCommand):
    help = "Migrate the database and seed the lookups. Safe to repeat, and the upgrade step."
    needs_migrated_database = False

    def run(self, **options: Any) -> Result:
        require_unicode_database()
        with self.progress("Setting up", unit="steps") as bar:
            call_command("migrate", interactive=False, verbosity=0, skip_checks=True)
            bar.update()
            warnings = set_up_guards()
            bar.update()
            for module in app_modules("set_up"):
                module.set_up()
                bar.update()
        if not options["json"]:
            for warning in warnings:
                self.stderr.write(f"Warning: {warning}", self.style.WARNING)
        return {"ready": True, "warnings": warnings}

    def describe(self, result: Result) -> str:
        return "The database is ready."
