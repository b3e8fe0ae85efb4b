from datetime import timedelta
from typing import Any

from django.core.management import CommandError, CommandParser
from django.utils import timezone

from aether.management.base import AetherCommand, Result
from aether.tenancy.scope import account_scope
from tenants.accounts import all_account_ids, get_account
from tenants.audit import prune_entries


class Command(AetherCommand):
    help = "Delete old entries from the audit trail."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--older-than-days", type=int, required=True, metavar="N")
        parser.add_argument("--account", metavar="ID", help="default: every account")

    def run(self, **options: Any) -> Result:
        days, named = options["older_than_days"], options["account"]
        if not 1 <= days <= 36_500:
            raise CommandError("--older-than-days must be from 1 to 36,500.")
        before, deleted = timezone.now() - timedelta(days=days), 0
        with self.progress("Pruning", unit="entries") as bar:
            for account_id in all_account_ids() if named is None else [get_account(named).pk]:
                with account_scope(account_id):
                    for count in prune_entries(before):
                        deleted += count
                        bar.update(count)
        return {"deleted": deleted}
