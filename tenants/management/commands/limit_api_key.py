from typing import Any

from django.core.management import CommandParser

from aether.errors import NotFound
from aether.management.base import AetherCommand, Result
from tenants.keys import key_scope
from tenants.models import ApiKey


class Command(AetherCommand):
    help = "Set or lift an API key's rate limit. It holds from the next request."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("id", metavar="ID")
        limit = parser.add_mutually_exclusive_group(required=True)
        limit.add_argument("--requests-per-minute", type=int, metavar="N")
        limit.add_argument("--unlimited", action="store_true")

    def run(self, **options: Any) -> Result:
        with key_scope(None):
            key = ApiKey.objects.filter(pk=options["id"]).first()
        if key is None:
            raise NotFound("No API key has this ID.")
        with key_scope(key.account_id):
            key.requests_per_minute = options["requests_per_minute"]
            key.save(update_fields=["requests_per_minute"])
        return {"id": key.pk, "requests_per_minute": key.requests_per_minute}
