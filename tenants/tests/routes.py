from tests.matrix.rows import READERS, WRITERS, Route, from_level

KEYS = "/api/settings/api-keys"
KEY_MANAGERS = ({"capable", *from_level("administrator")}, ("api_key.manage", "event.read"))
MAIL = {"to_email": "to@example.org", "subject": "Hello", "body_text": "Hello"}

ROUTES = [
    Route(
        "GET",
        "v3/data_store/code/<path:code>",
        lambda api, t: api.get(f"/v3/data_store/code/{t.one('data_store').code}"),
        {*READERS, "parent", *from_level("member")} - {"bypass"},
        ("data_store.read",),
    ),
    Route(
        "POST",
        "v3/action/email/send",
        lambda api, t: api.post("/v3/action/email/send", MAIL),
        {*WRITERS, *from_level("administrator")},
        ("email.send",),
    ),
    Route("GET", KEYS[1:], lambda api, t: api.get(KEYS), *KEY_MANAGERS),
    Route(
        "POST",
        KEYS[1:],
        lambda api, t: api.post(KEYS, {"name": "New", "capabilities": ["event.read"]}),
        *KEY_MANAGERS,
    ),
    Route(
        "DELETE",
        f"{KEYS[1:]}/<key_id>",
        lambda api, t: api.delete(f"{KEYS}/{t.key().key.pk}"),
        *KEY_MANAGERS,
    ),
]
