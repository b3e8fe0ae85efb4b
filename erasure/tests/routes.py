from erasure.access import ERASABLE
from tests.matrix.rows import READERS, WRITERS, Route, from_level


def _routes(obj_type):
    def url(tenant, action):
        return f"/v3/action/{obj_type}/{tenant.make(obj_type).pk}/{action}"

    yield Route(
        "POST",
        f"v3/action/{obj_type}/<obj_id>/erase",
        lambda api, tenant: api.post(url(tenant, "erase")),
        {*WRITERS, *from_level("administrator")},
        (f"{obj_type}.delete",),
    )
    yield Route(
        "GET",
        f"v3/action/{obj_type}/<obj_id>/personal_data",
        lambda api, tenant: api.get(url(tenant, "personal_data")),
        {*READERS, *from_level("administrator")},
        (f"{obj_type}.read",),
    )


def _erase_attendees(api, tenant):
    return api.post(f"/v3/action/event/{tenant.make('event_person').event_id}/erase_attendees")


ROUTES = [
    *(route for obj_type in ERASABLE for route in _routes(obj_type)),
    Route(
        "POST",
        "v3/action/event/<event_id>/erase_attendees",
        _erase_attendees,
        {*WRITERS, *from_level("administrator")},
        ("event_person.delete",),
    ),
]
