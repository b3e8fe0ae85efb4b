from events.tests.exporting import export_url
from events.tests.importing import as_form
from events.tests.printing_routes import ROUTES as PRINTING
from events.tests.scanning_routes import ROUTES as SCANNING
from tests.matrix.rows import READERS, WRITERS, Route, from_level


def _import_route(pattern):
    def call(api, tenant):
        url = f"/{pattern}".replace("<event_id>", tenant.one("event").pk)
        return api.upload(url, as_form("Email\nada@example.org"))

    return Route("POST", pattern, call, {*WRITERS, *from_level("trusted")}, ("event_badge.write",))


def _import_programme(api, tenant):
    url = f"/v3/action/event/{tenant.one('event').pk}/import_programme"
    return api.upload(url, as_form("Session,Date,Start\nLunch,2027-03-14,12:00"))


def _export(api, tenant):
    """An exhibit key is pointed at its own exhibit."""
    own = api.key and api.key.for_id and tenant.all("event_exhibit", pk=api.key.for_id)
    [exhibit] = own or [tenant.make("event_exhibit", leads_api_access=True)]
    return api.get(export_url(exhibit))


ROUTES = [
    *PRINTING,
    *SCANNING,
    Route(
        "POST",
        "v3/action/event/<event_id>/import_programme",
        _import_programme,
        {*WRITERS, *from_level("trusted")},
        tuple(
            f"event_{name}.write" for name in ("location", "session", "presentation", "presenter")
        ),
    ),
    _import_route("v3/action/event/<event_id>/import_registrants"),
    _import_route("event/<event_id>/badge/import/zoom_csv"),
    Route(
        "GET",
        "v3/action/event_exhibit/<exhibit_id>/tracking_export",
        _export,
        {*READERS, "parent", "exhibit_key", *from_level("trusted")},
        ("event_exhibit_tracking.read",),
    ),
]
