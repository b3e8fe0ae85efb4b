from typing import Any

from django.core.management import CommandParser

from aether.management.base import AetherCommand, Result
from users.staff_logins import reset_login


class Command(AetherCommand):
    help = "Give a member of staff a new password, and forget their authenticator app."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("username")

    def run(self, **options: Any) -> Result:
        staff, password = reset_login(options["username"])
        return {"id": staff.pk, "username": staff.username, "password": password}
