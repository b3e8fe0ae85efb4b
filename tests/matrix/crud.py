from tests.matrix.rows import ANY_KEY, READERS, WRITERS, Route, from_level

READ = ({*READERS, "parent", *from_level("trusted")}, ("event_badge.read",))
WRITE = ({*WRITERS, *from_level("trusted")}, ("event_badge.write",))
DELETE = (WRITE[0], ("event_badge.delete",))


def _routes(pattern, prefix):
    def url(t, tail=""):
        return f"{prefix(t)}event_badge{tail}"

    def one(t):
        return url(t, f"/{t.make('event_badge').pk}")

    def new(t):
        return t.payload("event_badge")

    record = f"{pattern}/<obj_id>"
    return [
        Route("GET", pattern, lambda api, t: api.get(url(t)), *READ),
        Route("POST", f"{pattern}/search", lambda api, t: api.post(url(t, "/search"), {}), *READ),
        Route("POST", pattern, lambda api, t: api.post(url(t), new(t)), *WRITE),
        Route("GET", record, lambda api, t: api.get(one(t)), *READ),
        Route("PATCH", record, lambda api, t: api.patch(one(t), {"sort": 1}), *WRITE),
        Route("DELETE", record, lambda api, t: api.delete(one(t)), *DELETE),
    ]


ROUTES = [
    *_routes("v3/crud/<obj_type>", lambda t: ""),
    *_routes(
        "v3/crud/<parent_type>/<parent_id>/<obj_type>", lambda t: f"event/{t.one('event').pk}/"
    ),
    Route(
        "POST",
        "v3/crud/<obj_type>/validate",
        lambda api, t: api.post("event_badge/validate", t.payload("event_badge")),
        *WRITE,
    ),
    Route(
        "POST",
        "v3/crud/<obj_type>/bulk",
        lambda api, t: api.post("event_badge/bulk", {"create": [t.payload("event_badge")]}),
        *WRITE,
    ),
    Route(
        "GET",
        "v3/crud/<obj_type>/schema",
        lambda api, t: api.get("event_badge/schema"),
        {*ANY_KEY, "parent", "exhibit_key", "door_key"},
    ),
]
