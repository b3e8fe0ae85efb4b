"""The requests of each workload. Aether and both references take the same ones."""

import json
import random
from collections.abc import Callable, Sequence
from itertools import islice, product
from typing import Any, NamedTuple
from urllib.parse import urlencode

from bench.speed.dataset import BADGES, EXHIBITS, PREFIXES, Tenant


class Request(NamedTuple):
    method: str
    path: str
    header: tuple[str, str]  # the credential
    body: str = ""


def request(tenant: Tenant, path: str, body: Any = None) -> Request:
    credential = ("x-aether-api-key", tenant.key)
    if body is None:
        return Request("GET", path, credential)
    return Request("POST", path, credential, json.dumps(body))


def where(field: str, op: str, value: str) -> dict[str, str]:
    return {"field": field, "op": op, "value": value}


def badges_to_get(tenants: Sequence[Tenant]) -> list[tuple[Tenant, str]]:
    chance = random.Random(1)
    return [(t, chance.choice(t.badge_ids)) for t in chance.choices(tenants, k=50_000)]


def prefixes_to_search(tenants: Sequence[Tenant]) -> list[tuple[Tenant, str]]:
    return [(tenant, prefix) for prefix in PREFIXES for tenant in tenants]


def get(tenants: Sequence[Tenant]) -> list[Request]:
    return [request(t, f"/v3/crud/event_badge/{id_}") for t, id_ in badges_to_get(tenants)]


def search(tenants: Sequence[Tenant]) -> list[Request]:
    query = urlencode({"limit": 100, "order_by_li": '{"family_name":"ASC"}'})
    return [
        request(
            tenant,
            f"/v3/crud/event_badge/search?{query}",
            {
                "and": [
                    where("event_id", "eq", tenant.event_id),
                    where("family_name", "startswith", prefix),
                ]
            },
        )
        for tenant, prefix in prefixes_to_search(tenants)
    ]


def handshake(tenants: Sequence[Tenant]) -> list[Request]:
    path = "/v3/crud/site_domain/search"
    return [
        request(tenant, path, {"and": [where("fqdn", "eq", tenant.fqdn)]}) for tenant in tenants
    ]


def lookup(tenants: Sequence[Tenant]) -> list[Request]:
    return [request(tenant, "/v3/lookup/time_zone/list") for tenant in tenants]


def create(tenants: Sequence[Tenant]) -> list[Request]:
    """More distinct leads than any run gets through: a repeat would be a 409, and fail it."""
    scans = islice(product(range(BADGES), range(EXHIBITS), tenants), 60_000)
    return [
        request(
            tenant,
            "/v3/crud/event_exhibit_tracking/",
            {
                "event_exhibit_id": tenant.exhibit_ids[stand],
                "event_badge_id": tenant.badge_ids[badge * 7919 % BADGES],
                "exhibitor_notes": "Wants a call next week.",
            },
        )
        for badge, stand, tenant in scans
    ]


WORKLOADS: dict[str, Callable[[Sequence[Tenant]], list[Request]]] = {
    workload.__name__: workload for workload in (get, search, handshake, lookup, create)
}
