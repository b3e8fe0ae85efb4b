from tests.matrix.rows import READERS, WRITERS, Route, from_level


def print_event(api, tenant):
    return api.post(f"/v3/action/event/{tenant.one('event_badge').event_id}/print_badges")


ROUTES = [
    Route(
        "GET",
        "v3/action/event_badge/<badge_id>/pdf",
        lambda api, t: api.get(f"/v3/action/event_badge/{t.one('event_badge').pk}/pdf"),
        {*READERS, *from_level("trusted")},
        ("event_badge.read",),
    ),
    Route(
        "POST",
        "v3/action/event/<event_id>/print_badges",
        print_event,
        {*WRITERS, *from_level("trusted")},
        ("event_badge.write",),
    ),
]
