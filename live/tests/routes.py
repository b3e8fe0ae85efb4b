from tests.matrix.rows import ANY_KEY, READERS, Route, from_level

ROUTES = [
    Route(
        "GET", "v3/changes", lambda api, t: api.get("/v3/changes"), ANY_KEY - {"guest", "bypass"}
    ),
    Route(
        "GET",
        "v3/changes",
        lambda api, t: api.get("/v3/changes", types="event"),
        {*READERS, *from_level("trusted")} - {"bypass"},
    ),
]
