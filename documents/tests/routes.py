from tests.matrix.rows import ANY_KEY, READERS, WRITERS, Route, from_level
from tests.support.media import attachment, upload

DOCUMENTS, ASSETS = "api/documents", "api/assets"
DOCUMENT, ASSET = f"{DOCUMENTS}/<document_id>", f"{ASSETS}/<file_id>"
TRUSTED = from_level("trusted")
READ = ({*READERS, "parent", *TRUSTED}, ("document.read",))
WRITE = {*WRITERS, *TRUSTED}
BADGES = {"type": "event_badge"}


def badge(tenant):
    return f"/{DOCUMENTS}/{tenant.make('event_badge').pk}"


def publishing(tenant):
    return f"/{DOCUMENTS}/{tenant.make('archive_content').pk}/publish"


def asset(tenant):
    return f"/{ASSETS}/{upload(tenant.api)['id']}"


def create(api, tenant):
    return api.post(f"/{DOCUMENTS}", {**BADGES, "data": tenant.payload("event_badge")})


def change(api, tenant):
    return api.request("PUT", badge(tenant), {"data": {"sort": 1}})


ROUTES = [
    Route("GET", DOCUMENTS, lambda api, t: api.get(f"/{DOCUMENTS}", **BADGES), *READ),
    Route(
        "POST", f"{DOCUMENTS}/query", lambda api, t: api.post(f"/{DOCUMENTS}/query", BADGES), *READ
    ),
    Route("GET", DOCUMENT, lambda api, t: api.get(badge(t)), *READ),
    Route("POST", DOCUMENTS, create, WRITE, ("document.create",)),
    Route("PUT", DOCUMENT, change, WRITE, ("document.update",)),
    Route("DELETE", DOCUMENT, lambda api, t: api.delete(badge(t)), WRITE, ("document.delete",)),
    Route(
        "POST",
        f"{DOCUMENT}/publish",
        lambda api, t: api.post(publishing(t)),
        WRITE,
        ("document.publish",),
    ),
    Route(
        "DELETE",
        f"{DOCUMENT}/publish",
        lambda api, t: api.delete(publishing(t)),
        WRITE,
        ("document.unpublish",),
    ),
    # Which rows a query gives each caller is in test_same_as_v3.py.
    Route(
        "POST",
        "api/graphql",
        lambda api, t: api.post("/api/graphql", {"query": "{ __typename }"}),
        {*ANY_KEY, "parent", "exhibit_key", "door_key"},
    ),
    Route(
        "GET",
        "api/graphql/schema.graphql",
        lambda api, t: api.get("/api/graphql/schema.graphql"),
        {*ANY_KEY, "parent", "exhibit_key", "door_key"},
    ),
    # A member's list holds the files of the records that they may read.
    Route(
        "GET",
        ASSETS,
        lambda api, t: api.get(f"/{ASSETS}"),
        {*READERS, "parent", *from_level("guest")},
        ("asset.read",),
    ),
    Route(
        "POST",
        ASSETS,
        lambda api, t: api.upload(f"/{ASSETS}", {"file": attachment(), "account_id": t.id}),
        WRITE,
        ("asset.upload",),
    ),
    Route("GET", ASSET, lambda api, t: api.get(asset(t)), READ[0], ("asset.read",)),
    Route(
        "PATCH", ASSET, lambda api, t: api.patch(asset(t), {"alt": "A"}), WRITE, ("asset.upload",)
    ),
    Route("DELETE", ASSET, lambda api, t: api.delete(asset(t)), WRITE, ("asset.delete",)),
]
