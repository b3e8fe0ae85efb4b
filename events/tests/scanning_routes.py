from tests.matrix.rows import READERS, WRITERS, Route, from_level

TRUSTED = from_level("trusted")


def _check_in(api, tenant):
    badge = tenant.make("event_badge")
    return api.post(f"/v3/action/event/{badge.event_id}/check_in", {"scan_code": badge.scan_code})


def _scan(api, tenant):
    """An exhibit key is pointed at its own exhibit."""
    own = api.key and api.key.for_id and tenant.all("event_exhibit", pk=api.key.for_id)
    [exhibit] = own or [tenant.one("event_exhibit")]
    body = {"scan_code": tenant.make("event_badge").scan_code}
    return api.post(f"/v3/action/event_exhibit/{exhibit.pk}/scan", body)


ROUTES = [
    Route(
        "POST",
        "v3/action/event/<event_id>/check_in",
        _check_in,
        {*WRITERS, *TRUSTED, "door_key"},
        ("event_check_in.write",),
    ),
    Route(
        "GET",
        "v3/action/event/<event_id>/door_list",
        lambda api, tenant: api.get(f"/v3/action/event/{tenant.one('event').pk}/door_list"),
        {*READERS, *TRUSTED, "door_key"},
        ("event_badge.read",),
    ),
    Route(
        "POST",
        "v3/action/event_badge/<badge_id>/reissue",
        lambda api, t: api.post(f"/v3/action/event_badge/{t.one('event_badge').pk}/reissue"),
        {*WRITERS, *TRUSTED},
        ("event_badge.write",),
    ),
    Route(
        "POST",
        "v3/action/event_exhibit/<exhibit_id>/scan",
        _scan,
        {*WRITERS, *TRUSTED, "exhibit_key"},
        ("event_exhibit_tracking.write",),
    ),
    Route(
        "GET",
        "v3/action/scanner",
        lambda api, tenant: api.get("/v3/action/scanner"),
        {"door_key", "exhibit_key"},
    ),
]
