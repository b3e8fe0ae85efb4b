from typing import Any

from django.core.management import CommandParser

from aether.management.base import AetherCommand, Result
from tenants.accounts import get_account
from tenants.keys import expiry_after, issue_key, key_scope


def _names(text: str) -> list[str]:
    return [name.strip() for name in text.split(",") if name.strip()]


class Command(AetherCommand):
    help = "Create an API key. It is shown once."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--name", required=True)
        parser.add_argument("--account", metavar="ID", help="without it, a key for any account")
        parser.add_argument(
            "--permissions", type=_names, default=[], metavar="read,write", help="default: read"
        )
        parser.add_argument(
            "--capabilities", type=_names, default=[], metavar="A,B", help="overrides --permissions"
        )
        parser.add_argument("--browser", action="store_true", help="safe to ship in a web page")
        parser.add_argument("--allow-bypass", action="store_true", help="may act in all accounts")
        parser.add_argument("--expires-in-days", type=int, metavar="N")
        parser.add_argument(
            "--requests-per-minute", type=int, metavar="N", help="default: no limit"
        )
        tie = parser.add_mutually_exclusive_group()
        tie.add_argument("--exhibit", metavar="ID", help="tie the key to one exhibit's leads")
        tie.add_argument("--door", metavar="EVENT_ID", help="tie the key to one event's check-in")

    def run(self, **options: Any) -> Result:
        account_id = None if options["account"] is None else get_account(options["account"]).pk
        ties = {"event_exhibit": options["exhibit"], "event": options.get("door")}
        for_type = next((name for name, tied_id in ties.items() if tied_id is not None), None)
        with key_scope(account_id):
            key, secret = issue_key(
                options["name"],
                permissions=options["permissions"] or ([] if options["capabilities"] else ["read"]),
                capabilities=options["capabilities"],
                browser=options["browser"],
                allow_bypass=options["allow_bypass"],
                expires_on=expiry_after(options["expires_in_days"]),
                requests_per_minute=options["requests_per_minute"],
                for_type=for_type,
                for_id=for_type and ties[for_type],
            )
        return {"id": key.pk, "key": secret}
