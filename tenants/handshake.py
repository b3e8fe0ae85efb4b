"""The domain handshake: a frontend that knows only its host name finds its account and site."""

from typing import Any

import orjson
from django.utils.crypto import constant_time_compare

from aether.db.params import Param
from aether.declarations.columns import Layout, Row
from aether.tenancy.embedded_secrets import without_secrets
from aether.tenancy.prepared import PreparedQuery
from aether.tenancy.scope import Scope, reading_scope, unscoped
from tenants.models import SiteDomain
from tenants.models.sites import is_host_name

HANDSHAKE_PATH = "/v3/crud/site_domain/search"


def live_domains() -> Any:
    return SiteDomain.objects.filter(enable=True, site__enable=True, account__enable=True)


def domain_scope(account_id: str | None) -> Scope:
    if account_id:
        return reading_scope([account_id])
    return unscoped("a host name is looked up before its account is known")


class Handshake:
    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._query = PreparedQuery(
            lambda: (
                live_domains()
                .filter(fqdn=Param("fqdn"))
                .values_list(
                    *("site__access_key", "access_key", "site__cfg_json"),
                    *[column.expression for column in layout.columns],
                )
            )
        )

    def answer(self, body: Any, key_account_id: str | None) -> list[Row]:
        """Every kind of miss looks the same."""
        asked = _question(body)
        fqdn, offered_key = asked.get("fqdn"), asked.get("access_key") or ""
        if not isinstance(fqdn, str) or not is_host_name(fqdn.lower()):
            return []
        with domain_scope(key_account_id):
            row = self._query.first(fqdn=fqdn.lower())
        if row is None:
            return []
        site_key, domain_key, site_cfg, *cells = row
        if required_key := site_key or domain_key:
            if not (
                isinstance(offered_key, str) and constant_time_compare(offered_key, required_key)
            ):
                return []
        [record] = self._layout.records([cells])
        record["cfg_json"] = site_cfg and without_secrets(orjson.loads(site_cfg))
        record["data_json"] = without_secrets(record["data_json"])
        record["notes"] = None  # written by staff for staff
        return [record]


def has_handshake_shape(body: object) -> bool:
    return "fqdn" in _question(body)


def offers_access_key(body: object) -> bool:
    """Even an empty one, which is what a frontend sends when it has none."""
    return {"fqdn", "access_key"} <= _question(body).keys()


def _question(body: Any) -> dict[str, Any]:
    """The values asked for, if the body has the one shape allowed; so no piecewise guessing."""
    if not isinstance(body, dict) or any(value for name, value in body.items() if name != "and"):
        return {}
    conditions = body.get("and")
    asked: dict[str, Any] = {}
    for condition in conditions if isinstance(conditions, list) else ():
        if not isinstance(condition, dict) or condition.get("op") != "eq":
            return {}
        name = condition.get("field")
        if name not in ("fqdn", "access_key") or name in asked:
            return {}
        asked[name] = condition.get("value")
    return asked
