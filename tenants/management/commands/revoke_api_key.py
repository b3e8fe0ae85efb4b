from typing import Any

from django.core.management import CommandParser

from aether.errors import NotFound
from aether.management.base import AetherCommand, Result
from tenants.keys import key_scope
from tenants.models import ApiKey


class Command(AetherCommand):
    help = "Revoke an API key, from the next request on."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("id", metavar="ID", help="the key's ID, not the key")

    def run(self, **options: Any) -> Result:
        with key_scope(None):
            key = ApiKey.objects.filter(pk=options["id"]).first()
            if key is None:
                raise NotFound("No API key has this ID.")
            key.revoke()
        return {"id": key.pk, "revoked": True}
