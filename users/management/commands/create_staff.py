from typing import Any

from django.core.management import CommandParser

from aether.management.base import AetherCommand, Result
from users.staff_logins import create_staff


class Command(AetherCommand):
    help = "Create a console login. Its generated password is shown once."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("username")
        parser.add_argument(
            "--account",
            metavar="ID",
            action="append",
            default=[],
            help="an account they work in; repeat it for more",
        )
        parser.add_argument(
            "--superuser", action="store_true", help="manages all accounts, staff and platform keys"
        )

    def run(self, **options: Any) -> Result:
        staff, password = create_staff(
            options["username"], options["account"], superuser=options["superuser"]
        )
        return {"id": staff.pk, "username": staff.username, "password": password}
