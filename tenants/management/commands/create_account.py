from typing import Any

from django.core.management import CommandParser

from aether.management.base import AetherCommand, Result
from tenants.accounts import create_account


class Command(AetherCommand):
    help = "Create an account."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name")
        parser.add_argument("--parent", metavar="ID", help="an account that may read this one")
        parser.add_argument("--domain", metavar="FQDN", help="also create a site on this host name")

    def run(self, **options: Any) -> Result:
        account = create_account(options["name"], options["parent"], options["domain"])
        return {"account_id": account.pk}
