"""The same badges in PocketBase, behind an access rule per account."""

import json
import secrets
import sqlite3
import subprocess
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from urllib.parse import urlencode

from django.db import connection

from aether.declarations.columns import Kind
from aether.declarations.resources import registry
from bench.client import Client
from bench.servers import Service, free_port, program
from bench.speed import workloads
from bench.speed.dataset import Tenant
from bench.speed.workloads import Request

_TYPES = {Kind.FLAG: "bool", Kind.INTEGER: "number", Kind.MOMENT: "date", Kind.JSON: "json"}
_RULE = "account_id = @request.auth.account_id"
_RECORDS = "/api/collections/badges/records"


class PocketBase(Service):
    def __init__(self, directory: Path) -> None:
        port, self._data = free_port(), directory / "pocketbase"
        self._login = {"identity": "bench@example.org", "password": secrets.token_hex(16)}
        start = [program("pocketbase"), f"--dir={self._data}", "--automigrate=false"]
        upsert = [*start, "superuser", "upsert", *self._login.values()]
        subprocess.run(upsert, check=True, capture_output=True)
        command = [*start, "serve", f"--http=127.0.0.1:{port}"]
        super().__init__(command, directory / "pocketbase.log", port)

    def load(self, tenants: Sequence[Tenant]) -> dict[str, list[Request]]:
        """Returns its requests, by workload."""
        admin = Client(self.port, {"authorization": self._log_in("_superusers", self._login)})
        columns = list(registry["event_badge"].columns.values())
        badges = {
            "name": "badges",
            "listRule": _RULE,
            "viewRule": _RULE,
            "fields": [{"name": c.name, "type": _TYPES.get(c.kind, "text")} for c in columns[1:]],
            "indexes": ["CREATE INDEX by_name ON badges (account_id, event_id, family_name, id)"],
        }
        keys = {"name": "keys", "type": "auth", "fields": [{"name": "account_id", "type": "text"}]}
        _ok(admin, "PATCH", "/api/settings", {"logs": {"maxDays": 0}})
        for collection in (badges, keys):
            _ok(admin, "POST", "/api/collections", collection)
        self._copy_badges([column.name for column in columns])
        tokens = {}
        for tenant in tenants:
            email, password = f"bench@{tenant.fqdn}", secrets.token_hex(16)
            user = {"email": email, "password": password, "passwordConfirm": password}
            _ok(admin, "POST", "/api/collections/keys/records", {**user, "account_id": tenant.id})
            login = {"identity": email, "password": password}
            tokens[tenant.id] = ("authorization", self._log_in("keys", login))
        return {
            "get": [
                Request("GET", f"{_RECORDS}/{badge_id}", tokens[tenant.id])
                for tenant, badge_id in workloads.badges_to_get(tenants)
            ],
            "search": [
                Request("GET", f"{_RECORDS}?{_search(tenant, prefix)}", tokens[tenant.id])
                for tenant, prefix in workloads.prefixes_to_search(tenants)
            ],
        }

    def _log_in(self, collection: str, login: dict[str, str]) -> str:
        path = f"/api/collections/{collection}/auth-with-password"
        return _ok(Client(self.port, {}), "POST", path, login)["token"]

    def _copy_badges(self, names: list[str]) -> None:
        listed = ", ".join(f"`{name}`" for name in names)
        as_text = ", ".join(f"CAST(`{name}` AS CHAR)" for name in names)
        with (
            connection.cursor() as source,
            closing(sqlite3.connect(self._data / "data.db")) as target,
        ):
            source.execute(f"SELECT {as_text} FROM event_badge")
            # REPLACE puts a column's default where Aether has null, which PocketBase does not.
            insert = (
                f"INSERT OR REPLACE INTO badges ({listed}) VALUES ({', '.join('?' * len(names))})"
            )
            target.executemany(insert, source.fetchall())
            target.execute("ANALYZE")
            target.commit()


def _search(tenant: Tenant, prefix: str) -> str:
    """As a range, since its own prefix operator cannot use the index."""
    tests = (
        f"event_id='{tenant.event_id}'",
        f"family_name>='{prefix}' && family_name<'{prefix}~'",
        "enable=true && hide=false",
    )
    page = {"sort": "family_name,id", "perPage": 100, "skipTotal": 1}
    return urlencode({"filter": " && ".join(tests), **page})


def _ok(client: Client, method: str, path: str, body: object) -> dict:
    answer = client.ask(method, path, body)
    if answer.status != 200:
        raise RuntimeError(f"PocketBase refused {path}: {answer.body[:500]!r}")
    return json.loads(answer.body)
