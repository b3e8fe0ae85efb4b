import json
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import CommandParser
from django.db import transaction

from aether.declarations.resources import registry
from aether.demo import DemoAccount
from aether.discovery import app_modules
from aether.management.base import AetherCommand, Result
from aether.tenancy.ids import new_id
from aether.tenancy.scope import account_scope, reading_scope

_ACCOUNTS = {"summit": "Demo Summit Association", "circle": "Demo Circle of Friends"}
_LINKS = {"door_link": "Door", "exhibit_link": "Exhibit"}  # paths; an older demo has none


class Command(AetherCommand):
    help = "Load two made-up accounts, once, and print how to reach them."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--url", default="http://127.0.0.1:8000", help="where Aether is served")

    def run(self, **options: Any) -> Result:
        # Only hashes reach the database, so a later run can print these only from this file.
        path = Path(settings.AETHER_DATA_DIR) / "demo.json"
        credentials = json.loads(path.read_text()) if path.exists() else {}
        with reading_scope([credentials.get("account_id", "")]):
            loaded = registry["account"].model.objects.exists()
        if not loaded:
            with transaction.atomic():
                credentials = self._load()
                path.touch(mode=0o600)
                path.write_text(json.dumps(credentials, indent=2))
        url = options["url"].rstrip("/")
        links = {name: url + credentials[name] for name in _LINKS if name in credentials}
        return {**credentials, **links, "url": url, "curl": _curl_line(url, credentials)}

    def describe(self, result: Result) -> str:
        lines = [
            ("API", f"{result['url']}/v3/docs"),
            ("API key", f"{result['api_key']} (for servers: never put it in a page)"),
            ("Browser key", result["browser_key"]),
            ("Member login", f"{result['member_username']} / {result['member_password']}"),
        ]
        if "staff_username" in result:
            login = f"{result['staff_username']} / {result['staff_password']}"
            lines[:0] = [("Console", f"{result['url']}/admin/"), ("Console login", login)]
        lines += [(label, result[name]) for name, label in _LINKS.items() if name in result]
        if "scan_code" in result:
            lines.append(("Badge to try", f"{result['scan_code']} (type it, or print and scan)"))
        table = "\n".join(f"  {label:<15}{value}" for label, value in lines)
        invitation = "Find the account by its domain, then search its badges:"
        return f"\nThe demo conference is loaded.\n\n{table}\n\n{invitation}\n\n{result['curl']}\n"

    def _load(self) -> Result:
        accounts = [
            DemoAccount(new_id(), name, code, is_main=position == 0)
            for position, (code, name) in enumerate(_ACCOUNTS.items())
        ]
        modules = list(app_modules("demo"))
        with self.progress("Loading the demo", len(accounts) * len(modules), "parts") as bar:
            for account in accounts:
                with account_scope(account.id):
                    for module in modules:
                        module.load(account)
                        bar.update()
        main = accounts[0]
        return {"account_id": main.id, "fqdn": main.fqdn, **main.credentials}


def _curl_line(url: str, credentials: Result) -> str:
    curl = f"curl -s -H 'x-aether-api-key: {credentials['api_key']}'"
    domain = json.dumps({"and": [{"field": "fqdn", "op": "eq", "value": credentials["fqdn"]}]})
    handshake = f"{curl} {url}/v3/crud/site_domain/search -d '{domain}'"
    pick = """sed 's/.*"account_id":"\\([^"]*\\)".*/\\1/'"""
    search = (
        f"""'{url}/v3/crud/event_badge/search?limit=3&exclude_unset=true' -d '{{"q": "jose"}}'"""
    )
    return f'{curl} -H "x-account-id: $({handshake} | {pick})" {search}'
