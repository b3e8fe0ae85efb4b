"""What the same page of posts costs through /v3, /api/documents and GraphQL."""

import json
import statistics
from urllib.parse import urlencode

from aether.tenancy.scope import account_scope
from bench.client import Client
from bench.servers import Service
from bench.speed.dataset import Tenant
from bench.speed.measuring import Entrant
from bench.speed.workloads import request
from content.models import Post
from documents.types import document_types

POSTS = 1_000
PAGE = 50
_TURNS = 300


def compare_doors(web: Service, tenant: Tenant) -> None:
    with account_scope(tenant.id):
        Post.objects.bulk_create(
            Post(title=f"Post {number}", content="Some words. " * 40, public=True)
            for number in range(POSTS)
        )

    def v3(order: str, **more: str) -> str:
        query = {"public": "true", "limit": PAGE, "order_by_li": json.dumps({order: "DESC"})}
        return f"/v3/crud/post?{urlencode(query | more)}"

    columns = " ".join(document_types()["post"].resource.columns)
    # Each is paired with the /v3 list in the same order; only the documents list has a total.
    pairs = {
        "The documents list": (
            request(tenant, f"/api/documents?type=post&perspective=published&limit={PAGE}"),
            request(tenant, v3("updated_on", inc_total="true")),
        ),
        **{
            f"allPost with {label}": (
                request(tenant, "/api/graphql", {"query": f"{{ allPost {{ {fields} }} }}"}),
                request(tenant, v3("created_on")),
            )
            for label, fields in (("id and title", "id title"), ("every column", columns))
        },
    }
    client = Client(web.port, {})
    for label, pair in pairs.items():
        entrant = Entrant(web, pair)
        ours, plain = (json.loads(entrant.send(n).body)["data"] for n in (0, 1))
        ours = ours["allPost"] if isinstance(ours, dict) else ours
        if len(ours) != PAGE or [row["id"] for row in ours] != [row["id"] for row in plain]:
            raise RuntimeError(f"{label} and /v3 give different posts.")
        times = [entrant.send(turn % 2, client).seconds * 1000 for turn in range(2 * _TURNS)]
        door, same = statistics.median(times[::2]), statistics.median(times[1::2])
        print(f"{label}: {door:.2f} ms; /v3 {same:.2f} ms; {door / same:.2f} times the cost")
